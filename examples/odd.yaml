extends: default
lang: de
values:
  pos: {Dingwort: lexinfo:noun}
  case: {2. Fall: lexinfo:genitiveCase, 3. Fall: lexinfo:dativeCase}
languages: {röm.: la}
rewrite:
  - {match: "note[@type='class']", rename: pos}
  - {match: meaning, rename: def}
  - {match: todo, drop: true}
