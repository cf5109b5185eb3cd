# French. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  fr:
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
        ends:
          +consonant: e
          é: ée
          i: ie ite
          u: ue
          gu: guë güe
          e: esse
          c: que che cque
          f: ve
          ef: ève
          g: gue
          l: lle
          n: nne
          in: igne
          s: sse
          ès: esse
          t: tte
          et: ète
          x: se sse ce
          er: ère
          eur: euse eresse eure
          teur: trice
          deur: drice
          eau: elle
          ou: olle
      plural:
        grammar: {number: plural}
        ends: {+: s, al ail: aux, u: ux, um: a}
