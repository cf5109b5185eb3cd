# What every profile starts from. A profile of your own may replace any single line of it.
#
# extends     A shipped profile, or a file beside this one.
# dataset     The hub's 'name' (for the linkset's IRI), 'title', 'iri' and default 'language'. 'capitals: false' if it
#             writes names in lower case. 'contact: true' if its endpoint wants TEI2LEMON_CONTACT.
#             'endpoint: lookup' if it is too large to be read from end to end: a language that folds only case is
#             then asked for word by word, and any other whole, under the hub's term for it in 'languages'. A lemma
#             that is filed under another term is not found. Without a term, all spellings are still scanned.
# link        The 'property'. 'homographs: link' if several entries may share a lemma. 'evidence: grammar' to link
#             only where some grammar agrees.
# hub         The 'class' of lemmas, and paths to their 'spelling', 'label', 'language', 'part_of_speech', 'gender',
#             'inflection', 'sense' and its 'meaning', and what else to 'show' the editor. If the hub has the path
#             'entries', only what that leads to is a lemma.
# dictionary  The same for your dictionary, if its mapping writes other terms than the default.
# values      The hub's values as LexInfo names, or 'other'. LexInfo's own need no line.
# languages   The hub's terms for languages, as tags.
# endings     For a form such as 'infinitive', the inflection types that each ending allows.
#
# A path is properties joined by '/', with '^' before one that is followed backwards. A list gives alternatives.
# 'folding', 'kinds' and 'tolerated' are explained below. Under 'folding', 'any' stands for the languages not listed.
format: 1

prefixes:
  dct: http://purl.org/dc/terms/
  ety: http://lari-datasets.ilc.cnr.it/lemonEty#
  lexinfo: http://www.lexinfo.net/ontology/3.0/lexinfo#
  lexinfo2: http://www.lexinfo.net/ontology/2.0/lexinfo#
  lime: http://www.w3.org/ns/lemon/lime#
  ontolex: http://www.w3.org/ns/lemon/ontolex#
  owl: http://www.w3.org/2002/07/owl#
  rdf: http://www.w3.org/1999/02/22-rdf-syntax-ns#
  rdfs: http://www.w3.org/2000/01/rdf-schema#
  skos: http://www.w3.org/2004/02/skos/core#
  t2l: "urn:tei2lemon:"
  vartrans: http://www.w3.org/ns/lemon/vartrans#
  void: http://rdfs.org/ns/void#

link:
  property: skos:closeMatch
  homographs: review
  evidence: spelling

# Where the dictionary that is being linked keeps its words.
dictionary:
  entries: lime:entry
  etymons: ety:etymon
  translations: vartrans:translation/^ontolex:sense
  spelling: [ontolex:canonicalForm/ontolex:writtenRep, t2l:ownForm/ontolex:writtenRep]
  label: rdfs:label
  language: [lime:language, ^lime:entry/lime:language]
  part_of_speech: [lexinfo:partOfSpeech, lexinfo2:partOfSpeech]
  gender: [lexinfo:gender, lexinfo2:gender]
  sense: ontolex:sense
  meaning: [skos:definition, vartrans:translation/^ontolex:sense/rdfs:label, t2l:text]
  show: t2l:grammar/rdf:value
  reconstructed: t2l:reconstructed
  within:
    - ^ety:etymon/^ety:etymology/rdfs:label
    - ^ety:etymon/^ety:etymology/^ontolex:sense/rdfs:label
    - ontolex:sense/^vartrans:translation/^ontolex:sense/rdfs:label
  headword_part_of_speech: ontolex:sense/^vartrans:translation/^ontolex:sense/lexinfo:partOfSpeech
  form: [ontolex:otherForm, t2l:partialForm]
  form_spelling: [ontolex:writtenRep, rdf:value]
  form_grammar: [lexinfo:case, lexinfo:verbFormMood, lexinfo2:case, lexinfo2:verbFormMood]

# Spellings are the same if they are equal in lower case, without the marks under 'ignore', and after 'same'.
# They are a near miss if they are equal without any mark, space or punctuation, and after 'near'.
# A word that ends as 'inflected' says is a near miss of the lemma with the other ending. So is one under 'rivals',
# where the lemma also ties with any that is spelt as an etymon or translation is: cantare may be a form of canto.
folding:
  la:
    ignore: marks
    same: {v: u, j: i, æ: ae, œ: oe}
    near: {ae: e, oe: e, y: i, ph: f, h: "", k: c, nq: mq, ci: ti}
    rivals:
      verb: {are: o, ari: or, ere: [eo, o, io], eri: eor, ire: [io, eo], iri: ior, esse: sum, sse: ssum, ferre: fero}
    inflected:
      noun: {am: a, um: us, em: [is, es], onem: o, inem: o, orem: or, atem: as}
  grc:
    ignore: [macron, breve]
    same: {ϲ: σ}
  ang:
    ignore: [macron, dot above]
    same: {ð: þ, ƿ: w}
  fr:
    same: {œ: oe, æ: ae}
  ru:
    ignore: [acute accent]
  tr:
    same: {I: ı, İ: i}

# LexInfo values that are kinds of another. A kind agrees with the broader value.
kinds:
  noun: [commonNoun, diminutiveNoun, relationNoun]
  verb: [auxiliary, copula, deficientVerb, lightVerb, mainVerb, modal, plainVerb]
  adjective: [adjective-i, adjective-na, ordinalAdjective, participleAdjective, pastParticipleAdjective,
    possessiveAdjective, presentParticipleAdjective, qualifierAdjective]
  adverb: [generalAdverb, prepositionalAdverb, pronominalAdverb]
  adposition: [circumposition, compoundPreposition, fusedPreposition, postposition, preposition]
  conjunction: [coordinatingConjunction, subordinatingConjunction]
  determiner: [article, definiteArticle, demonstrativeDeterminer, exclamativeDeterminer, indefiniteArticle,
    indefiniteDeterminer, interrogativeDeterminer, partitiveArticle, possessiveDeterminer, reflexiveDeterminer,
    relativeDeterminer]
  numeral: [cardinalNumeral, genericNumeral, indefiniteCardinalNumeral, indefiniteOrdinalNumeral,
    multiplicativeNumeral, numeralFraction]
  particle: [affirmativeParticle, comparativeParticle, conditionalParticle, infinitiveParticle, interrogativeParticle,
    negativeParticle, possessiveParticle, relativeParticle, unclassifiedParticle]
  pronoun: [demonstrativePronoun, emphaticPronoun, impersonalPronoun, indefinitePronoun, interrogativePronoun,
    interrogativeRelativePronoun, negativePronoun, personalPronoun, possessivePronoun, reciprocalPronoun,
    reflexivePersonalPronoun, reflexivePossessivePronoun, relativePronoun]

# Grammars draw these lines in different places. For the dictionary's value on the left, a value on the right is
# no contradiction, but yields to a candidate that agrees.
tolerated:
  noun: [properNoun]
  pronoun: [determiner]
  determiner: [pronoun]
  adjective: [determiner, numeral]
  numeral: [adjective]
  commonGender: [masculine, feminine]
  masculine: [commonGender]
  feminine: [commonGender]
