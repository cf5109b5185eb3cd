# How the prose of an etymology is read. Letter case and dots do not count, and the longest phrase wins.
# A cue such as en@nl counts only in an etymology that is written in that language, and wins there.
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
    - [la, ca]
    - [la, ro]
    - [la, xno]
  # Words of sister languages that stand in a row with no cue are parallels, not a chain.
  families:
    - [got, ang, en, sco, osx, gml, nds, ofs, fy, frr, odt, dum, nl, af, goh, gmh, de, gsw, non, is, fo, sv, da, "no"]
    # Without Old Norse, which gave Middle English many words.
    - [got, enm, sco, osx, gml, nds, ofs, fy, odt, dum, nl, goh, gmh, de, is, sv, da, "no"]
    - [fro, frm, fr, pcd, wa, nrf, pro, oc, ca, osp, es, pt, gl, it, ro, rm, sc, frp, roa]
    - [cu, orv, ru, uk, be, pl, cs, sk, sl, hr, sr, bg]
    - [sga, mga, ga, gd, gv, cy, kw, br]
    - [sa, ae, grc, got, lt, lv, prg, cu, sga, hy, hit]
    - [sa, ae, la, got, lt, lv, prg, cu, hy, hit, osc, xum]
    - [he, arc, syc, ar, akk, gez, phn, uga]
    - [fi, et, hu, se, krl, vep, liv]
    - [tr, az, tt, kk, ky, uz, cv]
    - [hi, ur, bn, mr, gu, pa]
    - [ta, ml, te, kn]
  # Order alone derives no word of these from a sister or a modern language.
  ancient: [sa, ae, grc, la, got, ang, osx, ofs, odt, goh, non, sga, cu]

# For finding words in plain prose. An item such as ois@fr counts only in that language.
words:
  # These belong to the label that they stand beside.
  qualifying-a-language: [anc, ancien, ancienne, vieux, vx, mod, moderne, bas, haut, moy, moyen, fictif, barbare, pop,
    populaire, vulg, vulgaire, class, classique, sc, scient, scientifique, eccl, ecclésiastique, archaïque, dial, hyp,
    hip, hipot, hypoth, ant, méd, antigo, antiguo, antico, bárb, bárbaro, tard, old@en, middle@en, low@en, high@en, late@en,
    modern@en, prov@en, amer@en, mundartl, älter, dialett, volg, диал, стар]
  # An older or declined ending of a language's name, and the ending that the tables have.
  endings-of-languages: [ois>ais@fr, an>and@fr, ischen>isch@de, ische>isch@de, ischem>isch@de, ez>ês@pt,
    se>s@nl, sch>s@nl, sche>s@nl, o>us@la, a>us@la, e>us@la, is>us@la, ского>ский@ru, цкого>цкий@ru, ском>ский@ru]
  # After a language these leave it a label with no word.
  origins: [origin, extraction, source, Ursprungs, Herkunft, oorsprong]
  # Small words, and words that speak of words. None is taken for a cited word unless it is in italics.
  never-cited: [unknown, obscure, imitative, onomatopoeic, onomatopoetic, echoic, origin, writers, authors, usage,
    dialect, dialects, term, phrase, equivalent, translation, spelling, idem, id, ibid, see, same, sense, proper, slang,
    inconnu, inconnue, obscur, onomatopée, onomatopéique, terme, même, autre, avait, dit, disait, signifie, ayant, sens,
    pour, ainsi, encore, aussi, donne, texte, locution, expression, unbekannt, unklar, dunkel, lautmalend, Herkunft,
    Ursprungs, onomatopeya, desconocido, origen, onomatopeia, onomatopaico, desconhecido, origem, termo, mesmo,
    onomatopea, ignoto, sconosciuto, etimo, onbekend, klanknabootsend, oorsprong, ignotum, incertum, неясно, неизвестно,
    слова, слово, языка, яз, языке, языков, в, на, с, и, к]
  # Small words that are cited all the same, between a label and a comma or plus.
  particles: [a, ab, ad, ante, com, con, cum, de, des, dis, e, en, ex, in, inter, ob, per, prae, pro, re, sub, un, "non"]
  # After the full name of a language, a word that ends so is prose, as in 'from French sailors'.
  endings-of-prose: [ers@en, ors@en, ts@en, ings@en, ies@en, tions@en, men@en]
  # These open a meaning.
  before-a-gloss: [to@en, a@en, an@en, the@en, le@fr, la@fr, les@fr, "l'@fr", un@fr, une@fr]
  # In these languages a meaning may follow its word with no comma, and a label always has a capital.
  glosses-without-commas: [en, de, nl]
  labels-with-capitals: [en]
  # By the language of the cited word: the endings of a further form, as in 'rex, regis'.
  endings-of-forms: [is@la, i@la, ae@la, um@la, us@la, em@la]
  # A word without a label that ends so is not taken for a native one.
  foreign-endings: [us@fr, um@fr, are@fr, ere@fr, io@fr, em@fr, a@fr, o@fr, is@fr, ari@fr, tas@fr, or@fr, ens@fr]
  # In these languages a hyphen between two words shows a compound's parts.
  without-hyphens: [la, grc]
  # By the language of the headword: without a cue, a word of these is a cognate even if it stands alone.
  seldom-sources: [oc@fr, pro@fr, roa@fr, wa@fr, pcd@fr, nrf@fr, ca@fr, sa@la, grc@la, sa@grc, got@la, got@grc, de@la, en@la, goh@la, lt@la, de@grc, en@grc, la@grc,
    got@en, got@de]
  groups-of-languages: [gem, cel, sla, sem]
  # An etymology that opens so has the labels of this language, whatever language it inherits.
  telling-the-language: [from@en, perhaps@en, probably@en, borrowed@en, entlehnt@de, emprunté@fr, ontleend@nl]
  # After a word and a comma, these speak of that word.
  in-apposition: [a word, a term, a name, a noun, a verb, an adjective, un mot, un terme, un nom, ein wort, een woord]
  as-before: [id, idem]
  # These may stand before the date of the headword, and one of the second list lets that open any sentence.
  before-a-date: [etym, étym, early, mid, late, c, ca, circa, about, in, the, since, from, v, vers, en, au, dès, depuis, le, début, fin, milieu, du,
    um, seit, dem, im, h, hacia, desde, el, nel, dal, sinds, с, в]
  attesting: [first, recorded, attested, attesté, attestée, belegt, bezeugt, erstmals, zuerst, documentado, atestado,
    attestato, aangetroffen, впервые, известно]
  # The types of note that hold an entry's dated quotations.
  types-of-history: [hist, history, historique, historical]

cues:
  # The next word is a source of the word before.
  descent: ["<", "←", from, fr, f, source, ad, short for, root, loanword, borrowed, ultimately, de, "d'", du, des, rad,
    radical, emprunté, empr, empr. au, empr. à,
    aus, von, vom, zu, entlehnt, del, dal, dall, dallo, da, do, от, из, and ultimately, ult,
    a. of, based on, formed on, formed from, goes back to, going back to, represents, representing, repr, loan,
    borrowing, adopted, inherited, tiré, remonte, racine, emprunt, Lehnwort, Entlehnung, übernommen, Wurzel,
    zurückgehend auf, beruht auf, uit, van, ontleend, ontleend aan, overgenomen, gaat terug op, "dall'", dalla, dalle,
    tomado, tomada, procedente, préstamo, prestito, empréstimo, desumptum, från, fra, lånt, lånat, заимств,
    заимствовано, від, з, από, ἀπό, ἐκ, stem of, thème de, Stamm von, "ab@la", "z@pl", "ze@pl", "od@pl", "z@cs",
    "ze@cs", "od@cs", "z@sk", "af@da", "af@sv", "av@sv", "av@no", "av@nb", "din@ro", "iz@hr", "iz@sr", "iz@sl", "od@hr",
    "od@sr", од, "ex@la", das auf, dies auf, dieses auf, geht auf, geht zurück auf, zurück auf]
  # With 'of' or a cue of descent after it, as in 'diminutive of', the next word is a source.
  derived: [derived, deriv, derivative, derivation, adapt, adaptation, adapted, dim, diminutive, augm, augmentative,
    freq, frequentative, intens, intensive, causative, inchoative, corruption, corrupted, corrupt, contraction,
    contracted, contr, abbrev, abbreviation, abbreviated, shortened, shortening, alteration, altered, variant, var,
    modification, form, forms, formed, compound, compounded, composed, blend, portmanteau, back-formation, participle,
    past participle, present participle, p. p., p. pr., pp, part, ppl, pl, plur, plural, fem, feminine, neut, neuter,
    masc, compar, comparative, superl, superlative, imp, pret, gen, genitive, acc, accusative, abl, ablative,
    imperative, gerund, gerundive, taken, coming, descended, dérivé, dérivée, dér, issu, issue, diminutif, fréquentatif,
    augmentatif, participe, participe passé, participe présent, passé, pluriel, féminin, altération, abréviation,
    variante, forme, formé, composé, déverbal, venant, venu, comparatif, superlatif, supin, génitif, accusatif, ablatif, dénominatif, abrégé, altéré, dérivation,
    contracté, Ableitung, abgeleitet, Abl, Diminutiv, Deminutiv,
    Verkleinerung, Verkleinerungsform, Partizip, Kurzform, Kürzung, gekürzt, Nebenform, Bildung, gebildet,
    Weiterbildung, Zusammensetzung, zusammengesetzt, entstanden, afleiding, afgeleid, afl, verkleinwoord, verkleinvorm,
    samenstelling, samengesteld, verkorting, gevormd, derivado, derivada, diminutivo, participio, compuesto, alteración,
    forma, derivato, derivata, "der@it", composto, particípio, deminutivum, derivatum, compositum, contractum]
  # These mean nothing alone. They complete another cue, as in 'akin to' and 'emprunté à'.
  of: [of, "di@it"]
  preposition: [to, à, au, aux, aan, al, ao, alla, cum, met, with, avec, mit, con, com]
  # The next word stands between two others, as in 'from a via b'.
  via: [via, through, by way of, "par l'", par le, über, a través, por medio, por conducto, attraverso, tramite, pelo,
    através, через, "par l' intermédiaire", "par l' intermédiaire de", "par l' intermédiaire du", durch Vermittlung,
    a través de, a través del]
  # The word before is a source of the next.
  becomes: [">", "→"]
  # The words that follow are cognates.
  compare: [cf, cp, cfr, conf, compare, akin, kindr, kindr. with, kindr. to, kindred, kindred with, kindred to,
    allied, cognate, cognates, cogn, cog, related, connected, parallel to,
    corresponding to, comparer, comparez, à rapprocher de, rapprocher de, apparenté, apparentée, vgl, vergleiche,
    verwandt, verw, urverwandt, entspricht, compárese, emparentado, confronta, affine, cognato, ср, сравни, родственно,
    kindred, correspond, corresponds, comp, comparable, cognat, cognats, parent, Verwandte, entsprechend, vergelijk,
    verwant, verwante, confer, cognatum, cognata, compara, compare-se, jf, "por@pl", jämför, srov, same root as, same source as,
    same origin as, même racine que, même radical que]
  # As 'compare' in prose, but a word that is marked as an etymon stays one.
  same: ["=", same as, identical with, ident. with, doublet, Dublette, doblete, doppione, le même que, même mot que,
    dasselbe wie]
  # The next word stands beside the line of descent.
  parallel: [beside, besides, alongside, as well as, like, as also, as is, à côté de, à côté du, comme, ainsi que,
    de même que, neben, wie, ebenso, ebenso wie, sowie, naast, evenals, zoals, junto a, junto al, junto con, al lado de,
    al lado del, como, igual que, accanto a, accanto al, "come@it", ao lado de, iuxta, sicut, наряду с]
  # The words that follow descend from the word before, and are no ancestors of the headword.
  forward: [whence, hence, source of, source also of, also the source of, which gave, giving, "d' où", daraus, daher,
    woraus, davon, de donde, donde, da cui, откуда, gave, gives, yielded, yields, yielding, borrowed into, borrowed by,
    passed into, taken into, adopted into, survives in, a donné, ont donné, passé en, ergab, ergibt, dio, ha dado,
    ha dato, diede, deu, woher, hieraus, hiervon, dazu, vanwaar, waaruit, daaruit, hieruit, waarvan, unde, inde, hinc,
    de ahí, onde, de là, from which, from this, from it, from whence, dont, del cual, del que, de la cual, derivatives,
    dérivés, Ableitungen, wurde zu, wird zu, ward zu, werd tot, became, becoming, devenu, devenue]
  # The words that follow are only named.
  aside: [influence, influenced, infl, analogy, modelled, modeled, confused, confusion, association, associated,
    replacing, replaced, superseding, opposed to, opposite of, unlike, translating, translation of, calque, now, today,
    auj, "aujourd'hui", analogie, "d' après", croisé, remplace, Einfluss, Einfluß, beeinflusst, Anlehnung, angelehnt,
    Lehnübersetzung, Vorbild, heute, influencia, influjo, hoy, influsso, oggi, influência, hoje, after, nach,
    supplanted, supplanting, superseded, displaced, displacing, ousted, supplanté, remplacé, remplaçant, évincé,
    verdrängt, verdrängte, ersetzt, ersetzte, sustituyó, reemplazó, sostituì, sostituito, soppiantò, substituiu, see,
    voir, siehe, véase, vedi, veja, for the sense, for the meaning, for sense, for the form, for the ending,
    pour le sens, pour la forme, zur Bedeutung, semantically, spelling, spelt, spelled, ending, pronunciation, blended,
    crossed, contaminated, contamination, assimilated, imitation, equivalent, equiv, synonym, rendering, quoted, quotes,
    quotation, cited, title, orthographe, graphie, pour la finale, modèle, traduction, traduit, traduisant, Schreibung,
    Übersetzung, Muster, beeinflußt, invloed, beïnvloed, leenvertaling, naar, zie, influido, influida, cruce, cruzado,
    calco, traducción, incrocio, modello, vide, voy, voyez, s. v.]
  # The words that follow are no ancestors.
  deny: [not, "no", neither, nor, never, cannot, unrelated, unconnected, rather than, instead of, wrongly, falsely,
    erroneously, mistakenly, impossible, untenable, rejected, hardly, scarcely, unlikely, improbable, folk etymology,
    pas, non, ni, weder, né da, né dal, sans rapport, à tort, plutôt que, nicht, kein, keine, kaum, schwerlich,
    fälschlich, abzulehnen, não, nem, sin relación, не, едва ли, formerly derived, formerly thought, once thought,
    is wrong, is incorrect, is mistaken, is false, is erroneous, is an error, incorrectly, est faux, est fausse,
    est erronée, ist falsch, ist irrig, irrtümlich, Volksetymologie, étymologie populaire, erróneamente, erroneamente,
    ошибочно, pace, niet, geen, onjuist, ten onrechte, minime, haud, neque, falso, perperam, unverwandt, irrig,
    sin razón, unconvincing, abandoned, discredited, inadmissible, insoutenable, unhaltbar, rejetée]
  # The next word may be an ancestor.
  doubt: ["?", not sure, not certain, not clear, perhaps, perh, potentially, possibly, poss, probably, prob, maybe, may,
    might, apparently, appar, presumably, supposedly, allegedly, likely, said to be, thought to be, doubtful, dubious,
    uncertain, disputed, conjectured, peut-être, p.-ê., probablement, sans doute, douteux, douteuse, incertain,
    incertaine, vielleicht, viell, wohl, wahrscheinlich, wahrsch, vermutlich, möglicherweise, angeblich, unsicher,
    fraglich, quizá, quizás, acaso, tal vez, probablemente, posiblemente, forse, probabilmente, talvez, provavelmente,
    possivelmente, fortasse, возможно, вероятно, может быть, according to, said, suggested, suggests, proposed,
    proposes, supposed, thought, believed, claimed, seems, seem, appears, conjecture, traditionally, usually, commonly,
    often, selon, suivant, semble, paraît, apparemment, vraisemblablement, proposé, propose, dit-on, laut, scheint,
    evtl, eventuell, anscheinend, umstritten, misschien, mogelijk, wellicht, waarschijnlijk, wsch, vermoedelijk,
    onzeker, volgens, según, parece, incierto, dudoso, secondo, sembra, incerto, segundo, forte, forsan, fortassis,
    videtur, secundum, kanske, måske, trolig, "fort@la"]
  # A meaning follows.
  unclear: [meaning, means, meant, literally, lit, in the sense, signifiant, au sens, littéralement, bedeutet, wörtlich,
    im Sinne, significa, literalmente, letteralmente, properly, prop, orig, originally, signifying, proprement, propr,
    eigentlich, eig, eigtl, ursprünglich, urspr, eigenlijk, letterlijk, propiamente, propriamente, proprie]
  # The word before is the subject of a statement, so an ancestor only if it is of an earlier stage of the language.
  statement: [is, are, was, were, has, comes, derives, shows, belongs, est, sont, vient, provient, ist, sind, kommt,
    stammt, gehört, tiene, viene, procede, è, ha, deriva, é, tem, vem, being, been, came, occurs, était, fut, venait,
    dérive, wurde, wird, stammen, komt, stamt, werd, fue, proviene, fu, venit, oritur, "war@de", "hat@de", "era@es",
    "era@it", "era@pt", "es@es"]
  # Directly before a word, as a label of inflection is: that word is another form of the word before.
  form: [stem, later, also, Stamm, später, jünger, auch, thème, puis, plus tard, aussi, luego, después, también, poi,
    anche, depois, também, earlier, older, formerly, by-form, älter, früher, ouder, anciennement, antes]
  # The two words before stand side by side, so the second is no source of the first.
  both: [both, all from, beide, tous deux, tous les deux, ambos, ambas, entrambi, оба, beides, beiden, alle,
    toutes deux, utrumque]
  # The words on both sides are parts of one word.
  join: ["+", "&", and, plus, et, und, u, "y", e, ed, и, och, og, atque, "en@nl", "i@pl", "i@ca", "i@hr", "i@sr",
    "a@cs", "a@sk", "ac@la"]
  # The words on both sides are rival sources.
  alternative: ["|", or, others, alternatively, ou, oder, od, nach anderen, o, oppure, vel, sive, или,
    according to others, acc. to others, others say, others derive it, otherwise, or else, else, or rather, "d' autres",
    "selon d' autres", "suivant d' autres", ou bien, ou plutôt, andere, nach andern, bzw, ofwel, volgens anderen,
    anderen, otros, según otros, o bien, altri, secondo altri, ovvero, outros, segundo outros, aut, seu, alii,
    secundum alios, eller, "of@nl", "lub@pl", "nebo@cs", "ili@hr", "ili@sr", "sau@ro", some, certains, einige, manche,
    sommigen, algunos, alcuni, alguns, quidam, nach einigen, nach manchen, some say, some derive it, some think,
    some hold]
  # Ends a denial.
  reset: [but, rather, mais, sondern, aber, vielmehr, sino, pero, ma, bensì, mas, но, however, though, although, maar,
    doch, jedoch, sed, cependant]
  # Kinds of word. They may follow a cue of descent, but 'the suffix is from x' says nothing of the whole word.
  term: [word, verb, noun, adj, adjective, adv, prep, pref, prefix, suff, suffix, name, mot, nom, verbe, adjectif,
    substantif, préf, préfixe, suffixe, finale, terminaison,
    terme, termo, "t@pt", Wort, Präfix, woord, voz, palabra, verbo, prefijo, sufijo, voce, prefisso,
    suffisso, vox]
  # These may stand between a word and its source, and say nothing against the link.
  neutral: [i. e., e. g., u. a., of uncertain origin, of doubtful origin, origin uncertain, not attested, not recorded,
    not found, non latine, no doubt,
    non attesté, "d' origine incertaine", "d' origine douteuse", nicht belegt, Herkunft unsicher,
    and this, and that, and the latter, and itself, et celui-ci, et ce dernier, und dies, und diese, und dieser,
    und dieses, y este, y esta, y éste, y ésta, e questo, e questa, e este, e esta, the, a, an, its, this, that, it,
    which, itself, in turn, in its turn, the latter, which is, v, "n", vb, sb, priv, origin, late, early, old, mod,
    modern, classical, dial, obs, directly, regularly, assumed, unattested, hypothetical, c, ca, cent, century, etc,
    etym, etymology, le, la, les, "l'", un, une, ce, privatif, lui-même, elle-même, celui-ci, ce dernier, qui, ancien,
    anc, bas, origine, siècle, s, étym, der, das, dem, den, ein, eine, einem, "dies@de", diese, dieses, dieser, seinerseits,
    ihrerseits, selbst, wiederum, gleichbed, gleichbedeutend, Jh, im, het, een, zelf, weer, op zijn beurt, el, los,
    este, esta, éste, ésta, a su vez, que, il, lo, questo, a sua volta, por sua vez, hoc, quod, et hoc, en dit, en dat,
    etim, früh, spät, belegte, alte, junge, "c'", "c'est", "die@de", "die@nl", "dit@nl", "dat@nl", the word, this word, ce mot, le mot, das Wort, het woord, la voz]
