"""Takes a statement from one place and puts it in another, which may be in another entry."""

from typing import NamedTuple

from .._mapping.engine import Link
from .adding import add, free_name, holder_for, next_position
from .editing import Editor
from .reading import Said
from .rejecting import nodes_of, reject
from .sorts import sort_named
from .statements import Statement, is_own

# Stands for the IRI of a node until it arrives. XML cannot hold this character.
_MOVED = "\x02"


class Parcel(NamedTuple):
    """A statement on its way. One that is a node brings what is said of that."""

    said: Said
    language: str
    nodes: list[tuple[str, list[str]]]
    links: list[Link]


def pack(editor: Editor, statement: Statement) -> Parcel:
    sort, node, going = statement.sort, statement.node, [each for each in statement.downwards() if each.stands]
    nodes, links = [], []

    def moved(text: str) -> str:
        return text.replace(f"<{node}>", f"<{_MOVED}>").replace(f"<{node}/", f"<{_MOVED}/")

    # A cited word is tied to its history, so it is made anew where it arrives.
    if node and statement.holder and "etymology" not in (*sort.of, sort.name):
        for iri in nodes_of(editor, going):
            if not is_own(subject := moved(f"<{iri}>")[1:-1]):
                nodes.append((subject, [pair for pair in map(moved, editor.graph[iri]) if not is_own(pair)]))
        for target, word, line, waiting in (editor.engine.links[each.link] for each in going if each.link):
            inside = ((moved(f"<{subject}>")[1:-1], predicate, kind) for subject, predicate, kind in waiting)
            links.append((target, word, line, [each for each in inside if not is_own(each[0])]))
    term = statement.pair.partition(" ")[2]
    value = (term[1:-1] if term[0] == "<" else editor.terms.iri(term)) if sort.table else statement.value
    reject(editor, statement)
    return Parcel((sort.name, value), statement.lang, nodes, links)


def unpack(editor: Editor, parcel: Parcel, place: Statement) -> Statement:
    if not parcel.nodes:
        return add(editor, place, [parcel.said], parcel.language)
    sort = sort_named(parcel.said[0])
    holder, subject = holder_for(editor, sort, place)
    new, position = free_name(editor, sort, holder), f"{editor.terms['t2l:position']} "
    for iri, pairs in parcel.nodes:
        said = editor.pairs(iri.replace(_MOVED, new))
        for pair in pairs:
            said[
                position + next_position(editor, holder) if pair.startswith(position) else pair.replace(_MOVED, new)
            ] = None
    editor.mark(new)
    pair = editor.say(subject, sort.properties[0], f"<{new}{'/sense1' * (sort.name == 'translation')}>")
    made = editor.made(editor.entry.statement(sort, holder, subject, pair))
    for target, word, line, waiting in parcel.links:
        editor.link((target, word, line, [(iri.replace(_MOVED, new), p, kind) for iri, p, kind in waiting]))
    return made
