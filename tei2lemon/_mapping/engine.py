"""Runs compiled rules over one normalised record. The result depends on that record alone."""

import re
from collections.abc import Callable, Sequence
from operator import attrgetter

from .._labels.conventions import KEEP, NO_TERM, Table
from .._memo import Memo
from .._problems import Tally
from .._syntax import XSD, Syntax, escape, is_iri, slug
from .._tree import Lineage, Named, Node, Source, Withheld, clean, visible_length
from .compiler import MARKUP, NODE, WITHHELD, Compiler, may_look_outside
from .rules import Rule
from .tracing import Trace
from .xpath.mirror import Mirror, Outside
from .xpath.program import Program

Pairs = dict[str, None]
# A node, what is said of it if a rule made it a node of the RDF, and of the one around it unless it was dropped.
Placement = tuple[Node, Pairs | None, Pairs | None]
# A reference that only the whole dictionary can settle: its target, the headword to try instead, its
# line, and the subject, predicate and required kind of target of each triple that waits for it.
Link = tuple[str, str, int, list[tuple[str, str, str]]]

# The pairs that the value of an attribute gives, and what of the value they use.
_Given = tuple[list[str], tuple[str, ...]]

_ABSOLUTE = re.compile(r"[A-Za-z][\w+.-]*://|urn:")
_DOT_STEP = re.compile(r"/\.\.?(?:[/?#]|$)")
_REMEMBERED = 10_000
_COUNTED_AS_UNMAPPED = ("unmapped-element", "unmapped-text", "lost-text")
_LEXICAL_FORMS = {
    XSD + "integer": re.compile(r"0|-?[1-9][0-9]*"),
    XSD + "boolean": re.compile(r"true|false"),
    XSD + "decimal": re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)"),
    XSD + "gYear": re.compile(r"-?[0-9]{4}"),
    XSD + "date": re.compile(r"-?[0-9]{4}-[01][0-9]-[0-3][0-9]"),
}


def placeholder(index: int) -> str:
    """Stands for a name until the whole dictionary decides it. XML cannot hold these characters."""
    return f"\x01{index}\x01" if index else "\0"


def _visitors(compiler: Compiler, tags: set[str], mode: str) -> dict[str, Callable[..., object]]:
    found: dict[str, Callable[..., object]]
    found = Memo(lambda tag: compiler.compile(tag, mode) if tag in tags else found["*"])
    return found


class Engine:
    def __init__(
        self,
        rules: Sequence[Rule],
        tables: dict[str, Table],
        syntax: Syntax,
        text_of: Callable[[Source, Lineage], str],
        trace: Trace | None = None,
        outside: Outside | None = None,
    ) -> None:
        self.trace = trace
        self._tables, self._syntax, self._text_of = tables, syntax, text_of
        self._mirror = Mirror(outside)
        program = Program(self._mirror, attrgetter("value"), normalised=True)
        compiler = Compiler(program, rules, syntax, trace is not None)
        outer, self._inner_tags = compiler.tags()
        # Totals, which the caller takes and resets.
        self.problems = Tally()
        self.counters = compiler.counters
        self.counts = [0] * len(self.counters)
        self.unmapped = 0
        self.dropped_size = 0
        self.used = self._mirror.used
        # Of the current record.
        self.nodes: list[tuple[str, Pairs]] = []
        self.placements: list[Placement] = []
        # The nodes that a rule dropped whole.
        self.left_out: set[Node] = set()
        self.members: list[tuple[str, str]] = []
        self.names: dict[int, tuple[str, str]] = {}
        self.anchors: list[tuple[str, tuple[str, str]]] = []
        self.links: dict[tuple[Node, str], Link] = {}
        self.dropped: list[str] = []
        self.member_lists: list[tuple[str, str]] = []
        self._numbers: dict[str, int] = {}
        self._beneath: dict[Node, str] = {}
        self._keys: dict[str, str] = {}
        self._reported: set[tuple[str, Node]] = set()
        self._nowhere: Pairs = {}
        self._base = "" if syntax.relative else syntax.base
        self._unbound = [(self._nowhere, self._base + "~", self._base + "~")] * len(compiler.scopes)
        self._scopes = list(self._unbound)
        self._namespaces = tuple(syntax.prefixes.values())
        # For each entry, and so for each of its senses, whether it has answered each question yet.
        self._answered: dict[str, list[bool] | None] = {}
        self._questions = {question: number for number, question in enumerate(compiler.questions)}
        self._visitors, self._inner = _visitors(compiler, outer, NODE), _visitors(compiler, self._inner_tags, MARKUP)
        self._counters = _visitors(compiler, outer, WITHHELD)
        program.namespace |= {
            "run": self, "visitors": self._visitors, "nodes": self.nodes, "members": self.members,
            "numbers": self._numbers, "keys": self._keys, "counts": self.counts, "scopes": self._scopes,
            "place": self.placements.append, "answered": self._answered, "escape": escape, "slug": slug,
            "literal": _literal,
        }  # fmt: skip
        # Whether the user's rules look outside the entry must be known before the first one is read.
        for tag in {path[-1].name for rule in rules if may_look_outside(rule) for path in rule.paths}:
            self._visitors[tag] = compiler.compile(tag, NODE)
        self._visitors[Withheld.TAG] = self._count

    def guard(self, tag: str, test: Callable[[Node], bool]) -> None:
        """Rules see an element of this name only if it passes the test when its turn comes."""
        visit = self._visitors[tag]
        self._visitors[tag] = lambda element, *rest: test(element) and visit(element, *rest)

    def clear(self) -> None:
        self.names, self.anchors, self.links = {}, [], {}
        # The compiled rules hold these, so they must stay the same objects.
        for each in (self.nodes, self.placements, self.members, self._answered, self._numbers, self._keys):
            each.clear()
        if self.left_out or self._reported or self._beneath:
            self.left_out, self._reported, self._beneath = set(), set(), {}

    def map(self, root: Node) -> None:
        """Fills ``nodes``, ``members``, ``names``, ``anchors`` and ``links``."""
        self.clear()
        self._mirror.reset(root)
        try:
            self._visitors[root.tag](root, None, self._nowhere, self._base + "~")
        except Exception:
            self._scopes[:] = self._unbound
            self._nowhere.clear()
            raise
        if self._nowhere:
            self._nowhere.clear()
            self.problems.add("lost-text", f"{root.tag} (no rule makes a node for it)", root.line)

    def unanswered(self, question: str) -> list[str]:
        """The entries of the current record that lack an answer, if any rule gives one."""
        number, lacking = self._questions.get(question), []
        for _, iri in self.members:
            if number is not None and (given := self._answered.get(iri)) and not given[number]:
                lacking.append(iri)
        return lacking

    def recount(self, iri: str, counter: str, change: int) -> None:
        """A correction has changed what is counted of one entry of the current record."""
        if change and counter in self.counters:
            self.counts[self.counters.index(counter)] += change
            number = self._questions.get(counter.removeprefix("with-"))
            if number is not None and (given := self._answered.get(iri)):
                given[number] = change > 0

    def _count(self, node: Node, up: Lineage, said: Pairs, subject: str) -> None:
        if isinstance(node, Withheld):
            self.placements.append((node, None, said))
            self._counters[node.node.tag](node.node, up, said, subject)
        else:
            self._visitors["*"](node, up, said, subject)

    # The compiled rules call the methods below.

    def name(self, element: Node) -> str:
        if isinstance(element, Named) and element.own:
            return placeholder(element.name)
        if element not in self._beneath:
            start = f"{placeholder(element.name if isinstance(element, Named) else 0)}/{slug(element.tag)}"
            number = self._numbers[start] = self._numbers.get(start, 0) + 1
            self._beneath[element] = f"{start}{number}"
        return self._beneath[element]

    def named(self, element: Node, iri: str) -> None:
        if isinstance(element, Named) and element.own:
            self.names.setdefault(element.name, (iri, element.tag))
            if "n" in element.attrs and element.attrs["n"].isdecimal():
                # By this a cited word finds the homograph of that number.
                self.anchors.append((f"{{{element.attrs['n']}}} {element.value}", (iri, element.tag)))

    def anchor(self, element: Node, iri: str) -> None:
        attrs = element.attrs
        if "key" in attrs:
            self._keys[attrs["key"]] = iri
            if "anchor" in element.flags:
                self.anchors.append((element.flags["anchor"], (iri, element.tag)))
        if "xml:id" in attrs and not isinstance(element, Named):
            self.anchors.append((attrs["xml:id"].strip(), (iri, element.tag)))

    def numbered(self, subject: str, start: str) -> str:
        number = self._numbers[f"{subject} {start}"] = self._numbers.get(f"{subject} {start}", 0) + 1
        return self._syntax.term(f"{start}{number}")

    def list_members(self, subject: str, predicate: str) -> None:
        self.member_lists.append((subject, predicate))

    def terms(self, written: str, element: Node) -> tuple[str, ...]:
        """The absolute IRIs in a value. A pointer within the document is none, and no fault."""
        iris = [item for item in written.split() if _ABSOLUTE.match(item)]
        valid = [iri for iri in iris if self._is_iri(iri, element)]
        element.used += tuple(valid)
        return tuple(self._syntax.term(iri) if iri.startswith(self._namespaces) else f"<{iri}>" for iri in valid)

    def pairs(self, known: dict[str, _Given], predicate: str, datatype: str, written: str, element: Node) -> _Given:
        """What an attribute gives as terms or as a typed literal. Unless it is faulty, ``known`` remembers that."""
        value, before = clean(written), len(element.used)
        used: tuple[str, ...]
        if datatype:
            objects, used = ([self.typed(value, datatype, element)], (value,)) if value else ([], ())
            is_sound = datatype not in _LEXICAL_FORMS or bool(_LEXICAL_FORMS[datatype].fullmatch(value))
        else:
            objects, used = list(self.terms(value, element)), element.used[before:]
            is_sound = ("bad-iri", element) not in self._reported
        given = [f"{predicate} {item}" for item in objects], used
        if is_sound and len(known) < _REMEMBERED:
            known[written] = given
        return given

    def _is_iri(self, iri: str, element: Node) -> bool:
        # Turtle would resolve the dots away, and N-Triples would not.
        if not is_iri(iri) or _DOT_STEP.search(iri):
            self._once("bad-iri", iri, element)
            return False
        return True

    def look_up(self, table: str, label: str, element: Node) -> list[str]:
        meanings = self._tables[table].all(label)
        if len(meanings) != 1:
            self._once("ambiguous-value" if meanings else "unknown-value", f"{table}: {label}", element)
        items = meanings[0].split() if len(meanings) == 1 else []
        terms = [item for item in items if item not in (KEEP, NO_TERM) and not re.match(r"\w+=", item)]
        if not terms:
            self._once("lost-text", element.tag, element)
        return [self._syntax.term(term) for term in terms]

    def typed(self, value: str, datatype: str, element: Node) -> str:
        if datatype in _LEXICAL_FORMS and not _LEXICAL_FORMS[datatype].fullmatch(value):
            self._once("bad-literal", value, element)
            return f'"{escape(value)}"'
        return f'"{escape(value)}"' if datatype == XSD + "string" else self._syntax.typed(value, datatype)

    def link(self, element: Node, target: str, word: str, said: Pairs, subject: str, predicate: str, kind: str) -> None:
        if target.startswith(("http://", "https://", "urn:")):
            for term in self.terms(target, element) if not kind else ():
                said[f"{predicate} {term}"] = None
        elif said is not self._nowhere:
            link = self.links.setdefault((element, target), (target, word, element.line, []))
            link[3].append((subject, predicate, kind))
            if self.trace:
                self.trace.links.setdefault((subject, predicate, target or word), self.trace.cause)

    def inside(self, element: Node, up: Lineage, said: Pairs, subject: str) -> None:
        below = (element, up)
        for child in element.children:
            markup = Node(child.tag, child, "", child.lang, child.attrs, children=child.children)
            if child.tag in self._inner_tags:
                markup.value = self._text_of(child, below)
                self._inner[child.tag](markup, below, said, subject)
                self.placements.append((markup, None, said))
            self.inside(markup, below, said, subject)

    def report(self, code: str, detail: list[str], element: Node) -> None:
        """``detail`` has text and the names of fields by turns."""
        if not element.value or element.flags.get("unmapped") == "0":
            return
        text = detail[0]
        for number in range(1, len(detail), 2):
            name = detail[number]
            field = element.tag if name == "element" else element.value if name == "text" else None
            text += (field or element.shown.get(name[1:], "")) + detail[number + 1]
        self._once(code, text, element)

    def unmatched(self, element: Node, said: Pairs) -> None:
        self.unvisited(element, said)
        waiting = [element]
        while waiting:
            if (node := waiting.pop()).value:
                self._once("lost-text", node.tag, node)
            else:
                waiting += reversed(node.parts)

    def unvisited(self, element: Node, said: Pairs) -> None:
        """Places a node whose parts no rule will see."""
        host = None if element in self.left_out else said
        self.placements += [(node, None, host) for node in element.walk()]

    def drop(self, rule: str, element: Node, text: str | None) -> None:
        if text is None:
            self.left_out.add(element)
        texts = [text] if text is not None else element.texts()
        if any(texts) and (rule, element) not in self._reported:
            self._reported.add((rule, element))
            self.problems.add("dropped", rule, element.line)
            self.dropped += texts
            written = element.flags.get("unmapped", "") if text is None else ""
            self.dropped_size += int(written) if written.isdecimal() else sum(map(visible_length, set(texts)))

    def drop_parts(self, rule: str, element: Node, said: Pairs) -> None:
        for part in element.parts:
            if any(text not in element.value for text in part.texts()):
                self.drop(rule, part, None)
            self.unvisited(part, said)

    def _once(self, code: str, detail: str, element: Node) -> None:
        """The parts of a divided article share elements, which count once."""
        if (code, element) not in self._reported:
            self._reported.add((code, element))
            self.problems.add(code, detail, element.line)
            if self.trace:
                self.trace.warned.setdefault((code, detail), element.source)
            if code in _COUNTED_AS_UNMAPPED:
                written = element.flags.get("unmapped", "")
                self.unmapped += int(written) if written.isdecimal() else visible_length(element.value)


def _literal(element: Node, written: str, said: Pairs, start: str) -> None:
    if value := clean(written):
        element.used += (value,)
        said[f'{start}{escape(value)}"'] = None
