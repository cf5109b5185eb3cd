# How words and meanings are searched. `serve` reads this table, and a published site gives it to the browser.
# So its patterns must mean the same to Python's `regex` and to JavaScript.

# A text is decomposed (NFKD) and put into small letters. Then the first pattern that matches a character replaces it.
folding:
  # Accents, and the vowel points of Hebrew, Arabic and Syriac. The marks of Indic scripts and of kana are no accents.
  - ['(?![\u3099\u309a])(?=\p{Mn})[\p{Script=Inherited}\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Cyrillic}\p{Script=Coptic}]', '']
  # What nobody types: ayin and the glottal stop, marks of stress and length, the tatweel, and invisible characters
  - ['[ʕʔʿʾˤˀʻꜣꜥˈˌːˑʹʺـ\p{Cf}]', '']
  # What parts words
  - ['[\p{P}\p{Z}\sʼꞌ`=|~<>]', ' ']
  - [ß, ss]
  - [æ, ae]
  - [œ, oe]
  - [þ, th]
  - [ŋ, ng]
  - ['[đðɗɖ]', d]
  - ['[əǝɛ]', e]
  - ['[ıɨɪ]', i]
  - ['[øɔ]', o]
  - ['[ʉʊ]', u]
  - [ɑ, a]
  - [ɓ, b]
  - [ɡ, g]
  - [ħ, h]
  - [ƙ, k]
  - [ł, l]
  - [ŧ, t]
  - [ς, σ]
  - [ٱ, ا]
  - [ة, ه]
  - ['[ىی]', ي]
  - [ک, ك]
  - [ך, כ]
  - [ם, מ]
  - [ן, נ]
  - [ף, פ]
  - [ץ, צ]

# Added in a dictionary that has headwords in one of these languages.
by language:
  la fro frm enm: [[v, u], [j, i]]

# A word of a folded text. In scripts without spaces between words, each ideograph is one.
word: '\p{Script=Han}|[^ \p{Script=Han}]+'

# What is replaced in a meaning before it is listed or searched, in this order. Only Python reads what follows.
scraps:
  # The labels that open it or one of its parts: "S. m.", "In gen.;", ":—As substt."
  - - >-
      (?x) (?:^|[\s:;.,]*[:;.]\s*—) (?i: [\s,;:]* (?:(?:as|in|with|or|and|c\.)\s+)*
      (?: [sv]\.\s?(?:[mfnat]|réfl)
      | abl|absol|acc|act|adj|adv|auct|comp|conj|dat|dep|dim|esp|fem|fig|gen|gloss|impers|interj|intr|intrans|lit|masc
      | med|metaph|meton|mid|neut|neutr|nom|partic|pass|pl|plur|prep|preps|pres|prop|prov
      | sing|subst|substt|sup|trans|transf|trop
      )\. )+ (?: \s*[,;:]\s* | \s*(?=$|\p{Lu}) )
    - '; '
  - ['[:;.]+\s*—\s*', '; ']
  - ['^[\s,;:]+|[\s,;:]+$', '']
  # Nothing but abbreviations
  - ['^(?:\p{L}\.|(?:\p{L}{1,6}\.\s*){2,})$', '']
# Prose stands for a meaning only up to its first citation, and not if it opens with a heading.
citations: '^(?:[,;]|[^:]{0,20}\.\s*[(:]).*|\s*[,;:]\s*\(?(?:\p{Lu}\p{L}*\.|\p{Lu}{2,}\s|cf\.|ib\.|id\.).*'
