# The sets of elements that shaping and readings tell apart. Every mapping starts from them, and may add to them.
# '$name' stands for all of another set.
format: 1

elements:
  entries: [entry, entryFree, superEntry, hom, re]
  grammar: [$inflecting, pos, gen, subc, iType, itype, colloc]
  # The grammar elements that can say how a form is inflected.
  inflecting: [gramGrp, gram, number, case, per, tns, mood]
  labels: [$grammar, lbl, usg]
  quotations: [quote, q]
  # These are what a cit of that type is.
  translations: [trans, tr]
  examples: [eg]
  quotes: [$quotations, tr]
  citations: [$quotations, $translations, $examples, cit]
  # In an example these hold its wording. Without one, all is wording but what stands beside it.
  wordings: [$quotations, form]
  beside-a-bare-example: [$asides, $translations, cit, usg, def]
  meanings: [$citations, sense, def]
  sources: [bibl, biblStruct, biblFull]
  # What a pointer may cite, and what it may belong to.
  works: [$sources, msDesc, witness]
  owners: [$entries, sense]
  pointers: [ref, ptr, xref, xptr]
  citing: [$sources, $pointers]
  passages: [biblScope, citedRange]
  # Taken out of the definition or quotation that they stand in.
  asides: [$sources, note]
  # Where shaping makes nothing of one of these, its unused attributes go to its children's nodes.
  wrappers: [sense, xr, form, gramGrp, cit, trans, eg, listBibl]

  # Pointers
  # These may be as large as the dictionary, so of one that is pointed to only the heading is kept.
  containers: [TEI, TEI.2, teiCorpus, teiHeader, text, group, front, body, back, div, div0, div1, div2, div3, div4,
    div5, div6, div7, list, listBibl, listWit, listPerson, listPlace, facsimile, surfaceGrp, sourceDoc, standOff,
    taxonomy, fLib, fvLib]
  # Outside the entries, one of these is an example if a pointer calls it so.
  sentences: [quote, q, s, u, seg, p, l, item, ab]
  # A run-on that holds only these, and points to the entry of its word, is a reference.
  head-of-a-run-on: [form, orth, pron, gramGrp, gram, pos, gen, pc, lbl, hi, seg, lb]

  # Outside the entries. One of the first is reported there, unless it stands in one of the second, as in a preface.
  lexical: [form, orth, sense, def, etym, hom, re, dictScrap]
  quoting-entries: [$lexical, front, back, egXML, teiHeader]
  # The text of these is not counted as left out.
  beside-the-body: [teiHeader, front, back, facsimile, sourceDoc, standOff, fsdDecl, fw]

  # Forms
  # The first stand for the headword, and the second for that or its sound.
  for-the-headword: [oRef, oVar]
  for-a-word: [$for-the-headword, pRef, pVar]
  # The @type of these may say how a word is inflected.
  inflected-by-type: [form, orth, $for-the-headword]
  of-a-spelling: [pron, hyph, syll, stress]
  of-a-form: [$of-a-spelling, etym, determiner]
  labels-of-sounds: [usg, lbl, note]
  not-in-a-spelling: [$labels, $asides, lang, pron, sense, def]
  # In a form without orth, everything else is the word itself.
  not-the-word: [$not-in-a-spelling, $meanings, $of-a-spelling, form, etym, xr, label, date, gloss]
  # Nor are these, in a form that has a pron. They say where and from whom it was heard.
  beside-a-sound: [placeName, settlement, region, district, country, place, listPlace, persName, idno, media]

  # Etymologies
  cited-in-etymologies: [mentioned, foreign, $for-the-headword]
  # In the cit of an etymon these hold the words that lead to it or away from it.
  prose-in-citations: [seg, lbl, pc, hi, emph, abbr, expan, metamark, p, term, w, c]

  # Running text
  cited-words: [foreign, mentioned, $for-the-headword, hi, emph, term]
  # A meaning after one of these is that word's.
  other-words: [foreign, mentioned]
  # Their own text is prose, and shows what language an entry is written in.
  prose: [entry, entryFree, dictScrap, sense, def, gloss, note, usg, lbl, etym, hi, seg, p]
  # A sense that holds only these is prose too.
  pieces-of-prose: [hi, emph, seg, p, i]
  # Left out of the prose of a sense when that is taken for its definition.
  not-a-definition: [$entries, $sources, $citations, sense, note, etym, listBibl, figure, num]
  # In prose these name a source, though they stand in no bibl.
  names-of-sources: [author, biblScope, citedRange]
  in-the-head: [$labels, orth, pron, form, hyph, syll, etym, num, pc]
  furniture: [fw, pb, cb, lb, gb, milestone, anchor]
  # Of the children of one of the first, only one is read: one of the second, or else the first child.
  alternatives: [choice, subst, app]
  preferred: [corr, reg, expan, add, lem]
  # These are no part of the text that they stand in, and are kept beside it.
  kept-apart: [rdg, rt]
  # And the paragraphs. A pointer to one leads to its entry.
  apart-or-pointed-to: [$kept-apart, dictScrap, p, def, note, seg, ab, item, anchor]
  # These may read as something else than their text.
  not-as-written: [$for-the-headword, ref, pRef, g, gaiji, gap, space, del, ruby]
  # These can stand inside a word.
  within-words: [ruby, hi, emph, seg, c, g, gaiji, m, pc, $for-a-word, ref, choice, corr, sic, reg, orig, abbr,
    expan, ex, am, add, del, supplied, unclear, damage, surplus, subst, app, lem, rdg, sup, sub, i, b, u, metamark]
  # These never do, even where the file has no space beside them.
  apart: [$asides, cit, p, item, list, sense, def, form, etym, xr, usg, gramGrp, entry, re, hom, l, lg, head, quote,
    eg, trans, cell, row]

  # Stray text. Shaping expects no text in the first, and in the second only the third. Any other is kept apart.
  of-no-text: [lb, pb, cb, gb, milestone, anchor, num, g, gap, space]
  of-little-content: [$of-no-text, $labels, $of-a-spelling, $pointers, orth, xr, tr, quote, lang, item, choice]
  usual-in-those: [$within-words, $furniture, $labels, $pointers]
  # Where one of these has no text, what describes it has lost its holder.
  never-empty: [form, orth, sense, quote, tr]

  # Rewrites
  # These only style their text, so a rewrite that marks or divides may cut them in two.
  typography: [hi, emph, i, b, u, sup, sub, seg, span, c, pc, dictScrap]
  # These hold a word of the language that they inherit, and so are in its transliteration.
  transliterated: [orth, $for-the-headword, quote, q, mentioned, foreign]
