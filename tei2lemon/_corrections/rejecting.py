"""Takes a statement out, with all that is said of it. What was printed stays as text on the nearest node."""

from collections.abc import Iterator, Sequence

from .._tree import Node, clean
from .editing import Editor, literal
from .statements import Statement, literal_of

# These hold printed words that are no statement of their own.
_PRINTED = ("t2l:text", "t2l:printedAs", "t2l:expandedFrom", "t2l:languageLabel", "t2l:number")
_LONGEST_LABEL = 40


def reject(editor: Editor, statement: Statement) -> None:
    entry, graph = editor.entry, editor.graph
    details = list(_details_of(editor, statement))
    roots = [statement, *(each for each in entry.statements if each.subject in details)] if details else [statement]
    going = [each for root in roots for each in root.downwards() if each.stands]
    nodes = nodes_of(editor, going) + details
    texts = [printed(editor, each) for each in going if each.is_printed and not each.sort.is_made_up]
    texts += [(label, "") for each in going if each.sort.is_single for label in _overruled_labels(editor, each)]
    pairs, holding = [pair for iri in nodes for pair in graph[iri]], tuple(f"{editor.terms[n]} " for n in _PRINTED)
    texts += [literal_of(pair.partition(" ")[2]) for pair in pairs if pair.startswith(holding)]
    of_source = (f"{editor.terms['t2l:page']} ", f"{editor.terms['t2l:facsimile']} ")
    attributes = [pair for pair in pairs if editor.terms.is_attribute(pair) or pair.startswith(of_source)]
    described = f"{editor.terms['lexicog:describes']} <{statement.node}>"
    articles = [] if statement.holder else [iri for iri, pairs in graph.items() if described in pairs]
    fallen = _remove(editor, going, nodes)
    home = statement.holder.node if statement.holder else _make_article(editor, statement, articles)
    held = [literal_of(term)[0] for name in ("t2l:text", "rdfs:comment") for term in entry.values(home, name)]
    for text, lang in texts:
        if text not in ("", "?") and not any(_holds(longer, text) for longer in held):
            editor.say(home, "t2l:text", literal(text, lang))
            held.append(text)
    for pair in attributes:
        graph[home][pair] = None
    editor.mark(home)
    for step in fallen:
        reject(editor, step)
    if statement.holder and statement.sort.is_step:
        editor.find_oldest(statement.holder)


def _holds(longer: str, text: str) -> bool:
    before, found, after = longer.partition(text)
    return bool(found) and not before[-1:].isalnum() and not after[:1].isalnum()


def printed(editor: Editor, statement: Statement) -> tuple[str, str]:
    """Its text and language. That of a term is the label that it was read from."""
    node = editor.entry.made_of(statement) if statement.sort.table else None
    return (_label(node), "") if node else (statement.value, statement.lang)


def _label(node: Node) -> str:
    values = (value for name, value in node.source.attrs.items() if name != "type" and ":" not in name)
    # A label may be one of several in its element, or a word in a long text.
    whole = "" if (source := node.source.like or node.source).children else clean(source.text or "")
    return whole if 0 < len(whole) <= _LONGEST_LABEL else node.value or clean(" ".join(values))


def _overruled_labels(editor: Editor, statement: Statement) -> Iterator[str]:
    """Where only one value is said, it may stand for a broader label too, as 'copula' does for 'verb'."""
    if not (statement.is_printed and statement.sort.table and (node := editor.entry.made_of(statement))):
        return
    placed = [each.source.like or each.source for each, _, _ in editor.engine.placements]
    for group in placed[0].descendants():
        if group not in placed and (node.source.like or node.source) in group.children:
            yield from (clean(each.text or "") for each in group.children if each not in placed and not each.children)


def nodes_of(editor: Editor, statements: Sequence[Statement]) -> list[str]:
    """Their nodes, and those named beneath them that are nobody else's."""
    nodes = {each.node for each in statements if each.node}
    others = editor.entry.by_node.keys() - nodes

    def is_among(iri: str) -> bool:
        return iri in nodes or (iri not in others and "/" in iri and is_among(iri.rpartition("/")[0]))

    starts = tuple(nodes)
    return [iri for iri in editor.graph if iri.startswith(starts) and is_among(iri)]


def _details_of(editor: Editor, statement: Statement) -> Iterator[str]:
    """A spelling or a pronunciation may have a node beside it, which says more of it."""
    values = editor.entry.values
    for name in ("t2l:spelling", "t2l:pronunciation") if statement.sort.name in ("spelling", "pronunciation") else ():
        for term in values(statement.subject, name):
            if statement.pair.partition(" ")[2] in values(term[1:-1], "rdf:value"):
                yield term[1:-1]


def _remove(editor: Editor, statements: Sequence[Statement], nodes: list[str]) -> list[Statement]:
    """Gives the steps of a history that have lost one of their words."""
    engine, graph, gone = editor.engine, editor.graph, set(nodes)
    for each in statements:
        if each.is_printed and (node := editor.entry.made_of(each)):
            editor.overruled.update([] if each.link else [node])
            source = node.source.like or node.source
            editor.attributes += [value for s in (source, *source.descendants()) for value in s.attrs.values()]
        editor.attributes.append(each.value)
        each.stands, each.by = False, editor.line
        graph[each.subject].pop(each.pair, None)
        if each.link:
            engine.links.pop(each.link, None)
    if not gone:
        return []
    terms, left = tuple(f" <{iri}>" for iri in gone), [each for each in editor.entry.statements if each.stands]
    fallen = [each for each in left if each.sort.is_step and any(pair.endswith(terms) for pair in graph[each.node])]
    for iri, pairs in graph.items():
        for pair in list(pairs) if iri in gone else [pair for pair in pairs if pair.endswith(terms)]:
            editor.attributes += [pair.split('"')[1]] if '"' in pair else ()
            del pairs[pair]
    for each in left:
        if each.pair and each.pair not in graph[each.subject]:
            each.stands, each.by = False, editor.line
    engine.anchors[:] = [anchor for anchor in engine.anchors if anchor[1][0] not in gone]
    return fallen


def _make_article(editor: Editor, word: Statement, around: list[str]) -> str:
    """What is no entry is still an article, so that its IRI and the links to it lead somewhere."""
    engine = editor.engine
    engine.members[:] = [member for member in engine.members if member[1] != word.node]
    engine.names |= {number: (iri, "article") for number, (iri, _) in engine.names.items() if iri == word.node}
    editor.say(word.node, "a", editor.terms["lexicog:Entry"])
    for article in around:
        editor.say(article, "lexicog:subComponent", f"<{word.node}>")
    return word.node
