# Grammatical labels in English, French, German, Latin, Spanish, Italian, Portuguese, Russian and Chinese, the
# commonest of some other languages, and the tags of Universal Dependencies and the Leipzig Glossing Rules.
# Letter case and dots do not count, except after '='.
# A label under two meanings of one table is ambiguous, and is reported.
# 'keep' keeps the label as text; 'none' does so and reports that LexInfo has no value for it.
format: 1

prefixes:
  lexinfo: http://www.lexinfo.net/ontology/3.0/lexinfo#

grammar:
  # These describe a Form. So does the gender of any word that is not one of 'nouns'.
  of_forms: [case, number, person, tense, mood, verbForm, degree, voice, definiteness]
  nouns: [lexinfo:noun, lexinfo:commonNoun, lexinfo:properNoun, lexinfo:diminutiveNoun, lexinfo:relationNoun]
  # The tables that are searched for a gram without a type.
  untyped: [pos, gender, number, case, tense, mood, degree, voice, aspect]
  # An entry that has a value and a narrower one has one part of speech, the narrower.
  broader:
    lexinfo:noun: [lexinfo:commonNoun, lexinfo:properNoun, lexinfo:diminutiveNoun, lexinfo:relationNoun]
    lexinfo:verb: [lexinfo:auxiliary, lexinfo:modal, lexinfo:copula, lexinfo:mainVerb]
    lexinfo:pronoun: [lexinfo:personalPronoun, lexinfo:possessivePronoun, lexinfo:demonstrativePronoun,
      lexinfo:relativePronoun, lexinfo:interrogativePronoun, lexinfo:indefinitePronoun]
    lexinfo:article: [lexinfo:definiteArticle, lexinfo:indefiniteArticle]
    lexinfo:numeral: [lexinfo:cardinalNumeral]
    lexinfo:conjunction: [lexinfo:coordinatingConjunction, lexinfo:subordinatingConjunction]

values:
  pos:
    lexinfo:noun: [noun, n, nn, s, sb, sub, subs, subst, substantive, n.s., nom, substantif, Substantiv, Nomen,
      Hauptwort, nomen substantivum, substantivum, sustantivo, sust, nombre, sostantivo, sost, nome, substantivo,
      существительное, имя существительное, сущ, 名詞, 名词, zn, znw, zelfstandig naamwoord, rzeczownik, rzecz, rz,
      substantiv, sbst]
    lexinfo:noun keep: [verbal noun, vbl. n., vbl. sb., verb. subst., nom verbal, nomen actionis, nomen agentis, loc. nom.]
    lexinfo:noun gender=lexinfo:masculine: [nm, sm]
    lexinfo:noun gender=lexinfo:feminine: [nf, sf]
    lexinfo:commonNoun: [commonNoun, common noun, nom commun, nombre común, nome comune]
    lexinfo:properNoun: [properNoun, =NAM, proper noun, proper name, pn, propn, prop. n., pr. n., n. pr., n. prop., npr,
      nom propre, Eigenname, nomen proprium, nombre propio, nome proprio, nome próprio, имя собственное]
    lexinfo:relationNoun: [relationNoun]
    lexinfo:diminutiveNoun: [diminutiveNoun]
    lexinfo:verb: [verb, v, vb, vrb, verbe, Verbum, Zeitwort, verbo, глагол, гл, глаг, 動詞, 动词, ww, werkwoord, czasownik, sloveso]
    lexinfo:verb keep: [vt, vi, vr, vti, vtr, vintr, v.t., v.i., v.a., v.n., v.r., v. pr., v. pron., transitive verb,
      intransitive verb, reflexive verb, phrasal verb, verbe transitif, verbe intransitif, verbe pronominal,
      v. imp., verbe n., verbe a., verbe neutre, verbe actif, verb n., verb a., verb neuter, verb active, v. act.,
      v. neut., loc. verb., locution verbale, locución verbal, 自動詞, 他動詞, 及物動詞, 不及物動詞, 及物动词, 不及物动词]
    lexinfo:auxiliary: [auxiliary, aux, auxiliary verb, v. aux., auxiliaire, Hilfsverb, auxiliar, ausiliare,
      вспомогательный глагол]
    lexinfo:modal: [modal, modal verb, v. mod., Modalverb]
    lexinfo:mainVerb: [mainVerb]
    lexinfo:copula: [copula, cop, copule, Kopula, cópula, связка]
    lexinfo:adjective: [adjective, adj, a, adjectif, Adjektiv, Eigenschaftswort, adiectivum, adjectivum, adjetivo,
      adjectivo, aggettivo, agg, прилагательное, имя прилагательное, прил, 形容詞, 形容词, bn, bnw,
      bijvoeglijk naamwoord, przymiotnik]
    lexinfo:possessiveAdjective: [possessiveAdjective, possessive adjective, adj. poss., poss. adj., adjectif possessif]
    lexinfo:ordinalAdjective: [ordinalAdjective, ordinal, ordinal number, ordinalNumber, ord, Ordinalzahl]
    lexinfo:participleAdjective: [participleAdjective, participial adjective, ppl. a., ppl. adj.]
    lexinfo:adverb: [adverb, adv, adverbe, adverbium, Umstandswort, adverbio, avverbio, avv, advérbio, наречие,
      нар, нареч, 副詞, 副词, bw, bijwoord, przysłówek]
    lexinfo:adverb keep: [loc. adv., locution adverbiale, locución adverbial, adv. de temps, adv. de lieu]
    lexinfo:preposition keep: [loc. prép., loc. prep., locution prépositive]
    lexinfo:conjunction keep: [loc. conj., locution conjonctive]
    lexinfo:adjective keep: [loc. adj., locution adjective, verbal adj., verbal adjective, verb. adj.]
    lexinfo:numeral keep: [adj. num., num. adj., numeral adj., numeral adjective, adjectif numéral, adj. numér.]
    lexinfo:pronoun: [pronoun, pron, pronom, Pronomen, Fürwort, pronombre, pronome, местоимение, мест, местоим,
      代詞, 代名詞, 代词, vnw, voornaamwoord, zaimek]
    lexinfo:personalPronoun: [=PRP, personalPronoun, personal pronoun, pers. pron., pron. pers., pronom personnel,
      Personalpronomen, pronombre personal, pronome personale, pronome pessoal, личное местоимение]
    lexinfo:possessivePronoun: [possessivePronoun, possessive pronoun, poss. pron., pron. poss., pronom possessif,
      Possessivpronomen]
    lexinfo:demonstrativePronoun: [demonstrativePronoun, demonstrative pronoun, dem. pron., pron. dem., pron. dém.,
      pronom démonstratif, Demonstrativpronomen]
    lexinfo:relativePronoun: [relativePronoun, relative pronoun, rel. pron., pron. rel., pronom relatif,
      Relativpronomen]
    lexinfo:interrogativePronoun: [interrogativePronoun, interrogative pronoun, interrog. pron., pron. interrog.,
      pronom interrogatif, Interrogativpronomen, Fragepronomen]
    lexinfo:indefinitePronoun: [indefinitePronoun, indefinite pronoun, indef. pron., pron. indef., pron. indéf.,
      pronom indéfini, Indefinitpronomen]
    lexinfo:reflexivePersonalPronoun: [reflexivePersonalPronoun, reflexive pronoun, refl. pron., pron. refl.,
      Reflexivpronomen]
    lexinfo:adposition: [adposition, adp]
    lexinfo:preposition: [=PRP, preposition, prep, prép, préposition, Präposition, Präp, Verhältniswort, praepositio, praep,
      preposición, preposizione, preposição, предлог, предл, 介詞, 介系詞, 介词, vz, voorzetsel, przyimek]
    lexinfo:postposition: [postposition, postp, postpos, posposición, posposizione, posposição, послелог]
    lexinfo:circumposition: [circumposition, Zirkumposition]
    lexinfo:conjunction: [conjunction, conj, cj, conjonction, Konjunktion, Konj, Bindewort, coniunctio, coni,
      conjunción, congiunzione, cong, conjunção, союз, 連詞, 連接詞, 连词, vw, voegwoord, spójnik]
    lexinfo:coordinatingConjunction: [coordinatingConjunction, coordinating conjunction, cconj]
    lexinfo:subordinatingConjunction: [subordinatingConjunction, subordinating conjunction, sconj, Subjunktion]
    lexinfo:interjection: [interjection, interj, int, inter, intj, itj, excl, exclamation, Interjektion, interiectio,
      interjección, interiezione, interjeição, междометие, межд, междом, 感嘆詞, 嘆詞, 感叹词, 叹词, tw, tussenwerpsel]
    lexinfo:numeral: [numeral, num, numéral, Numerale, Zahlwort, числительное, имя числительное, числ, 數詞, 数词]
    lexinfo:cardinalNumeral: [cardinalNumeral, cardinal, cardinal number, cardinalNumber, card, Kardinalzahl]
    lexinfo:article: [article, art, Artikel, articulus, artículo, articolo, artigo, артикль, 冠詞, 冠词]
    lexinfo:definiteArticle: [definiteArticle, definite article, def. art., def. article, art. déf., art. def.,
      article défini, bestimmter Artikel]
    lexinfo:indefiniteArticle: [indefiniteArticle, indefinite article, indef. art., indef. article, art. indéf.,
      art. indef., article indéfini, unbestimmter Artikel]
    lexinfo:determiner: [determiner, det, dét, déterminant, Determinativ, determinante]
    lexinfo:particle: [particle, =PART, part, prt, ptcl, particule, Partikel, particula, partícula, particella,
      частица, част, 助詞, 助词]
    verbForm=lexinfo:participle: [participle, part, ptcp, participe, Partizip, participium, participio, particípio,
      причастие, прич]
    lexinfo:letter: [letter, lettre, Buchstabe, littera, letra, lettera, буква]
    lexinfo:symbol: [symbol, sym, symbole, símbolo, simbolo, символ]
    lexinfo:punctuation: [punctuation, punct, ponctuation, Satzzeichen]
    termElement=lexinfo:prefix: [prefix, pref, préfixe, préf, Präfix, praefixum, prefijo, prefisso, prefixo, приставка]
    termElement=lexinfo:prefix keep: [Nominalpräfix, Verbalpräfix, Adjektivpräfix]
    termElement=lexinfo:suffix: [suffix, suff, suf, suffixe, suffixum, sufijo, suffisso, sufixo, суффикс]
    termElement=lexinfo:infix: [infix, infixe, infijo, infisso]
    termElement=lexinfo:affix: [affix, affixe, afijo, affisso, afixo]
    termType=lexinfo:abbreviation: [abbreviation, abbr, abbrev, abréviation, abrév, Abkürzung, Abk, abreviatura,
      abbreviazione, сокращение, сокр]
    termType=lexinfo:acronym: [acronym, acronyme, Akronym]
    termType=lexinfo:expression: [expression, expr, phrase, phr, locution, Wendung, locución, locuzione, locução]
    termType=lexinfo:idiom: [idiom]
    termType=lexinfo:proverb: [proverb, proverbe, Sprichwort, proverbio, provérbio, пословица]
    adjective-i: lexinfo:adjective-i
    adjective-na: lexinfo:adjective-na
    adverbialPronoun: lexinfo:adverbialPronoun
    affirmativeParticle: lexinfo:affirmativeParticle
    affixedPersonalPronoun: lexinfo:affixedPersonalPronoun
    allusivePronoun: lexinfo:allusivePronoun
    bullet: lexinfo:bullet
    closeParenthesis: lexinfo:closeParenthesis
    collectivePronoun: lexinfo:collectivePronoun
    colon: lexinfo:colon
    comma: lexinfo:comma
    comparativeParticle: lexinfo:comparativeParticle
    compoundPreposition: lexinfo:compoundPreposition
    conditionalParticle: lexinfo:conditionalParticle
    conditionalPronoun: lexinfo:conditionalPronoun
    coordinationParticle: lexinfo:coordinationParticle
    deficientVerb: lexinfo:deficientVerb
    demonstrativeDeterminer: lexinfo:demonstrativeDeterminer
    distinctiveParticle: lexinfo:distinctiveParticle
    emphaticPronoun: lexinfo:emphaticPronoun
    exclamativeDeterminer: lexinfo:exclamativeDeterminer
    exclamativePoint: lexinfo:exclamativePoint
    exclamativePronoun: lexinfo:exclamativePronoun
    existentialPronoun: lexinfo:existentialPronoun
    fusedPreposition: lexinfo:fusedPreposition
    fusedPrepositionDeterminer: lexinfo:fusedPrepositionDeterminer
    fusedPrepositionPronoun: lexinfo:fusedPrepositionPronoun
    fusedPronounAuxiliary: lexinfo:fusedPronounAuxiliary
    futureParticle: lexinfo:futureParticle
    generalAdverb: lexinfo:generalAdverb
    generalizationWord: lexinfo:generalizationWord
    genericNumeral: lexinfo:genericNumeral
    impersonalPronoun: lexinfo:impersonalPronoun
    indefiniteCardinalNumeral: lexinfo:indefiniteCardinalNumeral
    indefiniteDeterminer: lexinfo:indefiniteDeterminer
    indefiniteMultiplicativeNumeral: lexinfo:indefiniteMultiplicativeNumeral
    indefiniteOrdinalNumeral: lexinfo:indefiniteOrdinalNumeral
    infinitiveParticle: lexinfo:infinitiveParticle
    interrogativeCardinalNumeral: lexinfo:interrogativeCardinalNumeral
    interrogativeDeterminer: lexinfo:interrogativeDeterminer
    interrogativeMultiplicativeNumeral: lexinfo:interrogativeMultiplicativeNumeral
    interrogativeOrdinalNumeral: lexinfo:interrogativeOrdinalNumeral
    interrogativeParticle: lexinfo:interrogativeParticle
    interrogativeRelativePronoun: lexinfo:interrogativeRelativePronoun
    invertedComma: lexinfo:invertedComma
    irreflexivePersonalPronoun: lexinfo:irreflexivePersonalPronoun
    lightVerb: lexinfo:lightVerb
    multiplicativeNumeral: lexinfo:multiplicativeNumeral
    negativeParticle: lexinfo:negativeParticle
    negativePronoun: lexinfo:negativePronoun
    numeralFraction: lexinfo:numeralFraction
    openParenthesis: lexinfo:openParenthesis
    partitiveArticle: lexinfo:partitiveArticle
    pastParticipleAdjective: lexinfo:pastParticipleAdjective
    plainVerb: lexinfo:plainVerb
    point: lexinfo:point
    possessiveDeterminer: lexinfo:possessiveDeterminer
    possessiveParticle: lexinfo:possessiveParticle
    possessiveRelativePronoun: lexinfo:possessiveRelativePronoun
    prepositionalAdverb: lexinfo:prepositionalAdverb
    presentParticipleAdjective: lexinfo:presentParticipleAdjective
    presentativePronoun: lexinfo:presentativePronoun
    pronominalAdverb: lexinfo:pronominalAdverb
    qualifierAdjective: lexinfo:qualifierAdjective
    questionMark: lexinfo:questionMark
    reciprocalPronoun: lexinfo:reciprocalPronoun
    reflexiveDeterminer: lexinfo:reflexiveDeterminer
    reflexivePossessivePronoun: lexinfo:reflexivePossessivePronoun
    relativeDeterminer: lexinfo:relativeDeterminer
    relativeParticle: lexinfo:relativeParticle
    semiColon: lexinfo:semiColon
    slash: lexinfo:slash
    strongPersonalPronoun: lexinfo:strongPersonalPronoun
    superlativeParticle: lexinfo:superlativeParticle
    suspensionPoints: lexinfo:suspensionPoints
    unclassifiedParticle: lexinfo:unclassifiedParticle
    weakPersonalPronoun: lexinfo:weakPersonalPronoun

  # Words that may follow a part of speech and only narrow it, as in 'v. intr.'. The label is kept as well.
  qualifier:
    keep: [t, i, tr, trans, transitive, intr, intrans, intransitive, itr, refl, reflexive, réfl, pr, pronominal,
      prnl, impers, dep, irr, irreg, reg, phras, phrasal, comp, compound, inv, invar, indecl, count, uncount, coll,
      enclitic, proclitic, encl, indeclinable, invariable, irregular, regular, impersonal, deponent, defective, strong,
      weak, st, sw, schw, stark, schwach, separable, inseparable, countable, uncountable, emphatic, intensive,
      interrogative, interrog, negative, neg, demonstrative, dem, demonstr, dém, démonstr, relative, rel, personal, pers, possessive, poss,
      indefinite, indef, disjunctive, conjunctive, copulative, adversative, inferential, temporal, attributive, attrib,
      predicative, pred, inch, inchoative, desid, intens, affirmative, concessive, conditional, causal, final, explanatory, postpositive,
      prepositive, illative, restrictive, distrib, reciprocal, recipr,
      diminutive, diminutif, dim, frequentative, freq, transitif, intransitif, réfléchi, impersonnel,
      transitivo, intransitivo, intransitiv, transitiv, reflexiv, reflexivo, unpers]

  # The parts of speech beside which a mood is kept as text.
  moodless:
    keep: [noun, commonNoun, properNoun, adjective, adverb, pronoun, preposition, postposition, conjunction, particle,
      coordinatingConjunction, subordinatingConjunction, interjection, numeral]

  # After a verb these say whether it takes an object, as in 'v. a. and n.'.
  valency:
    keep: [a, "n", act, neut, active, neuter, actif, neutre, absol]

  # Between a part of speech and what narrows it, as in 'adv. of place' and 'part. passé de jaunir'.
  of:
    keep: [of, de, du, von, zu, di, del, van, от]

  # A case after one of these is the case that the word governs, and is kept as text.
  governing:
    keep: ["+", prep, prép, präp, praep, preposition, préposition, Präposition, postp, postposition, предл, v, vb, verb,
      vt, vi, with, w, governs, takes, followed, c, cum, mit, avec, con, com, с, adposition, circumposition,
      compoundPreposition, mainVerb, auxiliary, modal, copula]

  # A gram of one of these types names a case that the word governs.
  government:
    keep: [government, governs, govern, rection, Rektion, regime, régime, regimen, reggenza, valency, valence]

  # The labels in a gramGrp of one of these types, or with it as their @subtype, are kept as text.
  possessor:
    keep: [possessor, psor, owner, possesseur, poseedor, Besitzer]

  # Between a headword and its endings, these lead to another spelling of it.
  variant:
    keep: [also, less, more, correctly, better, freq, rarely, later, late, old, older, in, sometimes, written, poet, contr,
      sync, archaic, ante-class, Attic, Att, Ionic, Ion, Doric, Dor, Epic, Ep, Aeolic, Aeol, auch, aussi, también, anche]

  # A label of inflection after one of these, as in 'no pl.', is kept as text.
  hedge:
    keep: ["no", not, without, usually, usu, often, chiefly, mostly, esp, also, rarely, sometimes, sans, pas, surtout,
      souvent, aussi, rarement, kein, keine, ohne, o, meist, oft, selten, auch, sine, sin, senza, sem, também, también,
      anche, без, нет, обычно, чаще]

  # A form after one of these, as in 'pl. of' or 'see', is another word than the headword.
  relating:
    keep: [of, from, than, confused with, contrasted with, see, see also, cf, compare, opp, syn, ant, dim, diminutive,
      augm, augmentative, deriv, hence, "→", de, du, voir, d'où, von, vom, zu, siehe, vgl, davon, dazu, di, da, del,
      do, vedi, véase, ver, vide, от, см, ср, уменьш]

  # Between two forms these describe the first, and any other label of inflection the second.
  ofLemmas:
    keep: [sg, sing, singular, nom, nominative, inf, infinitive, ед]

  gender:
    lexinfo:masculine: [masculine, m, masc, mask, masculin, maskulin, Maskulinum, männlich, masculinum, masculino,
      maschile, мужской, мужской род, муж, м, ч, м. р., 陽性, 阳性, 男性, mannelijk, męski, ὁ, =o(]
    lexinfo:feminine: [feminine, f, fem, fém, féminin, feminin, Femininum, weiblich, femenino, femminile, femm,
      feminino, женский, женский род, жен, ж, ж. р., 陰性, 阴性, 女性, vrouwelijk, żeński, ż, ž, ἡ, =h(]
    lexinfo:neuter: [neuter, n, nt, neut, neutr, ntr, neutre, Neutrum, sächlich, neutro, средний, средний род, ср,
      с, ср. р., 中性, onz, onzijdig, nijaki, τό, τὸ, =to/, =to\]
    lexinfo:masculine number=lexinfo:plural: [οἱ, =oi(]
    lexinfo:feminine number=lexinfo:plural: [αἱ, =ai(]
    lexinfo:neuter number=lexinfo:plural: [τά, τὰ, =ta/, =ta\]
    lexinfo:masculine lexinfo:feminine lexinfo:neuter: [mfn]
    lexinfo:commonGender: [commonGender, common, c, com, comm, commun, commune, Utrum, común, comune, comum, общий,
      общ]
    lexinfo:masculine lexinfo:feminine: [mf]
    lexinfo:otherGender: [otherGender]

  number:
    lexinfo:singular: [singular, sg, s, sing, singulier, Einzahl, Ez, singularis, singolare, единственное,
      единственное число, ед, ед. ч., 單數, 单数]
    lexinfo:plural: [plural, pl, p, plur, pluriel, Mehrzahl, Mz, pluralis, plurale, множественное,
      множественное число, мн, мн. ч., 複數, 复数, 複数, mv, meervoud]
    lexinfo:plural keep: [plurale tantum, pluralia tantum, ptan, pl. t.]
    lexinfo:singular keep: [singulare tantum, singularia tantum, sg. t.]
    lexinfo:dual: [dual, du, duel, Dualis, duale, двойственное, двойственное число, дв, дв. ч.]
    lexinfo:trial: [trial, tri, triel, Trialis]
    lexinfo:quadrial: [quadrial, quadral]
    lexinfo:paucal: [paucal, pauc, Paukal]
    lexinfo:collective: [collective, coll, collectif, Kollektivum, colectivo, collettivo, coletivo, собирательное,
      собир]
    lexinfo:massNoun: [massNoun, mass, mass noun, uncountable]
    lexinfo:otherNumber: [otherNumber]

  case:
    lexinfo:nominativeCase: [nominativeCase, 主格,
      nominative, nom, n, nominatief, nominatif, Nominativ, Werfall, nominativus,
      nominativo, именительный, именительный падеж, им, им. п.]
    lexinfo:genitiveCase: [genitiveCase, 屬格, 属格, 所有格,
      genitive, gen, g, genitief, génitif, gén, Genitiv, Genetiv, Wesfall, genitivus,
      genetivus, genitivo, родительный, родительный падеж, род, род. п., р, р. п.]
    lexinfo:dativeCase: [dativeCase, 與格, 与格,
      dative, dat, d, datief, datif, Dativ, Wemfall, dativus, dativo, дательный,
      дательный падеж, дат, дат. п., д, д. п.]
    lexinfo:accusativeCase: [accusativeCase, 賓格, 宾格, 受格,
      accusative, acc, a, accus, accusatief, accusatif, Akkusativ, Accusativ, Akk, Wenfall,
      accusativus, acusativo, accusativo, ac, acus, винительный, винительный падеж, вин, вин. п., в, в. п.]
    lexinfo:ablativeCase: [ablativeCase, ablative, abl, a, ablatif, Ablativ, ablativus, ablativo, аблатив,
      отложительный]
    lexinfo:vocativeCase: [vocativeCase, vocative, voc, vocatif, Vokativ, Vok, vocativus, vocativo, звательный,
      звательный падеж, зват, зв]
    lexinfo:instrumentalCase: [instrumentalCase, instrumental, ins, inst, instr, Instrumentalis, strumentale,
      творительный, творительный падеж, твор, твор. п., тв, тв. п., т, т. п.]
    lexinfo:locativeCase: [locativeCase, locative, loc, locatif, Lokativ, Lok, locativus, locativo, местный,
      местный падеж, местн]
    lexinfo:abessiveCase: [abessiveCase, abessive, abe, abess, abessif, Abessiv, abesivo, abessivo, абессив,
      abessivus]
    lexinfo:absolutiveCase: [absolutiveCase, absolutive, abs, absol, absolutif, Absolutiv, absolutivo, assolutivo,
      абсолютив, absolutivus]
    lexinfo:adessiveCase: [adessiveCase, adessive, ade, adess, adessif, Adessiv, adesivo, adessivo, адессив,
      adessivus]
    lexinfo:aditiveCase: [aditiveCase, aditive, adit, add, additive, aditif, Aditiv, aditivo, additivo, адитив,
      aditivus]
    lexinfo:allativeCase: [allativeCase, allative, all, allat, allatif, Allativ, alativo, allativo, аллатив,
      allativus]
    lexinfo:benefactiveCase: [benefactiveCase, benefactive, ben, benef, bénéfactif, Benefaktiv, benefactivo,
      benefattivo, бенефактив, benefactivus]
    lexinfo:causativeCase: [causativeCase, causative, cau, caus, causal, causatif, Kausativ, causativo, causale,
      каузатив, causativus]
    lexinfo:comitativeCase: [comitativeCase, comitative, com, comit, comitatif, Komitativ, comitativo, комитатив,
      comitativus]
    lexinfo:delativeCase: [delativeCase, delative, del, delat, délatif, Delativ, delativo, делатив, delativus]
    lexinfo:elativeCase: [elativeCase, elative, ela, elat, élatif, Elativ, elativo, элатив, elativus]
    lexinfo:equativeCase: [equativeCase, equative, equ, equat, équatif, Äquativ, ecuativo, equativo, экватив,
      equativus]
    lexinfo:ergativeCase: [ergativeCase, ergative, erg, ergatif, Ergativ, ergativo, эргатив, ergativus]
    lexinfo:essiveCase: [essiveCase, essive, ess, essif, Essiv, esivo, essivo, эссив, essivus]
    lexinfo:illativeCase: [illativeCase, illative, ill, illat, illatif, Illativ, ilativo, illativo, иллатив,
      illativus]
    lexinfo:inessiveCase: [inessiveCase, inessive, ine, iness, inessif, Inessiv, inesivo, inessivo, инессив,
      inessivus]
    lexinfo:lativeCase: [lativeCase, lative, lat, latif, Lativ, lativo, латив, lativus]
    lexinfo:partitiveCase: [partitiveCase, partitive, par, part, partit, ptv, partitif, Partitiv, partitivo, партитив,
      partitivus]
    lexinfo:prolativeCase: [prolativeCase, prolative, prol, prolat, prolatif, Prolativ, prolativo, пролатив,
      prolativus]
    lexinfo:sociativeCase: [sociativeCase, sociative, soc, sociatif, Soziativ, sociativo, социатив, sociativus]
    lexinfo:sublativeCase: [sublativeCase, sublative, sbl, subl, sublatif, Sublativ, sublativo, сублатив, sublativus]
    lexinfo:superessiveCase: [superessiveCase, superessive, sup, supess, superessif, Superessiv, superesivo,
      superessivo, суперэссив, superessivus]
    lexinfo:terminativeCase: [terminativeCase, terminative, ter, term, terminatif, Terminativ, terminativo,
      терминатив, terminativus]
    lexinfo:translativeCase: [translativeCase, translative, tra, transl, translatif, Translativ, translativo,
      traslativo, транслатив, translativus]
    lexinfo:obliqueCase: [obliqueCase, oblique, obl, cas régime, Obliquus, oblicuo, obliquo, oblíquo, косвенный, косв]
    lexinfo:directCase: [directCase, direct, dir, cas direct, Rektus, rectus, directo, diretto, direto, прямой]
    none: [prepositional, prep, prépositionnel, Präpositiv, preposicional, предложный, предложный падеж, предл, пр, п]

  person:
    lexinfo:firstPerson: [firstPerson, 第一人稱, 第一人称,
      "1", 1st, first, first person, 1st person, 1st pers., 1. pers., 1p, 1re, 1ère,
      première, première personne, 1. Person, erste, erste Person, prima, prima persona, 1ª, 1a, primera,
      primera persona, primeira, primeira pessoa, первое, первое лицо, 1 л., 1-е л.]
    lexinfo:secondPerson: [secondPerson, 第二人稱, 第二人称,
      "2", 2nd, 2d, second, second person, 2nd person, 2nd pers., 2. pers., 2p, 2e,
      2ème, deuxième, deuxième personne, 2. Person, zweite, zweite Person, secunda, seconda, seconda persona, 2ª, 2a,
      segunda, segunda persona, segunda pessoa, второе, второе лицо, 2 л., 2-е л.]
    lexinfo:thirdPerson: [thirdPerson, 第三人稱, 第三人称,
      "3", 3rd, 3d, third, third person, 3rd person, 3rd pers., 3. pers., 3p, 3e, 3ème,
      troisième, troisième personne, 3. Person, dritte, dritte Person, tertia, terza, terza persona, 3ª, 3a, tercera,
      tercera persona, terceira, terceira pessoa, третье, третье лицо, 3 л., 3-е л.]

  tense:
    lexinfo:present: [present, pres, prs, présent, prés, Präsens, Präs, Gegenwart, praesens, praes, presente,
      настоящее, настоящее время, наст, наст. вр., 現在式, 现在式]
    lexinfo:past: [past, pst, pt, past tense, pa. t., passé, Vergangenheit, pasado, passato, passado, прошедшее,
      прошедшее время, прош, прош. вр., 過去式, 过去式]
    lexinfo:preterite: [preterite, preterit, pret, prétérit, passé simple, Präteritum, Prät, praeteritum, preteritum,
      praet, pretérito, pretérito indefinido, passato remoto, претерит]
    lexinfo:imperfect: [imperfect, imp, impf, imperf, ipf, imparfait, imparf, Imperfekt, imperfectum, imperfecto,
      pretérito imperfecto, imperfetto, imperfeito, pretérito imperfeito, имперфект]
    lexinfo:future: [future, fut, futur, Futurum, Zukunft, futuro, будущее, будущее время, буд, буд. вр., 未來式]
    none: [perfect, perf, pf, prf, parfait, Perfekt, perfectum, pluperfect, plpf, pqp, aorist, aor]

  mood:
    lexinfo:indicative: [indicative, 直陳式, 直陈式,
      ind, indic, indicatif, Indikativ, Indik, indicativus, indicativo, изъявительное,
      изъявительное наклонение, изъяв]
    lexinfo:subjunctive: [subjunctive, 虛擬式, 虚拟式,
      subj, sub, sbjv, subjonctif, Konjunktiv, Konj, coniunctivus, conjunctivus, coni,
      conj, subjuntivo, congiuntivo, cong, conjuntivo, сослагательное, сослагательное наклонение, сосл]
    lexinfo:imperative: [imperative, 命令式, 祈使式,
      imp, imper, impv, impératif, impér, Imperativ, Befehlsform, imperativus,
      imperativo, повелительное, повелительное наклонение, повел, пов]
    verbForm=lexinfo:conditional: [conditional, cond, cnd, conditionnel, Konditional, condicional, condizionale,
      условное]
    verbForm=lexinfo:infinitive: [infinitive, 不定式, 不定詞,
      inf, infin, infinitif, Infinitiv, infinitivus, infinitivo, infinito,
      инфинитив, инф]
    verbForm=lexinfo:participle: [participle, 分詞, 分词, ptc, partic,
      part, ptcp, pple, participe, Partizip, participium, participio,
      particípio, причастие, прич]
    verbForm=lexinfo:gerundive: [gerundive, gdv, Gerundivum, gerundivo, герундив]
    none: [optative, opt, jussive, jus, gerund, ger, supine, sup]

  verbForm:
    lexinfo:conditional: [conditional, cond]
    lexinfo:infinitive: [infinitive, inf]
    lexinfo:participle: [participle, part, ptcp]
    lexinfo:gerundive: [gerundive, gdv]

  degree:
    lexinfo:positive: [positive, pos, positif, Positiv, positivus, positivo, положительная, положительная степень]
    lexinfo:comparative: [comparative, comp, compar, cmp, cmpr, comparatif, Komparativ, Komp, comparativus,
      comparativo, сравнительная, сравнительная степень, сравн, сравн. ст.]
    lexinfo:superlative: [superlative, sup, superl, supl, superlatif, Superlativ, superlativus, superlativo,
      превосходная, превосходная степень, превосх, превосх. ст.]

  voice:
    lexinfo:activeVoice: [activeVoice, active, act, actif, Aktiv, Akt, activum, activa, activo, attivo, attiva, ativa,
      ativo, действительный, действительный залог, действ]
    lexinfo:passiveVoice: [passiveVoice, passive, pass, passif, Passiv, passivum, pasiva, pasivo, passivo, passiva,
      страдательный, страдательный залог, страд]
    lexinfo:middleVoice: [middleVoice, middle, mid, med, moyen, Medium, media, medio, média, медиальный]
    none: [causative, caus, cau, deponent, dep, reflexive, refl]

  aspect:
    lexinfo:perfective: [perfective, pfv, perf, pf, perfectif, perfektiv, vollendet, perfectivus, perfectivo,
      perfettivo, perfetivo, совершенный, совершенный вид, сов, св, dk, dok, svr, dov, доконаний, свр]
    lexinfo:imperfective: [imperfective, ipfv, imp, imperf, impf, ipf, imperfectif, imperfektiv, unvollendet,
      imperfectivus, imperfectivo, imperfettivo, imperfetivo, несовершенный, несовершенный вид, несов, нсв, ndk, nedok,
      nesvr, nedov, недок, несвр]
    lexinfo:inchoative: [inchoative, inch, incho, inchoatif, inchoativ, inchoativus, incoativo, начинательный]
    lexinfo:cessative: [cessative, cess, cessatif]
    lexinfo:unaccomplished: [unaccomplished, inaccompli]

  animacy:
    lexinfo:animate: [animate, anim, animé, belebt, animado, animato, одушевлённое, одуш]
    lexinfo:inanimate: [inanimate, inan, inanimé, unbelebt, inanimado, inanimato, неодушевлённое, неодуш]

  definiteness:
    lexinfo:definite: [definite, def, défini, bestimmt, definido, definito]
    lexinfo:indefinite: [indefinite, indef, ind, indf, indéfini, unbestimmt, indefinido, indefinito]

  termType:
    lexinfo:abbreviation: [abbreviation]
    lexinfo:acronym: [acronym]
    lexinfo:expression: [expression]
    lexinfo:idiom: [idiom]
    lexinfo:proverb: [proverb]
    CJK_compound: lexinfo:CJK_compound
    abbreviatedForm: lexinfo:abbreviatedForm
    appellation: lexinfo:appellation
    clippedTerm: lexinfo:clippedTerm
    commonName: lexinfo:commonName
    compound: lexinfo:compound
    contraction: lexinfo:contraction
    entryTerm: lexinfo:entryTerm
    equation: lexinfo:equation
    formula: lexinfo:formula
    fullForm: lexinfo:fullForm
    initialism: lexinfo:initialism
    internationalScientificTerm: lexinfo:internationalScientificTerm
    internationalism: lexinfo:internationalism
    logicalExpression: lexinfo:logicalExpression
    nucleus: lexinfo:nucleus
    partNumber: lexinfo:partNumber
    phraseologicalUnit: lexinfo:phraseologicalUnit
    productName: lexinfo:productName
    setPhrase: lexinfo:setPhrase
    shortForm: lexinfo:shortForm
    sku: lexinfo:sku
    standardText: lexinfo:standardText
    string: lexinfo:string
    stringCategory: lexinfo:stringCategory
    symbol: lexinfo:symbol
    transcribedForm: lexinfo:transcribedForm

  termElement:
    lexinfo:prefix: [prefix]
    lexinfo:suffix: [suffix]
    lexinfo:infix: [infix]
    lexinfo:affix: [affix]
    baseElement: lexinfo:baseElement
    inflectionElement: lexinfo:inflectionElement
    morphologicalElement: lexinfo:morphologicalElement
    optionalElement: lexinfo:optionalElement
    radical: lexinfo:radical
    syllable: lexinfo:syllable
    wordElement: lexinfo:wordElement

  # For a gram without a type, this is asked first, and then the tables that 'grammar: untyped' lists.
  untyped:
    none: [caus, causative, causal, direct, positive, lat, all, add, term, com, int, inter, c, common, comm, ind,
      abs, absol, coll, comp, med, loc, par, del, ill, soc, ter, ben, ins, ess, dir, pos, ac]

  # What a label means in the dictionaries of one language, where its element does not settle that.
  tradition-de: {gender=lexinfo:neuter: [n]}
  tradition-nl: {gender=lexinfo:feminine: [v, vr], gender=lexinfo:neuter: [o]}
  tradition-cs: {gender=lexinfo:neuter: [s]}
  tradition-pl: {gender=lexinfo:neuter: [n]}
  tradition-sa: {gender=lexinfo:neuter: [n]}

  # What an article after a headword shows of it. 'der@de' counts only in that language, or where none is known.
  article:
    gender=lexinfo:masculine: [ὁ, der@de, el@es, el@ca, le@fr, il@it]
    gender=lexinfo:feminine: [ἡ, la@fr, la@es, la@it, la@ca]
    gender=lexinfo:neuter: [τό, τὸ, das@de, het@nl]
    gender=lexinfo:masculine number=lexinfo:plural: [οἱ]
    gender=lexinfo:feminine number=lexinfo:plural: [αἱ]
    gender=lexinfo:neuter number=lexinfo:plural: [τά, τὰ]
    keep: [die@de, die@af, de@nl, de@nds, de@fy, dat@nds, the, les@fr, los@es, las@es, "l'", lo@it, lo@oc, en@sv, ett@sv,
      en@da, et@da, en@no, ei@no, et@no, en@nb, ei@nb, et@nb, ein@nn, ei@nn, eit@nn]

  # The @type of a form, orth, oVar or oRef that marks an inflected form. So does the full name of any
  # value above that describes a Form, such as 'genitive'.
  inflection:
    tense=lexinfo:past: [pt, past, p. t., pa. t.]
    tense=lexinfo:past verbForm=lexinfo:participle: [pp, p.p., past participle, pa. pple., past part., p. part., ppp,
      part. passé, participe passé, participio pasado, participio passato, Partizip II, Part. II, Part. Perf.,
      Partizip Perfekt, Part. Prät., Part. Praet., perfect participle, perf. part., past ptcp., past ptc., past pple.,
      past p., ptp, p. passé, part. pas., voltooid deelwoord, volt. deelw., 過去分詞, 过去分词]
    tense=lexinfo:present verbForm=lexinfo:participle: [prp, present participle, pr. pple., p. pr., pr. p., p. prés.,
      pres. part., part. prés., participe présent, Partizip I, Part. I, Part. Präs., Partizip Präsens, pres. p.,
      pres. ptcp., pres. ptc., pres. pple., ppr, participio presente, 現在分詞, 现在分词]
    gender=lexinfo:feminine: [f, fem, fém]
    number=lexinfo:plural: [pl, plur]
    number=lexinfo:singular: [sg, sing]
    number=lexinfo:dual: [dual]
