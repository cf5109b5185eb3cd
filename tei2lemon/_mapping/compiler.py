"""Compiles rules into one Python function for each element name, so that an entry is walked once.

Each function is ``visit(el, up, said, subject)``: the node, its ancestors, and the predicate-object
pairs and IRI of the node that is being described.
"""

import re
from collections.abc import Callable, Sequence

from .._syntax import RDF_TYPE, Syntax
from .rules import PLACEHOLDER, Rule, Statement
from .xpath.program import Program
from .xpath.reach import is_foreign

# What a function visits: a node, markup inside a node's text, or a node that is withheld.
NODE, MARKUP, WITHHELD = "node", "markup", "withheld"
_ANY = "*"
_ATTRIBUTE = re.compile(r"@((?:xml:)?[^\W\d][\w.-]*)")


class Compiler:
    def __init__(self, program: Program, rules: Sequence[Rule], syntax: Syntax, is_tracing: bool) -> None:
        self._program, self._rules, self._syntax, self._is_tracing = program, rules, syntax, is_tracing
        self.scopes = sorted({rule.binds for rule in rules if rule.binds})
        self.counters = list(dict.fromkeys(rule.count for rule in rules if rule.count))
        statements = (s for rule in rules for s in (rule.statement, *rule.further) if s)
        self.questions = list(dict.fromkeys(question for s in statements for question in s.questions()))
        self.counters += [f"with-{question}" for question in self.questions]
        inherited = {path[-1].name for rule in rules if not rule.own for path in rule.paths}
        # A user's rule for an element that no shipped rule names also finds it inside a text.
        self._inner = {path[-1].name for rule in rules if rule.own for path in rule.paths} - inherited
        self._lines: list[str] = []
        self._depth = 0

    def tags(self) -> tuple[set[str], set[str]]:
        """The normalised elements that rules name, and the markup inside their text."""
        return {_ANY, *(path[-1].name for rule in self._rules for path in rule.paths)}, self._inner

    def compile(self, tag: str, mode: str, only: Rule | None = None) -> Callable[..., None]:
        """Most dictionaries need few of the functions, so each is made when its element is first met."""
        self._lines = []
        name = self._function(tag, mode, only)
        head, *body = self._lines
        # Most rules for one element differ in its type, which is then looked up once.
        look_up = f"el.attrs.get({self._program.constant('type')})"
        if sum(look_up in line for line in body) > 1:
            body = [f"    kind = {look_up}", *(line.replace(look_up, "kind") for line in body)]
        visit: Callable[..., None] = self._program.run([head, *body])[name]
        return visit

    def _put_off(self, tag: str, rule: Rule) -> None:
        """Of an element's many rules few ever match, so what these do is compiled when it is first needed."""
        namespace, name = self._program.namespace, self._program.fresh("rule")

        def first(*arguments: object) -> None:
            namespace[name] = self.compile(tag, NODE, rule)
            namespace[name](*arguments)

        namespace[name] = first
        self._emit(f"return {name}(el, up, said, subject)")

    def _emit(self, *lines: str) -> None:
        self._lines += ["    " * self._depth + line for line in lines]

    def _open(self, line: str) -> None:
        self._emit(line)
        self._depth += 1

    def _function(self, tag: str, mode: str, only: Rule | None) -> str:
        """``only`` is a rule that has matched already."""
        name, self._depth, inner = self._program.fresh("visit"), 0, mode == MARKUP
        self._open(f"def {name}(el, up, said, subject):")
        # Most rules end by leaving this loop, and so share the code that goes on to the parts.
        self._open("while True:")
        for rule in [only] if only else self._rules:
            paths = [path for path in rule.paths if path[-1].name == tag or (path[-1].name == _ANY and not inner)]
            if paths:
                self._depth, self._program.is_own = 2, rule.own
                tests = ["True"] if only else [self._program.test(path, rule.own) for path in paths]
                self._open(f"if ({') or ('.join(tests)}):")
                if rule.when:
                    self._open(f"if {self._program.condition(rule.when)}:")
                if mode == WITHHELD:
                    self._count(rule)
                elif mode == NODE and "True" not in tests and not (rule.also or rule.when or may_look_outside(rule)):
                    self._put_off(tag, rule)
                else:
                    self._rule(rule, inner)
                if "True" in tests and not rule.also and not rule.when:
                    break
        self._depth = 2
        self._emit("return run.unmatched(el, said)" if mode == NODE else "return")
        self._depth = 1
        self._descend("", ("said", "subject"), inner)
        return name

    def _count(self, rule: Rule) -> None:
        """A withheld node takes the number that its rule would give it, and says nothing."""
        if rule.statement and rule.statement.kind == "node":
            self._iri(rule.statement.source, "subject", "")
        self._emit("pass" if rule.also else "return")

    def _rule(self, rule: Rule, inner: bool) -> None:
        constant = self._program.constant
        if self._is_tracing:
            self._emit(f"run.trace.enter({constant(rule.name)}, el, up, {constant(rule.place)})")
        if rule.own:
            self._emit(f"run.used.add({constant(rule.place)})")
        if rule.drop:
            source, many = self._program.value(rule.statement.source) if rule.statement else ("None", False)
            text = f"' '.join({source})" if many else source
            self._emit(f"run.drop({constant(rule.name)}, el, {text})")
            self._emit("pass" if rule.also else "run.unvisited(el, said); return")
            return
        if rule.count:
            self._emit(f"counts[{self.counters.index(rule.count)}] += 1")
        if rule.report:
            self._emit(f"run.report({constant(rule.report)}, {constant(PLACEHOLDER.split(rule.detail))}, el)")
        node = ("said", "subject")
        if rule.statement and rule.statement.kind == "node":
            node = self._node(rule.statement, node, "", rule)
            self._emit(f"if 'key' in el.attrs or 'xml:id' in el.attrs: run.anchor(el, {node[1]})")
        elif rule.statement:
            self._statement(rule.statement, node, "")
        if not inner and (node[0] != "said" or not rule.also):
            self._emit(f"place((el, {'None' if node[0] == 'said' else node[0]}, said))")
        for statement in rule.further:
            self._statement(statement, ("said", "subject"), node[1])
        if rule.listed:
            self._emit(f"members.append((el.lang, {node[1]}))")
        if rule.members:
            self._emit(f"run.list_members({node[1]}, {constant(self._syntax.predicate(rule.members))})")
        if rule.also:
            return
        if not rule.descend:
            self._emit(f"return run.drop_parts({constant(rule.name)}, el, {node[0]})")
        elif rule.binds:
            self._descend(f"scopes[{self.scopes.index(rule.binds)}]", node, inner)
            self._emit("return")
        else:
            self._emit("break" if node[0] == "said" else f"said, subject = {node[0]}, {node[1]}; break")

    def _descend(self, scope: str, node: tuple[str, str], inner: bool) -> None:
        said, subject = node
        self._open("if el.parts:")
        if scope:
            self._emit(f"outer = {scope}", f"{scope} = ({said}, {subject}, subject)")
        self._emit("up = (el, up)", f"for part in el.parts: visitors[part.tag](part, up, {said}, {subject})")
        if scope:
            self._emit(f"{scope} = outer")
        self._depth -= 1
        if self._inner and not inner:
            self._emit(f"elif el.children: run.inside(el, up, {said}, {subject})")

    def _about(self, statement: Statement, node: tuple[str, str]) -> tuple[str, str]:
        if not statement.about:
            return node
        scope = f"scopes[{self.scopes.index(statement.about)}]"
        return f"{scope}[0]", f"{scope}[1]"

    def _predicate(self, statement: Statement, subject: str, then: str = "") -> str:
        """An f-string field for the predicate, a space and ``then``."""
        if statement.property.endswith("{n}"):
            start = statement.property.removesuffix("{n}")
            name = self._program.fresh("p")
            self._emit(f"{name} = run.numbered({subject}, {self._program.constant(start)})")
            return f"{{{name}}} {{{self._program.constant(then)}}}"
        return f"{{{self._program.constant(f'{self._syntax.predicate(statement.property)} {then}')}}}"

    def _node(
        self, statement: Statement, node: tuple[str, str], made: str, rule: Rule | None = None
    ) -> tuple[str, str]:
        iri, pairs = self._iri(statement.source, node[1], made), self._program.fresh("d")
        kinds = [f"{self._syntax.predicate(RDF_TYPE)} {self._syntax.term(kind)}" for kind in statement.types]
        self._emit(f"{pairs} = {{{', '.join(self._program.constant(kind) + ': None' for kind in kinds)}}}")
        if self._is_tracing:
            self._emit(f"{pairs} = run.trace.watched({iri}, {pairs})")
        self._emit(f"nodes.append(({iri}, {pairs}))")
        if "{name}" in statement.source:
            self._emit(f"run.named(el, {iri})")
        if rule and rule.listed:
            self._emit(f"answered[{iri}] = [{'False, ' * len(self.questions)}]")
        elif rule and (rule.count == "senses" or rule.binds):
            self._emit(f"answered[{iri}] = answered.get({node[1]})")
        if statement.property:
            said, subject = self._about(statement, node)
            self._say(statement, said, subject, f"f'{self._predicate(statement, subject, '<')}{{{iri}}}>'")
        for inner in statement.inside:
            self._statement(inner, (pairs, iri), "")
        return pairs, iri

    def _say(self, statement: Statement, said: str, subject: str, pair: str) -> None:
        self._emit(f"{said}[{pair}] = None")
        if statement.answers:
            number = self.questions.index(statement.answers)
            counter = self.counters.index(f"with-{statement.answers}")
            self._emit(
                f"if (a := answered.get({subject})) and not a[{number}]:",
                f"    a[{number}] = True; counts[{counter}] += 1",
            )

    def _iri(self, pattern: str, parent: str, made: str) -> str:
        constant, name = self._program.constant, self._program.fresh("i")
        fields = {"parent": parent, "node": made, "lang": "el.lang", "name": "run.name(el)", "text": "slug(el.value)"}
        fields["base"] = constant("" if self._syntax.relative else self._syntax.base)
        for number, scope in enumerate(self.scopes):
            fields |= {scope: f"scopes[{number}][1]", f"{scope}.parent": f"scopes[{number}][2]"}
        text = ""
        for number, piece in enumerate(PLACEHOLDER.split(pattern)):
            if number % 2 == 0:
                text += f"{{{constant(piece)}}}" if piece else ""
            elif piece == "n":
                # Counted by what precedes it, so that two rules with one pattern cannot collide.
                self._emit(
                    f"start = f'{text}'",
                    "if start in numbers: n = numbers[start] = numbers[start] + 1",
                    "else: numbers[start] = 1; n = '1'",
                )
                text = "{start}{n}"
            elif piece.startswith("@"):
                holder = self._program.attributes(piece[1:])
                text += f"{{slug(clean({holder}.get({constant(piece[1:])}, {constant('')})))}}"
            else:
                text += f"{{{fields[piece]}}}"
        self._emit(f"{name} = f'{text}'")
        return name

    def _statement(self, statement: Statement, node: tuple[str, str], made: str) -> None:
        program, depth, kind = self._program, self._depth, statement.kind
        if statement.when:
            self._open(f"if {program.condition(statement.when)}:")
        said, subject = self._about(statement, node)
        if kind == "node":
            self._node(statement, node, made)
        elif kind == "term":
            term = self._syntax.term(statement.source)
            self._say(statement, said, subject, f"f'{self._predicate(statement, subject, term)}'")
        elif kind == "iri":
            iri = self._iri(statement.source, node[1], made)
            self._say(statement, said, subject, f"f'{self._predicate(statement, subject, '<')}{{{iri}}}>'")
        elif kind == "link":
            self._link(statement, said, subject)
        elif _is_repeatable(statement):
            self._remembered(statement, said, subject)
        elif _is_plain_attribute(statement):
            name, holder = program.constant(_attribute_of(statement)), program.attributes(_attribute_of(statement))
            start = program.constant(f'{self._syntax.predicate(statement.property)} "')
            self._emit(f"if {name} in {holder}: literal(el, {holder}[{name}], {said}, {start})")
        else:
            self._each_value(statement.text if kind == "lookup" else statement.source)
            self._value(statement, said, subject)
        self._depth = depth

    def _remembered(self, statement: Statement, said: str, subject: str) -> None:
        """Terms and numbers come again and again, so the pairs that each value of the attribute gives are kept."""
        constant = self._program.constant
        name, known = constant(_attribute_of(statement)), constant({})
        datatype = constant(statement.datatype if statement.kind == "text" else "")
        given = f"{known}, {constant(self._syntax.predicate(statement.property))}, {datatype}"
        holder = self._program.attributes(_attribute_of(statement))
        self._open(f"if {name} in {holder}:")
        self._emit(f"v = {holder}[{name}]", f"pairs, used = {known}[v] if v in {known} else run.pairs({given}, v, el)")
        self._emit("el.used += used")
        self._open("for pair in pairs:")
        self._say(statement, said, subject, "pair")

    def _each_value(self, expression: str) -> None:
        source, many = self._program.value(expression)
        if many:
            self._open(f"for v in {source}:")
            self._open("if v:")
        else:
            self._open(f"if v := {source}:")

    def _link(self, statement: Statement, said: str, subject: str) -> None:
        program = self._program
        target, word = (program.value(expression or "''") for expression in (statement.source, statement.headword))
        self._emit(f"word = ' '.join({word[0]})" if word[1] else f"word = {word[0]}")
        self._open(f"for v in {target[0]} or ('',):" if target[1] else f"for v in ({target[0]},):")
        predicate = program.constant(self._syntax.predicate(statement.property))
        self._emit(
            f"if v or word: run.link(el, v, word, {said}, {subject}, {predicate}, {program.constant(statement.to)})"
        )

    def _value(self, statement: Statement, said: str, subject: str) -> None:
        constant, kind = self._program.constant, statement.kind
        if kind == "text" and "@" in statement.source:
            self._emit("el.used += (v,)")
        if kind == "same":
            self._open("if v in keys:")
            pair = f"f'{self._predicate(statement, subject, '<')}{{keys[v]}}>'"
        elif kind != "text":
            terms = "run.terms(v, el)" if kind == "iri_from" else f"run.look_up({constant(statement.source)}, v, el)"
            self._open(f"for term in {terms}:")
            pair = f"f'{self._predicate(statement, subject)}{{term}}'"
        elif statement.datatype:
            pair = f"f'{self._predicate(statement, subject)}{{run.typed(v, {constant(statement.datatype)}, el)}}'"
        else:
            start = self._predicate(statement, subject, '"') + '{v}"'
            if statement.source != "$lang":
                self._emit("""if '"' in v or '\\\\' in v: v = escape(v)""")
            if statement.language not in ("", "none"):
                pair = f"f'{start}@{{{constant(statement.language)}}}'"
            elif statement.language or statement.source.startswith(tuple("@$'\"")) or is_foreign(statement.source):
                pair = f"f'{start}'"
            else:
                pair = f"f'{start}@{{el.lang}}' if el.lang else f'{start}'"
        self._say(statement, said, subject, pair)


def may_look_outside(rule: Rule) -> bool:
    predicates = (predicate for path in rule.paths for step in path for predicate in step.predicates)
    return rule.own or any("::" in each or "/" in each for each in (*predicates, *rule.expressions()))


def _attribute_of(statement: Statement) -> str:
    """The attribute without which a statement says nothing."""
    found = _ATTRIBUTE.fullmatch(statement.source) if statement.kind in ("text", "iri_from", "same") else None
    return found[1] if found else ""


def _is_repeatable(statement: Statement) -> bool:
    is_term_or_typed = statement.kind == "iri_from" or (statement.kind == "text" and bool(statement.datatype))
    return is_term_or_typed and bool(_attribute_of(statement)) and not statement.property.endswith("{n}")


def _is_plain_attribute(statement: Statement) -> bool:
    """Rules name many such and an entry has few, so their code stands once, and is not compiled for each."""
    is_plain = statement.kind == "text" and statement.language in ("", "none") and not statement.answers
    return is_plain and bool(_attribute_of(statement)) and not statement.property.endswith("{n}")
