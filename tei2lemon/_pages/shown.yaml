# Which properties a page shows, and in which order.

# These lead to a part of their subject, however it is named. Any other part is known by its name.
parts:
  [ontolex:canonicalForm, ontolex:otherForm, ontolex:lexicalForm, ontolex:sense, ontolex:usage, lexicog:usageExample,
   lexicog:subComponent, lexicog:restrictedTo, vartrans:translation, decomp:constituent, frac:attestation,
   ety:etymology, ety:etymon, ety:hasEtyLink, ety:cognate, t2l:spelling, t2l:pronunciation, t2l:form, t2l:partialForm,
   t2l:grammar, t2l:usage, t2l:example, t2l:reference, t2l:mentions, t2l:ownForm]

# Grammar, in LexInfo's names, and the rows and columns of a table of forms.
features:
  [partOfSpeech, termElement, termType, person, case, number, gender, tense, aspect, mood, verbFormMood, voice, degree,
   animacy, definiteness]
cases: [nominative, vocative, genitive, dative, accusative, ablative, instrumental, locative]
numbers: [singular, dual, plural]

usages:
  [lexinfo:domain, lexinfo:geographic, lexinfo:temporalQualifier, lexinfo:register, lexinfo:socioCultural,
   lexinfo:frequencyUsage, lexinfo:attitude, lexinfo:normativity, lexinfo:meaningType, lexinfo:textType, lexinfo:hint,
   t2l:usage, ontolex:usage]

# What stands beside a word: in these words, or as it is.
worded:
  t2l:when: "{}"
  t2l:from: from {}
  t2l:to: until {}
  t2l:notBefore: not before {}
  t2l:notAfter: not after {}
  t2l:certainty: "certainty: {}"
  t2l:printedAs: printed {}
  t2l:expandedFrom: printed “{}”
remarks: [t2l:hyphenation, t2l:syllables, t2l:stress, t2l:gloss, t2l:text, skos:note, dct:source, dct:date]

# Links that the dictionary makes without words of its own.
bare links:
  lexinfo:root: root
  t2l:category: category
  dct:references: see
  rdfs:seeAlso: see also
