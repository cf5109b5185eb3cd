"""Turns one source entry into a lexical entry, or into an article that holds several."""

from .._tree import Named, Node, Source, Withheld, copy_of, implied
from .citations import named_forms, read_citation, read_definition
from .drafts import INFLECTED, OTHER, VARIANT, Draft
from .etymology import read_etymology
from .forms import read_form
from .grammar import as_text, feature_of, identity, is_part_of_speech, read_grammar
from .numbering import WITHHELD, withheld_meaning
from .paradigm import Paradigm, headword_of
from .phrases import refuse_pieces, subterms, without_heading
from .remarks import prose, remark
from .rows import IN_ADDENDUM, IN_ENTRY, IN_RELATED, LOOSE, OPENING, arrange, loose_texts, offered
from .scope import Scope
from .senses import Sense, Yield, lay_out, means, read_senses, settle_etymologies
from .sounds import is_local_sound
from .spelling_gate import is_coded, is_spelling
from .text import has_words, is_headword_reference, text_of
from .word_classes import divide, forms_named_in, tie_to_their_classes
from .words import with_forms_joined


class _Entry:
    """One source entry while it is read. Its nested entries inherit from it."""

    __slots__ = "attrs element etyms gains grams has_head name named_for paradigm remarks senses usages".split()

    def __init__(self, element: Source) -> None:
        self.element, self.attrs = element, element.attrs
        self.paradigm: Paradigm | None = None
        self.has_head = False
        self.grams: list[Node] = []
        self.senses: list[Sense] = []
        self.usages: list[Node] = []
        self.etyms: list[Node] = []
        self.remarks: list[Node] = []
        self.gains = Yield()
        # The index of the name that it has or stands beneath, and the headword of that name's owner.
        self.name = -1
        self.named_for = ""


def normalise_entry(scope: Scope, element: Source, parent: _Entry | None = None) -> Named:
    entry = _Entry(element)
    row = arrange(scope, element, IN_ENTRY)
    children, is_prose = (row.children, row.is_prose) if row else (list(element.children), False)
    if len(children) > 1 and children[1].tag == "form":
        children = with_forms_joined(children)
    scope = _read_head(scope, entry, children, parent)
    _read_body(scope, entry, children, is_prose)
    if is_prose:
        entry.remarks.append(prose(scope, element, loose_texts(element), _left_out_of_prose(scope, element)))
    paradigm = entry.paradigm
    if paradigm and not entry.has_head and parent and element.tag != "re":
        entry.usages = parent.usages + entry.usages
        entry.etyms = entry.etyms or parent.etyms
    own_name = _claim_name(scope, entry, parent)
    if not paradigm:
        return _headless(scope, entry, own_name)
    listed = paradigm.others
    if entry.gains.drafts:
        for draft in entry.gains.drafts:
            settle_etymologies(scope, draft)
        paradigm.others = listed + _unlisted(entry.gains.drafts, listed)
    if not entry.gains.entries and _is_plain(entry):
        parts = paradigm.parts(scope, entry.grams)
        lay_out(scope, entry.senses, entry.usages, parts)
        if entry.etyms or entry.remarks or entry.usages:
            parts += entry.etyms + entry.remarks + ([] if entry.senses else entry.usages)
        return _named(scope, "entry", entry, own_name, parts)
    return _article(scope, entry, paradigm, listed, own_name)


def _is_plain(entry: _Entry) -> bool:
    for sense in entry.senses:
        if sense.grams or sense.senses:
            return False
    return len(entry.grams) < 2 or sum(map(is_part_of_speech, entry.grams)) < 2


def _unlisted(drafts: list[Draft], listed: list[Draft]) -> list[Draft]:
    """Without the forms that an example names and the entry has already. A sense refers to those with a key."""

    def said(draft: Draft) -> tuple[str | None, ...]:
        return (draft.orth.value if draft.orth else "", *(gram.flags.get("term") for gram in draft.grams))

    if len(drafts) + len(listed) == 1 or all(draft.key for draft in drafts):
        return drafts
    seen, new = set(map(said, listed)), []
    for draft in drafts:
        if draft.key or said(draft) not in seen:
            seen.add(said(draft))
            new.append(draft)
    return new


def _left_out_of_prose(scope: Scope, element: Source) -> frozenset[str]:
    """Senses are left out of an entry's prose, unless the prose goes on after them."""
    after_sense = False
    for child in element.children:
        after_sense = after_sense or child.tag == "sense"
        if after_sense and has_words(child.tail):
            return scope.elements.entries
    return scope.elements.entries | {"sense"}


def _read_head(scope: Scope, entry: _Entry, children: list[Source], parent: _Entry | None) -> Scope:
    """Forms and grammar. They are read first, and give the scope of the rest, which may refer to the headword."""
    outer = parent.paradigm if parent else None
    lang = scope.context.lang or scope.head_lang or scope.record.outer_lang or "und"
    drafts: list[Draft] = []
    has_meaning = False
    groups: list[list[Node]] = []
    for index, child in enumerate(children):
        tag = child.tag
        if tag == "form":
            known = len(drafts)
            scope = _read_top_form(scope, child, lang, drafts)
            # After the meanings an untyped form may as well be a derivative as a spelling.
            for draft in drafts[known:] if has_meaning and known else ():
                if draft.orth and not (draft.kind or draft.grams) and draft.orth.value != scope.headword:
                    draft.kind = OTHER
        elif tag in scope.elements.grammar:
            grams: list[Node] = []
            read_grammar(scope, child, grams, children)
            if has_meaning and any(map(is_part_of_speech, grams)) and _has_meaning(scope, children[index:]):
                # Between the meanings it cannot be the part of speech of them all.
                grams = list(map(as_text, grams))
            groups.append(grams)
            entry.grams += grams
        elif tag == "re" and _only_inflects(scope, child):
            form = copy_of(child, "form")
            form.attrs = {"type": INFLECTED}
            scope = _read_top_form(scope, form, lang, drafts)
        elif tag in scope.elements.meanings:
            has_meaning = True
    if len(groups) > 1:
        tie_to_their_classes(groups)
    head = headword_of(drafts, last_resort=outer is None)
    if head and head.orth:
        entry.has_head = True
        if len(drafts) > 1 and " " in head.orth.value:
            refuse_pieces(scope, head.orth, drafts, outer.word.value if outer else "")
        if head.orth.children:
            entry.remarks += subterms(head.orth)
        entry.paradigm = Paradigm(scope, head, head.orth, drafts, entry.grams)
        if head.orth.lang == "und" and lang == "und":
            scope.warn("no-language", "", head.orth)
        if not head.is_spelling or scope.context.wording.has_own_script(head.orth.lang):
            _report_headword(scope, head, head.orth)
    elif outer and parent:
        _inherit(scope, entry, parent, outer, drafts)
    if entry.paradigm:
        word = entry.paradigm.word
        # Under a phrase, or a word that is itself written with an oRef, an oRef stands for the article's headword.
        is_part = outer and scope.referred and head and (" " in word.value or _has_reference(scope, head.source))
        scope = scope.with_word(word.value, word.lang, scope.referred if is_part else word.value)
    for draft in drafts:
        if draft.of_form or draft.variants:
            settle_etymologies(scope, draft)
    return scope


def _report_headword(scope: Scope, head: Draft, orth: Node) -> None:
    """An entry needs its headword, so one that fails the gate for spellings is kept as printed."""
    word = orth.value
    if not head.is_spelling and len(word) > 1:
        is_list = "," in word and " " not in word.replace(", ", "")
        if is_list or not is_spelling(scope, orth.lang, word, is_phrase=True):
            scope.warn("list-in-headword" if is_list else "remark-in-headword", word, orth)
    if is_coded(scope, orth.lang, word) and has_words(word) and not word.isdigit():
        scope.warn("romanised-headword", orth.lang, orth)


def _has_reference(scope: Scope, form: Source) -> bool:
    return any(is_headword_reference(scope, each) for each in form.descendants())


def _has_meaning(scope: Scope, children: list[Source]) -> bool:
    return any(child.tag in scope.elements.meanings for child in children)


def _read_top_form(scope: Scope, form: Source, lang: str, drafts: list[Draft]) -> Scope:
    """A form that follows another is read as a further form of that word."""
    first = next((draft.orth for draft in drafts if draft.orth), None) if drafts else None
    if first:
        lang = scope.context.lang or first.lang
        scope = scope.with_word(first.value, scope.head_lang, scope.referred or first.value)
    if form.attrs and scope.form_kinds[form.attrs.get("type")] == "determiner":
        form = implied("form", form, [form])
    read_form(scope, without_heading(scope, form) if form.mixed else form, lang, drafts)
    if first and is_local_sound(scope, form):
        drafts[-1].kind = VARIANT
    return scope


def _inherit(scope: Scope, entry: _Entry, parent: _Entry, outer: Paradigm, drafts: list[Draft]) -> None:
    """A part without a headword has its parent's forms and grammar, except those that it restates."""
    own = entry.grams + [gram for draft in drafts if draft.kind != INFLECTED for gram in draft.grams]
    other_class = any(map(is_part_of_speech, own)) and any(map(is_part_of_speech, parent.grams))
    restated = any(draft.kind == INFLECTED for draft in drafts)
    entry.paradigm = outer.inherited(with_others=not (other_class or restated))
    if any(item.tag == "pron" for draft in drafts for item in draft.of_form if draft.kind != INFLECTED):
        entry.paradigm.lemma = [_without_pronunciation(draft) for draft in entry.paradigm.lemma]
    if not other_class:
        stated = {feature_of(gram) for gram in own}
        entry.grams[:0] = [gram for gram in parent.grams if feature_of(gram) not in stated]
    entry.paradigm.add(scope, drafts, entry.grams)


def _without_pronunciation(draft: Draft) -> Draft:
    copy = Draft(draft.kind, draft.source, draft.orth)
    copy.shared, copy.of_spelling, copy.variants = draft.shared, draft.of_spelling, draft.variants
    copy.of_form = [item for item in draft.of_form if item.tag != "pron"]
    return copy


def _only_inflects(scope: Scope, related: Source) -> bool:
    """A related entry whose forms are all marked as inflected, and that has no class or meaning, names no word."""
    forms = [child for child in related.children if child.tag == "form"]
    return (
        bool(forms)
        and all(child.tag in ("form", "pc", "lbl") or child.tag in scope.elements.grammar for child in related.children)
        and all(scope.form_kinds[form.attrs.get("type")] == INFLECTED for form in forms)
        and not any(e.tag == "pos" or e.attrs.get("type") == "pos" for e in related.descendants())
    )


def _read_body(scope: Scope, entry: _Entry, children: list[Source], is_prose: bool) -> None:
    gains = entry.gains
    explicit: list[Source] = []
    unstated: Sense | None = None
    # Grammar that stands between senses, for the senses after it.
    opening: list[Node] = []
    divided = None

    for child in children:
        tag = child.tag
        if tag == "sense":
            explicit.append(child)
            unstated = None
        elif tag in ("form", LOOSE) or tag in scope.elements.grammar:
            pass
        elif tag == OPENING:
            _add_senses(scope, entry, explicit, opening)
            opening, unstated = [], None
            for label in child.children:
                read_grammar(scope, label, opening, children)
        elif tag in ("def", WITHHELD) or tag in scope.elements.citations:
            _add_senses(scope, entry, explicit, opening)
            if divided is None:
                divided = any(other.tag == "sense" or other.tag in scope.elements.entries for other in children)
            found: list[Node] = []
            known = len(gains.drafts)
            if tag == WITHHELD:
                found.append(withheld_meaning(child))
            else:
                (read_definition if tag == "def" else read_citation)(scope, child, found, gains.drafts)
            shows = any(part.tag == "cit" for part in found) and not divided
            if unstated is None and (shows or tag == WITHHELD or any(map(means, found))):
                unstated = Sense(child, {}, [])
                unstated.grams = list(opening)
                entry.senses.append(unstated)
            (unstated.parts if unstated else entry.remarks).extend(found)
            if unstated and len(gains.drafts) > known:
                unstated.drafts = [*unstated.drafts, *gains.drafts[known:]]
        elif tag == "etym":
            read_etymology(scope, child, entry.etyms)
        elif tag in scope.elements.entries:
            if tag != "re" or not _only_inflects(scope, child):
                gains.entries.append(child)
        elif tag == "num" and "n" not in entry.attrs:
            entry.attrs = {**entry.attrs, "n": text_of(scope, child)}
        else:
            if tag in scope.elements.for_the_headword:
                named_forms(scope, implied("entry", child, [child]), gains.drafts)
            remark(scope, child, entry.usages if tag == "usg" else entry.remarks, is_prose)
    _add_senses(scope, entry, explicit, opening)
    if gains.entries and entry.paradigm:
        _read_addenda(scope, entry)


def _add_senses(scope: Scope, entry: _Entry, elements: list[Source], opening: list[Node]) -> None:
    if elements:
        senses = read_senses(scope, elements, entry.gains)
        for sense in senses if opening else ():
            sense.grams = sense.grams or list(opening)
        entry.senses += senses
        elements.clear()


def _read_addenda(scope: Scope, entry: _Entry) -> None:
    """A related entry with no word and no grammar of its own is no second entry. It is more senses, or a note."""
    gains, elements = entry.gains, scope.elements
    waiting, gains.entries = gains.entries, []
    for related in waiting:
        if related.tag != "re":
            gains.entries.append(related)
            continue
        tags = {inner.tag for inner in related.descendants()}
        within = IN_ADDENDUM if tags.isdisjoint(("form", "orth", *elements.grammar)) else IN_RELATED
        row = offered(scope, related, within)
        within = row.within if row else within
        if within == IN_RELATED:
            gains.entries.append(related)
        elif row and within == IN_ENTRY:
            gains.entries.append(implied("re", related, row.children, **related.attrs))
        else:
            remark(scope, copy_of(related, "note"), entry.remarks)


def _claim_name(scope: Scope, entry: _Entry, parent: _Entry | None) -> bool:
    """An id or a headword of its own gives an entry a name. Any other part stands beneath one."""
    if parent:
        entry.name, entry.named_for = parent.name, parent.named_for
    identifier = entry.element.attrs.get("xml:id", "").strip()
    headword = scope.headword if entry.paradigm else ""
    groups = entry.element.tag == "superEntry" and entry.gains.entries and not entry.senses
    stem = (entry.paradigm and entry.paradigm.head.stem) or headword
    new_word = bool(headword) and stem != entry.named_for and not groups and entry.element not in scope.record.made_up
    if not identifier and not new_word:
        return False
    entry.name = len(scope.record.names)
    scope.record.names.append((identifier, headword if new_word else ""))
    if new_word:
        entry.named_for = stem
        if stem != headword:
            scope.record.stems[entry.name] = stem
    return True


def _named(scope: Scope, tag: str, entry: _Entry, own: bool, parts: list[Node]) -> Named:
    for part in parts if tag == "article" else ():
        if isinstance(part, Named):
            part.flag("within", "article")
    source, word = entry.element, entry.paradigm.word if entry.paradigm else None
    attrs = entry.attrs if own or "xml:id" not in source.attrs else _without(entry.attrs, "xml:id")
    named = Named(tag, source, word.value if word else "", word.lang if word else "", attrs, parts)
    named.name, named.own, named.scope = entry.name, own, scope
    return named


def _without(attrs: dict[str, str], *names: str) -> dict[str, str]:
    return {name: value for name, value in attrs.items() if name not in names}


def _nested(scope: Scope, entry: _Entry) -> list[Named]:
    first = len(scope.record.names)
    nested = [normalise_entry(scope.in_entry(child.lang), child, entry) for child in entry.gains.entries]
    if entry.name < 0 and len(scope.record.names) > first:
        entry.name = first
    return nested


def _article(scope: Scope, entry: _Entry, paradigm: Paradigm, listed: list[Draft], own_name: bool) -> Named:
    """``listed`` are the other forms of the head. Those that a sense names are only its own part of speech's."""
    lexical: list[tuple[list[Node], list[Node]]] = []
    of_senses = forms_named_in(entry.senses) if entry.gains.drafts else set()
    for word_class in divide(scope, entry.grams, entry.senses):
        if word_class.is_withheld:
            lexical.append(([], []))
            continue
        own = paradigm
        if of_senses and (foreign := of_senses - forms_named_in(word_class.senses)):
            own = paradigm.with_others(listed + _unlisted([d for d in entry.gains.drafts if d not in foreign], listed))
        parts = own.parts(scope, word_class.grams)
        components = lay_out(scope, word_class.senses, entry.usages, parts)
        lexical.append((parts + entry.etyms + ([] if word_class.senses else entry.usages), components))
    nested = _nested(scope, entry)
    if nested and not entry.senses and _is_only_heading(scope, entry, paradigm, nested):
        return _heading(scope, entry, own_name, nested, [part for parts, _ in lexical for part in parts])
    if len(lexical) == 1:
        parts, components = lexical[0]
        main = _named(scope, "entry", entry, own_name, parts + entry.remarks)
        if not (components or nested):
            return main
        article = _named(scope, "article", entry, False, [main, *components, *nested])
        article.attrs = {}
        return article
    content: list[Node] = []
    for parts, components in lexical:
        part = _named(scope, "entry", entry, False, parts)
        part.attrs = {}
        content += [part if parts else Withheld(part), *components]
    return _named(scope, "article", entry, own_name, [*content, *nested, *entry.remarks])


def _is_only_heading(scope: Scope, entry: _Entry, paradigm: Paradigm, nested: list[Named]) -> bool:
    """Whether the headword is just the article's title, and the words themselves are the nested entries."""
    element = entry.element
    if element.tag == "superEntry" or scope.context.entry_kinds[element.attrs.get("type")] == "family":
        return True
    classes = {identity(gram) for gram in entry.grams if is_part_of_speech(gram)}
    homographs = [part for part in nested if part.value == paradigm.word.value]
    given = {identity(e) for part in homographs for e in part.walk() if e.tag == "gram"}
    return not entry.has_head or (bool(homographs) and classes <= given)


def _heading(scope: Scope, entry: _Entry, own_name: bool, nested: list[Named], own: list[Node]) -> Named:
    for part in nested:
        is_homograph = entry.paradigm and part.tag == "entry" and part.value == entry.paradigm.word.value
        if is_homograph and all(item.tag != "etym" for item in part.parts):
            part.parts = [*part.parts, *entry.etyms]
    inherited = {element.value for part in nested for element in part.walk()}
    said = {element.value for part in own for element in part.walk()}
    kept = entry.remarks
    # Whatever no nested entry took over stays as text.
    if said - inherited - {entry.paradigm.word.value if entry.paradigm else ""}:
        text = prose(scope, entry.element, list(said - inherited), scope.elements.entries)
        kept = [*kept, text] if has_words(text.value) else kept
    return _named(scope, "article", entry, own_name, [*nested, *kept])


def _headless(scope: Scope, entry: _Entry, own_name: bool) -> Named:
    nested = _nested(scope, entry)
    own_text = prose(scope, entry.element, (), scope.elements.entries)
    if not nested or entry.senses:
        scope.warn("no-headword", own_text.value[:40], entry.element)
        own_text.flag("unmapped", str(len(own_text.value.replace(" ", ""))))
    if entry.name < 0:
        return unanalysed(scope, entry.element, own_text.value)
    return _named(scope, "article", entry, own_name, [*nested, own_text] if has_words(own_text.value) else [*nested])


def unanalysed(scope: Scope, element: Source, text: str) -> Named:
    """An article that keeps only its text. Without an id it is named for that text."""
    from hashlib import blake2s

    identifier = element.attrs.get("xml:id", "").strip()
    digest = "article-" + blake2s(text.encode(), digest_size=5).hexdigest()
    kept = Node("prose", element, text, attrs={"in": element.tag}, flags={"unmapped": str(len(text.replace(" ", "")))})
    article = Named("article", element, attrs=element.attrs, parts=[kept])
    article.name, article.own, article.scope = len(scope.record.names), True, scope
    scope.record.names.append((identifier, "" if identifier else digest))
    return article
