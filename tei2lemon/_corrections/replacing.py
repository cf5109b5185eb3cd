"""Gives a statement another value, language or sort."""

from .adding import holder_for, key, make
from .editing import Editor, UnfitError, literal
from .reading import Said
from .rejecting import printed, reject
from .sorts import sort_named
from .statements import Statement, literal_of


def replace(editor: Editor, statement: Statement, said: Said, language: str = "") -> None:
    """If the new statement has no place, the old one is gone all the same."""
    sort, value = sort_named(said[0]), said[1]
    is_same = sort is statement.sort
    if is_same and statement.node and sort.value:
        return _respell(editor, statement, value or statement.value, language or statement.lang)
    if is_same and sort.name == "language" and statement.holder:
        return _respell(editor, statement.holder, statement.holder.value, value)
    old, node = printed(editor, statement), editor.entry.made_of(statement)
    # A tag that the source does not give was guessed from the sort, and does not hold for another.
    language = language or statement.lang * bool(is_same or (node and node.source.lang))
    reject(editor, statement)
    if not (place := statement.holder or next((word for word in editor.entry.words if word.stands), None)):
        raise UnfitError("no entry is left for it")
    at = (place, statement.subject) if is_same else holder_for(editor, sort, place, is_apart=True)
    made = make(editor, sort, at, value or old[0], language, place)
    if made.value == old[0] and statement.holder:
        made.is_printed = statement.is_printed
        editor.graph[place.node].pop(f"{editor.terms['t2l:text']} {literal(*old)}", None)
    return None


def _respell(editor: Editor, statement: Statement, value: str, lang: str) -> None:
    """The node keeps its IRI, and all else that is said of it. A word's forms take its language."""
    entry, terms, (old, old_lang) = editor.entry, editor.terms, (statement.value, statement.lang)
    spelt = {terms[name] for name in ("rdfs:label", "ontolex:writtenRep", "rdf:value", statement.sort.value)}
    forms = [term[1:-1] for term in entry.values(statement.node, "ontolex:canonicalForm")]
    lemma = tuple(f"{iri}/" for iri in (*forms, *[statement.node] * (statement.sort.name == "form")))
    others = tuple(f"{each.node}/" for each in statement.parts if each.sort.name == "form")
    labelled = [statement.node, *(w.node for w in entry.words if w.sort.name == "article" and not statement.holder)]
    for iri, pairs in editor.graph.items():
        is_own, is_form = iri in labelled or f"{iri}/".startswith(lemma), f"{iri}/".startswith(lemma + others)
        for pair in list(pairs) if is_own or is_form else ():
            predicate, _, term = pair.partition(" ")
            text, tag = literal_of(term) if predicate in spelt else ("", None)
            if tag == old_lang and (text == old or is_form):
                _swap(editor, iri, pair, f"{predicate} {literal(value if is_own and text == old else text, lang)}")
    for name, new in (("lime:language", literal(lang)), ("t2l:key", key(value, lang))):
        for term in entry.values(statement.node, name):
            _swap(editor, statement.node, f"{terms[name]} {term}", f"{terms[name]} {new}")
    editor.engine.members[:] = [(lang if iri == statement.node else tag, iri) for tag, iri in editor.engine.members]
    if value != old:
        # The entry that it led to was found by its spelling.
        for target in [each for each in statement.parts if each.link and each.stands and statement.sort.is_word]:
            reject(editor, target)
        if statement.is_printed:
            editor.say(statement.node, "t2l:text", literal(old, old_lang))
    if statement.holder and (node := entry.made_of(statement)):
        editor.overruled.update(node.walk())
    statement.is_printed &= value == old
    statement.value, statement.lang, statement.by = value, lang, editor.line
    editor.mark(statement.node)


def _swap(editor: Editor, iri: str, old: str, new: str) -> None:
    if new != old:
        del editor.graph[iri][old]
        editor.graph[iri][new] = None
        editor.mark(iri)
        for each in editor.entry.statements:
            if each.pair == old and each.subject == iri:
                each.pair, (each.value, each.lang) = new, literal_of(new.partition(" ")[2])
