# Latin. docs/reference/mappings.md describes the lines.
format: 1
inflection:
  la:
    marks: length
    overlap: no
    genders: [m., f., n., com., comm.]
    telling: [verb]
    passed: [sum]
    places:
      noun: [genitive, genitive-plural]
      adjective: [feminine neuter?, neuter, feminine-in-is neuter, genitive]
      numeral: [feminine neuter]
      pronoun: [feminine neuter]
      verb:
        - second-person? perfect? supine? infinitive?
        - second-person? infinitive perfect? supine?
        - second-person? participle infinitive?
        - second-person? infinitive participle
    forms:
      genitive:
        grammar: {case: genitive, number: singular}
        ends:
          a: ae atis
          e: ae es is
          o: onis inis us
          u: us
          y: yos
          as: ae atis adis ados antis aris asis assis anis
          es: ae is i itis idis etis edis eris essis
          ies: iei
          res: rei
          spes: spei
          fides: fidei
          is: is idis idos itis eris inis iris eos ios entis
          os: i ois otis oris odis ovis ossis
          us: i us eris oris uris utis udis untis odis uis
          eus: eos
          ys: ydis ydos yis yos
          um: i
          on: i ontis ontos
          en: inis
          er: ri ris eri
          ir: iri
          ur: uri oris
          ut: itis
          l: lis llis
          n: nis nos
          r: ris
          ar: arris atis
          cor: cordis
          lac: lactis
          caro: carnis
          iter: itineris
          senex: senis
          nix: nivis
          x: cis gis chis ctis
          ex: icis igis
          ns: ntis ndis
          rs: rtis rdis
          ls: ltis
          bs: bis
          ms: mis
          ps: pis phis
          eps: ipis ipitis upis
      genitive-plural:
        grammar: {case: genitive, number: plural}
        ends: {ae: arum, i: orum um, a: orum um, es: um ium, ies: ierum, us: uum}
      genitive-plural-of-a-singular:
        grammar: {case: genitive, number: plural}
        ends: {a: arum, us um: orum, is: ium, o: onum, or: orum}
      feminine:
        grammar: {gender: feminine}
        ends: {us os: a, er: ra era, ur: ura, i: ae}
      feminine-in-is:
        grammar: {gender: feminine}
        ends: {er: ris eris}
      neuter:
        grammar: {gender: neuter}
        ends: {us: um ud, os: on um, er: rum erum re ere, ur: urum, is: e, or: us, i: a}
      second-person:
        grammar: {person: second, number: singular, tense: present}
        ends: {o: as is, eo: es, io: is, or: aris eris, eor: eris, ior: iris eris}
      infinitive:
        grammar: {verbForm: infinitive}
        ends: {o: are ere, eo: ere, io: ire ere, or: ari i, eor: eri, ior: iri i, fero: ferre}
      perfect:
        grammar: {tense: perfect, person: first, number: singular}
        ends:
          o: avi ui i ivi ii
          eo: ui i evi
          io: ivi ii ui i
          uo: ui
          co go ho cto guo quo ceo geo cio: xi
          do to deo tio tto: si
          rgo rgeo rqueo rcio: rsi
          lgeo lceo lcio: lsi
          bo po pio: psi
          mo: mpsi msi
          sco: vi
          esco isco: ui
          avo: avavi
          # Stems that change, as they stand alone and in compounds
          ago igo: egi
          cado: cecidi
          caedo: cecidi
          cano: cecini
          capio cipio: cepi
          cedo: cessi
          cerno: crevi
          cido: cidi
          cumbo: cubui
          curro: cucurri
          cutio: cussi
          disco: didici
          do: didi dedi
          facio ficio: feci
          fallo: fefelli
          fero: tuli
          findo: fidi
          fluo: fluxi
          frango fringo: fregi
          fundo: fudi
          gero: gessi
          gigno: genui
          haereo: haesi
          haurio: hausi
          icio: jeci ieci
          jicio jacio: jeci
          iicio iacio: ieci
          imo: emi
          iubeo: iussi
          jubeo: jussi
          ligo: legi lexi
          linquo: liqui
          maneo: mansi
          mitto: misi
          mordeo: momordi
          pango pingo: pegi
          parco: peperci
          pario: peperi
          pello: puli pepuli
          pendo pendeo: pependi
          pono: posui
          premo primo: pressi
          quaero: quaesivi quaesii
          quiro: quisivi quisii
          rigo: rexi
          rumpo: rupi
          scindo: scidi
          sero: sevi
          sideo sido: sedi
          sino: sivi sii
          sisto: stiti
          sperno: sprevi
          spicio: spexi
          sterno: stravi
          sto: steti stiti
          struo: struxi
          tango: tetigi
          tendo: tetendi
          tero: trivi
          tingo: tigi
          tundo: tudi
          uro: ussi
          vinco: vici
          vivo: vixi
      supine:
        grammar: {mood: supine}
        ends:
          o: atum itum tum
          eo: itum tum etum sum
          io: itum tum
          uo: utum uitum
          go ho guo geo: ctum
          cto go: xum
          do to deo tio: sum
          rgo rgeo: rsum
          lgeo lceo: lsum
          rqueo rcio: rtum
          lcio lgeo: ltum
          bo: ptum
          mo: mptum
          sco: tum
          aveo: autum
          oveo: otum
          lvo: lutum
          ago igo: actum
          cado: casum
          cano cino: centum
          cedo: cessum
          cerno: cretum
          cipio: ceptum
          colo: cultum
          cumbo: cubitum
          curro: cursum
          cutio: cussum
          fallo: falsum
          fero: latum
          ficio: fectum
          findo: fissum
          fingo: fictum
          fluo: fluxum
          fodio: fossum
          frango fringo: fractum
          fundo: fusum
          gero: gestum
          gigno: genitum
          gnosco: gnitum
          haereo: haesum
          haurio: haustum
          icio: jectum iectum
          jicio: jectum
          iicio: iectum
          imo: emptum emtum
          iubeo: iussum
          jubeo: jussum
          ligo: lectum
          linquo: lictum
          mitto: missum
          pango pingo: pactum
          pello: pulsum
          pingo: pictum
          pono: positum
          premo primo: pressum
          quaero: quaesitum
          quiro: quisitum
          rigo: rectum
          ripio: reptum
          rumpo: ruptum
          scindo: scissum
          sedeo sideo sido: sessum
          sero: satum situm
          sino: situm
          sperno: spretum
          spicio: spectum
          sterno: stratum
          stringo: strictum
          struo: structum
          tango tingo: tactum
          tendo: tentum
          tero: tritum
          tineo: tentum
          tundo: tusum
          uro: ustum
          vello: vulsum
          verro: versum
          vinco vivo: victum
      participle:
        grammar: {verbForm: participle, tense: past}
        ends:
          or: atus itus tus
          eor: itus tus
          ior: itus tus
          scor: tus
          gor: ctus
          audeo: ausus
          gaudeo: gavisus
          gradior gredior: gressus
          labor: lapsus
          loquor: locutus
          patior: passus
          sequor: secutus
          utor: usus
