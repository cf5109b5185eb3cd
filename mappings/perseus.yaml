format: 1
description: Perseus lexica such as LSJ, with Beta Code as Unicode Greek and articles as gender
extends: default

beta_code: [grc]
target_lang: en

values:
  gender:
    lexinfo:masculine: [ὁ]
    lexinfo:feminine: [ἡ]
    lexinfo:neuter: [τό, τὸ]
    lexinfo:masculine number=lexinfo:plural: [οἱ]
    lexinfo:feminine number=lexinfo:plural: [αἱ]
    lexinfo:neuter number=lexinfo:plural: [τά, τὰ]

rewrite:
  # The printed headword has marks of stem and length in it; @key has the plain word.
  - name: headword-from-key
    match: entryFree[@key]/orth[1]
    set: {extent: part}
    copy: {expand: "translate(../@key, '0123456789^_', '')"}
  - {name: etymon-in-etym, match: "etym[@xml:lang][not(*)]", wrap: mentioned}
  # These label the words that follow them in the prose, not the headword.
  - name: labels-of-cited-forms
    match: entryFree/tns | entryFree/mood | entryFree/per | sense/tns | sense/mood | sense/per | sense/pos | sense/gen
    rename: lbl
