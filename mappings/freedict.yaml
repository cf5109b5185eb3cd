format: 1
description: FreeDict dictionaries, with the languages of the file's name and Latin principal parts
extends: default

# lat-deu.tei is Latin to German.
file_languages: "{lang}-{target_lang}"

values:
  inflection:
    inf: verbForm=lexinfo:infinitive
    perf: tense=keep
    sup: verbForm=keep

rewrite:
  - {name: part-of-speech-in-note, match: "note[@type='pos']", rename: pos}
  - {name: definition-in-note, match: "sense/note[@type='def']", rename: def}
  - {name: usage-in-note, match: "sense/note[@type='dom' or @type='hint']", rename: usg}
