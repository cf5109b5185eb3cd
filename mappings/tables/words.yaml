# The lists of words that gates and readings consult. Every mapping starts from them, and may add to them.
# Letter case and dots do not count.
format: 1

words:
  # A @type or @subtype among these makes a form, cit, quote, def, gloss, sense or grammatical label another kind of
  # thing than its element says. Its content is kept, and nothing is asserted of it.
  other-kinds: [diminutive, diminutiv, diminutivum, augmentative, hypocoristic, movierung, parallel, parallels, other-version,
    comment, commentary, kommentar, commentaire, editorial, remark, possessor]

  # Spellings
  # A form of one of these types that has only pronunciations gives those of the headword.
  types-of-sounds: [dialect, dialectal, dialekt, regional, local, pronunciation, pron, phonetic, spoken, lautung]
  # Markup of one of these types in a headword holds its homograph number.
  types-of-homograph-numbers: [hom, homograph, homonym, homNum, homographNumber, homonymNumber]
  # These only hold the place of a spelling or translation.
  placeholders: [n/a, xxx, tbd, "0", ø, ∅, meaning unknown, meaning uncertain, unknown meaning, Bedeutung unbekannt,
    Bedeutung unklar, Bedeutung unsicher, sens inconnu, sens incertain, no translation]
  # Between two spellings or sounds.
  alternatives: [or, ou, oder, od, vel, seu, sive, siue, aut, id est, i e, also, auch, aussi]
  between: [or, ou, oder, vel, seu, sive, или]
  # Genders that follow a noun without a full stop.
  bare-genders: [m, f, "n", nt]
  with-genders: [de, nl, fr, es, it, pt, ca, ro, la, is, pl, cs, sk, sl, hr, sr, lt, lv]
  # Bracketed at the end of a headword, these give another spelling. Any others may give another word.
  spelling-endings: [e@en, me@en, ue@en, te@en, h@en, k@en, l@en, st@en, e@de, h@de]
  # After a comma these go on with the phrase.
  conjunctions: [that, which, who, where, when, if, but, than, que, qui, dont, où, si, mais, dass, daß, wo, was, wer, wie,
    wenn, als, um, ob, sondern, aber, desto, damit, ut, ne, quod, quae, quin, quominus, eo, sed, che, cui, donde, że, żeby,
    by, aby, co, kto, który, która, które, gdy, gdzie, jak, ale, dat, waar, att, som, že, что, чтобы, который, которая]
  # Nor do these open an item of a list.
  continuing: [as, with, without, of, in, on, at, for, from, up, out, off, down, away, over, into, esp, especially, usually,
    etc, e g, so, not, comme, en, dans, avec, sans, pour, par, der, die, das, zu, mit, ohne, an, auf, aus, von, im, bes,
    usw, sich, se, cum, como, na, się, sir, please]
  # One of these may stand before the first of a list of translations, for them all.
  before-equivalents: [to, a, an, the]
  # A translation that opens with one of these explains the word, and is no equivalent.
  explaining: [ist, sind, seind, seynd, seyn, heist, heißt, heisst, wird, wirdt, das ist, id est, c'est-à-dire,
    se dit, said of, used to, used of, used in, used as, used for, used with, a kind, a sort,
    a species, name of, eine art, sorte de, espèce de, especie de, tipo de]
  # A pronunciation of several words with one of these in it is a remark.
  of-sounds: [or, also, often, sometimes, usually, pronounced, silent, stress, stressed, before, when, like, rhymes, plural, the,
    same, cf, unknown, regional, spelled, siehe, vgl, voir,
    ou, aussi, prononce, prononcent, prononciation, quelques-uns, mouillées, mouillée, lie, pluriel, syllabes, devant,
    comme, dans, selon, suivant, oder, auch, gesprochen, sprich, betont, wie]
  # In these a raised dot may end a word, and in these it is never part of one.
  with-preverb-dots: [sga, mga, ga]
  without-dots: [en, de, nl, sv, da, "no", nb, es, it, pt, la, pl, cs]
  # In these a digit on a word marks its tone.
  tone-languages: [zh, lzh, ltc, och, cmn, yue, nan, hak, wuu, gan, hsn, cdo, za, mix, trc, zap, hmn, th, lo, vi]

  # An id that opens with one of these does not spell out one value. The elative is a degree as well as a case, and pp
  # is a passive participle as well as a past one.
  ambiguous-in-ids: [adj-elative, adjective-elative, a-elative, adv-elative, pp, v-pp, verb-pp]
  # A word after one of these shares the meaning of the word before, and heads no entry of its own.
  joining-headwords: [and, or, et, ou, und, oder]
  # A gloss that only these lead up to is a further meaning of the same word.
  before-a-further-meaning: [hence, also, then, so, and, esp, especially, generally, metaph, fig, meton, by, later]
  # The @type of a seg in an etym that holds one part of the headword.
  types-of-a-part: [component, constituent, compoundElement]
  # What follows one of these labels is not said of the verb as it stands.
  voices: [pass, passive, mid, middle, med, refl, reflexive]
  endings-of-a-passive: [μαι, mai, or]

  # Meanings
  # A word after one of these has the headword's meaning.
  equating: ["=", for, q, pro, pour, für]
  # A meaning after one of these and a language or reference is that of some other word.
  comparing: [cf, cp, compare, opp, vgl, ср, contraire, ant, antonym, ggs, gegensatz, dér, deriv]
  # A translation that ends in one of these is not whole.
  breaking-off: [a, an, the, ein, eine, einer, eines, des, un, une, le, la, du]
  # Nor is one that ends in one of these, directly before a quoted word.
  before-an-object: [of, for, like, von, für]
  # Prose that opens with one of these refers to another word, or remarks on this one.
  referring: [see, cf, cp, compare, v, vide, vid, s, siehe, sieh, vgl, voy, voyez, voir, véase, ver, vedi, vd, zie, см,
    ср, "→", "⇒", on dit, on disait, on écrit, on trouve, on ne, on l, on a, il se conjugue, inusité, étym,
    q v, see under, see also, same as, siehe unter, siehe auch, voir sous, voir aussi]
  # A short sentence that opens with one of these is a label, as in "Terme de marine."
  opening-a-label: [terme, termes, par, término, termine]
  # With a few more words, one of these names the field in which a sense is used, unless a word of the next list follows.
  opening-a-field: [terme de, terme d, terme du, terme des, termes de, termes d, en termes de, en termes d, en terme de,
    en terme d, t de, t d, término de, termine di, termine de, termo de, termo da, a term of, term of, a term in, term in]
  no-fields: [mépris, dénigrement, injure, tendresse, caresse, amitié, plaisanterie, civilité, politesse, respect, honneur,
    raillerie, reproche, comparaison, argot, enfant, desprecio, cariño, desprezo, carinho, disprezzo, abuse, contempt,
    endearment, reproach, address, respect, office, years]
  # A clause that opens with one of these may say where a sense is used, as in "In heraldry, …".
  opening-a-setting: [in, at, among, en, dans, au, aux, à, chez, par, enfin, autrefois, aujourd, bei, beim, im, nel,
    nella, apud]
  before-a-headword: [a, an, the, ein, eine, der, die, das, un, une, le, la, les, l, el, il, lo, o, os, uma, hum, huma,
    los, las, una, uno, gli, het, een]
  # Prose that opens with one of these remarks on the word. One such as on@fr counts only in that language.
  remarking: [on@fr, man@de, ce sens, ce mot, cette locution, il se conjugue, il se construit, il s emploie, il prend, il ne,
    il se dit avec, se dit avec, il se dit en, il se met, il s y met, il se joint, l usage veut, il régit, avec le subjonctif, avec l indicatif,
    avec l infinitif, avec un infinitif, avec que, it takes, construed with, followed by, this sense, this word,
    dieses wort, est duplex, est triplex, duplex est, triplex est]
  # What follows one of these is a meaning that the word has only as part of others.
  of-compounds: [in composition, in compos, in compounds, in compds, en composition, in zusammensetzungen, in der zusammensetzung,
    in compositis, en composición, em composição, in composizione]
  # After a phrase these explain it. With only a word or two after them they give the range of another sense.
  said-of: [se dit, se disait, il se dit, il s est dit, cela se dit, on dit, is said, it is said, said of, sagt man, se dice, si dice, diz se]
  # These do not count in the two lists above.
  in-passing: [also, often, sometimes, aussi, encore, souvent, quelquefois, surtout, toujours, auch, etiam, también, anche]
  copulas: [is, means, est, sunt, dicitur, signifie, ist, bedeutet, heißt, es, è, é, he, are, sont, sind, são, saõ,
    sono, zijn, significa, signifies, denotes, désigne, bezeichnet]
  # Prose that is nothing but these is a label.
  qualifying: [fig, figuratively, metaph, metaphorically, lit, literally, abs, absol, absolutely, esp, generally, also,
    hence, so, or, and, in, c, with, freq, prob, sc,
    id, idem, ib, ibid, etc, al, trans, intr, intrans, obs, rare, poet, prov, par,
    extension, analogie, exagération, plaisanterie, ironie, antiphrase, absolument, particulièrement, familièrement,
    populairement, ironiquement, poétiquement, substantivement, adjectivement, adverbialement, activement,
    impersonnellement, anciennement, proverbialement, figurément, spécialement, au, sens, propre, figuré, pluriel, et,
    ancien, néologisme, plur, sing, exclamation, collectivement, vieilli, ou, übertr, übertragen, bildl, bes, auch, und, oder,
    partic, transf, trop, deriv, derivv, subst, adj, adv, prep, conj, act, neutr, pass, mid, prop, as, gen, inf, subj, cogn,
    pers, rei, seq, cl, class, whence, esp, mostly, very, i, ii, iii, iv]
  # What stays behind where a source is taken out of the prose. A word of 'referring' does too.
  beside-a-source: [al, sq, sqq, ff, f, ap, ib, ibid, id, fin, init, med, tit, prol, praef, p, pp, so, and, also, etc, et,
    saep, passim, pass, e, g, cf, v, l, c, ll, ex, s, ad, loc, u, ö, usw, suiv, ss, ecc, ap, apud, bei, chez]
  # A further word after nothing but these is a derivative, and no other name for the sense.
  leading-to-a-derivative: [hence, whence, deriv, derivv, derivative, derivatives, der, dér, dérivé, dérivés, d, où, dazu, davon,
    daher, abl, ableitung, hinc, unde, inde, and, as, subst, adj, adv, dim]
  # After a source, a clause that opens with one of these only leads to the next.
  leading-to-a-source: [of, with, in, so, as, c, opp, for, and, where, acc, von, mit, avec, en]

  # Languages
  # The languages whose tag promises other letters than Latin ones.
  not-in-latin-letters: [grc, el, ru, uk, bg, mk, be, cu, orv, ar, arz, apc, ajp, aeb, ary, fa, ur, ps, he, hbo, yi, arc,
    syc, syr, cop, am, gez, ti, hi, mr, ne, sa, bn, pa, gu, or, ta, te, kn, ml, si, th, lo, km, my, bo, zh, cmn, yue,
    lzh, ja, ko, ka, hy, xcl]
  # Text in another script than these is not in these languages.
  written-in-greek: [grc, el]
  written-in-cyrillic: [ru, uk, bg, mk, be, orv]
  written-in-arabic: [ar, arz, apc, ajp, aeb, ary, fa, ur, ps]
  written-in-hebrew: [he, hbo, yi]
  written-in-cjk: [zh, cmn, yue, lzh, ja, ko]
  written-in-georgian: [ka]
  written-in-armenian: [hy, xcl]
  # Dictionaries of these are hardly ever written in them, so prose does not inherit them from the headword.
  seldom-of-prose: [pi, sa, pra, sjn, qya, tlh, ang, enm, non, got, goh, gmh, gml, osx, ofs, odt, dum, fro, xno, pro, sga,
    mga, akk, sux, hit, egy, uga, ae, peo, pal, xto, txb, ett, nci]
  # One of these that has no list below is not judged by the lists of the others.
  kindred-romance: [la, fr, es, it, pt, ca, gl, oc, ro, ast, an, co, sc, rm, fur, lld, scn, nap, vec, lmo, pms, lij, wa,
    pcd, nrf, frp, lad, mwl, ia, eo]
  kindred-german: [de, nl, af, nds, lb, gsw, bar, fy, frr, li, vls, pdc]
  kindred-nordic: [sv, da, "no", nb, nn]
  kindred-slavic: [pl, cs, sk, sl, hr, sr, bs, hsb, dsb, csb, szl]
  # The commonest words of each language in which dictionaries are often written. One of five letters or more is
  # evidence by itself, so it must be in the list of every language that has it.
  wording-en: [the, of, to, a, an, and, or, in, on, is, are, was, be, by, for, with, which, who, that, from, as, at, it,
    its, one, not, used, when, see, said, only, also, being, having, into, very, some, something, kind, small, you, may,
    your, they, their, this, what, out, off, down, up, any, make, made, act, way, has, two, old, big, low, wet, dry, cut,
    who, how, esp, sb, sth, noun, takes,
    someone, somebody, oneself, another, other, others, about, after, before, between, through,
    without, under, against, where, while, usually, often, especially, chiefly, called, known, thing, things, little,
    young, great, short, white, black, green, yellow, bright, heavy, strong, thick, sharp, rough, smooth, sweet, woman,
    women, child, children, people, father, mother, brother, daughter, horse, sheep, birds, house, earth, ground, stone,
    mountain, field, fruit, flower, leaves, bread, cloth, clothes, piece, mouth, night, light, sound, speech, group,
    tree, bird, fish, wood, food, body, head, hair, skin, meat, milk, wife, boat, ship, tool, word, work, year, shed,
    become, cause, bring, carry, throw, break, strike, speak, think, drink, sleep, shine, cover, catch, together, again,
    making, going, belonging, relating, pertaining, meaning, consisting, containing, fishing, hunting, farming, cooking,
    weaving, common, quality, state, certain, several, obsolete, archaic, colloquial, figuratively, literally, dialectal,
    botany, zoology, anatomy, medicine, grammar, adjective, adverb, should, would, could, there, these, those, every]
  wording-fr: [le, la, les, de, du, des, un, une, et, ou, à, au, aux, en, dans, que, est, sont, se, ce, il, elle, on,
    par, pour, sur, avec, sans, pas, ne, dont, dit, être, faire, a, l, d, qu, son, plus, si, non, terme, petite,
    leur, qui, chose, quelque, quelqu, espèce, sorte, personne, partie, fruit, cause, certain, catch, celui, cette,
    manière, très, où, avoir, entre]
  wording-de: [der, die, das, den, dem, des, ein, eine, einer, eines, einem, einen, und, oder, in, im, an, am, auf, aus, von,
    vom, zu, zum, zur, mit, für, bei, ist, sind, wird, sich, nicht, man, als, auch, was, wie, etwas, siehe, also, so, es,
    durch, nach, über, ohne, sein, werden, machen, jemand, klein, kleine, kleiner, kleines, groß, große, großer, großes,
    niedrig, niedrige, schlecht, besonders, sie, wir, ihr, ihre, hatte, haben, wenn, dass, daß, jdn, jdm, jds, etw, kind, hat, gut]
  wording-la: [est, sunt, et, vel, aut, seu, sive, in, ad, ab, a, ex, e, de, cum, per, pro, qui, quae, quod, quo, qua, ut, vt,
    non, id, idem, sed, etiam, dicitur, esse, se, si, ne, que, vide, vero, autem, is, at, an,
    it, state, medicine]
  wording-es: [el, la, los, las, de, del, un, una, y, o, a, al, en, que, se, es, son, por, para, con, sin, su, como, "no", lo,
    entre, hacer, pequeño, pequeña, cuando, tiene, has, sobre, cause]
  wording-it: [il, lo, la, i, gli, le, di, del, della, dei, un, una, uno, e, o, a, al, in, che, si, è, per, con, da, non,
    come, su, se, l, d, cause, state, medicine]
  wording-pt: [o, a, os, as, de, do, da, dos, das, um, uma, e, ou, em, "no", na, ao, que, se, é, por, para, com, sem, não,
    como, entre, sobre, sorte]
  wording-nl: [de, het, een, en, of, van, in, op, aan, te, met, voor, door, bij, uit, is, zijn, wordt, die, dat, niet, als,
    ook, zich, men, iets, zie, den, der, des, was, wie, klein, kleine, kleiner, kind, fruit, drink, werden, wet, word]
  wording-sv: [en, ett, och, eller, av, i, på, till, med, för, om, som, att, är, den, det, de, inte, sig, något, man, se, under, drink]
  wording-da: [en, et, og, eller, af, av, i, på, til, med, for, om, som, at, er, den, det, de, der, ikke, sig, man, se, under, drink]
  wording-pl: [i, w, z, na, do, o, od, po, za, się, nie, to, jest, lub, albo, który, która, które, przez, dla, coś, jak, a, we,
    by, ale]
  wording-ru: [и, в, на, с, из, или, что, как, для, не, по, от, быть, который, которая, кого, чего, это, также, очень]
  wording-cs: [a, v, s, z, na, do, o, od, po, za, se, je, to, nebo, který, která, které, pro, při, jako, něco, k, i, u, by, ale]

  # In a source these stand for the author or work just cited, or for some earlier one, and so name none.
  same-author: [id, idem, ead, eadem, eiusd, ejusd, ders, derselbe, dieselbe, le même, du même, the same, он же,
    lo stesso, el mismo, dezelfde]
  same-work: [ib, ibid, ibidem, ibd, ebd, ebda, ebenda, ivi, там же, tamže, tamże]
  cited-earlier: [l c, ll cc, loc cit, op cit, o c, a a o]
  # A note, re or xr that has one of these for its type or first word speaks of other words.
  of-other-words: [syn, synonym, synonyms, synonymy, synonyme, synonymes, ant, antonym, antonyms, antonymy, antonyme]
  # A ref of one of these types points into the dictionary itself, and so attests nothing.
  types-of-inner-references: [entry, sense, dict, dictionary, lemma, headword, article, cross, crossref, xref, xr, internal,
    see, cf, syn, synonym, ant, antonym, related]
  # A cit of one of these types is an example of no special kind.
  plain-examples: [example, examples, eg, ex]
  # The quotation in a cit or note of one of these types does not show the word in use.
  types-without-attestations: [def, definition, gloss, syn, synonym, ant, antonym, etym, etymology, étym, trans,
    translation]
