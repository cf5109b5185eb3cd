# What the doubts of an export go by; see docs/reference/warnings.md. Every mapping starts from this, and may add to it.
format: 1

thresholds:
  # A doubt that sound dictionaries give too is said from so many cases, if they also reach its share of the entries.
  cases-of-a-doubt: 20
  share-of-the-frequent: 0.05
  share-of-the-usual: 0.5
  # Any other doubt is only a note while it has fewer cases than this share of the entries.
  share-of-a-warning: 0.01
  # Headwords that only inherit a language which no other has are doubted up to this share.
  share-of-strays: 0.05

elements:
  # Their @type may say that they are not what they seem.
  changed-by-type: [form, orth, cit, quote, q, tr, trans, def, sense]
  # These only serve the text or the statement around them.
  without-a-statement: [$furniture, $within-words, $typography, $passages, $pointers, $wrappers, $entries,
    dictScrap, fs, f, symbol, author, title, editor, publisher,
    pubPlace, date, name, persName, placeName, p, l, lg, list, item, head, label, lbl, lang, num, w, rt, rb, ruby]

words:
  # They lead to a citation or follow one, and say nothing alone.
  left-by-citations: [cf, vgl, ap, al, ib, ibid, id, sq, sqq, fin, init, cf also]

# For each script, by the first word of its letters' names in Unicode: its subtags, and the languages that use it.
# A language that is not listed is never doubted. Those that scholars mostly romanise, such as Gothic, are left out.
scripts:
  latin: [Latn, Latf, Latg, af, ang, bar, br, ca, cs, cy, da, de, dum, en, enm, eo, es, et, eu, fi, fo, fr, frm, fro, fy, ga,
    gd, gl, gmh, gml, goh, gsw, hr, hu, id, is, it, la, lb, lt, lv, mt, nb, nds, nl, nn, "no", oc, pl, pro, pt, rm, ro,
    sco, sk, sl, sq, sr, sv, sw, tl, tr, vi]
  greek: [Grek, el, gkm, grc]
  cyrillic: [Cyrl, Cyrs, be, bg, cu, mk, orv, ro, ru, sr, uk]
  glagolitic: [Glag, cu]
  coptic: [Copt, cop]
  armenian: [Armn, hy, xcl]
  georgian: [Geor, ka, oge]
  hebrew: [Hebr, arc, hbo, he, syc, yi]
  syriac: [Syrc, arc, syc, syr]
  arabic: [Arab, ar, arb, arz, fa, ota, ps, ur]
  ethiopic: [Ethi, am, gez, ti]
  devanagari: [Deva, hi, mr, ne]
  bengali: [Beng, bn]
  tamil: [Taml, ta]
  telugu: [Telu, te]
  tibetan: [Tibt, bo]
  thai: [Thai, th]
  khmer: [Khmr, km]
  cjk: [Hani, Hans, Hant, Jpan, Kore, cmn, ja, ko, lzh, och, ojp, vi, yue, zh]
  hiragana: [Hira, Jpan, ja, ojp]
  katakana: [Kana, Jpan, ja, ojp]
  hangul: [Hang, Kore, ko]
