# Spanish. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  es:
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
        ends: {o: a, e: a esa, +consonant: a, án: ana, ín: ina, ón: ona, és: esa, tor: triz, dor: triz}
      plural:
        grammar: {number: plural}
        ends:
          +: s
          +consonant: es
          z: ces
          í: íes
          ú: úes
          án: anes
          én: enes
          ín: ines
          ón: ones
          ún: unes
          ás: ases
          és: eses
          ús: uses
