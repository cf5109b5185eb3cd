# Italian. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  it:
    overlap: no
    genders: [m., f.]
    places:
      noun: [feminine? plural?]
      adjective: [feminine? plural? feminine-plural?]
      pronoun: [feminine]
      numeral: [feminine]
    forms:
      feminine:
        grammar: {gender: feminine}
        ends: {o: a essa, e: a essa, a: essa, tore: trice}
      plural:
        grammar: {number: plural}
        ends:
          o e: i
          a: e i
          io: i ii
          co: chi ci
          go: ghi gi
          ca: che chi
          ga: ghe ghi
          cia: ce cie
          gia: ge gie
      feminine-plural:
        grammar: {gender: feminine, number: plural}
        ends: {o: e, co: che, go: ghe}
