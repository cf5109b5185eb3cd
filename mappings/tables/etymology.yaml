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

cues:
  # The next word is a source of the word before.
  descent: ["<", "←", from, fr, f, source, via, through, adapt. of, adaptation of, ad, derivative of, stem of,
    dim. of, diminutive of, short for, root, loanword, borrowed, ultimately,
    de, "d'", du, des, rad, radical, emprunté, empr, dérivé, issu,
    aus, von, vom, zu, über, entlehnt, del, dal, dall, dallo, da, do, ex, от, из]
  # The word before is a source of the next.
  becomes: [">", "→"]
  # The words that follow are cognates.
  compare: [cf, cp, cfr, conf, compare, akin, allied, cognate, cognates, cogn, cog, related, connected, see, see also,
    parallel to, corresponding to, comparer, comparez, à rapprocher de, rapprocher de, apparenté, apparentée, voir,
    vgl, vergleiche, verwandt, verw, urverwandt, siehe, entspricht, compárese, véase, emparentado, confronta, affine,
    vedi, cognato, veja, ср, сравни, родственно]
  # As 'compare' in prose, but a word that is marked as an etymon stays one.
  same: ["=", same as, identical with, ident. with]
  # The words that follow descend from the word before, and are no ancestors of the headword.
  forward: [whence, hence, source of, source also of, also the source of, which gave, giving, "d' où", daraus,
    daher, woraus, davon, de donde, donde, da cui, откуда]
  # The words that follow are only named.
  aside: [influence, influenced, infl, analogy, modelled, modeled, confused, confusion, association, associated,
    replacing, replaced, superseding, opposed to, opposite of, unlike, translating, translation of, calque, now,
    today, auj, "aujourd'hui", analogie, "d' après", croisé, remplace, Einfluss, Einfluß, beeinflusst, Anlehnung,
    angelehnt, Lehnübersetzung, Vorbild, heute, influencia, influjo, hoy, influsso, oggi, influência, hoje]
  # The words that follow are no ancestors.
  deny: [not, "no", nor, never, cannot, unrelated, unconnected, rather than, instead of, wrongly, falsely,
    erroneously, mistakenly, impossible, untenable, rejected, hardly, scarcely, unlikely, improbable, folk etymology,
    pas, non, ni, sans rapport, à tort, plutôt que, nicht, kein, keine, kaum, schwerlich, fälschlich, abzulehnen,
    não, nem, sin relación, не, едва ли]
  # The next word may be an ancestor.
  doubt: ["?", not sure, not certain, not clear, perhaps, perh, potentially, possibly, poss, probably, prob, maybe, may, might, apparently, appar, presumably,
    supposedly, allegedly, likely, said to be, thought to be, doubtful, dubious, uncertain, disputed, conjectured,
    peut-être, p.-ê., probablement, sans doute, douteux, douteuse, incertain, incertaine,
    vielleicht, viell, wohl, wahrscheinlich, wahrsch, vermutlich, möglicherweise, angeblich, unsicher, fraglich,
    quizá, quizás, acaso, tal vez, probablemente, posiblemente, forse, probabilmente, talvez, provavelmente,
    possivelmente, fortasse, возможно, вероятно, может быть]
  # The words on both sides are parts of one word.
  join: ["+", "&", and, plus, et, und, u, "y", e, ed, и]
  # The words on both sides are rival sources.
  alternative: ["|", or, others, alternatively, ou, oder, od, nach anderen, o, oppure, vel, sive, или]
  # Ends a denial.
  reset: [but, rather, mais, sondern, aber, vielmehr, sino, pero, ma, bensì, mas, но]
  # Phrases that hold a cue word and mean none of the above.
  neutral: [i. e., e. g., u. a., of uncertain origin, of doubtful origin, origin uncertain, not attested, not recorded,
    not found, no doubt, non attesté, "d' origine incertaine", "d' origine douteuse", nicht belegt, Herkunft unsicher]
