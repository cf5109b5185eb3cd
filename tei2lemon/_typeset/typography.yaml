# How the elements of a source are set. Whatever is not named here runs on in the style of what is around it.

# Each style is a class in style.css. A cit has the style of its kind in tables/tei.yaml.
styles:
  entry: [entry, entryFree, superEntry, hom, re]
  sense: [sense]
  form: [form]
  word: [orth]
  sound: [pron]
  grammar: [gramGrp, gram, pos, gen, subc, iType, itype, colloc, number, case, per, tns, mood]
  label: [usg, lbl]
  language-label: [lang]
  definition: [def]
  gloss: [gloss]
  translation: [trans, tr]
  cit: [eg, cit]
  quotation: [quote, q]
  source: [bibl, biblStruct, biblFull]
  author: [author]
  place: [placeName, settlement, region, district, country]
  italic: [i, emph, hi, c, title, mentioned, foreign]
  bold: [b]
  underlined: [u]
  raised: [sup, rt]
  lowered: [sub]
  etym: [etym]
  note: [note]
  xr: [xr]
  reference: [ref, ptr, xref, xptr]
  heading: [head, label]
  paragraph: [p, ab, list, lg, l, table, row, figure, listBibl, div]
  item: [item]
  cell: [cell]

# What @rend, @rendition or @style may say. The short names with # are those of the Deutsches Textarchiv.
renditions:
  italic: 'ital|kursiv|cursiv|\b(?:i|it)\b'
  bold: 'bold|fett|gras|\bb\b'
  small-capitals: 'small.?cap|smcap|\bsc\b|#k\b'
  raised: 'superscr|\bsup(?:er)?\b'
  lowered: 'subscr|\bsub\b'
  underlined: 'underl|\bu\b'
  spaced: 'spaced|gesperrt|#g\b'
  upright: 'roman|upright|\bnormal\b'

# These only style their text.
plain: ["", author, italic, itself, place, quotation, label, grammar, gloss, definition, word]
# Only these can be set as a headword.
headwords: [word, form, bold, italic]
# These begin a line of their own.
blocks: [entry, sense, paragraph, item]
# Where the source has no text or punctuation between the parts of a block, these do too.
set off: [cit, note, etym, heading, xr]
# And what stands between any two parts there.
separators:
  word word: ", "
  word form: ", "
  grammar form: "; "
  sound form: "; "
  form form: "; "
  sound sound: ", "
  label label: ", "
  place place: ", "
  definition definition: "; "
  definition translations: " — "
  translation translation: ", "
  quotation quotation: " — "
  quotation translations: " — "
  source source: "; "
  reference reference: ", "
  cell cell: " · "
# There these are labelled with their @type, or else with this word, unless they have a label of their own.
labelled: {note: "", entry: "", xr: "", cit: "", etym: etymology}
own labels: [lbl, label, head]
# These types say nothing that the page does not show.
plain types: [example, quote, quotation, main, mainEntry, relatedEntry, hom, homonymicEntry, def, gloss, desc, wordFamily]
# A label of these types is not understood without its type.
typed grammar: [root, roots, class, cl-agr]

# Attributes that hold a headword as it is printed, and a label that has no text.
printed: [orth_orig, orig]
values: [expand, value, norm]

# The parts of an entry that may lead somewhere. A link covers the whole of these elements, and in any other its word.
linking: [xr, etymon, cognate, mention, attestation, root, concept]
linked whole: [ref, ptr, xref, xptr, bibl, biblStruct, biblFull, mentioned, foreign, oRef, usg, gram]
