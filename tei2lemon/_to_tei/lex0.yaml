# What TEI Lex-0 allows, and what it calls the things that the default model has.
#
# These conventions carry what Lex-0 has no markup for, and an export reads them:
#   etym/note[@type='asPrinted']         The etymology's prose.
#   etym/@subtype without @type          A type outside Lex-0's list.
#   etym/note/date[@type='firstAttested'] The first attestation.
#   cit/@subtype inferred, unlinked      An etymon whose link rests on order, or that has none.
#   cit/@resp urn:tei2lemon:unmarked     A word that was read from prose. It leads to an entry only by @corresp.
#   orth[@subtype='ending']/@expand      A form that was made of this ending. No further endings are sought in the head.
#   dictScrap/seg[@type='asPrinted']     The entry's running prose. No endings are sought in the head.
#   gram[@subtype='unasserted']          A label that is kept as text, such as the number in 'no pl.'.
#   gram[@type='government']             A case that the word governs.
#   form[@type='lemma']/@corresp         The lemma of a lemma bank.
#   bibl/@n, bibl/ref/@cRef              A CTS URN, and any other canonical reference.
#   note[@type='date']/date              A date.
#   entry/note[@type='printedPage']      A page on which the entry stands, since Lex-0 has no pb.

# Attributes, the elements that may have them (all, if none is named), and their values: a pattern, or one of
# text, token, pointer, pointers and date.
attributes:
  - {names: n style, value: text}
  - {names: rend, value: '\S+(?: \S+)*'}
  - {names: ana change corresp synch exclude select rendition resp source, value: pointers}
  - {names: sameAs next prev, value: pointer}
  - {names: cert, value: 'high|medium|low|unknown|0(?:\.[0-9]+)?|1(?:\.0+)?'}
  - {names: norm orig expand split value, of: sense form orth pron def usg xr ref etym gram lbl lang, value: text}
  - {names: datcat valueDatcat targetDatcat, of: sense form orth pron def usg xr ref etym gram lbl lang, value: pointers}
  - {names: location mergedIn, of: sense form orth pron def usg xr ref etym gram lbl lang, value: pointer}
  - {names: opt, of: sense form orth pron def usg xr ref etym gram lbl lang, value: 'true|false'}
  - {names: sortKey, of: entry bibl, value: token}
  - {names: type, of: pron quote note bibl lbl gloss, value: token}
  - {names: subtype, of: form orth pron cit quote usg xr ref note bibl etym gram lbl gloss, value: token}
  - {names: notation, of: orth pron quote ref, value: token}
  - {names: when notBefore notAfter from to, of: pron, value: date}
  - {names: targetLang, of: ref note gloss, value: '[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*'}
  - {names: place, of: note, value: token}
  - {names: key, of: bibl, value: text}
  - {names: ref, of: bibl, value: pointers}
  - {names: unit, of: biblScope citedRange, value: token}

# Elements that Lex-0 writes as another.
renamed:
  {entryFree: entry, re: entry, hom: entry, superEntry: entry, eg: cit, trans: cit, q: quote, ptr: ref,
   biblScope: citedRange}

# Elements that it writes as a gram of this type.
grams:
  {pos: pos, gen: gender, number: number, case: case, per: person, tns: tense, mood: mood, subc: subc,
   iType: inflectionType, colloc: collocate}

# The elements that have no node of their own, by the element of the node that keeps their attributes.
leaves:
  {entry: "note lbl", sense: "def note lbl gloss", form: "orth pron note lbl", cit: "quote note lang", xr: "ref lbl",
   bibl: citedRange}

# LexInfo's properties as types of gram.
features:
  {partOfSpeech: pos, gender: gender, number: number, case: case, person: person, tense: tense, mood: mood,
   verbFormMood: verbForm, degree: degree, voice: voice, aspect: aspect, animacy: animacy, definiteness: definiteness,
   termType: termType, termElement: termElement}

# LexInfo's properties as types of usg.
usages:
  {domain: domain, geographic: geographic, temporalQualifier: temporal, socioCultural: socioCultural,
   register: socioCultural, frequencyUsage: frequency, attitude: attitude, normativity: normativity,
   meaningType: meaningType, textType: textType, hint: hint}

# Kinds of reference as types of xr.
references:
  {synonym: synonymy, antonym: antonymy, hypernym: hypernymy, hyponym: hyponymy, part: meronymy}

# The closed list of types of etym.
etymologies:
  [borrowing, inheritance, metaphor, metonymy, compounding, grammaticalization, derivation]

# The parts of a bibl, with the properties of a work that they hold.
works:
  {author: "dct:creator", editor: "dct:contributor", title: "dct:title", date: "dct:date", publisher: "dct:publisher",
   idno: "dct:identifier"}

# The parts of a form that divide a word, with their properties.
divisions:
  {hyph: "t2l:hyphenation", syll: "t2l:syllables", stress: "t2l:stress"}

# These follow from the rest, or only serve queries, and so do not count as left out.
implied:
  ["rdf:type", "dct:language", "lime:language", "lime:entry", "lime:lexicalEntries", "t2l:position",
   "t2l:reconstructed"]

# Of these, that is known only in an export.
implied by export:
  ["rdfs:label", "ety:startingLink", "ety:etySubTarget", "ontolex:isSenseOf", "vartrans:source", "vartrans:target",
   "lexinfo:synonym", "lexinfo:antonym", "lexinfo:hypernym", "lexinfo:hyponym", "lexinfo:meronymTerm",
   "lexinfo:holonymTerm", "lexinfo:relatedTerm", "t2l:key"]
