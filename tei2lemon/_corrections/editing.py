"""Takes a statement out of an entry's triples, changes it, or puts one in. No other node is renamed by that."""

from collections.abc import Sequence
from typing import NamedTuple

from .._labels.keys import key_of
from .._labels.languages import primary
from .._mapping.engine import Link, Pairs
from .._syntax import XSD, escape, slug
from .._tree import Node, Source, clean
from .reading import Said, last_step
from .sorts import Sort, sort_named
from .statements import EntryStatements, Statement, is_own, literal_of

# The properties that may repeat the value of a word, a form or an example.
_SPELLING = ("rdfs:label", "ontolex:writtenRep", "rdf:value")
_PRINTED = (*_SPELLING, "t2l:printedAs", "t2l:expandedFrom", "t2l:languageLabel", "t2l:number", "t2l:page")
# Stands for the IRI of a moved node, until it arrives. XML cannot hold this character.
_MOVED = "\x02"


class Parcel(NamedTuple):
    """A statement on its way to another place. One that is a node brings what is said of that."""

    said: Said
    language: str
    nodes: list[tuple[str, list[str]]]
    links: list[Link]


class Editor:
    def __init__(self, entry: EntryStatements, languages: dict[str, str], file: str) -> None:
        """``languages`` has those of prose and of translations, where they are known."""
        self._entry, self._languages, self._file = entry, languages, file
        self._graph, self._terms, self._engine = entry.graph, entry.terms, entry.engine
        self._true = self._terms.syntax.typed("true", XSD + "boolean")
        self._line = 0
        # The nodes of the shaped entry whose statements are gone, and the values of their elements' attributes.
        self.overruled: set[Node] = set()
        self.attributes: list[str] = []

    def begin(self, line: int, near: Statement) -> None:
        self._line = line
        if trace := self._engine.trace:
            node = self._entry.made_of(near) or self._engine.placements[0][0]
            trace.enter("correction", node, None, f"{self._file}:{line}")

    def reject(self, statement: Statement, keeps_text: bool = True) -> None:
        """What was printed stays as text on the nearest node that is left."""
        terms, going = self._terms, [each for each in statement.downwards() if each.stands]
        nodes = self._nodes_of(going)
        texts = self._printed(going, nodes)[not keeps_text :]
        attributes = [pair for iri in nodes for pair in self._graph[iri] if terms.is_attribute(pair)]
        if statement.sort.name == "spelling":
            nodes += self._spellings_of(statement)
            texts += self._printed([], nodes)
            attributes += [pair for iri in nodes for pair in self._graph[iri] if terms.is_attribute(pair)]
        described = f"{terms['lexicog:describes']} <{statement.node}>"
        articles = [iri for iri, pairs in self._graph.items() if not statement.holder and described in pairs]
        self._remove(going, nodes)
        home = statement.holder.node if statement.holder else self._make_article(statement, articles)
        held = [literal_of(term)[0] for name in ("t2l:text", "rdfs:comment") for term in self._entry.values(home, name)]
        for text, lang in dict.fromkeys(texts):
            if not any(text in longer for longer in held):
                self._say(home, "t2l:text", _literal(text, lang))
                held.append(text)
        for pair in attributes:
            self._graph[home][pair] = None
        self._mark(home)

    def _nodes_of(self, statements: Sequence[Statement]) -> list[str]:
        """Their nodes, and those named beneath them that are nobody else's."""
        nodes = {each.node for each in statements if each.node}
        others = self._entry.by_node.keys() - nodes

        def is_among(iri: str) -> bool:
            return iri in nodes or (iri not in others and "/" in iri and is_among(iri.rpartition("/")[0]))

        is_article = f"{self._terms['a']} {self._terms['lexicog:LexicographicComponent']}"
        return [iri for iri, pairs in self._graph.items() if nodes and is_among(iri) and is_article not in pairs]

    def _spellings_of(self, spelling: Statement) -> list[str]:
        nodes = (term[1:-1] for term in self._entry.values(spelling.subject, "t2l:spelling"))
        return [iri for iri in nodes if spelling.pair.partition(" ")[2] in self._entry.values(iri, "rdf:value")]

    def _printed(self, statements: Sequence[Statement], nodes: list[str]) -> list[tuple[str, str]]:
        texts = []
        for each in statements:
            node = self._entry.made_of(each)
            if each.sort.table and node and not each.by:
                texts.append((node.value or clean(node.source.text or ""), ""))
            elif not (each.by or each.link or each.sort.name in ("sense", "language", "origin", "work")):
                texts.append((each.value, each.lang))
        made = {each.node for each in statements if each.by}
        own = [iri for iri in nodes if iri not in made and iri.rpartition("/")[0] not in made]
        texts += [literal_of(term) for iri in own for name in _PRINTED for term in self._entry.values(iri, name)]
        return [each for each in texts if each[0] not in ("", "?")]

    def _remove(self, statements: Sequence[Statement], nodes: list[str]) -> None:
        engine, gone = self._engine, set(nodes)
        for each in statements:
            if not each.by and (node := self._entry.made_of(each)) and not each.link:
                self.overruled.add(node)
                source = node.source.like or node.source
                self.attributes += [value for s in (source, *source.descendants()) for value in s.attrs.values()]
            each.stands, each.by = False, self._line
            self._graph[each.subject].pop(each.pair, None)
            if each.link:
                engine.links.pop(each.link, None)
        if not gone:
            return
        terms = {f"<{iri}>" for iri in gone}
        steps = [each for each in self._entry.all() if each.stands and "step" in each.sort.traits]
        fallen = [step for step in steps if any(pair.partition(" ")[2] in terms for pair in self._graph[step.node])]
        for iri, pairs in self._graph.items():
            for pair in [pair for pair in pairs if iri in gone or pair.partition(" ")[2] in terms]:
                del pairs[pair]
        for each in self._entry.all():
            if each.stands and each.pair and each.pair not in self._graph[each.subject]:
                each.stands, each.by = False, self._line
        engine.anchors[:] = [anchor for anchor in engine.anchors if anchor[1][0] not in gone]
        for step in (step for step in fallen if step.stands):
            self.reject(step)
        for holder in {each.holder for each in statements if each.holder and "step" in each.sort.traits}:
            self._find_oldest(holder)

    def _make_article(self, word: Statement, around: list[str]) -> str:
        """What is no entry is still an article, so its IRI and the links to it lead somewhere."""
        self._engine.members[:] = [member for member in self._engine.members if member[1] != word.node]
        self._say(word.node, "a", self._terms["lexicog:Entry"])
        self._say(word.node, "rdfs:label", _literal(word.value, word.lang))
        for article in around:
            self._say(article, "lexicog:subComponent", f"<{word.node}>")
        for number, (iri, _) in self._engine.names.items():
            if iri == word.node:
                self._engine.names[number] = iri, "article"
        return word.node

    def _find_oldest(self, etymology: Statement) -> None:
        steps = [each.node for each in etymology.parts if each.stands and "step" in each.sort.traits]
        targets = {term for step in steps for term in self._entry.values(step, "ety:etyTarget")}
        oldest = [step for step in steps if targets.isdisjoint(self._entry.values(step, "ety:etySource"))]
        for step in steps:
            self._graph[etymology.node].pop(f"{self._terms['ety:startingLink']} <{step}>", None)
        for step in oldest:
            self._say(etymology.node, "ety:startingLink", f"<{step}>")

    def replace(self, statement: Statement, said: Said, language: str) -> str:
        """Gives the reason if it cannot be done."""
        sort, value = sort_named(said[0]), said[1] or statement.value
        if sort is statement.sort and statement.node and sort.value:
            self._respell(statement, value, language or statement.lang)
        elif sort is statement.sort and sort.name == "language" and statement.holder:
            self._respell(statement.holder, statement.holder.value, value)
        else:
            node = self._entry.made_of(statement)
            # A tag that the source does not give was guessed from the sort, and does not hold for another.
            keeps_language = sort is statement.sort or (node and node.source.lang and not statement.sort.table)
            text = value if said[1] or not (statement.sort.table and node) else node.value or value
            self.reject(statement, keeps_text=bool(said[1]) and value != statement.value)
            place = statement.holder or next((word for word in self._entry.words if word.stands), None)
            language = language or statement.lang * bool(keeps_language)
            subject = statement.subject if sort is statement.sort else ""
            return (
                self.add(place, ((sort.name, text),), language, subject, True) if place else "no entry is left for it"
            )
        return ""

    def _respell(self, statement: Statement, value: str, lang: str) -> None:
        """The node keeps its IRI, and all else that is said of it."""
        terms, old = self._terms, (statement.value, statement.lang)
        spelt = {terms[name] for name in (*_SPELLING, statement.sort.value)}
        forms = [term[1:-1] for term in self._entry.values(statement.node, "ontolex:canonicalForm")]
        forms += [each.node for each in statement.parts if each.sort.name == "form" and each.stands and lang != old[1]]
        articles = [word.node for word in self._entry.words if word.sort.name == "article" and not statement.holder]
        is_printed = not statement.by
        for iri in [iri for iri in self._graph if iri in (statement.node, *articles) or iri.startswith(tuple(forms))]:
            for pair in list(self._graph[iri]):
                predicate, _, term = pair.partition(" ")
                text, tag = literal_of(term)
                if predicate in spelt and tag == old[1] and (text == old[0] or iri.startswith(tuple(forms))):
                    new = f"{predicate} {_literal(value if text == old[0] else text, lang)}"
                    self._swap(iri, pair, new)
        for name, text in (("lime:language", lang), ("t2l:key", f"{primary(lang)}:{key_of(value)}")):
            for term in self._entry.values(statement.node, name):
                self._swap(statement.node, f"{terms[name]} {term}", f"{terms[name]} {_literal(text)}")
        members = self._engine.members
        members[:] = [(lang if iri == statement.node else tag, iri) for tag, iri in members]
        if value != old[0]:
            for target in [
                each for each in statement.parts if each.link and each.stands and "word" in statement.sort.traits
            ]:
                self._remove([target], [])
            if is_printed:
                self._say(statement.node, "t2l:text", _literal(*old))
        self.overruled.update(node.walk() if (node := self._entry.made_of(statement)) and statement.holder else ())
        statement.value, statement.lang, statement.by = value, lang, self._line
        self._mark(statement.node)

    def _swap(self, iri: str, old: str, new: str) -> None:
        if new != old:
            del self._graph[iri][old]
            self._graph[iri][new] = None
            self._mark(iri)
            for each in self._entry.all():
                if (each.subject, each.pair) == (iri, old):
                    each.pair, (each.value, each.lang) = new, literal_of(new.partition(" ")[2])

    def add(
        self, place: Statement, said: Sequence[Said], language: str, subject: str = "", is_bold: bool = False
    ) -> str:
        """Gives the reason if it cannot be done. If ``is_bold``, it gets a new sense rather than one of several."""
        sort, value = sort_named(said[0][0]), said[0][1]
        holder, subject = (place, subject) if subject else self._holder(sort, place, is_bold)
        if not holder:
            return subject
        present = [each for each in holder.parts if each.sort is sort and each.stands and each.subject == subject]
        if "single" in sort.traits and present:
            return f"it has a {sort.name} already, which 'replace' can change"
        if len(said) == 1 and any(each.value == (last_step(value) if sort.table else value) for each in present):
            return "" if is_bold else "the dictionary says so already"
        made = self._make(sort, holder, subject, value, language or self._language(sort, holder), place)
        if isinstance(made, str):
            return made
        if sort.name == "reference" and all(name != "target" for name, _ in said):
            said = [*said, ("target", value)]
        return next(filter(None, (self.add(made, [detail], "") for detail in said[1:])), "")

    def _holder(self, sort: Sort, place: Statement, is_bold: bool) -> tuple[Statement | None, str]:
        """What a statement of this sort is said of at that place, and which of its nodes. Else the reason."""
        if sort.name == "headword":
            return place.word, place.word.node
        for each in place.upwards():
            is_word = "word" in each.sort.traits
            if not each.node or each.sort.name == "article":
                continue
            if not sort.of or ("word" if is_word else each.sort.name) in sort.of or each.sort.name in sort.of:
                return each, each.node
            if "form" in sort.of and each.sort.name in ("ending", "associated-form"):
                return each, each.node
            if is_word and "form" in sort.of:
                return each, "".join(self._entry.values(each.node, "ontolex:canonicalForm"))[1:-1] or each.node
            if each.sort.name == "headword" and sort.of[0] in ("sense", "etymology"):
                return self._only(sort_named(sort.of[0]), each, is_bold)
            if is_word and sort.name == "definition" and each.sort.name != "translation":
                return each, self._cited_sense(each)
        return None, f"say with 'beside' which {sort.of[0] if sort.of else 'word'} it belongs to"

    def _only(self, sort: Sort, word: Statement, is_bold: bool) -> tuple[Statement | None, str]:
        present = [each for each in word.parts if each.sort is sort and each.stands]
        if len(present) > 1 and not is_bold:
            return None, f"it fits {len(present)} places; say with 'beside' which {sort.name} is meant"
        # Nothing shows that a meaning which stood outside every sense is that of one of them.
        is_apart = len(present) != 1 or (is_bold and sort.name == "sense")
        made = self._make(sort, word, word.node, "", "", word) if is_apart else present[0]
        assert not isinstance(made, str)
        return made, made.node

    def _cited_sense(self, word: Statement) -> str:
        if not self._entry.values(word.node, "ontolex:sense"):
            self._say(word.node, "ontolex:sense", f"<{word.node}/sense1>")
            self._say(f"{word.node}/sense1", "a", self._terms["ontolex:LexicalSense"])
        return self._entry.values(word.node, "ontolex:sense")[0][1:-1]

    def _language(self, sort: Sort, holder: Statement) -> str:
        if sort.language == "word":
            return (
                next(each.lang for each in holder.upwards() if "word" in each.sort.traits or not each.holder) or "und"
            )
        others = {each.lang for each in holder.word.downwards() if each.sort.language == sort.language and each.lang}
        known = self._languages.get(sort.language, "")
        if sort.language in ("prose", "translations") and len(others) == 1:
            known = known or others.pop()
        return known or "und" * ("word" in sort.traits)

    def _make(
        self, sort: Sort, holder: Statement, subject: str, value: str, lang: str, place: Statement
    ) -> Statement | str:
        entry, syntax = self._entry, self._terms.syntax
        if sort.name == "target":
            return self._link(holder, value)
        if not sort.adds:
            typed = sort.datatype and syntax.typed(value, self._terms.iri(sort.datatype))
            pair = self._say(
                subject, sort.properties[0], syntax.term(value) if sort.table else typed or _literal(value, lang)
            )
            self._mark(subject)
            return self._made(entry.statement(sort, holder, subject, pair))
        new = self._free(holder, sort)
        fields = self._fields(sort, holder, value, lang, place) | {"$of": f"<{subject}>"}
        if "step" in sort.traits and not {"$older", "$newer"} <= fields.keys():
            return "its etymology does not cite each of the two words exactly once"
        said = []
        for line in (line for line in sort.adds if value or "$text" not in line):
            about, name, term = (
                f"<{new}{each[4:]}>" if each[:4] == "$new" and each != "$newer" else fields.get(each, each)
                for each in line
            )
            pair = self._say(about[1:-1], name, term if term[0] in '<"' or line[2][0] == "$" else self._terms[term])
            said += [pair] * (line[0] == "$of")
        self._mark(new)
        if sort.name == "headword":
            word = entry.word(new, True)
            word.value, word.lang = value, lang
            entry.read(word, new)
            self._engine.members.append((lang, new))
            return self._made(word)
        made = [
            self._made(entry.statement(self._terms.sort_of(p.partition(" ")[0]) or sort, holder, subject, p))
            for p in said
        ]
        if any("step" in each.sort.traits for each in made):
            self._find_oldest(holder)
        return made[0]

    def _fields(self, sort: Sort, holder: Statement, value: str, lang: str, place: Statement) -> dict[str, str]:
        nearest = next(each for each in place.upwards() if each.sort.name == "etymon" or not each.holder)
        fields = {
            "$property": "".join(sort.properties[:1]),
            "$text": _literal(value, lang),
            "$language": _literal(lang),
            "$word": f"<{nearest.node}>",
            "$headword": f"<{holder.word.node}>",
            "$true": self._true,
        }
        if sort.name == "sense":
            fields["$position"] = self._next_position(holder)
        if "word" in sort.traits:
            fields["$key"] = _literal(f"{primary(lang)}:{key_of(value)}")
        for end, text in zip(("$older", "$newer"), value.split(" > "), strict=False) if "step" in sort.traits else ():
            cited = [each for each in holder.downwards() if each.sort.name == "etymon" and each.stands]
            if (
                len(
                    named := [each for each in cited if each.value == text]
                    or [holder.word] * (holder.word.value == text)
                )
                == 1
            ):
                fields[end] = f"<{named[0].node}>"
        return fields

    def _next_position(self, word: Statement) -> str:
        return self._terms.syntax.typed(str(1 + sum(each.sort.name == "sense" for each in word.parts)), XSD + "integer")

    def _free(self, holder: Statement, sort: Sort) -> str:
        """Added nodes are a series of their own, so that later changes to the source do not move them."""
        above = holder.word.node if "etymology" in sort.of or sort.name == "etymology" else holder.node
        names = (f"{above}/added-{slug(sort.name)}{number}" for number in range(1, len(self._graph) + 2))
        return next(name for name in names if name not in self._graph)

    def _link(self, holder: Statement, value: str) -> Statement:
        around = holder.holder.node if holder.holder and holder.sort.name == "reference" else holder.node
        waiting = [(holder.node, self._terms["t2l:target"], ""), (around, self._terms["rdfs:seeAlso"], "")]
        self._mark(holder.node)
        return self._wait((value, "", 0, waiting) if value.startswith("#") else ("", value, 0, waiting))

    def _wait(self, link: Link) -> Statement:
        line, trace = self._engine.placements[0][0].line, self._engine.trace
        key = Node("xr", Source("xr", line)), link[0]
        self._engine.links[key] = link = (link[0], link[1], line, link[3])
        for subject, predicate, _ in link[3] if trace else ():
            assert trace
            trace.links[subject, predicate, link[0] or link[1]] = trace.cause
        made = self._entry.target(key, link)
        assert made
        return self._made(made)

    def pack(self, statement: Statement) -> Parcel:
        """Takes the statement from its place."""
        sort, node = statement.sort, statement.node
        nodes, links = [], []
        # A cited word is tied to its history, so it is made anew where it arrives.
        if node and statement.holder and "etymology" not in (*sort.of, sort.name):
            for iri in self._nodes_of(statement.downwards()):
                pairs = [
                    pair.replace(f"<{node}>", f"<{_MOVED}>").replace(f"<{node}/", f"<{_MOVED}/")
                    for pair in self._graph[iri]
                ]
                if iri.startswith(node):
                    nodes.append((_MOVED + iri.removeprefix(node), [pair for pair in pairs if not is_own(pair)]))
            for link in (self._engine.links[each.link] for each in statement.downwards() if each.link and each.stands):
                inside = [
                    (_MOVED + s.removeprefix(node), p, kind) for s, p, kind in link[3] if f"{s}/".startswith(f"{node}/")
                ]
                links.append((*link[:3], inside))
        term = statement.pair.partition(" ")[2]
        value = (term[1:-1] if term[0] == "<" else self._terms.iri(term)) if sort.table else statement.value
        self.reject(statement)
        return Parcel((sort.name, value), statement.lang, nodes, links)

    def unpack(self, parcel: Parcel, place: Statement) -> str:
        """Gives the reason if it cannot be done."""
        if not parcel.nodes:
            return self.add(place, [parcel.said], parcel.language)
        sort = sort_named(parcel.said[0])
        holder, subject = self._holder(sort, place, False)
        if not holder:
            return subject
        new, position = self._free(holder, sort), f"{self._terms['t2l:position']} "
        for iri, pairs in parcel.nodes:
            said = self._pairs(iri.replace(_MOVED, new))
            for pair in pairs:
                said[
                    position + self._next_position(holder) if pair.startswith(position) else pair.replace(_MOVED, new)
                ] = None
        self._mark(new)
        pair = self._say(subject, sort.properties[0], f"<{new}{'/sense1' * (sort.name == 'translation')}>")
        self._made(self._entry.statement(sort, holder, subject, pair))
        for link in parcel.links:
            self._wait((*link[:3], [(iri.replace(_MOVED, new), *rest) for iri, *rest in link[3]]))  # type: ignore[misc]
        return ""

    def _made(self, statement: Statement) -> Statement:
        for each in statement.downwards():
            each.by = self._line
        return statement

    def _pairs(self, iri: str) -> Pairs:
        if iri not in self._graph:
            self._graph[iri] = self._engine.trace.watched(iri, {}) if self._engine.trace else {}
            self._engine.nodes.append((iri, self._graph[iri]))
        return self._graph[iri]

    def _say(self, iri: str, name: str, term: str) -> str:
        self._pairs(iri)[pair := f"{self._terms[name]} {term}"] = None
        return pair

    def _mark(self, iri: str) -> None:
        self._say(iri, "t2l:corrected", self._true)


def _literal(text: str, lang: str = "") -> str:
    return f'"{escape(text)}"@{lang}' if lang else f'"{escape(text)}"'
