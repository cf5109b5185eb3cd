"""The title, creators, version and licence that a project gives where the header lacks them."""

from collections.abc import Sequence
from typing import TypedDict

from .._errors import OptionError
from .._problems import Tally
from .._tree import Node, Source, clean
from .licences import address_of, agrees, kind_of

# The elements of a header that say each thing. The first is the one that is supplied.
_ELEMENTS = {"title": ("title",), "creators": ("author", "editor"), "version": ("edition",)}


class Header(TypedDict, total=False):
    title: str
    creators: Sequence[str]
    version: str
    licence: str


def checked(given: Header) -> Header:
    for name in given.keys() - Header.__annotations__.keys():
        raise OptionError(f"header: '{name}' cannot be given. Use one of: {', '.join(Header.__annotations__)}.")
    return given | {"licence": address_of(given["licence"])} if given.get("licence") else given


def supplied(facts: list[Node], given: Header, problems: Tally) -> list[Node]:
    """The header's own word stands, and a warning says where the project differs from it."""
    added: list[Node] = []
    if any(problem.code == "header-differs" for problem in problems.problems()):
        # Each language has a lexicon, and once is enough.
        problems = Tally()
    for name, tags in _ELEMENTS.items():
        value = given.get(name) or ()
        ours = [clean(each) for each in (value if isinstance(value, list | tuple) else [str(value)])]
        theirs = [fact.value for fact in facts if fact.tag in tags and fact.value]
        if not theirs:
            added += [Node(tags[0], Source(tags[0], 1), each) for each in ours]
        elif not set(ours) <= set(theirs):
            problems.add("header-differs", f"{name}: {'; '.join(theirs)}", 0, "")
    if address := given.get("licence"):
        terms = [(f"{fact.attrs.get('target', '')} {fact.value}".strip(), fact.tag) for fact in facts]
        stated = [wording for wording, tag in terms if tag == "licence" and wording]
        # Prose that names no licence, such as a line of copyright, contradicts none.
        named = stated or [wording for wording, tag in terms if tag == "availability" and kind_of(wording)[0]]
        if named and not any(agrees(address, wording) for wording in named):
            problems.add("header-differs", f"licence: {named[0]}", 0, "")
        elif not any(fact.tag == "licence" and fact.attrs.get("target") for fact in facts):
            added.append(Node("licence", Source("licence", 1), "", "", {"target": address}))
    return added
