format: 1
extends: default
description: Tables, rewrites, and rules that are new, changed and switched off
prefixes: {my: "https://example.org/terms#"}
entries: [entry, superEntry]
lang: la
target_lang: en
values:
  pos: {naming word: lexinfo:noun}
  case: {lexinfo:genitiveCase: [2nd case]}
  age: {old: my:archaic}
types:
  form: {inflected: [oblique]}
languages: {Dor.: grc}
rewrite:
  - {match: meaning, rename: def}
  - {match: todo, drop: true}
rules:
  - {name: note, property: rdfs:comment}
  - {name: usage-hint, off: true}
  - {match: "note[@type='age']", property: my:age, lookup: age}
  - name: entry
    with: [{property: my:page, text: "@facs"}]
