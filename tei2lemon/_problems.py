"""What an export can warn about, and the tally that says each kind once."""

from dataclasses import dataclass

# What is implausible in the output, though it may be right. code: (what was found, remedy)
DOUBTS = {
    "script-against-tag": (
        "texts are not in the script that their language tag promises",
        "Correct xml:lang, --lang or --prose-lang, add a 'transliteration:', or name the script, as in grc-Latn.",
    ),
    "edge-punctuation": (
        "spellings begin or end with a sign that may be no part of the word",
        "Move the sign out of the orth, or take it off with a 'rewrite:' rule.",
    ),
    "singular-and-plural": (
        "forms are both singular and plural",
        "Put each label into the form that it describes, or rename a stray one to lbl with a 'rewrite:' rule.",
    ),
    "doubled-headword": (
        "texts have the headword twice in a row",
        "If an oRef stands beside the word that it means, or an orth has two spellings, drop one under 'rewrite:'.",
    ),
    "debris": (
        "definitions hold stray punctuation, or words that belong to a citation",
        "Mark the meaning itself as def, or switch off the reading that 'tei2lemon inspect --explain' names for it.",
    ),
    "no-meaning": (
        "entries have no definition, translation or cross-reference",
        "Find the meaning with 'tei2lemon inspect INPUT --entry HEADWORD', and make it a def under 'rewrite:'.",
    ),
    "stray-language": (
        "headwords have no xml:lang, and inherit a language that the other headwords do not have",
        "Give them the xml:lang that they lack, or name their language with --lang.",
    ),
    "unknown-type": (
        "elements gave statements although no table knows their @type",
        "Say what it means under 'types:' in a mapping, or rename such elements with a 'rewrite:' rule.",
    ),
    "silent-element": (
        "elements are frequent, but only ever part of the text around them",
        "If they hold a fact, give them a rule, or the name that TEI has for it with a 'rewrite:' rule.",
    ),
}
# Codes are stable: scripts and reports rely on them. code: (severity, what happened, remedy)
KINDS: dict[str, tuple[str, str, str]] = {
    "no-language": (
        "warning",
        "headwords have no language and are tagged 'und'",
        "Pass --lang with a BCP 47 tag, such as --lang la.",
    ),
    "no-target-language": (
        "warning",
        "translations have no known language",
        "Pass --target-lang with a BCP 47 tag, such as --target-lang en.",
    ),
    "no-prose-language": (
        "warning",
        "definitions, notes or labels do not seem to be in the language that they inherit, and have no tag",
        "Pass --prose-lang with a BCP 47 tag, such as --prose-lang en.",
    ),
    "romanised-headword": (
        "warning",
        "headwords are romanised, as in Beta Code or Buckwalter, but their tag promises the language's own script",
        "Convert them with 'beta_code:' or 'transliteration:' in a mapping, or tag them so, as in --lang grc-Latn.",
    ),
    "correction-unused": (
        "warning",
        "corrections or verdicts no longer apply, and changed nothing",
        "Compare each line with 'tei2lemon inspect INPUT --entry WORD --explain'. Mend it, or delete it.",
    ),
    "correction-ambiguous": (
        "warning",
        "corrections fit more than one place, and were applied to none",
        "Name the entry by its id or add 'having:', and choose a place in it with 'beside:' or 'which:'.",
    ),
    "unknown-language": (
        "warning",
        "language labels or tags are not known and gave 'und'",
        "Add them under 'languages:' in a mapping.",
    ),
    "unknown-value": (
        "warning",
        "grammatical labels have no value in the tables and are kept as text",
        "Add them under 'values:' in a mapping; 'tei2lemon inspect --write-mapping' starts one.",
    ),
    "ambiguous-value": (
        "warning",
        "grammatical labels can mean several things and are kept as text",
        "Say which under 'values:' in a mapping, or give the element a type.",
    ),
    "no-headword": (
        "warning",
        "articles have no headword; only their text is kept",
        "Give each an orth, or name its headword with a 'rewrite:' rule in a mapping.",
    ),
    "outside-entry": (
        "warning",
        "forms, senses or definitions stand in no entry, and are not in the output",
        "Move them into an entry, or name the element around them under 'entries:' in a mapping.",
    ),
    "list-in-headword": (
        "warning",
        "headwords look like a list and are kept whole",
        "If they are, divide them with 'split: \",\"' in a 'rewrite:' rule.",
    ),
    "remark-in-headword": (
        "warning",
        "headwords hold brackets or other signs of a remark, and are kept as printed",
        "Mark the remark as a note, or take it off with a 'rewrite:' rule in a mapping.",
    ),
    "ending-unfit": (
        "note",
        "printed endings do not fit their headword and gave no full form",
        "Correct the ending, or add a line for it under 'inflection:' in a mapping.",
    ),
    "ending-ambiguous": (
        "note",
        "printed endings fit their headword in several ways and gave no full form",
        "Give the full form in @expand, or add a line for that word under 'inflection:' in a mapping.",
    ),
    "repeated-id": (
        "warning",
        "entry ids are used more than once; later entries got a numbered IRI",
        "Make the ids unique, so that the IRIs do not depend on the order of entries.",
    ),
    "target-not-found": (
        "warning",
        "references point to no id or headword of this dictionary and are kept as text",
        "Correct the target, or export the file that holds it in the same run.",
    ),
    "target-ambiguous": (
        "warning",
        "references fit several entries and are kept as text",
        'Point to one entry with target="#id".',
    ),
    "dangling-pointer": (
        "warning",
        "pointers lead to no element of this dictionary and were not followed",
        "Correct the id or its prefixDef, or export the file that holds it in the same run.",
    ),
    "ambiguous-pointer": (
        "warning",
        "pointers name an id that several elements have, and were not followed",
        "Make the ids unique, or name the file too, as in words.xml#id.",
    ),
    "pointer-cycle": (
        "warning",
        "elements are copies of themselves, directly or through others, and stay empty",
        "Give one of them the content, and let @copyOf and @sameAs point to that one.",
    ),
    "unmapped-element": (
        "warning",
        "elements have no rule of their own; their text is kept",
        "Rename them with a 'rewrite:' rule or add a rule; 'tei2lemon inspect' shows examples.",
    ),
    "unmapped-text": (
        "warning",
        "elements hold running text outside any mapped element; it is kept whole",
        "Mark up its parts. A sense that is only a definition takes the rewrite {match: 'sense[not(*)]', wrap: def}.",
    ),
    "lost-text": (
        "warning",
        "elements match no rule at all, and their text is not in the output",
        "Add a rule for them, or one with 'drop: true' if that is meant.",
    ),
    "bad-iri": (
        "warning",
        "values are not valid IRIs and gave no triple",
        "Correct them, or map them with 'text:' instead of 'iri:'.",
    ),
    "bad-literal": (
        "warning",
        "values do not fit their datatype and are written as plain text",
        "Correct them, or take 'datatype:' off the rule.",
    ),
    "unknown-entity": (
        "warning",
        "entities are declared nowhere and stay in the text as written",
        "Put the DTD beside the file, or declare them in its DOCTYPE.",
    ),
    "unread-dtd": (
        "note",
        "DTD files were not read, so their entities are unknown or have their standard meaning",
        "Put them beside the dictionary and name them so in its DOCTYPE, or pass --allow-folder.",
    ),
    "unknown-glyph": (
        "warning",
        "glyphs have no character and stay in the text as [name]",
        "Give each a <mapping> in the header's charDecl, or text of its own.",
    ),
    "misdecoded-text": (
        "warning",
        "files declare a legacy encoding, but parts of them look like UTF-8",
        "Save the whole file in one encoding and declare that.",
    ),
    "etymology-cycle": (
        "warning",
        "etymologies have pointers that run in a circle; the pointers were ignored",
        "Correct @prev and @next: they run from the older word to the newer.",
    ),
    "etymology-unread": (
        "note",
        "words of etymologies were not linked, because the text before them is not understood",
        "In a mapping, add a phrase for 'from' as 'cues: {descent: [PHRASE]}', and a label under 'languages:'.",
    ),
    "etymology-order": (
        "warning",
        "etymons stand after a word of an older language stage and were not linked",
        "If the dictionary lists the oldest word first, set 'etymology: {order: oldest-first}'.",
    ),
    "entry-failed": (
        "warning",
        "entries could not be analysed; only their text is kept",
        "This is a fault in tei2lemon: please report it with the entry.",
    ),
    "unused-rule": (
        "warning",
        "rules of your mapping matched nothing",
        "Check the pattern against 'tei2lemon inspect INPUT --entry HEADWORD'."
        " A rewrite sees what another made only under 'steps:'.",
    ),
    **{
        code: ("warning", found, f"{remedy} If all is right, add 'accept: {{{code}: all}}' to a mapping.")
        for code, (found, remedy) in DOUBTS.items()
    },
    "accepted-doubt": ("note", "doubts are accepted by the mapping", "Nothing to do."),
    "empty-file": ("note", "files hold no entries", "Nothing to do if they are not part of the dictionary."),
    "dropped": ("note", "elements were dropped on purpose by the mapping", "Nothing to do."),
    "header-differs": (
        "warning",
        "the header has another title, creator, version or licence than the project gives, and the header's is used",
        "Correct the header, or take the line out of tei2lemon.yaml.",
    ),
    "dropped-attribute": ("note", "attributes were dropped on purpose by the mapping", "Nothing to do."),
    "doubtful-name": (
        "warning",
        "things are gone, and may be the ones that were given a new IRI",
        "In the names file change 'perhaps' to 'same-as' or 'replaced-by', or it and the name after it to 'gone'.",
    ),
    "unsteady-id": (
        "warning",
        "ids stood on other wording before; an IRI stays with its wording if that is still there, else with the id",
        "Check them. If one is now another thing, write 'gone' after its name in the names file, and export again.",
    ),
    "other-base": (
        "warning",
        "the names file was made for another base, so every IRI differs from the published one",
        "Pass that base. If the dictionary has moved for good, change the line '@base' in the names file.",
    ),
    "changed-names": (
        "note",
        "entries are not as the names file had them",
        "Export, publish and push record this, and no other command does. Commit the file with the dictionary.",
    ),
    "languages-from-file-name": (
        "note",
        "files gave their languages by their name",
        "Such names can be wrong: --lang and --target-lang overrule them.",
    ),
    "placeholder-base": (
        "note",
        "IRIs begin with a placeholder base",
        "Before you publish, pass --base with an IRI that you control.",
    ),
}
# Distinct details kept for each code. The rest are only counted, so that memory stays flat.
_DETAILS = 1000
_EXAMPLES = 3


@dataclass(frozen=True)
class Occurrence:
    """One label, element or target behind a problem: how often it occurs, and where first."""

    value: str
    count: int
    file: str
    line: int


@dataclass(frozen=True)
class Example:
    headword: str
    text: str
    file: str
    line: int


@dataclass(frozen=True)
class Doubted(Occurrence):
    """One value behind a doubt, with its first few cases."""

    examples: tuple[Example, ...]


@dataclass(frozen=True)
class Problem:
    """One kind of problem: how often it occurs, where first, and what to do."""

    code: str
    severity: str
    message: str
    remedy: str
    count: int
    file: str
    line: int
    occurrences: tuple[Occurrence, ...]


class Tally:
    """Counts problems by code and detail, and remembers where each was first met."""

    def __init__(self) -> None:
        self.file = ""
        self._counts: dict[str, dict[str, int]] = {}
        self._first: dict[tuple[str, str], tuple[str, int]] = {}
        self._beyond: dict[str, int] = {}
        self._examples: dict[tuple[str, str], list[Example]] = {}

    def add(self, code: str, detail: str, line: int, file: str | None = None, count: int = 1) -> None:
        details = self._counts.setdefault(code, {})
        detail = detail[:200]
        if detail in details:
            details[detail] += count
        elif len(details) < _DETAILS:
            details[detail] = count
            self._first[code, detail] = (self.file if file is None else file, line)
        else:
            self._beyond[code] = self._beyond.get(code, 0) + count

    def add_example(self, code: str, detail: str, example: Example) -> None:
        self.add(code, detail, example.line, example.file)
        self._keep((code, detail[:200]), example)

    def _keep(self, key: tuple[str, str], example: Example) -> None:
        if key in self._first and len(kept := self._examples.setdefault(key, [])) < _EXAMPLES:
            kept += [example] * all(each.headword != example.headword for each in kept)

    def _occurrence(self, code: str, value: str, count: int) -> Occurrence:
        if examples := self._examples.get((code, value)):
            return Doubted(value, count, *self._first[code, value], tuple(examples))
        return Occurrence(value, count, *self._first[code, value])

    def merge(self, later: "Tally") -> None:
        for (code, detail), (file, line) in later._first.items():
            self.add(code, detail, line, file, later._counts[code][detail])
            for example in later._examples.get((code, detail), ()):
                self._keep((code, detail), example)
        for code, count in later._beyond.items():
            self._beyond[code] = self._beyond.get(code, 0) + count

    def problems(self) -> tuple[Problem, ...]:
        found = []
        for code, (severity, message, remedy) in KINDS.items():
            if details := self._counts.get(code):
                met = [self._occurrence(code, value, n) for value, n in details.items()]
                count = sum(details.values()) + self._beyond.get(code, 0)
                frequent = tuple(sorted(met, key=lambda occurrence: -occurrence.count))
                found.append(Problem(code, severity, message, remedy, count, met[0].file, met[0].line, frequent))
        return tuple(found)
