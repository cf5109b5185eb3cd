"""Grammatical labels to values, by the mapping's tables."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from .._tree import Node, clean
from .conventions import KEEP, NO_TERM, Conventions, Table, fold

_VALUE_ATTRIBUTES = ("valueDatcat", "norm", "value", "expand")
_SEPARATOR = re.compile(r"\s*[,;/|&+]\s*")
# Helper tables, not features: labels of inflected forms, words that only narrow another label, and
# what a label means in a gram without a type.
_INFLECTION, _QUALIFIER, _UNTYPED = "inflection", "qualifier", "untyped"
# More of them: words after which a case or any label is not the word's own, and the values of a lemma.
_GOVERNING, _HEDGE, _OF_LEMMAS = "governing", "hedge", "ofLemmas"
# And words after which a form is another word, and the articles.
_RELATING, _ARTICLE = "relating", "article"
# And labels that after a verb say whether it takes an object, and the words before what a word is a kind or form of.
_VALENCY, _OF = "valency", "of"
_MOODLESS = "moodless"
# And the words before another spelling, the types of gram that name a governed case, and those of a possessor's labels.
_VARIANT, _GOVERNMENT, _POSSESSOR = "variant", "government", "possessor"
# As in 'v. 2' and 'n N9'.
_CLASS_NUMBER = re.compile(r"[A-Z]?\d{1,2}[A-Za-z]{0,3}")
# And, followed by a language, what labels mean in its dictionaries.
_TRADITION = "tradition-"
_VERBAL = {"tense", "person", "voice"}
# The most items or words that one label can have.
_LONGEST = 50
# The @subtype of a source element whose label is kept without its value.
UNASSERTED = "unasserted"

Attributes = tuple[tuple[str, str], ...]
# The label, attributes and flags of a gram.
Gram = tuple[str, dict[str, str], dict[str, str]]


class Value(NamedTuple):
    """A feature's value: a term, or else the label to keep and perhaps the problem to report."""

    feature: str
    term: str
    label: str
    problem: str = ""

    @property
    def attrs(self) -> dict[str, str]:
        return {"type": self.feature} if self.feature else {}

    @property
    def flags(self) -> dict[str, str]:
        flags = {"term": self.term} if self.term else {}
        return flags | {"problem": self.problem, "feature": self.feature or _UNTYPED} if self.problem else flags


class Grammar:
    def __init__(self, conventions: Conventions) -> None:
        self._tables = conventions.values
        self._features = conventions.kinds("gram")
        self._untyped = conventions.untyped_features
        self._form_features = conventions.form_features
        self._cues = conventions.cues
        self._articles: dict[str, dict[str, str]] = {}
        for label, meanings in self._table(_ARTICLE).meanings.items():
            article, _, lang = label.partition("@")
            self._articles.setdefault(article, {}).update(dict.fromkeys([lang], meanings[0]) if meanings else {})
        self.read = lru_cache(maxsize=1 << 14)(self._read)
        self.holds_back = lru_cache(maxsize=1 << 12)(self._holds_back)
        self.inflection = lru_cache(maxsize=1 << 10)(self._inflection)
        self.of_article = lru_cache(maxsize=1 << 10)(self._of_article)
        self.joins = lru_cache(maxsize=1 << 10)(self._joins)
        self.opens_variant = lru_cache(maxsize=1 << 10)(self._opens_variant)

    def _read(self, tag: str, text: str, attributes: Attributes, tradition: str = "") -> tuple[Gram, ...]:
        """Each ``gram`` that one source element gives."""
        attrs, text = dict(attributes), clean(text)
        written = attrs.get("type", "") if tag == "gram" else tag
        feature = self._features[written] or clean(written)
        feature = "" if feature == _UNTYPED else feature
        labels = [clean(attrs[name]) for name in _VALUE_ATTRIBUTES if attrs.get(name, "").strip()] + [text]
        label = text or next(filter(None, reversed(labels)), "")
        if not label:
            return ()
        values = self._values(feature, labels, label, tradition)
        if attrs.get("subtype") == UNASSERTED:
            values = [Value(values[0].feature, "", label)]
        elif self._is_government(label, values):
            values = [value for value in values if value.feature == "pos"] + [Value("case", "", label)]
        grams = [(value.label, attrs | value.attrs, value.flags) for value in values]
        if "term" not in grams[-1][2] and (cases := self._governed(feature, label)):
            grams[-1] = (*grams[-1][:2], grams[-1][2] | {"governed": cases})
        return tuple(grams)

    def feature(self, written: str) -> str:
        return self._features[written]

    def _governed(self, feature: str, label: str) -> str:
        """The cases that end a label such as '+ dat.' or 'prep. with gen. and acc.', or are a gram of government."""
        words = label.strip("()[]").replace("+", " + ").split()[:_LONGEST]
        starts = [at + 1 for at, word in enumerate(words) if self._table(_GOVERNING).all(word) or (at and word == "m.")]
        if any(self._table(_HEDGE).all(word) for word in words):
            return ""
        for at in [0] * bool(self._table(_GOVERNMENT).all(feature)) + starts:
            cases = self._listed("case", rest) if len(fold(rest := " ".join(words[at:]))) > 1 else []
            if cases and all(value.feature == "case" and value.term for value in cases):
                return " ".join(value.term for value in cases)
        return ""

    def is_valency_of(self, verb: str, label: str) -> bool:
        """Whether a label only goes on from one such as 'v. a.'."""
        first, *rest = fold(verb).split() or [""]
        return bool(rest and self._table(_GOVERNING).all(first)) and all(
            map(self._table(_VALENCY).all, (rest[-1], label))
        )

    def is_of_possessor(self, written: str) -> bool:
        return bool(self._table(_POSSESSOR).all(written))

    def _opens_variant(self, word: str) -> bool:
        return bool(self._table(_VARIANT).all(word))

    def only_qualifies(self, label: str) -> bool:
        """As 'indecl.' and 'dim.' do, which say nothing of class or form."""
        return len(label) > 3 and bool(self._table(_QUALIFIER).all(label)) and not self._single("", label, label)

    def ends_in_of(self, label: str) -> bool:
        """As 'dim. de' does, which leads on to another word."""
        return " " in label and bool(self._table(_OF).all(label.rpartition(" ")[2]))

    def _is_government(self, label: str, values: list[Value]) -> bool:
        """In '+ dat.' and 'c. acc.' the case is that of some other word."""
        opens = label.startswith("+") or bool(self._table(_GOVERNING).all(re.split(r"[\s.]", label)[0]))
        return opens and any(value.feature == "case" and value.term for value in values)

    def _holds_back(self, before: str, of_case: bool) -> bool:
        """Whether the words before a label keep it from describing the word itself."""
        words = before.replace("+", " + ").split()[-3:]
        return any(self._table(_HEDGE).all(w) or (of_case and self._table(_GOVERNING).all(w)) for w in words)

    def governs(self, gram: Node) -> bool:
        """Whether a gram shows a word to be one that takes a case and has none, as a preposition or verb does."""
        feature, term = gram.attrs.get("type"), gram.flags.get("term", "")
        return feature == "aspect" or (feature == "pos" and bool(self._table(_GOVERNING).all(_last_step(term))))

    def lacks_moods(self, gram: Node) -> bool:
        """Whether a gram names a part of speech of which a mood can only be the one that it governs."""
        term = gram.flags.get("term", "") if gram.attrs.get("type") == "pos" else ""
        return bool(term and self._table(_MOODLESS).all(_last_step(term)))

    def names_another_word(self, label: str) -> bool:
        words = [word for word in label.split() if word.strip(".,;:()[]")]
        return any(self._table(_RELATING).all(" ".join(words[-length:])) for length in (1, 2))

    def _of_article(self, word: str, lang: str = "und") -> list[Value]:
        """What an article shows of its noun. Empty if the word is none in that language."""
        meanings = self._articles.get(fold(word))
        if not meanings:
            return []
        lang = lang.partition("-")[0]
        meaning = next(iter(meanings.values())) if lang == "und" else meanings.get(lang) or meanings.get("", "")
        return _parse(_UNTYPED, meaning, word)

    def is_only_a_label(self, text: str) -> bool:
        """Whether a text is one like 'pl.', 'no pl.' or 'pl. of x', which stand where a form would."""
        first, _, rest = text.partition(" ")
        if rest and self._table(_HEDGE).all(first):
            first, _, rest = rest.partition(" ")
            return not rest and bool(self.inflection(first))
        is_label = first.endswith(".") and bool(self.inflection(first))
        return is_label and (not rest or bool(self._table(_OF).all(rest.partition(" ")[0])))

    def is_of_lemmas(self, label: str) -> bool:
        return bool(self._table(_OF_LEMMAS).all(label))

    def _joins(self, text: str) -> bool:
        return self._cues.one(text.strip()) in ("join", "alternative")

    def _values(self, feature: str, labels: list[str], printed: str, tradition: str) -> list[Value]:
        if feature and feature not in self._tables:
            return [Value(feature, "", printed)]
        found = [
            self._traditional(tradition, feature, label, printed)
            or self._single(feature, label, printed)
            or self._resolve(feature, _last_step(label), printed)
            for label in labels
            if label
        ]
        for wanted in (all, any):
            for values in found:
                if wanted(not value.problem for value in values):
                    return values
        return next((v for v in found if v[0].problem == "ambiguous"), found[-1])

    def _traditional(self, tradition: str, feature: str, label: str, printed: str) -> list[Value]:
        """What a label means in the dictionaries of one language, unless its element or the mapping says otherwise."""
        if self._table(feature or _UNTYPED).all(label):
            return []
        return _parse(_UNTYPED, self._table(_TRADITION + tradition).one(label), printed)

    def _resolve(self, feature: str, label: str, printed: str) -> list[Value]:
        """The gate for grammar: a label gives values only if the whole of it is understood."""
        if values := self._single(feature, label, printed) or self._listed(feature, label):
            return values
        # An element often holds the label of another feature. Of single letters only m and f are that plain.
        is_plain = len(label.strip(". ")) > 1 or fold(label) in ("m", "f")
        if feature in self._untyped and is_plain:
            values = self._single("", label, printed) or self._listed("", label)
        if not values or any(value.problem for value in values):
            values = self._single(_INFLECTION, label, printed) if not feature or feature in self._untyped else []
        return values or self._with_complement(feature, label) or [Value(feature, "", printed, "unknown")]

    def _with_complement(self, feature: str, label: str) -> list[Value]:
        """'adv. of place' is an adverb, 'prep. with dat.' a preposition, and 'p. p. of go' a participle."""
        words = label.replace("+", " + ").split()
        head, bracket, _ = label.partition(" (")
        values = self._listed(feature, head) if bracket and label[-1] == ")" and feature in ("", "pos") else []
        if any(value.feature == "pos" and value.term for value in values):
            return [*(value for value in values if value.term), Value(feature, "", label)]
        for at, word in enumerate(words[1:-1] if feature in ("", "pos") and len(words) < 9 else (), 1):
            cases = self._listed("case", " ".join(words[at + 1 :]))
            governs = bool(cases) and (bool(self._table(_GOVERNING).all(word)) or fold(word) == "m")
            if governs or self._table(_OF).all(word):
                head = " ".join(words[:at])
                # Before the case that it takes, 'prep.' is no case itself.
                table = "pos" if governs and self._table(_GOVERNING).all(head) else feature
                values = self._single(_INFLECTION, head, head) or self._listed(table, head)
                features = {value.feature for value in values if value.term}
                if not features.isdisjoint(("pos", "verbForm")) and not any(value.problem for value in values):
                    return [*(value for value in values if value.term), Value(feature, "", label)]
        return []

    def _single(self, feature: str, label: str, printed: str) -> list[Value]:
        """The values of a label that a table has whole."""
        features = (feature,) if feature else (_UNTYPED,) if self._table(_UNTYPED).all(label) else self._untyped
        return self._in_tables(features, feature, label, printed)

    def _in_tables(self, features: Iterable[str], feature: str, label: str, printed: str) -> list[Value]:
        meanings = [(name, meaning) for name in features for meaning in self._table(name).all(label)]
        readings = {tuple(_parse(name, meaning, printed)) for name, meaning in meanings}
        if len(readings) > 1:
            return [Value(feature, "", printed, "ambiguous")]
        values = list(readings.pop()) if readings else []
        return [] if not feature and _is_initial(label, values) else values

    def _listed(self, feature: str, label: str) -> list[Value]:
        """A list such as 'adj., adv., or pron.', each item of which may be a phrase."""
        items = list(filter(None, _SEPARATOR.split(label)))
        if not feature and (whole := self._single(_INFLECTION, label, label)):
            return whole
        values: list[Value] = []
        for item in items if len(items) <= _LONGEST else ():
            is_valency = bool(values) and not values[-1].term and bool(self._table(_VALENCY).all(item))
            found = [] if is_valency else self._single(feature, item, item)
            if not found and values and self.joins(item):
                continue
            if not found or (not feature and found[0].problem):
                found = self._phrase(feature, item, values)
            if not found:
                return []
            values += found
        return list(dict.fromkeys(values)) if any(not value.problem for value in values) else []

    def _phrase(self, feature: str, label: str, earlier: list[Value]) -> list[Value]:
        """Labels in a row, as in 's. f. pl.', 'enclitic particle' or 'nom. and acc.'."""
        words = [word for word in re.split(r"[\s.()]+", label) if word]
        values: list[Value] = []
        is_listed = True
        while words and len(words) <= _LONGEST:
            if (values or earlier) and self.joins(words[0]) and len(words) > 1:
                words, is_listed = words[1:], True
                continue
            for length in range(min(3, len(words)), 0, -1):
                part = " ".join(words[:length])
                found = self._part(feature, part, label, earlier + values, is_listed, words[length:])
                if found and not any(value.problem for value in found):
                    break
            else:
                return []
            is_listed = not any(value.term for value in earlier + values + found)
            values += [value if value.term else value._replace(label=label) for value in found]
            words = words[length:]
        return values if not words and self._fit(earlier + values) else []

    def _part(
        self, feature: str, part: str, label: str, before: list[Value], is_listed: bool, rest: list[str]
    ) -> list[Value]:
        """One label of a phrase, by what stands before and after it."""
        features = {value.feature for value in before if value.term}
        qualifier = [Value("pos", "", label)] if self._table(_QUALIFIER).all(part) else []
        if "pos" in features:
            # In 'v. a. and n.' the last is no noun, but in 'v. and n.' it is.
            is_verb = all(_last_step(value.term) == "verb" for value in before if value.term)
            is_valency = is_verb and (not is_listed or not before[-1].term) and self._table(_VALENCY).all(part)
            if is_valency or _CLASS_NUMBER.fullmatch(part):
                return [Value("pos", "", label)]
            # A second part of speech needs an 'and' or a comma: a verbal noun is no verb.
            last = next(value.feature for value in reversed(before) if value.term)
            found = (self._single(last, part, part) if is_listed else []) or qualifier
            for other in ("gender", "number", "aspect"):
                found = found or _unless_initial(part, self._single(other, part, part))
            return found
        if feature:
            found = self._single(feature, part, part) or (qualifier if feature == "pos" else [])
            # In a pos, a lone 'n.' or 'c.' is never a gender.
            is_alone = not (before or rest) and fold(part) in ("n", "c")
            for other in ("gender", "number") if features or (feature == "pos" and not is_alone) else ():
                found = found or _unless_initial(part, self._single(other, part, part))
            return found
        if not features and rest and self._single("gender", rest[0], "") and (found := self._single("pos", part, part)):
            return found
        # Beside a tense or person, a label that is doubtful alone is plain enough.
        found = self._in_tables(self._untyped, "", part, part) if features & _VERBAL else self._single("", part, part)
        return found or (self._single("person", part, part) if rest else []) or qualifier

    def _fit(self, values: list[Value]) -> bool:
        """Whether the values of one label can all be said of one word."""
        features = {value.feature for value in values if value.term}
        classes = [value.term for value in values if value.feature == "pos" and value.term]
        if not classes:
            return bool(features) and all(value.term or value.feature != "pos" for value in values)
        if features - {"pos", "gender", "number", "aspect", "termType", "termElement"}:
            return False
        governs = all(self._table(_GOVERNING).all(_last_step(term)) for term in classes)
        return not (governs and "gender" in features) and (governs or "aspect" not in features)

    def _inflection(self, label: str) -> tuple[Value, ...]:
        """What a @type or printed label says of a form, if it says that the form is inflected."""
        values = self._single(_INFLECTION, label, label)
        if not values and len(label) > 4:
            values = self._single("", label, label)
            if any(v.feature not in self._form_features and v.feature != "gender" for v in values):
                return ()
        return () if any(value.problem == "ambiguous" for value in values) else tuple(values)

    def _table(self, feature: str) -> Table:
        return self._tables.get(feature) or Table()


def _is_initial(label: str, values: list[Value]) -> bool:
    """Where nothing names the feature, 'p.' may be past, present, proper or plural."""
    return len(label.strip(". ")) == 1 and any(value.feature not in ("pos", "gender") for value in values)


def _unless_initial(label: str, values: list[Value]) -> list[Value]:
    return [] if _is_initial(label, values) else values


def _parse(feature: str, meaning: str, label: str) -> list[Value]:
    """A table's meaning: one or more of 'term', 'feature=term', 'keep' and 'none'."""
    values = []
    for item in meaning.split():
        named = re.fullmatch(r"(\w+)=(.+)", item)
        own, term = named.groups() if named else ("" if feature in (_UNTYPED, _INFLECTION) else feature, item)
        if term in (KEEP, NO_TERM):
            values.append(Value(own, "", label, "" if term == KEEP else "unknown"))
        else:
            values.append(Value(own, term, label))
    return values


def _last_step(label: str) -> str:
    """'genitiveCase' of an IRI or prefixed name, and 'Gen' of Universal Dependencies' 'Case=Gen'."""
    return re.split(r"[#/:=]", label)[-1] if re.match(r"#|\w+(?::|=)\S+$", label) else label
