"""Puts a new statement in, by the triples that ``sorts.yaml`` gives for its sort."""

from collections.abc import Sequence

from .._labels.keys import key_of
from .._labels.languages import primary
from .._syntax import XSD, slug
from .editing import Editor, UnfitError, literal
from .reading import Said, last_step
from .sorts import Sort, sort_named
from .statements import Statement


def add(editor: Editor, place: Statement, said: Sequence[Said], language: str = "") -> Statement:
    """Of ``said`` the first is the statement, and the rest is said of that."""
    (name, value), *details = said
    sort = sort_named(name)
    holder, subject = holder_for(editor, sort, place)
    shown = last_step(value) if sort.table else value
    if not details and any(each.value == shown for each in _present(holder, sort, subject)):
        raise UnfitError("the dictionary says so already")
    made = make(editor, sort, (holder, subject), value, language, place)
    if name == "reference" and "target" not in dict(details):
        details.append(("target", value))
    for detail in details:
        add(editor, made, [detail])
    return made


def _present(holder: Statement, sort: Sort, subject: str) -> list[Statement]:
    return [each for each in holder.parts if each.sort is sort and each.stands and each.subject == subject]


def holder_for(editor: Editor, sort: Sort, place: Statement, is_apart: bool = False) -> tuple[Statement, str]:
    """What a statement of this sort is said of at that place, and by which of its nodes.

    With ``is_apart`` it stood outside every sense, so nothing shows that it belongs to one, and it gets its own.
    """
    if sort.name == "headword":
        return place.word, place.word.node
    for each in (each for each in place.upwards() if each.node and each.stands):
        name, is_word = each.sort.name, each.sort.is_word
        if not sort.of or name in sort.of or (is_word and "word" in sort.of):
            return each, each.node
        if "form" in sort.of and (is_word or name in ("ending", "associated-form")):
            return each, "".join(editor.entry.values(each.node, "ontolex:canonicalForm"))[1:-1] or each.node
        if name == "headword" and sort.of[0] in ("sense", "etymology"):
            return _only(editor, sort_named(sort.of[0]), each, is_apart)
        if is_word and sort.name == "definition" and name != "translation":
            return each, _cited_sense(editor, each.node)
    raise UnfitError(f"say with 'beside' which {sort.of[0] if sort.of else 'word'} it belongs to")


def _only(editor: Editor, sort: Sort, word: Statement, is_apart: bool) -> tuple[Statement, str]:
    present = _present(word, sort, word.node)
    if len(present) > 1 and not is_apart:
        raise UnfitError(f"it fits {len(present)} places; say with 'beside' which {sort.name} is meant")
    is_new = len(present) != 1 or (is_apart and sort.name == "sense")
    found = make(editor, sort, (word, word.node), "", "", word) if is_new else present[0]
    return found, found.node


def _cited_sense(editor: Editor, word: str) -> str:
    if not editor.entry.values(word, "ontolex:sense"):
        editor.say(word, "ontolex:sense", f"<{word}/sense1>")
        editor.say(f"{word}/sense1", "a", editor.terms["ontolex:LexicalSense"])
    return editor.entry.values(word, "ontolex:sense")[0][1:-1]


def make(editor: Editor, sort: Sort, at: tuple[Statement, str], value: str, lang: str, place: Statement) -> Statement:
    (holder, subject), entry, terms = at, editor.entry, editor.terms
    if sort.is_single and _present(holder, sort, subject):
        raise UnfitError(f"it has a {sort.name} already, which 'replace' can change")
    lang = (lang or _language(editor, sort, holder)) * bool(sort.language)
    if sort.name == "target":
        around = holder.holder.node if holder.holder and holder.sort.name == "reference" else subject
        waiting = [(subject, terms["t2l:target"], ""), (around, terms["rdfs:seeAlso"], "")]
        editor.mark(subject)
        return editor.link((value, "", 0, waiting) if value.startswith("#") else ("", value, 0, waiting))
    if not sort.adds:
        typed = sort.datatype and terms.syntax.typed(value, terms.iri(sort.datatype))
        pair = editor.say(
            subject, sort.properties[0], terms.syntax.term(value) if sort.table else typed or literal(value, lang)
        )
        editor.mark(subject)
        return editor.made(entry.statement(sort, holder, subject, pair))
    new = free_name(editor, sort, holder)
    fields = _fields(editor, sort, holder, value, lang, place) | {"$of": f"<{subject}>"}
    said = []
    for line in (line for line in sort.adds if value or "$text" not in line):
        about, name, term = (fields.get(each) or (f"<{new}{each[4:]}>" if each[0] == "$" else each) for each in line)
        pair = editor.say(about[1:-1], name, term if line[2][0] == "$" else terms[term])
        said += [pair] * (line[0] == "$of")
    editor.mark(new)
    if sort.name == "headword":
        editor.engine.members.append((lang, new))
        word = entry.word(new, True, value, lang)
        entry.read(word, new)
        return editor.made(word)
    made = [
        editor.made(entry.statement(terms.sort_of(pair.partition(" ")[0]) or sort, holder, subject, pair))
        for pair in said
    ]
    if any(each.sort.is_step for each in made):
        editor.find_oldest(holder)
    return made[0]


def _language(editor: Editor, sort: Sort, holder: Statement) -> str:
    if sort.language == "word":
        return next(each for each in holder.upwards() if each.sort.is_word or not each.holder).lang or "und"
    if known := editor.languages.get(sort.language):
        return known
    others = {each.lang for each in holder.word.downwards() if each.sort.language == sort.language and each.lang}
    return others.pop() if len(others) == 1 and sort.language in ("prose", "translations") else "und" * sort.is_word


def _fields(editor: Editor, sort: Sort, holder: Statement, value: str, lang: str, place: Statement) -> dict[str, str]:
    nearest = next(each for each in place.upwards() if (each.sort.name == "etymon" and each.stands) or not each.holder)
    fields = {
        "$property": "".join(sort.properties[:1]),
        "$text": literal(value, lang),
        "$language": literal(lang),
        "$word": f"<{nearest.node}>",
        "$headword": f"<{holder.word.node}>",
        "$true": editor.true,
        "$position": next_position(editor, holder) if sort.name == "sense" else "",
        "$key": key(value, lang) if sort.is_word else "",
    }
    for end, text in zip(("$older", "$newer"), value.split(" > "), strict=False) if sort.is_step else ():
        cited = [each for each in holder.parts if each.sort.name == "etymon" and each.stands and each.value == text]
        if len(named := cited or [holder.word] * (end == "$newer" and holder.word.value == text)) != 1:
            raise UnfitError(f"its etymology does not have '{text}' as exactly one etymon")
        fields[end] = f"<{named[0].node}>"
    return fields


def key(word: str, lang: str) -> str:
    return literal(f"{primary(lang)}:{key_of(word)}")


def next_position(editor: Editor, word: Statement) -> str:
    return editor.terms.syntax.typed(str(1 + sum(each.sort.name == "sense" for each in word.parts)), XSD + "integer")


def free_name(editor: Editor, sort: Sort, holder: Statement) -> str:
    """Added nodes are a series of their own, so that later changes to the source do not move them."""
    above = holder.word.node if "etymology" in (*sort.of, sort.name) else holder.node
    names = (f"{above}/added-{slug(sort.name)}{number}" for number in range(1, len(editor.graph) + 2))
    return next(name for name in names if name not in editor.graph)
