# TEI dictionaries to OntoLex-Lemon with LexInfo 3.0, lexicog and lemonEty.
# Rules see each entry in its normalised shape; 'tei2lemon inspect INPUT --entry WORD' shows it.
# For each element the first rule that matches applies.
format: 1
description: OntoLex-Lemon with LexInfo 3.0, lexicog and lemonEty
extends: [tables/terms.yaml, tables/tei.yaml, tables/grammar.yaml, tables/languages.yaml, tables/etymology.yaml]

prefixes:
  ontolex: http://www.w3.org/ns/lemon/ontolex#
  lime: http://www.w3.org/ns/lemon/lime#
  vartrans: http://www.w3.org/ns/lemon/vartrans#
  decomp: http://www.w3.org/ns/lemon/decomp#
  lexicog: http://www.w3.org/ns/lemon/lexicog#
  ety: http://lari-datasets.ilc.cnr.it/lemonEty#
  frac: http://www.w3.org/ns/lemon/frac#
  t2l: "urn:tei2lemon:"
  att: "urn:tei2lemon:attribute:"

# What becomes of an attribute that no rule or reading uses. 'keep' writes it on the nearest node as att:ELEMENT.NAME.
# For lean RDF, write 'attributes: {all: drop}' in your mapping.
attributes:
  all: keep
  # Presentation
  rend: drop
  rendition: drop
  style: drop
  xml:space: drop
  fw.*: drop
  # The defaults of TEI's DTDs
  TEIform: drop
  opt=n: drop
  opt=false: drop
  default=NO: drop
  default=false: drop
  extent=full: drop
  full=yes: drop
  part=N: drop
  org=uniform: drop
  sample=complete: drop
  status=draft: drop
  status=unremarkable: drop
  anchored=yes: drop
  anchored=true: drop
  note.place=unspecified: drop
  targOrder=U: drop
  direct=unspecified: drop
  instant=false: drop
  # Says more than the tables of types make of it
  form.type=transliterated: keep
  form.type=transliteration: keep

rules:
  # The lexicon and its header

  - name: lexicon
    match: lexicon
    node: "{base}~lexicon/{lang}"
    type: lime:Lexicon
    members: lime:entry
    with:
      - {property: lime:language, text: $lang}
      - {property: dct:language, iri_from: "@languageIri"}
      - {property: lime:lexicalEntries, text: "@entries", datatype: xsd:integer}
      - {property: rdfs:label, text: "@label", language: none}
  - {name: subtitle, match: "lexicon/title[@type='sub' or @type='alt' or @type='short']", property: dct:alternative}
  - {name: title, match: lexicon/title, property: dct:title}
  - name: creator
    match: >-
      lexicon/author | lexicon/editor |
      lexicon/respStmt[contains(@resp, 'auth') or contains(@resp, 'creat') or contains(@resp, 'compil')]
    property: dct:creator
    language: none
  - {name: contributor, match: lexicon/respStmt, property: dct:contributor, language: none}
  - {name: publisher, match: lexicon/publisher, property: dct:publisher, language: none}
  - {name: edition, match: lexicon/edition, property: t2l:edition, language: none}
  - {name: publication-date, match: lexicon/date, property: dct:date, language: none}
  - name: licence-link
    match: lexicon/licence[@target]
    property: dct:license
    iri_from: "@target"
    and: [{property: dct:rights}]
  - {name: licence, match: lexicon/licence, property: dct:license}
  - {name: availability, match: lexicon/availability, property: dct:rights}

  # Entries and articles

  - name: entry
    match: entry
    node: "{base}{name}"
    type: ontolex:LexicalEntry
    as: entry
    listed: true
    with:
      - &label {property: rdfs:label}
      - &language {property: lime:language, text: $lang}
      - &number {property: t2l:number, text: "@n"}
      - &type {property: dct:type, text: "@type"}
      - &corresponds {property: rdfs:seeAlso, iri_from: "@corresp"}
      - {property: t2l:derivedFrom, same: "@derivedFrom"}
    and:
      - {property: lexicog:describes, iri: "{node}", when: "@within"}
  - name: article
    match: article
    node: "{base}{name}"
    type: lexicog:Entry
    with: [*label, *number, *type]
    and:
      - {property: lexicog:subComponent, iri: "{node}", when: "@within"}
  - name: component
    match: component
    property: lexicog:subComponent
    node: "{parent}/part{n}"
    type: lexicog:LexicographicComponent
    with: [{property: lexicog:describes, same: "@describes"}]
    and: [{property: "rdf:_{n}", iri: "{node}"}]

  # Forms

  - name: canonical-form
    match: entry/form[@type='lemma']
    property: ontolex:canonicalForm
    node: "{parent}/form{n}"
    type: ontolex:Form
    count: forms
  - name: cited-canonical-form
    match: form[@type='lemma']
    property: ontolex:canonicalForm
    node: "{parent}/form{n}"
    type: ontolex:Form
  - name: other-form
    match: entry/form[@type='inflected']
    property: ontolex:otherForm
    node: "{parent}/form{n}"
    type: ontolex:Form
    count: forms
    with: [{property: t2l:expandedFrom, text: "@expandedFrom", language: none}]
  - name: cited-other-form
    match: form[@type='inflected']
    property: ontolex:otherForm
    node: "{parent}/form{n}"
    type: ontolex:Form
  - name: partial-form
    match: form[@type='partial']
    property: t2l:partialForm
    node: "{parent}/partial{n}"
  - name: associated-form
    match: form
    property: t2l:form
    node: "{parent}/associated{n}"
    type: ontolex:Form
    with: [{property: dct:type, text: "@subtype"}]
  - {name: form-of-sense, match: formRef, property: t2l:form, same: "@to"}

  - name: partial-spelling
    match: orth[@ofPartial]
    property: rdf:value
    and: [{property: t2l:extent, text: "@extent"}, {property: t2l:printedAs, text: "@printed"}]
  # to-tei writes a form that was made of an ending like this.
  - name: expanded-spelling
    match: entry/form[@type='inflected']/orth[@subtype='ending']
    property: ontolex:writtenRep
    and:
      - {property: t2l:expandedFrom, text: "@printed", language: none}
      - {property: t2l:expandedFrom, language: none, when: not(@printed)}
  - name: described-spelling
    match: orth[@described]
    property: t2l:spelling
    node: "{parent}/spelling{n}"
    with:
      - &value {property: rdf:value}
      - *type
      - {property: t2l:printedAs, text: "@printed"}
      - &certainty {property: t2l:certainty, text: "@cert"}
      - &when {property: t2l:when, text: "@when"}
      - &not-before {property: t2l:notBefore, text: "@notBefore"}
      - &not-after {property: t2l:notAfter, text: "@notAfter"}
      - &from {property: t2l:from, text: "@from"}
      - &to {property: t2l:to, text: "@to"}
    and: [{property: ontolex:writtenRep}]
  - {name: spelling, match: orth, property: ontolex:writtenRep}
  - name: described-pronunciation
    match: pron[@described]
    property: t2l:pronunciation
    node: "{parent}/pronunciation{n}"
    with: [*value]
    and:
      - {property: ontolex:phoneticRep, when: not(@partial)}
      - {property: t2l:partialPronunciation, when: "@partial"}
  - {name: partial-pronunciation, match: "pron[@partial]", property: t2l:partialPronunciation}
  - {name: pronunciation, match: pron, property: ontolex:phoneticRep}
  - {name: part-of-compound, match: subterm, about: entry, property: decomp:subterm, link: "@target", to: entry}
  - {name: determiner, match: determiner, property: t2l:determiner}
  - {name: hyphenation, match: hyph, property: t2l:hyphenation}
  - {name: syllables, match: syll, property: t2l:syllables}
  - {name: stress, match: stress, property: t2l:stress}

  # Grammar. @term is the value that a table of tables/grammar.yaml gave.

  - {name: part-of-speech, match: "gram[@type='pos'][@term]", property: lexinfo:partOfSpeech, iri_from: "@term"}
  - {name: gender, match: "gram[@type='gender'][@term]", property: lexinfo:gender, iri_from: "@term"}
  - {name: number, match: "gram[@type='number'][@term]", property: lexinfo:number, iri_from: "@term"}
  - {name: case, match: "gram[@type='case'][@term]", property: lexinfo:case, iri_from: "@term"}
  - {name: tense, match: "gram[@type='tense'][@term]", property: lexinfo:tense, iri_from: "@term"}
  - {name: mood, match: "gram[@type='mood'][@term]", property: lexinfo:mood, iri_from: "@term"}
  - {name: verb-form, match: "gram[@type='verbForm'][@term]", property: lexinfo:verbFormMood, iri_from: "@term"}
  - {name: person, match: "gram[@type='person'][@term]", property: lexinfo:person, iri_from: "@term"}
  - {name: degree, match: "gram[@type='degree'][@term]", property: lexinfo:degree, iri_from: "@term"}
  - {name: voice, match: "gram[@type='voice'][@term]", property: lexinfo:voice, iri_from: "@term"}
  - {name: aspect, match: "gram[@type='aspect'][@term]", property: lexinfo:aspect, iri_from: "@term"}
  - {name: animacy, match: "gram[@type='animacy'][@term]", property: lexinfo:animacy, iri_from: "@term"}
  - {name: definiteness, match: "gram[@type='definiteness'][@term]", property: lexinfo:definiteness, iri_from: "@term"}
  - {name: term-type, match: "gram[@type='termType'][@term]", property: lexinfo:termType, iri_from: "@term"}
  - {name: term-element, match: "gram[@type='termElement'][@term]", property: lexinfo:termElement, iri_from: "@term"}
  - {name: governed-case, match: "entry/gram[@governed] | sense/gram[@governed]", property: t2l:governs,
     iri_from: "@governed", also: true}
  - {name: governed-case-of-lemma, match: "entry/form[@type='lemma']/gram[@governed]", also: true,
     and: [{about: entry, property: t2l:governs, iri_from: "@governed"}]}
  - {name: ambiguous-grammar, match: "gram[@problem='ambiguous']", report: ambiguous-value, detail: "{@feature}: {text}", also: true}
  - {name: unknown-grammar, match: "gram[@problem='unknown']", report: unknown-value, detail: "{@feature}: {text}", also: true}
  - name: grammar-as-text
    match: gram
    property: t2l:grammar
    node: "{parent}/grammar{n}"
    with: [*type, *value, {property: rdfs:seeAlso, iri_from: "@term"}]
  - name: restriction
    match: sense/gramGrp
    property: lexicog:restrictedTo
    node: "{parent}/restriction{n}"
    type: lexicog:FormRestriction

  # Senses

  - name: sense
    match: entry/sense
    property: ontolex:sense
    node: "{parent}/sense{n}"
    type: ontolex:LexicalSense
    count: senses
    with:
      - {property: t2l:position, text: "@position", datatype: xsd:integer}
      - *number
      - *corresponds
  - name: cited-sense
    match: sense
    property: ontolex:sense
    node: "{parent}/sense{n}"
    type: ontolex:LexicalSense
  - {name: definition, match: def, property: skos:definition}
  - name: translation
    match: cit[@type='translation']
    node: "{parent}/translation{n}"
    type: ontolex:LexicalEntry
    with:
      - *label
      - *language
      - {property: ontolex:sense, node: "{parent}/sense1", type: ontolex:LexicalSense}
    and: [{property: vartrans:translation, iri: "{node}/sense1"}]
  - name: example
    match: sense/cit[@type='example']
    property: lexicog:usageExample
    node: "{parent}/example{n}"
    type: lexicog:UsageExample
    with: [&subtype {property: dct:type, text: "@subtype"}]
  - name: example-of-entry
    match: cit[@type='example']
    property: t2l:example
    node: "{parent}/example{n}"
    with: [*subtype]
  - {name: quotation, match: quote, property: rdf:value}

  # Attestations. A work is one node for the whole dictionary.

  - name: attestation
    match: attestation[@attests]
    property: frac:attestation
    node: "{parent}/attestation{n}"
    type: frac:Attestation
    with:
      - {property: t2l:citation}
      - {property: t2l:passage, text: "@passage"}
      - {property: t2l:canonicalReference, text: "@canonicalReference"}
      - {property: frac:locus, iri_from: "@locus"}
  - {name: quoted-text, match: attestation/quotedText, property: frac:quotedText}
  - name: named-work
    match: attestation/namedWork
    property: frac:observedIn
    node: "{base}~work/{@by}/{@of}"
    with: [{property: dct:title, text: "@title"}]
  - {name: author-of-work, match: namedWork/workAuthor, property: dct:creator}

  # Usage. @kind is what the table of usg types in tables/tei.yaml makes of @type.

  - {name: usage-domain, match: "sense/usg[@kind='domain']", property: lexinfo:domain,
     node: "{parent}/usage{n}", with: &usage [*value, *corresponds]}
  - {name: usage-geographic, match: "sense/usg[@kind='geographic']", property: lexinfo:geographic,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-temporal, match: "sense/usg[@kind='temporal']", property: lexinfo:temporalQualifier,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-register, match: "sense/usg[@kind='register']", property: lexinfo:register,
     node: "{parent}/usage{n}", type: lexinfo:Register, with: *usage}
  - {name: usage-socio-cultural, match: "sense/usg[@kind='socioCultural']", property: lexinfo:socioCultural,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-frequency, match: "sense/usg[@kind='frequency']", property: lexinfo:frequencyUsage,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-attitude, match: "sense/usg[@kind='attitude']", property: lexinfo:attitude,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-normativity, match: "sense/usg[@kind='normativity']", property: lexinfo:normativity,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-meaning-type, match: "sense/usg[@kind='meaningType']", property: lexinfo:meaningType,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-text-type, match: "sense/usg[@kind='textType']", property: lexinfo:textType,
     node: "{parent}/usage{n}", with: *usage}
  - {name: usage-hint, match: "sense/usg[@kind='hint']", property: lexinfo:hint,
     node: "{parent}/usage{n}", with: *usage}
  - name: usage
    match: usg
    property: t2l:usage
    node: "{parent}/usage{n}"
    with: [*value, *type, *corresponds]

  # What comes from outside the entry. A node beneath {base}~ is written once, however many entries describe it.

  - {name: page, match: "page[@attached]", property: t2l:page, language: none}
  - {name: facsimile-link, match: "facsimile[@attached][@url]", property: t2l:facsimile, iri_from: "@url"}
  - {name: facsimile, match: "facsimile[@attached]", property: t2l:facsimile, language: none}
  - {name: correspondence, match: "correspondence[@attached]", property: rdfs:seeAlso, link: "@target"}
  - name: root
    match: root[@attached]
    property: lexinfo:root
    node: "{base}~root/{lang}/{text}"
    type: [ontolex:LexicalEntry, lexinfo:RootMorph]
    with:
      - *label
      - *language
      - {property: ontolex:canonicalForm, node: "{parent}/form1", type: ontolex:Form, with: [{property: ontolex:writtenRep}]}
  - {name: root-entry, match: "entry/xr[@type='root']", property: lexinfo:root, link: "@target", to: entry, also: true}
  - {name: attesting-work, match: "attestation/work[@attached]", property: frac:observedIn, node: "{base}~work/{@name}",
     with: [*corresponds]}
  - {name: cited-work, match: "work[@attached]", property: dct:references, node: "{base}~work/{@name}",
     with: [*corresponds]}
  - {name: work-author, match: "work/fact[@of='author']", property: dct:creator}
  - {name: work-editor, match: "work/fact[@of='editor']", property: dct:contributor}
  - {name: work-title, match: "work/fact[@of='title']", property: dct:title}
  - {name: work-other-title, match: "work/fact[@of='alternative']", property: dct:alternative}
  - {name: work-date, match: "work/fact[@of='date']", property: dct:date}
  - {name: work-publisher, match: "work/fact[@of='publisher']", property: dct:publisher}
  - {name: work-number, match: "work/fact[@of='idno']", property: dct:identifier}
  - {name: work-citation, match: "work/fact[@of='citation']", property: dct:bibliographicCitation}
  - {name: concept-of-label, match: "usg/concept[@attached]", property: skos:exactMatch, node: "{base}~concept/{@name}",
     type: skos:Concept, with: &concept [{property: skos:exactMatch, iri_from: "@term"}, *corresponds]}
  - {name: broader-concept, match: "concept/concept[@attached]", property: skos:broader, node: "{base}~concept/{@name}",
     type: skos:Concept, with: *concept}
  - {name: unplaced, match: "unplaced[concept or work]"}
  - {name: mentioned-concept, match: "unplaced/concept[@attached]", property: dct:references,
     node: "{base}~concept/{@name}", type: skos:Concept, with: *concept}
  - {name: concept, match: "concept[@attached]", property: t2l:category, node: "{base}~concept/{@name}",
     type: skos:Concept, with: *concept}
  - {name: concept-label, match: "concept/fact[@of='label']", property: skos:prefLabel}
  - {name: concept-other-label, match: "concept/fact[@of='alternative']", property: skos:altLabel}
  - {name: concept-description, match: "concept/fact[@of='description']", property: skos:definition}

  # References. A link is made only if its target is found.

  - {name: synonym, match: "sense/xr[@kind='synonym']", property: lexinfo:synonym, link: "@target", to: sense, also: true}
  - {name: antonym, match: "sense/xr[@kind='antonym']", property: lexinfo:antonym, link: "@target", to: sense, also: true}
  - {name: hypernym, match: "sense/xr[@kind='hypernym']", property: lexinfo:hypernym, link: "@target", to: sense, also: true}
  - {name: hyponym, match: "sense/xr[@kind='hyponym']", property: lexinfo:hyponym, link: "@target", to: sense, also: true}
  - {name: whole, match: "sense/xr[@kind='whole']", property: lexinfo:meronymTerm, link: "@target", to: sense, also: true}
  - {name: part, match: "sense/xr[@kind='part']", property: lexinfo:holonymTerm, link: "@target", to: sense, also: true}
  - {name: related, match: "sense/xr[@kind='related']", property: lexinfo:relatedTerm, link: "@target", to: sense, also: true}
  - name: reference
    match: xr
    property: t2l:reference
    node: "{parent}/reference{n}"
    with:
      - *value
      - *type
      - {property: t2l:pointer, text: "@target"}
      - &target {property: t2l:target, link: "@target", headword: "@word"}
    and:
      - &see-also {property: rdfs:seeAlso, link: "@target", headword: "@word"}

  # Etymology. @step is etymon, cognate, mention or link, with 'read-' before it where the markup alone does not give it.

  - name: etymology
    match: etym
    property: ety:etymology
    node: "{entry}/{@series}etym{n}"
    type: ety:Etymology
    as: etymology
    with: [{property: rdfs:comment}, *type, {property: dct:type, text: "@subtype", when: not(@type)}, *certainty]
  - name: etymon
    match: etymon
    property: ety:etymon
    node: "{entry}/{@step}{n}"
    type: ety:Etymon
    with: &cited-word
      - *label
      - *language
      - {property: t2l:key, text: "@keyed"}
      - {property: t2l:unmarked, text: "@unmarked", datatype: xsd:boolean}
      - &language-label {property: t2l:languageLabel, text: "@label"}
      - {property: t2l:reconstructed, text: "@reconstructed", datatype: xsd:boolean}
      - *when
      - *not-before
      - *not-after
      - *from
      - *to
      - *target
      - *see-also
    and: [{about: entry, property: decomp:subterm, link: "@target", headword: "@word", to: entry, when: "@part"}]
  - name: cognate
    match: cognate
    property: t2l:mentions
    node: "{entry}/{@step}{n}"
    type: ety:Cognate
    with: *cited-word
    and: [{about: entry, property: ety:cognate, iri: "{node}"}]
  - name: mention
    match: mention
    property: t2l:mentions
    node: "{entry}/{@step}{n}"
    type: ontolex:LexicalEntry
    with: *cited-word
  - name: etymological-link
    match: link
    property: ety:hasEtyLink
    node: "{entry}/{@step}{n}"
    type: ety:EtyLink
    with:
      - {property: ety:etySource, same: "@source", when: "not(@doubt)"}
      - {property: ety:etySource, link: "@repeated"}
      - {property: t2l:possibleSource, same: "@source", when: "@doubt"}
      - {property: t2l:sourceLanguage, text: "@sourceLanguage", when: "not(@doubt)"}
      - {property: t2l:possibleSourceLanguage, text: "@sourceLanguage", when: "@doubt"}
      - {property: ety:etyTarget, same: "@newer"}
      - {property: ety:etyTarget, iri: "{entry}", when: "not(@newer)"}
      - {property: ety:etySubTarget, iri: "{etymology.parent}", when: "@within"}
      - {property: t2l:inferred, text: "@inferred", datatype: xsd:boolean}
      - *certainty
      - {property: t2l:certainty, text: "@doubt"}
      - *language-label
      - *when
      - *not-before
      - *not-after
      - *from
      - *to
      - *target
    and: [{property: ety:startingLink, iri: "{node}", when: "@oldest"}]
  - name: first-attestation
    match: firstAttested
    property: t2l:firstAttested
    text: "@first"
    datatype: xsd:gYear
    and: [{property: t2l:notAfter, text: "@last", datatype: xsd:gYear}]
  - name: marked-first-attestation
    match: etym/date[@type='firstAttested'][@when or @notBefore]
    and:
      - {property: t2l:firstAttested, text: "@when", datatype: xsd:gYear}
      - {property: t2l:firstAttested, text: "@notBefore", datatype: xsd:gYear}
      - {property: t2l:notAfter, text: "@notAfter", datatype: xsd:gYear}
  - {name: link-type, match: linkType, property: ety:etyLinkType, language: none}

  # What may stand anywhere

  # TEI Lex-0 has no pb, so to-tei writes a page like this.
  - {name: page-in-note, match: "note[@type='printedPage']", property: t2l:page, language: none}
  # A typed note that is only a number, such as a count of occurrences, means nothing without its type.
  - name: figure-in-note
    match: "note[@type][number(.) >= 0]"
    property: t2l:usage
    node: "{parent}/figure{n}"
    with: [{property: rdf:value, language: none}, *type]
  - {name: note, match: note, property: skos:note}
  - {name: source, match: bibl, property: dct:source}
  - {name: label, match: lbl, property: t2l:label}
  - {name: gloss, match: gloss, property: t2l:gloss}
  - name: date
    match: date[not(@inProse)]
    property: dct:date
    language: none
    and: [*when, *not-before, *not-after, *from, *to]
  - name: media
    match: graphic[@url] | media[@url]
    property: t2l:media
    text: "@url"
    and: [{property: t2l:text}]

  # What no rule above maps keeps its text.

  - {name: prose, match: prose, property: t2l:text, report: unmapped-text, detail: "{@in}"}
  - {name: in-prose, match: "*[@inProse]", report: unmapped-element, detail: "{element}"}
  - {name: misplaced, match: misplaced, property: t2l:text, report: unmapped-element, detail: "{@element}"}
  - {name: anything-else, match: "*", property: t2l:text, report: unmapped-element}
