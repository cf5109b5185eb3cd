# The statements that an editor can correct, by the names that a corrections file gives them.
#
# property   Leads to the statement from what it is said of. Of several, the first is written.
# of         What it can be said of, nearest first. 'word' is a headword or a cited word. By default anything.
# value      Where the statement is a node: the property of that node that holds its text.
# language   Whose language a new text has: the word's, that of prose or of translations, an unknown one, or
#            none unless it is given.
# table      The table of values that knows its terms.
# adds       The triples of a new node. $of is what it is said of, and $word the nearest headword or cited word.
# is         word: has forms and senses. single: there can be only one. uncounted: asserts nothing by itself.
#            step: falls with either of its words. detail: is judged with the kind of what it is said of.
#            made-up: its value is not printed as such, so no text need be kept for it.
# answers    The question in an export's summary that it answers.
# counts     What it counts as there.
format: 1
sorts:
  headword:
    value: rdfs:label
    language: word
    is: [word]
    answers: headword
    counts: forms
    adds: [$new a ontolex:LexicalEntry, &label $new rdfs:label $text, &language $new lime:language $language,
           &lemma $new ontolex:canonicalForm $new/form1, &form $new/form1 a ontolex:Form,
           &spelling $new/form1 ontolex:writtenRep $text]
  article: {value: rdfs:label, is: [uncounted]}
  spelling: {property: ontolex:writtenRep, of: [form], language: word}
  pronunciation: {property: [ontolex:phoneticRep, t2l:partialPronunciation], of: [form], language: word}
  determiner: {property: t2l:determiner, of: [form], language: word}
  hyphenation: {property: t2l:hyphenation, of: [form], language: word}
  syllables: {property: t2l:syllables, of: [form], language: word}
  stress: {property: t2l:stress, of: [form], language: word}
  form:
    property: ontolex:otherForm
    of: [word]
    value: ontolex:writtenRep
    language: word
    counts: forms
    adds: &other-form [$of $property $new, $new a ontolex:Form, $new ontolex:writtenRep $text]
  associated-form: {property: t2l:form, of: [sense, word], value: ontolex:writtenRep, language: word, adds: *other-form}
  ending: {property: t2l:partialForm, of: [word], value: rdf:value, language: word,
           adds: &text [$of $property $new, $new rdf:value $text]}
  language: {property: lime:language, of: [word], is: [single, uncounted, made-up]}

  part-of-speech: {property: lexinfo:partOfSpeech, of: [word], table: pos, is: [single], answers: part-of-speech}
  gender: {property: lexinfo:gender, of: [form, word], table: gender}
  number: {property: lexinfo:number, of: [form], table: number}
  case: {property: lexinfo:case, of: [form], table: case}
  tense: {property: lexinfo:tense, of: [form], table: tense}
  mood: {property: lexinfo:mood, of: [form], table: mood}
  verb-form: {property: lexinfo:verbFormMood, of: [form], table: verbForm}
  person: {property: lexinfo:person, of: [form], table: person}
  degree: {property: lexinfo:degree, of: [form], table: degree}
  voice: {property: lexinfo:voice, of: [form], table: voice}
  aspect: {property: lexinfo:aspect, of: [form, word], table: aspect}
  animacy: {property: lexinfo:animacy, of: [form, word], table: animacy}
  definiteness: {property: lexinfo:definiteness, of: [form], table: definiteness}
  term-type: {property: lexinfo:termType, of: [form, word], table: termType}
  term-element: {property: lexinfo:termElement, of: [word], table: termElement}
  governs: {property: t2l:governs, of: [sense, word], table: case}
  grammar: {property: t2l:grammar, value: rdf:value, adds: *text}

  sense:
    property: ontolex:sense
    of: [word]
    language: prose
    is: [uncounted, made-up]
    counts: senses
    adds: [$of $property $new, $new a ontolex:LexicalSense, $new t2l:position $position, $new skos:definition $text]
  definition: {property: skos:definition, of: [sense], language: prose, answers: meaning}
  translation:
    property: vartrans:translation
    of: [sense]
    value: rdfs:label
    language: translations
    is: [word]
    answers: meaning
    adds: [$of $property $new/sense1, $new a ontolex:LexicalEntry, *label, *language, *lemma, *form, *spelling,
           $new ontolex:sense $new/sense1, $new/sense1 a ontolex:LexicalSense]
  example:
    property: [lexicog:usageExample, t2l:example]
    of: [sense]
    value: rdf:value
    language: word
    answers: example
    adds: [$of $property $new, $new a lexicog:UsageExample, $new rdf:value $text]
  example-translation: {property: rdf:value, of: [example], language: translations}
  attestation:
    property: frac:attestation
    of: [sense, word]
    value: t2l:citation
    adds: [$of $property $new, $new a frac:Attestation, $new t2l:citation $text]
  quotation: {property: frac:quotedText, of: [attestation], language: word, is: [detail]}
  passage: {property: t2l:passage, of: [attestation], is: [uncounted]}
  work:
    property: frac:observedIn
    of: [attestation]
    value: dct:title
    is: [made-up]
    adds: [$of $property $new, $new dct:title $text]
  source: {property: dct:source, language: given}

  usage: {property: t2l:usage, value: rdf:value, language: prose, adds: *text}
  domain: {property: lexinfo:domain, of: [sense], value: rdf:value, language: prose, adds: *text}
  region: {property: lexinfo:geographic, of: [sense], value: rdf:value, language: prose, adds: *text}
  period: {property: lexinfo:temporalQualifier, of: [sense], value: rdf:value, language: prose, adds: *text}
  register: {property: lexinfo:register, of: [sense], value: rdf:value, language: prose,
             adds: [$of $property $new, $new a lexinfo:Register, $new rdf:value $text]}
  social-group: {property: lexinfo:socioCultural, of: [sense], value: rdf:value, language: prose, adds: *text}
  frequency: {property: lexinfo:frequencyUsage, of: [sense], value: rdf:value, language: prose, adds: *text}
  attitude: {property: lexinfo:attitude, of: [sense], value: rdf:value, language: prose, adds: *text}
  normativity: {property: lexinfo:normativity, of: [sense], value: rdf:value, language: prose, adds: *text}
  meaning-type: {property: lexinfo:meaningType, of: [sense], value: rdf:value, language: prose, adds: *text}
  text-type: {property: lexinfo:textType, of: [sense], value: rdf:value, language: prose, adds: *text}
  hint: {property: lexinfo:hint, of: [sense], value: rdf:value, language: prose, adds: *text}

  reference: {property: t2l:reference, value: rdf:value, adds: *text}
  # The id or headword to which a reference or a cited word leads.
  target: {property: t2l:target, of: [reference, etymon, cognate, mention], is: [uncounted, made-up]}
  root: {property: lexinfo:root, of: [word], value: rdfs:label, language: word,
         adds: [$of $property $new, $new a ontolex:LexicalEntry, $new a lexinfo:RootMorph, *label, *language, *lemma,
                *form, *spelling]}
  derived-from: {property: t2l:derivedFrom, of: [word], value: rdfs:label}

  etymology:
    property: ety:etymology
    of: [word]
    value: rdfs:comment
    language: prose
    answers: etymology
    adds: [$of $property $new, $new a ety:Etymology, $new rdfs:comment $text]
  etymon:
    property: ety:etymon
    of: [etymology]
    value: rdfs:label
    language: unknown
    is: [word]
    answers: etymon
    adds: [$of $property $new, $new a ety:Etymon, *label, *language, &key $new t2l:key $key, *lemma, *form, *spelling,
           $of ety:hasEtyLink $new-link, $new-link a ety:EtyLink, $new-link ety:etySource $new,
           $new-link ety:etyTarget $word, $new-link t2l:corrected $true]
  cognate:
    property: t2l:mentions
    of: [etymology]
    value: rdfs:label
    language: unknown
    is: [word]
    adds: [$of $property $new, $headword ety:cognate $new, $new a ety:Cognate, *label, *language, *key, *lemma, *form,
           *spelling]
  mention:
    property: t2l:mentions
    of: [etymology]
    value: rdfs:label
    language: unknown
    is: [word]
    adds: [$of $property $new, $new a ontolex:LexicalEntry, *label, *language, *key, *lemma, *form, *spelling]
  # One step of a history, written 'older > newer'.
  origin:
    property: ety:hasEtyLink
    of: [etymology]
    is: [step, made-up]
    adds: [$of $property $new, $new a ety:EtyLink, $new ety:etySource $older, $new ety:etyTarget $newer]
  origin-type: {property: ety:etyLinkType, of: [origin]}
  first-attested: {property: t2l:firstAttested, of: [etymology], datatype: xsd:gYear, is: [single]}

  note: {property: skos:note, language: prose}
  label: {property: t2l:label, language: prose}
  gloss: {property: t2l:gloss, language: prose}
  date: {property: dct:date}
  text: {property: t2l:text, language: prose, is: [uncounted]}

# These readings decide only one thing about an element, so they divide no other sort into kinds.
readings-of-one-sort: {same-author: work, same-work: work, work-from-urn: work, gloss-after-word: definition,
  unmarked-gloss: definition, gloss-in-prose: definition, entry-of-word: target}
# What is said of the nodes behind these is said of the word itself.
through: [ontolex:canonicalForm, t2l:spelling, t2l:pronunciation, lexicog:restrictedTo]
# These only number, name or repeat. Any other property of a mapping is a statement, under its prefixed name.
no-statement: [rdf:type, rdf:value, rdfs:label, rdfs:comment, rdfs:seeAlso, dct:type, dct:identifier, dct:title,
  dct:creator, dct:references, skos:exactMatch, skos:inScheme, skos:member, lexicog:describes, lexicog:subComponent,
  ety:cognate, ety:startingLink, ety:etySource, ety:etyTarget, ety:etySubTarget, frac:locus, t2l:position, t2l:number,
  t2l:key, t2l:unmarked, t2l:inferred, t2l:corrected, t2l:languageLabel, t2l:printedAs, t2l:expandedFrom, t2l:extent,
  t2l:pointer, t2l:page, t2l:facsimile, t2l:media, t2l:category, t2l:citation, t2l:canonicalReference, t2l:certainty,
  t2l:reconstructed, t2l:possibleSource, t2l:sourceLanguage, t2l:possibleSourceLanguage, t2l:when, t2l:notBefore,
  t2l:notAfter, t2l:from, t2l:to]
