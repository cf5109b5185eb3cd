# How the prose of an etymology is read. Letter case and dots do not count, and the longest phrase wins.
format: 1

etymology:
  order: newest-first
  # Stages of one language, oldest first. A link that rests on order alone is never made against them.
  stages:
    - [ine-x-proto, gem-x-proto, ang, enm, en]
    - [ine-x-proto, gem-x-proto, goh, gmh, de]
    - [gem-x-proto, osx, gml, nds]
    - [gem-x-proto, odt, dum, nl]
    - [gem-x-proto, non, is]
    - [non, sv]
    - [non, da]
    - [non, "no"]
    - [ine-x-proto, la, fro, frm, fr]
    - [la, osp, es]
    - [la, it]
    - [la, pt]
    - [la, pro, oc]
    - [ine-x-proto, grc, el]
    - [ine-x-proto, sla-x-proto, orv, ru]
    - [sga, mga, ga]
  # In prose, words of sister languages that stand in a row with no cue are a list of cognates, not a chain.
  families:
    - [got, ang, enm, en, sco, osx, gml, nds, ofs, fy, odt, dum, nl, goh, gmh, de, non, is, sv, da, "no"]
    - [fro, frm, fr, pcd, wa, nrf, pro, oc, ca, osp, es, pt, gl, it, ro]
    - [cu, orv, ru, uk, be, pl, cs, sk, sl, hr, sr, bg]
    - [sga, mga, ga, gd, gv, cy, kw, br]
    - [sa, ae, grc, got, lt]
    - [sa, ae, la, got, lt]
  # Order alone derives no word of these from a sister or a modern language.
  ancient: [sa, ae, grc, la, got, ang, osx, ofs, odt, goh, non, sga, cu]

cues:
  # The next word is a source of the word before.
  descent: ["<", "←", from, fr, f, source, adapt. of, adaptation of, ad, derivative of, stem of,
    dim. of, diminutive of, short for, root, loanword, borrowed, ultimately,
    de, "d'", du, des, rad, radical, emprunté, empr, dérivé, issu,
    aus, von, vom, zu, entlehnt, del, dal, dall, dallo, da, do, ex, от, из, and ultimately]
  # The next word stands between two others, as in 'from a via b'.
  via: [via, through, by way of, "par l'", par le, über, a través, por medio, por conducto, attraverso, tramite,
    pelo, através, через]
  # The word before is a source of the next.
  becomes: [">", "→"]
  # The words that follow are cognates.
  compare: [cf, cp, cfr, conf, compare, akin, allied, cognate, cognates, cogn, cog, related, connected,
    parallel to, corresponding to, comparer, comparez, à rapprocher de, rapprocher de, apparenté, apparentée,
    vgl, vergleiche, verwandt, verw, urverwandt, entspricht, compárese, emparentado, confronta, affine,
    cognato, ср, сравни, родственно]
  # As 'compare' in prose, but a word that is marked as an etymon stays one.
  same: ["=", same as, identical with, ident. with, doublet, Dublette, doblete, doppione]
  # The words that follow descend from the word before, and are no ancestors of the headword.
  forward: [whence, hence, source of, source also of, also the source of, which gave, giving, "d' où", daraus,
    daher, woraus, davon, de donde, donde, da cui, откуда, gave, gives, yielded, yields, yielding, borrowed into,
    borrowed by, passed into, taken into, adopted into, survives in, a donné, ont donné, passé en, ergab, ergibt,
    dio, ha dado, ha dato, diede, deu]
  # The words that follow are only named.
  aside: [influence, influenced, infl, analogy, modelled, modeled, confused, confusion, association, associated,
    replacing, replaced, superseding, opposed to, opposite of, unlike, translating, translation of, calque, now,
    today, auj, "aujourd'hui", analogie, "d' après", croisé, remplace, Einfluss, Einfluß, beeinflusst, Anlehnung,
    angelehnt, Lehnübersetzung, Vorbild, heute, influencia, influjo, hoy, influsso, oggi, influência, hoje,
    after, nach, supplanted, supplanting, superseded, displaced, displacing, ousted, supplanté, remplacé, remplaçant,
    évincé, verdrängt, verdrängte, ersetzt, ersetzte, sustituyó, reemplazó, sostituì, sostituito, soppiantò,
    substituiu, see, voir, siehe, véase, vedi, veja]
  # The words that follow are no ancestors.
  deny: [not, "no", neither, nor, never, cannot, unrelated, unconnected, rather than, instead of, wrongly, falsely,
    erroneously, mistakenly, impossible, untenable, rejected, hardly, scarcely, unlikely, improbable, folk etymology,
    pas, non, ni, weder, né da, né dal, sans rapport, à tort, plutôt que, nicht, kein, keine, kaum, schwerlich, fälschlich, abzulehnen,
    não, nem, sin relación, не, едва ли, formerly derived, formerly thought, once thought, is wrong, is incorrect,
    is mistaken, is false, is erroneous, is an error, incorrectly, est faux, est fausse, est erronée, ist falsch,
    ist irrig, irrtümlich, Volksetymologie, étymologie populaire, erróneamente, erroneamente, ошибочно]
  # The next word may be an ancestor.
  doubt: ["?", not sure, not certain, not clear, perhaps, perh, potentially, possibly, poss, probably, prob, maybe, may, might, apparently, appar, presumably,
    supposedly, allegedly, likely, said to be, thought to be, doubtful, dubious, uncertain, disputed, conjectured,
    peut-être, p.-ê., probablement, sans doute, douteux, douteuse, incertain, incertaine,
    vielleicht, viell, wohl, wahrscheinlich, wahrsch, vermutlich, möglicherweise, angeblich, unsicher, fraglich,
    quizá, quizás, acaso, tal vez, probablemente, posiblemente, forse, probabilmente, talvez, provavelmente,
    possivelmente, fortasse, возможно, вероятно, может быть]
  # The next word is not linked, unless another cue says how.
  unclear: [with, meaning, means, meant, literally, lit, in the sense, avec, signifiant, au sens, littéralement, mit,
    bedeutet, wörtlich, im Sinne, con, com, significa, literalmente, letteralmente]
  # The word before is the subject of a statement, so an ancestor only if it is of an earlier stage of the language.
  statement: [is, are, was, were, has, comes, derives, shows, belongs, est, sont, vient, provient, ist, sind, hat, kommt,
    stammt, gehört, es, tiene, viene, procede, è, ha, deriva, é, tem, vem]
  # Directly before a word, as a label of inflection is: that word is another form of the word before.
  form: [stem, later, also, Stamm, später, jünger, auch, thème, puis, plus tard, aussi, luego, después, también, poi,
    anche, depois, também]
  # The two words before stand side by side, so the second is no source of the first.
  both: [both, all from, beide, tous deux, tous les deux, ambos, ambas, entrambi, оба]
  # The words on both sides are parts of one word.
  join: ["+", "&", and, plus, et, und, u, "y", e, ed, и]
  # The words on both sides are rival sources.
  alternative: ["|", or, others, alternatively, ou, oder, od, nach anderen, o, oppure, vel, sive, или]
  # Ends a denial.
  reset: [but, rather, mais, sondern, aber, vielmehr, sino, pero, ma, bensì, mas, но]
  # Phrases that hold a cue word and mean none of the above.
  neutral: [i. e., e. g., u. a., of uncertain origin, of doubtful origin, origin uncertain, not attested, not recorded,
    not found, no doubt, non attesté, "d' origine incertaine", "d' origine douteuse", nicht belegt, Herkunft unsicher,
    and this, and that, and the latter, and itself, et celui-ci, et ce dernier, und dies, und diese, und dieser,
    und dieses, y este, y esta, y éste, y ésta, e questo, e questa, e este, e esta]
