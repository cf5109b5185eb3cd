# German. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  de:
    overlap: no
    hyphens: yes
    genders: [m., f., n.]
    places:
      noun: [genitive? plural?]
      feminine: [genitive plural, plural]
    forms:
      genitive:
        grammar: {case: genitive, number: singular}
        ends: {+: "- s es en n ns ens", e: en ens es, s: sses}
      plural:
        grammar: {number: plural}
        ends:
          +: "- e en n er s ¨ ¨e ¨er"
          e: en
          ee: een
          s: sse
          in: innen
          a o um us: en
          aum: aumen
          aus: ausen
          um: a
          us o: i
          ma: mata
          al: alien
          bau: bauten
          mann: leute
          ex ix: izes
