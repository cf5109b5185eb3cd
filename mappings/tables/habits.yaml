# What the tool looks for in a dictionary as a whole. A habit is evidence, and the ordinary lines of a mapping that
# follow from it, in which $value stands for what was found. 'habits: {NAME: VALUE}' pins one, and 'off' refuses it.
#
# It applies if 'share' of the cases that could show it do, and these are 'least' in number and as many as 'cover' of
# the sampled entries. Otherwise it may be suggested. One that 'acts: false' is never more than suggested.
format: 1

defaults: {share: 0.9, least: 1, cover: 0.25, acts: true, takes: "on", values: "on"}

habits:
  # Entries and headwords
  entries-in-divisions:
    says: divisions or paragraphs open with a headword, and so are entries
    share: 0.8
    values: '.+'
    takes: a pattern such as "div[@type='word']"
    lines: {entries: ["$value[not(entry or entryFree or superEntry)]"]}
  head-in-paragraph:
    says: entries have their headword inside a paragraph, which only wraps their text
    lines: {steps: [{match: "*[self::entry or self::entryFree][*[1][self::p][orth or form]]/p", rename: dictScrap}]}
  sign-before-headword:
    says: headwords follow the sign $value, which is no part of them
    values: '[^\w\s\\^\[\]-]+'
    takes: signs such as "¶"
    least: 3
    lines:
      readings:
        sign-before-headword:
          description: The sign that stands before every headword is no part of it.
          of: headword
          signs: $value
          find: '^[$value]+\s*'
          replace: ""
  dash-before-subentry:
    says: headwords of nested entries follow a dash, which is no part of them
    cover: 0.05
    lines:
      readings:
        dash-before-subentry:
          description: A dash before a headword with a capital is layout. Before a small letter it may stand for a word.
          of: headword
          signs: "—–―-"
          find: '^(?:[—–―]\s*|-+\s)+(?![a-zß-ÿα-ωа-я])(?=\w)'
          replace: ""
  stop-after-headword:
    says: headwords end in a full stop, which is no part of them
    least: 2
    share: 0.85
    lines:
      readings:
        stop-after-headword:
          description: The full stop that closes every headword is no part of it, unless it may close an abbreviation.
          of: headword
          signs: "."
          find: '(?<!\betc)(?<!\.\w\w)(?:(?<=\w\w\w)|(?<=^\w\w)|(?<=[\s)]))\.$'
          replace: ""
  stem-hyphens:
    says: hyphens in headwords are no letters, by their @key or their order
    cover: 0.03
    values: &tag '[a-z]{2,3}(-\w+)*'
    takes: &a-tag a language tag such as la
    languages: [la, grc, sa, pi, pra, got, ang, non, goh, osx, cu, ae]
    lines:
      readings:
        stem-hyphens:
          description: A hyphen within a headword only divides its stems, unless the entry's key has it too.
          of: headword
          signs: "-‐"
          find: '(?<=[^\s,(‐-])[‐-](?=[^\W\dA-ZΑ-Ω])'
          replace: ""
          languages: $value
          when: not(../@key[contains(., '-')] or ../../@key[contains(., '-')])

  # Labels. One is a case where it stands in the same kind of element as all of 'beside', and none of 'never'.
  neuter-n:
    says: labels are m., f. or n. in one kind of element, so n. is neuter
    cover: 0.05
    label: n
    within: [pos, untyped]
    beside: [m, f]
    never: [n m, n f, nm, nf, n masc, n fem, n fém]
    except: [en, fr, es, pt, it, ca, gl, oc, cy, ga, gd, br, ar, arz, he, mt, hi, ur, lt, lv]
    lines:
      values:
        pos: {n: gender=lexinfo:neuter}
        untyped: {n: gender=lexinfo:neuter}
  feminine-v:
    says: labels are m., v. or o. in one kind of element that has no f., so v. is feminine and o. neuter
    cover: 0.05
    label: v
    within: [gender, pos, untyped]
    beside: [m, o]
    never: [f, fem]
    lines:
      values:
        gender: {v: lexinfo:feminine, o: lexinfo:neuter}
        pos: &dutch {v: gender=lexinfo:feminine, o: gender=lexinfo:neuter}
        untyped: *dutch
  verb-v:
    says: labels of gender are f., adj. or v., so v. is a verb
    cover: 0.05
    label: v
    within: [gender]
    beside: [f, adj]
    never: [o]
    lines:
      values:
        gender: {v: pos=lexinfo:verb}
  tagset-codes:
    says: parts of speech are codes of a tagset, of which only the first piece is read
    share: 0.4
    cover: 0.1
    lines:
      steps:
        - match: "pos[contains(., '.')][not(contains(., ' '))] | gram[@type='pos'][contains(., '.')][not(contains(., ' '))]"
          mark: '^(?<pos>[A-Z]\w*)(?<pc>\.)(?<subc>[\w.]*\w)$'
        - {match: "pos[pos][subc] | gram[pos][subc]", rename: gramGrp, set: {type: ""}}

  # Languages. One is named only if its telling words occur, which set it apart from kin that have no list of words.
  prose-language:
    says: definitions whose wording shows a language are in $value
    least: 10
    cover: 0.1
    values: *tag
    takes: *a-tag
    telling: &telling
      en: [the, of, to]
      fr: [et, qui, du]
      de: [und, oder, ein, eine]
      la: [vel, seu, sive, quod, quae]
      es: [y]
      it: [di, che]
      pt: [um, uma, em]
      nl: [een]
      sv: [och, att]
      da: [af]
      pl: [się, lub]
      cs: [nebo, který]
      ru: [что, который, из]
    lines: {prose_lang: $value}
  translation-language:
    says: translations whose wording shows a language are in $value
    least: 10
    cover: 0.05
    values: *tag
    takes: *a-tag
    telling: *telling
    lines: {target_lang: $value}
  quotation-language:
    says: quotations whose wording shows a language are in $value, unlike the headwords
    least: 10
    share: 0.95
    cover: 0.1
    values: *tag
    takes: *a-tag
    telling: *telling
    lines:
      steps:
        - match: "cit[@type='example' or bibl][not(@xml:lang)][not(@type='translation')]/quote[not(@xml:lang)] | eg[not(@xml:lang)]/q[not(@xml:lang)]"
          set: {xml:lang: $value}

  # Meanings
  meanings-in-italics:
    says: entries with no marked meaning open with one in italics
    least: 5
    share: 0.6
    lines: {readings: {italic-meaning: "on"}}
  meanings-after-the-head:
    says: entries with no marked meaning and no sense go on in prose after their head
    share: 0.6
    lines: {readings: {prose-after-head: "on"}}
  foreign-equivalents:
    says: entries with no marked meaning only list words of the same few languages, which are their translations
    share: 0.8
    lines:
      steps:
        - match: >-
            entry[not(sense or def)]/foreign[@xml:lang][not(@xml:lang = ../@xml:lang or @xml:lang = ../orth/@xml:lang)] |
            entryFree[not(sense or def)]/foreign[@xml:lang][not(@xml:lang = ../@xml:lang or @xml:lang = ../orth/@xml:lang)]
          rename: tr
  articles-before-translations:
    says: translations into $value open with an article, which is no part of their spelling
    share: 0.08
    cover: 0.1
    values: 'de|en|fr|es|it|pt|nl'
    takes: one of de, en, fr, es, it, pt and nl
    # An English article is often part of a phrase, so a few prove nothing.
    doubtful: [en]
    # The article, and a noun alone after it. The one for the value stands in place of $by-value.
    by-value:
      de: '(?:de[rn]|die|das|eine?) (?=[A-ZÄÖÜ][\w-]+(?:[,;]|\.?$))'
      en: '(?:an?|the) (?!(?:few|little|lot|while|bit|good|great|same|other|more|most|very|whole)\b)(?=[\w-]+(?: [\w-]+)?(?:[,;]|\.?$))'
      fr: '(?:(?:le|la|les|une?) |l[''’])(?!(?:peu|plupart|plus|moins|même|autre|un|une)(?:[,;]|\.?$))(?=[a-zà-ÿœ][\w-]+(?:[,;]|\.?$))'
      es: '(?:el|la|los|las|una?) (?!(?:poco|que|cual|mismo|vez)(?:[,;]|\.?$))(?=[a-zà-ÿ][\w-]+(?:[,;]|\.?$))'
      it: '(?:(?:il|lo|la|gli|le|un[oa]?) |l[''’])(?!(?:poco|quale|volta)(?:[,;]|\.?$))(?=[a-zà-ÿ][\w-]+(?:[,;]|\.?$))'
      pt: '(?:os?|uma?) (?!(?:pouco|que|qual|mesmo|vez)(?:[,;]|\.?$))(?=[a-zà-ÿ][\w-]+(?:[,;]|\.?$))'
      nl: '(?:de|het|een) (?!(?:beetje|paar)(?:[,;]|\.?$))(?=[a-z][\w-]+(?:[,;]|\.?$))'
    lines:
      readings:
        articles-before-translations:
          description: The article before a noun is no part of a translation's spelling.
          of: translation
          signs: " '’"
          find: '(?:^|(?<=[,;] ))$by-value'
          replace: ""
          languages: $value

  oldest-etymon-first:
    says: etymologies that list two stages of a language name the older first
    least: 5
    cover: 0.03
    lines: {etymology: {order: oldest-first}}

  # Markup that is missing. Its pattern is a guess that an editor should look at.
  styled-headwords:
    says: entries have no headword, and open with $value
    acts: false
    values: &path '\w+/\w+(\[@\w+=''[^'']*''\])?'
    takes: &a-path a path such as "entry/hi[@rend='bold']"
    lines: {steps: [{match: "$value[1]", rename: orth}]}
  styled-grammar:
    says: entries have no grammar, and a part of speech in $value
    acts: false
    values: *path
    takes: *a-path
    lines:
      steps: [{match: '$value[1][re:test(., "^\s*(\w{1,5}\.\s*)+$")]', rename: pos}]
  paragraphs-as-senses:
    says: entries have no senses, and paragraphs in $value
    acts: false
    values: '\w+'
    takes: the name of an element
    lines: {steps: [{match: "$value[not(sense)]/p", rename: sense}]}
  numbers-in-text:
    says: entries have no senses, and numbers that count up in the text of $value
    acts: false
    values: '\w+'
    takes: the name of an element
    lines:
      steps:
        - match: "$value[not(sense)]"
          divide: {before: &number '(?<!\S)(?:\d+[.)°]|\(\d+\)|[IVX]+\.) ', numbered: true, except: etym}
          as: sense
    number: *number
  styled-numbers:
    says: entries have no senses, and numbers that count up in $value
    acts: false
    values: *path
    takes: *a-path
    lines:
      steps:
        - match: "*[not(sense)][not(self::sense)]"
          divide: {before_element: $value, numbered: true, except: etym}
          as: sense
