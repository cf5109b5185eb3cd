"""Follows the pointers in a batch of entries, on the XML itself, so that all later stages find things in place."""

from collections.abc import Collection

from ... import _limits
from ..._tree import clean
from ..faults import fault
from ..light_tree import line_of
from ..parsing import parse
from ..runs import FOLLOWED, Attached
from ..tags import XML, XmlElement, any_of, depth_of, id_of, local_name
from ..targets import CONCEPTS, Pointer, Target, plain_text
from .copying import copy_of, is_empty, is_swung_dash, keep_language, new_child, stand_for
from .features import features_of
from .gaps import fill_gap, is_gap_in_prose
from .kinds import (
    COPYING,
    EXPANDED,
    POINTING,
    SOUGHT,
    bearers,
    corresponds,
    is_lemma,
    is_linked_later,
    is_translation,
    is_word,
    seeks_in_entries,
)
from .run_ons import turn_into_reference
from .seeking import Place, Seeker, mark_followed

_NOTES = frozenset({"note"})
_FEATURES = frozenset({"fs", "f"})


class _Circle(Exception):
    pass


class Follower:
    def __init__(self, seeker: Seeker) -> None:
        self._seeker, self._sets = seeker, seeker.elements
        of_use = {"cit", *seeker.elements.examples, *seeker.elements.works, *CONCEPTS, *self._sets.sentences, *_NOTES}
        self._may_lead_outside = not of_use.isdisjoint(seeker.outside)
        self._room = _limits.COPIED_BYTES
        self._parsed: dict[Target, XmlElement] = {}
        self._added: set[tuple[XmlElement, int]] = set()

    def follow(self, root: XmlElement, names: Collection[str], has_belonging: bool) -> None:
        seeker = self._seeker
        for attribute in (*(name for name in SOUGHT if name in names), *EXPANDED) if seeker.prefixes else ():
            for element in bearers(root, attribute):
                self._expand(element, attribute, seeker.place_of(element))
        owners = [each for each in root.iter(any_of(*self._sets.owners)) if id_of(each)] if has_belonging else []
        # All are listed first, since copies come with their pointers followed.
        found = [
            (element, attribute, place)
            for attribute in SOUGHT
            if attribute in names
            for element in bearers(root, attribute)
            if self._may_matter(element, attribute) and (place := seeker.place_of(element))
        ]
        seeker.fetch(
            seeker.far_pointer(written, place, seeks_in_entries(self._sets, element, attribute, written))
            for element, attribute, place in found
            for written in element.get(attribute, "").split()
        )
        for element, attribute, place in found:
            try:
                self._follow(element, attribute, place)
            except _Circle:
                seeker.warn("pointer-cycle", element.get(attribute, ""), element, place)
        self._take_belonging(owners)

    def _may_matter(self, element: XmlElement, attribute: str) -> bool:
        """The commonest pointer by far is a word that refers to an entry, which is linked after the last entry."""
        if attribute != "target" or not element.text or local_name(element.tag) != "ref" or element.text.isspace():
            return True
        return self._may_lead_outside or is_word(self._sets, element)

    def _expand(self, element: XmlElement, attribute: str, place: Place | None) -> None:
        if place and ":" in (value := element.get(attribute, "")):
            pointers = []
            for written in value.split():
                expanded = self._seeker.prefixes.expand(written, place.header)
                if expanded is None:
                    self._seeker.warn("dangling-pointer", written, element, place)
                pointers.append(expanded or written)
            element.set(attribute, " ".join(pointers))

    def _follow(self, element: XmlElement, attribute: str, place: Place) -> None:
        sets, name, pointers = self._sets, local_name(element.tag), element.get(attribute, "").split()
        is_gap = attribute == "target" and name in sets.pointers and not is_word(sets, element)
        is_gap = is_gap and is_gap_in_prose(sets, element)
        used: list[bool] = []
        gap: list[tuple[str, Target | None]] = []
        is_linked = is_linked_later(self._sets, element, attribute)
        for written in pointers:
            in_entries = seeks_in_entries(self._sets, element, attribute, written)
            must_exist = "#" in written or attribute in COPYING or is_word(self._sets, element)
            warns = in_entries and must_exist and not is_linked
            target = self._seeker.target(written, element, place, in_entries, warns)
            used.append(target is not None and self._use(element, attribute, written, target, place))
            is_outside = target and target.outside
            if used[-1] and is_outside:
                place.origin.followed.add(written)
            elif not (used[-1] or is_outside) and is_linked and corresponds(sets, element, written):
                parent = element.getparent()
                holder = parent if parent is not None and is_lemma(element) else element
                self._seeker.attach(holder, Attached("correspondence", written), place.origin)
            if is_gap:
                gap.append((written, target))
        if gap:
            fill_gap(self._sets, element, gap)
        if used and all(used) and attribute in element.attrib:
            mark_followed(element, attribute)

    def _use(self, element: XmlElement, attribute: str, written: str, target: Target, place: Place) -> bool:
        name = local_name(element.tag)
        if is_word(self._sets, element):
            return attribute == "target" and self._read_as_word(element, written, target, place)
        is_run_on = name in self._sets.entries and element is not place.entry and attribute in ("corresp", "sameAs")
        if is_run_on and target.tag in self._sets.entries and turn_into_reference(self._sets, element, written, target):
            element.attrib.pop(attribute, "")
            return True
        if attribute in COPYING and is_empty(element) and target.tag not in CONCEPTS | _FEATURES:
            copy = self._copy(target, element, element.getparent(), place)
            stand_for(element, copy)
            return target.tag not in self._sets.works or self._cite(element, target, place)
        if target.tag in self._sets.works:
            return self._cite(element, target, place)
        if not target.outside:
            return False
        if target.tag in CONCEPTS:
            return self._classify(element, attribute, target, place)
        if target.tag in _FEATURES:
            return self._describe(element, target, place)
        return attribute in ("target", "corresp") and self._add(element, target, place)

    def _read_as_word(self, element: XmlElement, written: str, target: Target, place: Place) -> bool:
        if not is_swung_dash(element):
            return False
        if local_name(element.tag).startswith("p"):
            sound = next(self._element(target).iter("{*}pron"), None)
            element.text = None if sound is None else plain_text(sound).strip(",; ").strip("/[]")
            return bool(element.text)
        word = target.headword if target.tag == "sense" else target.label
        if word and "value" not in element.attrib:
            element.set("value", word)
        return bool(word)

    def _cite(self, element: XmlElement, target: Target, place: Place) -> bool:
        """The work goes to the source that holds the pointer, or to the quotation's, or else to what holds it."""
        sets, name = self._sets, local_name(element.tag)
        holder = _nearest(element, sets.works | {"cit", "etym"} | sets.owners, place)
        if holder is None:
            return False
        if local_name(holder.tag) == "cit" and holder.get("type") in ("etymon", "cognate"):
            holder = next(holder.iterancestors("{*}etym"), holder)
        elif local_name(holder.tag) == "cit" and any(local_name(child.tag) in sets.quotations for child in holder):
            sources = holder.findall("{*}bibl")
            is_unclaimed = len(sources) == 1 and "t2l.work" not in sources[0].attrib
            if (element is holder or name in sets.pointers | sets.quotations) and not is_translation(holder):
                holder = sources[0] if is_unclaimed else new_child(holder, "bibl")
        if local_name(holder.tag) in sets.works:
            holder.set("t2l.work", target.name)
            if not plain_text(holder) and all(local_name(child.tag) not in sets.pointers for child in holder):
                holder.text = (name in sets.pointers and plain_text(element)) or target.label
        self._seeker.attach(holder, Attached("work", target.name, self._element(target)), place.origin)
        self._seeker.take(target)
        return True

    def _classify(self, element: XmlElement, attribute: str, target: Target, place: Place) -> bool:
        holder = _nearest(element, {"usg", "cit", "form", "etym"} | self._sets.owners, place)
        if holder is not None and (parent := holder.getparent()) is not None and is_lemma(holder):
            holder = parent
        if holder is None:
            return False
        category = self._element(target)
        is_unlabelled = is_empty(element) and {"value", "norm", "expand"}.isdisjoint(element.keys())
        if local_name(element.tag) == "usg" and is_unlabelled:
            element.text = target.label
        elif element is not holder and attribute.endswith("atcat") and (term := category.get(attribute)):
            # The tables of grammar know terms, not the ids of categories.
            element.set(attribute, term)
        self._seeker.attach(holder, Attached("concept", target.name, category), place.origin)
        self._seeker.take(target)
        # Other elements may become no node of their own, so their pointer is kept as well.
        return local_name(holder.tag) in {"usg", *self._sets.owners}

    def _describe(self, element: XmlElement, target: Target, place: Place) -> bool:
        """A feature structure is the grammar of the form, sense or entry that points to it."""
        holder = _nearest(element, {"form", "gramGrp", "cit", "etym", "note", "def"} | self._sets.owners, place)
        is_own = holder is element or local_name(element.tag) in ("orth", "gram", "fs")
        if holder is None or not is_own or local_name(holder.tag) in ("cit", "etym", "note", "def"):
            return False
        within = place._replace(file=target.file, copying=(target,))

        def pointed(pointers: str) -> list[XmlElement]:
            found = (self._seeker.target(each, element, within, False, True) for each in pointers.split())
            return [self._element(each) for each in found if each]

        features = list(features_of(self._element(target), pointed))
        group = new_child(holder, "gramGrp") if features and local_name(holder.tag) != "gramGrp" else holder
        for feature, value in features:
            new_child(group, "gram", value, **({"type": feature} if feature else {})).tail = " "
        if features:
            self._seeker.take(target)
        return bool(features)

    def _add(self, element: XmlElement, target: Target, place: Place) -> bool:
        """An example or a note from outside the entries joins the sense, or else the entry, that points to it."""
        owner = _nearest(element, self._sets.owners | (set() if target.tag in _NOTES else {"etym"}), place)
        kinds = {each.get("type", "").casefold() for each in (element, element.getparent()) if each is not None}
        is_example = not kinds.isdisjoint(("example", "examples", "eg", "ex"))
        fits = target.tag in {"cit", *self._sets.examples, *_NOTES, *(self._sets.sentences if is_example else ())}
        if owner is None or local_name(owner.tag) == "etym" or not fits:
            return False
        if (owner, target.outside) in self._added:
            return True
        self._added.add((owner, target.outside))
        copy = self._copy(target, element, owner, place)
        if target.tag in self._sets.sentences:
            copy.tag, owner = "quote", new_child(owner, "cit", type="example")
        elif target.tag == "cit" and is_example and "type" not in copy.attrib:
            copy.set("type", "example")
        owner.append(copy)
        return True

    def _take_belonging(self, owners: list[XmlElement]) -> None:
        asked = [
            (owner, place, Pointer(clean(id_of(owner)), "", place.file, True, backwards=True))
            for owner in owners
            if (place := self._seeker.place_of(owner))
        ]
        self._seeker.fetch(pointer for _, _, pointer in asked)
        for owner, place, pointer in asked:
            for target in self._seeker.all_found(pointer):
                try:
                    self._add(owner, target, place)
                except _Circle:
                    self._seeker.warn_at("pointer-cycle", f"#{pointer.identifier}", target.line, target.file)

    def _copy(self, target: Target, element: XmlElement, parent: XmlElement | None, place: Place) -> XmlElement:
        """With its own pointers followed."""
        asker = element if place.asker is None else place.asker
        if any((each.name, each.file, each.tag) == (target.name, target.file, target.tag) for each in place.copying):
            raise _Circle
        self._room -= len(target.xml)
        if self._room < 0 or len(place.copying) >= _limits.POINTER_DEPTH:
            raise fault("growing-copies", f"{place.origin.source.name}:{line_of(asker)}")
        copy = copy_of(self._sets, target, asker)
        within = place._replace(file=target.file, asker=asker, copying=(*place.copying, target))
        found = [(inner, name) for inner in copy.iter() for name in inner.keys() if name in POINTING]  # noqa: SIM118
        for inner, attribute in found if self._seeker.prefixes else ():
            self._expand(inner, attribute, within)
        for inner, attribute in found:
            if attribute in SOUGHT and attribute not in inner.get(FOLLOWED, "").split():
                self._follow(inner, attribute, within)
        if depth_of(copy) + sum(1 for _ in element.iterancestors()) > _limits.NESTING:
            raise fault("too-deep", f"{place.origin.source.name}:{line_of(asker)}")
        keep_language(copy, target, parent, place.origin.lang)
        self._seeker.take(target)
        return copy

    def _element(self, target: Target) -> XmlElement:
        """To read, not to change."""
        if target not in self._parsed:
            self._parsed[target] = element = parse(target.xml)
            if target.lang and XML + "lang" not in element.attrib and target.tag in CONCEPTS:
                element.set(XML + "lang", target.lang)
        return self._parsed[target]


def _nearest(element: XmlElement, names: Collection[str], place: Place) -> XmlElement | None:
    """The element itself if it has one of the names. An entry may have any name."""
    for each in (element, *element.iterancestors()):
        if each is place.entry or local_name(each.tag) in names:
            return each
    return None
