# Portuguese. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  pt:
    overlap: no
    genders: [m., f.]
    places:
      noun: [feminine? plural?]
      adjective: [feminine? plural?]
      pronoun: [feminine]
      numeral: [feminine]
    forms:
      feminine:
        grammar: {gender: feminine}
        ends: {o e: a, +consonant: a, u: ua, ão: ã ona oa, ês: esa, eu: eia éia ia, tor: triz, dor: triz}
      plural:
        grammar: {number: plural}
        ends:
          +: s
          r: res
          z: zes
          ão: ões ães ãos
          al: ais
          el: éis eis
          il: is eis
          ol: óis
          ul: uis
          m: ns
          ês: eses
