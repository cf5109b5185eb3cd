# What an editor calls a kind of node, and a property. One that is not listed goes by the last step of its IRI.
kinds:
  partial: ending
  associated: form
  etym: etymology
  link: step of an etymology
  mention: cited word
  usage: usage label
  reference: cross-reference
  grammar: grammatical label
  spelling: detail of a spelling
  pronunciation: detail of a pronunciation
  links: set of links
properties:
  label: label
  prefLabel: label
  altLabel: variant
  writtenRep: spelling
  phoneticRep: pronunciation
  partOfSpeech: part of speech
  gender: gender
  case: case
  number: number
  language: language
  definition: definition
  note: note
  source: source
  type: type
  title: title
  seeAlso: link
  identifier: id
  value: text
  comment: text
  text: text
  firstAttested: first attestation
  printedAs: printed spelling
  expandedFrom: printed ending
  governs: governed case
  mentions: cited word
  syllables: division into syllables
  translatableAs: translation
  etySource: source word
  etyTarget: resulting word
  notBefore: earliest date
  notAfter: latest date
  when: date
  evokes: concept
# These follow from other changes, and are told only when there is no other.
unsaid-kinds: [part]
unsaid-properties: [position, key, target, entry, hasTopConcept, describes, subComponent, lexicalEntries]
# A change of these is the change of the thing itself.
own-wording: {label: respelt, prefLabel: respelt, writtenRep: respelt, definition: reworded, value: reworded,
  comment: reworded}
plurals:
  part of speech: parts of speech
  step of an etymology: steps of etymologies
  detail of a spelling: details of spellings
  detail of a pronunciation: details of pronunciations
  set of links: sets of links
  division into syllables: divisions into syllables
  list of senses: lists of senses
# How each change is said.
changes:
  repurposed: now means something else
  gone: gone
  renamed: given another IRI
  added: inserted
  respelt: respelt
  reworded: reworded
  changed: changed
  reordered: reordered
