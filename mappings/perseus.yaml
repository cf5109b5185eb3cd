format: 1
description: Perseus lexica such as Lewis and Short, LSJ and Lane, with Greek and Arabic in their own scripts
extends: default

entries:
  - entry | entryFree | superEntry
  - &divisions "div[@key][head] | div1[@key][head] | div2[@key][head] | div3[@key][head]"
beta_code: [grc]
transliteration: {ar: perseus-buckwalter}
target_lang: en
readings: {italic-meaning: on}

# The rewrites below set it, so that @expand gives the spelling. The dictionary does not say it.
attributes:
  orth.extent=part: drop

rewrite:
  # The printed headword has marks of stem and length in it; @key has the plain word.
  - name: headword-from-key
    match: entryFree[@key]/orth[1]
    set: {extent: part}
    copy: {expand: "translate(../@key, '0123456789^_', '')"}
  - {name: division-as-entry, match: *divisions, rename: entryFree}
  - {name: head-as-headword, match: "*[@key]/head[1]", rename: orth}
  # Where the printed form is in an attribute, the head is plain already.
  - name: head-from-key
    match: "*[@key]/head[1][not(@orth_orig or @orig)]"
    set: {extent: part}
    copy: {expand: "translate(../@key, '0123456789^_#', '')"}
  # 'grūm-' is only the start of another spelling.
  - name: broken-off-word
    match: >-
      orth[substring(., string-length(.)) = '-'][not(@xml:lang='ar')]
      [preceding-sibling::orth or preceding-sibling::head or parent::sense]
    set: {extent: prefix}
  # Inside any other word a hyphen divides its parts, or is where the line broke.
  - name: word-without-hyphens
    match: >-
      orth[contains(., '-')][preceding-sibling::orth or preceding-sibling::head or parent::sense]
      [not(@xml:lang='ar' or * or starts-with(., '-') or contains(., ' ') or substring(., string-length(.))='-')]
    set: {extent: part}
    copy: {expand: "translate(., '-', '')"}
  # Past the head, a word in brackets is a compound in which a form is found, or what a quotation has.
  - name: etym-in-prose
    match: >-
      sense/etym[@xml:lang][not(*)][preceding-sibling::*[self::tr or self::bibl or self::cit or self::foreign]] |
      entryFree/etym[@xml:lang][not(*)][preceding-sibling::*[self::bibl or self::cit or self::foreign]]
      [substring(., string-length(.)) = '-' or string-length(.) < 2]
    rename: foreign
  - {name: etymon-in-etym, match: "etym[@xml:lang][not(*)]", wrap: mentioned}
  # Lewis and Short quote some meanings from ancient glossaries, directly after the word.
  - name: greek-gloss
    match: >-
      *[@key]/foreign[count(preceding-sibling::*) = 1][contains(substring(following-sibling::text(), 1, 30), ', Gloss.')]
    rename: tr
  # One of a word or two is marked as if it were an ending. Longer ones may be any remark.
  - name: latin-gloss
    match: >-
      *[@key]/itype[count(preceding-sibling::*) = 1][preceding-sibling::text()[1] = ' ']
      [contains(following-sibling::text(), 'Paul. ex')][not(contains(substring-after(., ' '), ' '))]
    rename: def
    set: {xml:lang: la}
  # These label the words that follow them in the prose, not the headword.
  - name: labels-of-cited-forms
    match: >-
      entryFree/tns | entryFree/mood | entryFree/per | *[@key][head]/tns | *[@key][head]/mood | *[@key][head]/per |
      sense/tns | sense/mood | sense/per | sense/pos | sense/gen
    rename: lbl
  # But in 'Hence, adv.: grate' it is the class of a word that the step 'run-in-words' makes an entry.
  - name: class-of-run-in-word
    match: >-
      sense/pos[following-sibling::*[1][self::orth]][normalize-space(translate(following-sibling::text(), ':', '')) = '']
    rename: pos

  # Lane. The printed headword has @orig. The spellings after it are search keys, or * for none.
  - name: search-keys
    match: "form/orth[@xml:lang='ar'][not(@orig or @type)][.='*' or ../orth/@orig]"
    drop: true
  # An arrow points to a word that has its own entry. An 'infl' form is a pattern of vowels, with digits for the root.
  - name: other-words
    match: "orth[@type='arrow'] | form[@n='infl']/orth[@xml:lang='ar']"
    rename: foreign
  - {name: vowel-patterns, match: "form[@n='infl'][orth/@xml:lang='ar']", rename: seg}

steps:
  - {name: language-of-etymon, match: "etym[@xml:lang][count(node()) = 1]/mentioned", copy: {xml:lang: "../@xml:lang"}}
  # -A2- stands for Lane's mark of a new meaning, and -b2- for that of a related one.
  - name: senses-of-lane
    match: "entryFree[form][not(sense)][form/orth/@xml:lang='ar']"
    divide: {at: '―? ?-(?<n>[Ab]\d+)-', except: form}
    as: sense
  # A word in a sense that has a head and a meaning or quotation of its own is an entry, unless it is only another
  # spelling or number of the word before. It ends where a sentence opens with a word of which less is marked.
  - name: run-in-words
    match: "sense[orth[not(@xml:lang='ar')]]"
    as: re
    divide:
      before_element: >-
        pos | orth[not(@extent='prefix' or starts-with(., '-') or contains(., ' '))]
        [following-sibling::*[position() < 8][self::i or self::tr or self::cit] or not(following-sibling::bibl)]
        [following-sibling::*[not(self::orth)][1][self::itype or self::lbl] or
          (not(preceding-sibling::*) and following-sibling::*[1][self::i or self::tr])]
        [not(preceding-sibling::*[1][self::pos or self::number or self::abbr or self::case or self::gramGrp]) or
          contains(preceding-sibling::node()[1], '—')]
        [not(preceding-sibling::node()[1][contains(., 'lso ') or contains(., ' form') or contains(., ' or ') or
          contains(., ' and ')])]
      except: >-
        orth[preceding-sibling::*][not(following-sibling::*[1][self::itype or self::lbl])]
        [normalize-space(translate(preceding-sibling::node()[1], '.', '')) = '' or
          contains(preceding-sibling::node()[1], 'Id. ')][not(preceding-sibling::*[1][self::pos])]
