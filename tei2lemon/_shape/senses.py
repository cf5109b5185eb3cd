"""Reads senses, with their nesting, and lays them out flat for one lexical entry."""

from collections.abc import Iterator, Sequence
from itertools import count

from .._tree import Node, Source, Withheld, copy_of, implied
from .citations import named_forms, read_bare_translation, read_citation, read_definition
from .drafts import INFLECTED, Draft
from .etymology import read_etymology
from .forms import read_form
from .grammar import as_text, read_grammar, without_governed_cases
from .numbering import in_order, withheld_sense
from .paradigm import other_form
from .remarks import prose, remark
from .rows import IN_SENSE, LOOSE, arrange, is_idle, loose_texts
from .scope import Scope
from .text import text_of

_NAMING = frozenset({"n", "xml:id", "corresp"})
_WRAPPER, _TRANSLATED = (IN_SENSE, "sense"), (IN_SENSE, "translation")


class Sense:
    __slots__ = ("attrs", "drafts", "grams", "is_late", "parts", "senses", "source")

    def __init__(self, source: Source, attrs: dict[str, str], senses: list["Sense"]) -> None:
        self.source = source
        self.attrs = attrs
        self.parts: list[Node] = []
        self.grams: list[Node] = []
        self.senses = senses
        # The inflected forms that it names.
        self.drafts: Sequence[Draft] = ()
        # Whether it is numbered after the others.
        self.is_late = False


class Yield:
    """What senses give to their entry: inflected forms, and entries nested in them."""

    __slots__ = ("drafts", "entries")

    def __init__(self) -> None:
        self.drafts: list[Draft] = []
        self.entries: list[Source] = []


def means(part: Node) -> bool:
    return part.tag == "def" or (part.tag == "cit" and part.attrs.get("type") == "translation")


def read_sense(scope: Scope, element: Source, gains: Yield) -> list[Sense]:
    """One sense as a rule; none if it is empty; several if it is only a wrapper."""
    if "xml:lang" in element.attrs and element.lang != scope.sense_lang:
        scope = scope.in_sense(element.lang)
    children = element.children
    if element in scope.record.unasserted:
        remark(scope, element, (sense := Sense(element, element.attrs, [])).parts)
        return [sense]
    if len(children) == 1 and not element.mixed:
        # With one child there is nothing to arrange, and this is the commonest sense by far.
        only = children[0]
        if only.tag == "sense" and only.children and not only.mixed and is_idle(scope, element, _WRAPPER):
            return _unwrapped(Sense(element, element.attrs, read_sense(scope, only, gains)))
        if only.tag == "cit" and is_idle(scope, element, _TRANSLATED):
            sense = Sense(element, element.attrs, [])
            if read_bare_translation(scope, only, sense.parts):
                return [sense] if sense.parts else _unwrapped(sense)
    row = arrange(scope, element, IN_SENSE)
    children, is_prose = (row.children, row.is_prose) if row else (children, False)
    sense = Sense(element, row.attrs if row else element.attrs, [])
    parts, elements = sense.parts, scope.elements
    nested: list[Source] = []
    extra: list[Source] = []
    known = len(gains.drafts)
    for child in children:
        tag = child.tag
        if tag in elements.citations:
            read_citation(scope, child, parts, gains.drafts)
        elif tag == "def":
            read_definition(scope, child, parts, gains.drafts)
        elif tag == "sense":
            nested.append(child)
        elif tag in elements.grammar:
            grams: list[Node] = []
            read_grammar(scope, child, grams, extra)
            # After the meaning and another word, it may be that word's.
            is_anothers = parts and parts[-1].tag == "form" and any(map(means, parts))
            sense.grams += map(as_text, grams) if is_anothers else grams
        elif tag == "form":
            _read_form(scope, child, parts, gains)
        elif tag == "etym":
            read_etymology(scope, child, parts, within="sense")
        elif tag in elements.entries:
            gains.entries.append(child)
        elif tag == "num" and not parts:
            if "n" not in sense.attrs:
                sense.attrs = {**sense.attrs, "n": text_of(scope, child)}
        elif tag != LOOSE:
            if tag in scope.elements.for_the_headword:
                named_forms(scope, implied("sense", child, [child]), gains.drafts)
            remark(scope, child, parts, is_prose)
    for child in extra:
        remark(scope, child, parts)
    if is_prose:
        parts.append(prose(scope, element, loose_texts(element), elements.entries | {"sense"}))
    if row:
        scope.record.rows[element] = row.children
    if len(gains.drafts) > known:
        sense.drafts = gains.drafts[known:]
    if nested:
        sense.senses = read_senses(scope, nested, gains)
    return [sense] if parts and not nested else _unwrapped(sense)


def read_senses(scope: Scope, elements: Sequence[Source], gains: Yield) -> list[Sense]:
    """Sibling senses. Where their @level differs, the deeper ones belong to the one before."""
    if len(elements) == 1:
        return read_sense(scope, elements[0], gains)
    senses: list[Sense] = []
    open_levels: list[tuple[int, Sense]] = []
    # The derivative in which a sense ends, and the level of that sense. The deeper ones after it are the derivative's.
    derivative: tuple[Source, int] | None = None
    for element in elements:
        written, known = element.attrs.get("level", ""), len(gains.entries)
        level = int(written) if written.isdecimal() and len(written) < 3 else -1
        if derivative and level > derivative[1] > 0:
            derivative[0].children = [*derivative[0].children, element]
            found = read_sense(scope, withheld_sense(element), gains)
        else:
            found = read_sense(scope, element, gains)
            is_derived = len(gains.entries) > known and gains.entries[-1] in scope.record.made_up
            derivative = (gains.entries[-1], level) if is_derived else None
        if level < 0 or len(found) != 1:
            senses += found
            continue
        while open_levels and open_levels[-1][0] >= level:
            open_levels.pop()
        (open_levels[-1][1].senses if open_levels else senses).append(found[0])
        open_levels.append((level, found[0]))
    return senses


def _unwrapped(sense: Sense) -> list[Sense]:
    """A level that means nothing of its own is no sense."""
    for part in sense.parts:
        if part.tag not in ("usg", "lbl", "form"):
            return [sense]
    named = _NAMING.intersection(sense.attrs)
    if len(sense.senses) == 1:
        inner = sense.senses[0]
        if named.isdisjoint(inner.attrs) and not (sense.grams and inner.grams):
            inner.attrs = inner.attrs | sense.attrs
            if sense.parts or sense.grams or sense.drafts:
                inner.parts, inner.grams = sense.parts + inner.parts, sense.grams + inner.grams
                inner.drafts = [*sense.drafts, *inner.drafts]
            return [inner]
    if named or sense.parts or (sense.grams and not sense.senses):
        return [sense]
    if sense.grams and any(inner.grams for inner in sense.senses):
        return [sense]
    for inner in sense.senses:
        inner.grams = inner.grams or sense.grams
    return sense.senses


def _read_form(scope: Scope, form: Source, parts: list[Node], gains: Yield) -> None:
    """A form inside a sense is said of that sense. An inflected one is the entry's as well."""
    drafts: list[Draft] = []
    read_form(scope, form, scope.head_lang, drafts)
    for draft in drafts:
        if draft.orth is None:
            if draft.of_form or draft.shared or draft.grams:
                parts.append(prose(scope, draft.source, [text_of(scope, draft.source)]))
        elif draft.kind == INFLECTED:
            draft.source, draft.key = copy_of(draft.source, "form", ()), scope.record.new_key()
            gains.drafts.append(draft)
            parts.append(Node("formRef", form, attrs={"to": draft.key}))
        else:
            draft.kind = "other"
            settle_etymologies(scope, draft)
            parts += other_form(draft, (), scope.headword)


def settle_etymologies(scope: Scope, draft: Draft) -> None:
    """An etym in a form can be read only once the headword is known."""
    for each in (draft, *draft.variants):
        items, each.of_form = each.of_form, []
        for item in items:
            if item.tag == "etym" and not item.value:
                read_etymology(scope, item.source, each.of_form, within="form")
            else:
                each.of_form.append(item)


def lay_out(scope: Scope, senses: Sequence[Sense], usages: Sequence[Node], parts: list[Node]) -> list[Node]:
    """Adds the senses to an entry's parts, flat and numbered. Returns their tree, if they nest."""
    nests = False
    for sense in senses:
        nests = nests or bool(sense.senses)
    start = len(parts)
    components = _lay_out(scope, senses, usages, parts, start, count(1), nests)
    if scope.record.late:
        parts[start:] = in_order(scope, parts[start:])
    if usages and senses:
        # A label that every sense replaces is still said of the entry.
        taken = {part for sense in parts[start:] for part in sense.parts}
        parts += [usage for usage in usages if usage not in taken]
    return components


def _inherited(usages: Sequence[Node], own: Sequence[Node]) -> list[Node]:
    """The entry's labels, less those of a type of which the sense has other labels."""
    kind = {each: each.flags.get("kind") or each.attrs.get("type") for each in (*usages, *own) if each.tag == "usg"}
    labels = {part.value: kind[part] for part in own if kind.get(part)}
    return [Withheld(u) if kind.get(u) in labels.values() and u.value not in labels else u for u in usages]


def _lay_out(
    scope: Scope,
    senses: Sequence[Sense],
    usages: Sequence[Node],
    parts: list[Node],
    start: int,
    positions: Iterator[int],
    nests: bool,
) -> list[Node]:
    components: list[Node] = []
    for sense in senses:
        content = sense.parts
        if content and content[0].tag == Withheld.TAG and all(part.tag == Withheld.TAG for part in content):
            parts.append(Withheld(Node("sense", sense.source)))
            if nests:
                components.append(Withheld(Node("component", sense.source)))
                components += _lay_out(scope, sense.senses, usages, parts, start, positions, nests)
            continue
        inherited = usages and _inherited(usages, content)
        if inherited:
            content = [*inherited, *content]
        if scope.record.late:
            content = in_order(scope, content)
        if sense.grams:
            content = content + _restrictions(without_governed_cases(scope, sense.grams, parts[:start]))
        node = Node("sense", sense.source, "", "", sense.attrs, content, {"position": str(next(positions))})
        parts.append(node)
        if sense.is_late:
            scope.record.late.add(node)
        if nests:
            node.set("key", key := scope.record.new_key())
            inner = _lay_out(scope, sense.senses, inherited, parts, start, positions, nests)
            components.append(Node("component", sense.source, attrs={"describes": key}, parts=inner))
    return components


def _restrictions(grams: Sequence[Node]) -> list[Node]:
    """Grammar on a sense limits the sense to some forms; it is not the word's."""
    known = [gram for gram in grams if "term" in gram.flags]
    kept = [gram for gram in grams if "term" not in gram.flags]
    return [Node("gramGrp", known[0].source, parts=known), *kept] if known else kept
