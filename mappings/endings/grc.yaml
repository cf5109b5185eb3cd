# Ancient Greek. docs/reference/mappings.md describes the lines.
# A macron or breve says how the last syllable counts for the accent. An accent here prevails over the headword's.
format: 1
inflection:
  grc:
    marks: greek
    overlap: no
    hyphens: yes
    genders: [m., f., n.]
    telling: [adjective]
    places:
      noun: [genitive, genitive-plural]
      adjective: [feminine neuter, neuter, genitive]
      pronoun: [feminine neuter-of-pronoun]
      verb: [contracted]
    forms:
      genitive:
        grammar: {case: genitive, number: singular}
        ends:
          α: ᾱς ης ατος ακτος
          η: ης
          ι: ιτος ιος εω̆ς
          υ: υος εος εω̆ς ατος
          ω: ους οος
          ας: ου ᾱ αδος αντος ατος ανος αος ως
          ης: ου ητος ους εος ᾱ
          ις: εω̆ς εος ιος ιδος ιτος ινος ιθος
          ος: ου εος ους
          υς: υος εω̆ς εος υδος υθος
          ως: ωτος ωος ω ους οος οτος
          αυς: αος
          εις: εντος
          ευς: εως ηος
          ους: ου οδος οντος ουντος οος
          ον: ου οντος
          ουν: ου
          ν: νος
          ην: ενος
          ων: ονος οντος ωντος
          ρ: ρος
          αρ: ατος
          ηρ: ερος
          τηρ: τρός
          ωρ: ορος
          ξ: κος γος χος κτος
          ψ: πος βος φος
          λς: λος
          ανηρ: ανδρός
          γυνη: γυναικός
          θριξ: τριχος
      genitive-plural:
        grammar: {case: genitive, number: plural}
        ends: {αι: ῶν, οι α ες: ων, εις: εω̆ν}
      feminine:
        grammar: {gender: feminine}
        ends: {ος: η ᾱ, ους: η ᾱ, υς: εια, εις: εσσα εισα, ας: αινα ασα, ων: ουσα, ην: εινα}
      neuter:
        grammar: {gender: neuter}
        ends:
          ος: ον
          ους: ουν
          ως: ων
          υς: υ
          ις: ι
          εις ην: εν
          ας: αν
          ης: <ες
          ωδης: ωδες
          ωλης: ωλες
          ωρης: ωρες
          ηρης: ηρες
          ων: ον
          μων: <μον
          ιων: <ιον
      neuter-of-pronoun:
        grammar: {gender: neuter}
        ends: {ος: ο}
      contracted:
        ends: {αω εω οω: ῶ, αομαι: ῶμαι, εομαι οομαι: οῦμαι}
      future:
        grammar: {tense: future}
        ends:
          αω: ησω ασω ησομαι
          εω: ησω εσω ησομαι
          οω: ωσω
          υω: υσω υσομαι
          ιω: ισω
          ζω: σω ξω σομαι
          ιζω: ιῶ
          γω κω χω σσω ττω: ξω ξομαι
          πω βω φω πτω: ψω ψομαι
          δω θω: σω
          αινω: ανῶ
          υνω: υνῶ
          αομαι: <ησομαι <ασομαι
          εομαι: <ησομαι
          υομαι: <υσομαι
          ζομαι: <σομαι
          βαινω: <βησομαι
          βαλλω: βαλῶ
          διδωμι: δωσω
          λαμβανω: <ληψομαι
          τιθημι: θησω
