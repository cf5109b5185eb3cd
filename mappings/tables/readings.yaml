# The guesses from position or wording, in the order in which they are tried. Every mapping starts from this list.
# 'tei2lemon mappings --readings' describes them.
format: 1

readings:
  # Rows
  senses-of-derivative: on
  analysis-by-name: on
  sense-of-another-word: on
  grammar-after-each-form: on
  label-before-form: on
  another-word: on
  spellings-in-a-row: on
  labels-in-the-head: on
  class-before-senses: on
  meaning-in-pieces: on
  gender-after-translation: on
  translation-of-example: on
  translation-of-opening-example: on
  translation-of-collocation: on
  phrase-in-sense: on
  derivative-in-sense: on
  run-on: on
  label-opens-prose: on
  field-opens-prose: on
  class-between-senses: on
  label-beside-sound: on
  italic-meaning: off
  opening-glosses: on
  prose-after-head: off
  headword-before-meaning: on
  ending-before-meaning: on
  equated-word: on
  word-of-the-same-meaning: on
  meaning-of-another-word: on
  label-beside-spelling: on
  article-ends-form: on
  untyped-citation: on
  back-translation: on
  source-before-quote: on
  repeated-headword: on
  bare-proverb: on
  parts-as-references: on

  # Words
  raised-number: on
  article-after-comma: on
  endings-after-comma: on
  closing-mark: on
  syllable-dots:
    description: In a language that spells no word with one, a raised dot between letters only divides syllables.
    of: spelling
    signs: "·‧•"
    find: '(?<=[^\W\d])[·‧•](?=[^\W\d])'
    replace: ""
    languages: $without-dots
    example: <form><orth>glim·mer</orth></form>
    gives: :e rdfs:label "glimmer"@en ; ontolex:canonicalForm/t2l:spelling/t2l:printedAs "glim·mer"
  homograph-number: on
  label-in-word: on
  bracketed-remark:
    description: A bracket that stands apart, before or after a word, is a remark on it. One with a question mark stays.
    of: spelling
    signs: "([</【（"
    find: '^[(\[][^][()?]+[)\]] +| +[(\[](?:[^][()?]|\([^()]*\))+[)\]](?=[.,;]|$)| +(?:<[^<>]+>|/[^/ ][^/]*/)$| ?(?:【[^【】]+】|（[^（）]+）)$'
    replace: ""
    example: <form><orth>bark (of a tree)</orth></form>
    gives: :e rdfs:label "bark"@en ; ontolex:canonicalForm/t2l:spelling/t2l:printedAs "bark (of a tree)"
  inner-remark:
    description: A bracket that stands apart between the words of a phrase is a remark on it, or may be left out.
    of: headword
    signs: "("
    find: '(?<=\w) \([^()?]+\)(?=,? \w)'
    replace: ""
    example: <form><orth>wall (a garden) in</orth></form>
    gives: :e rdfs:label "wall in"@en ; ontolex:canonicalForm/t2l:spelling/t2l:printedAs "wall (a garden) in"
  slashed-alternative:
    description: >-
      In a phrase, a word after a slash may replace the one before it, if it is the last word or begins or ends like that
      one. The phrase is spelt with the first.
    of: headword
    signs: "/"
    find: '(?<= )([^\W\d]{3,})(?:/[^\W\d]{3,})+$|\b(([^\W\d]{3})\w*)/\3\w*(?=,? )|\b(\w*([^\W\d]{4}))/\w*\5(?=,? )'
    replace: '\1\2\4'
    example: <form><orth>go to the wall/dogs</orth></form>
    gives: :e rdfs:label "go to the wall"@en ; ontolex:canonicalForm/t2l:spelling/t2l:printedAs "go to the wall/dogs"
  first-of-list: on
  optional-letters: on
  short-ending: on
  further-compound: on
  list-of-equivalents: on
  full-stop:
    description: >-
      The full stop after a long word ends the sentence that a translation stands in, unless the headword has one too.
    of: translation
    signs: "."
    find: '^((?:\([^()]*\) )?[^.]*(?:[^\s\d./]{5}|[^\s\d./] ))\.$'
    replace: '\1'
    headword: '^[^.]*$'
    example: <form><orth>wall</orth></form><cit type="translation" xml:lang="de"><quote>Mauer.</quote></cit>
    gives: ?word rdfs:label "Mauer"@de
  explaining-translation: on
  sound-list:
    description: Several bracketed pronunciations in one pron are each a pronunciation.
    of: pronunciation
    signs: "[/"
    find: '^(?:\[[^][]+\]|/[^/]+/)(?:[,; ]+(?:\[[^][]+\]|/[^/]+/))+[.,;]?$'
    each: '\[([^][]+)\]|/([^/]+)/'
    example: <form><orth>route</orth><pron>[ruːt] [raʊt]</pron></form>
    gives: :e ontolex:canonicalForm/ontolex:phoneticRep "ruːt"@en, "raʊt"@en
  sound-before-remark: on
  part-of-sound: on

  # The finished entry
  valency-after-verb: on
  one-for-each-quote: on
  reference-by-headword: on
  prose-as-definition: on
  source-of-nearest-quote: on
  same-author: on
  same-work: on
  work-from-urn: on
  source-of-nearer-word: on
  source-in-head: on
  typed-etymology: on
  derived-word: on

  # Heads
  class-after-endings: on
  gender-makes-noun: on
  ending-by-place: on
  ending-by-label: on
  form-after-label: on
  class-from-endings: on

  # Etymology
  source-as-before: on
  dated-history: on
  unmarked-language: on
  first-attestation: on
  word-after-label: on
  bare-word: on
  word-after-cue: on
  source-in-pointer: on
  shared-word: on
  two-words-in-one: on
  numbered-word: on
  gloss-in-prose: on
  parts-in-a-list: on
  language-after-word: on
  language-before-word: on
  date-beside-word: on
  gloss-after-word: on
  further-form: on
  word-as-subject: on
  unmarked-gloss: on
  sisters-before-source: on
  words-of-a-group: on
  source-by-reference: on
  denied-word: on
  word-in-passing: on
  doubted-word: on
  cognate-list: on
  closing-comparison: on
  source-after-cue: on
  opening-remark: on
  parallel-word: on
  joined-parts: on
  rival-sources: on
  carried-language: on
  older-word-in-brackets: on
  entry-of-word: on
  source-via: on
  forward-arrows: on
  order-by-date: on
  native-parts: on
  oldest-first: on
  native-base: on
  chain-by-order: on
  sister-languages: on
