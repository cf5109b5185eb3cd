"""The quick ways give what the plain ones would, and leave nothing to the garbage collector."""

import gc
import re
import unicodedata

from dictionaries import Exported
from hypothesis import given
from hypothesis import strategies as st

from tei2lemon._labels.letters import words_in
from tei2lemon._shape.text import join
from tei2lemon._tree import Node, Source, clean

TEXTS = st.text("aZé\u0301ω字1²_-'’«»(),./ \xa0\t\r\n\x85\u2028\u2003", max_size=12)


@given(TEXTS)
def test_words_are_the_runs_of_letters(text):
    assert words_in(text) == re.findall(r"[^\W\d_]+", text)


@given(TEXTS)
def test_only_spaces_and_line_ends_collapse(text):
    assert clean(text) == unicodedata.normalize("NFC", re.sub("[ \t\r\n\x85\u2028]+", " ", text).strip())


@given(TEXTS, TEXTS, st.integers(1, 3))
def test_a_boundary_is_a_space_unless_it_follows_what_opens_or_precedes_what_closes(before, after, boundaries):
    is_tight = before[-1:] in "(«/-\xa0" or after[:1] in ")’»,./\xa0"
    assert join([before, "\x01" * boundaries, after]) == clean(before + " " * (not is_tight) + after)


def test_no_entry_waits_for_the_garbage_collector():
    entry = """<entry xml:lang="la"><form><orth>rosa</orth>, ae, f.</form> <etym>from Gr. rhodon, a rose</etym>
    <sense><pos>noun</pos><def>a rose</def></sense><sense><pos>adj.</pos><def>rosy</def></sense></entry>"""
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        assert Exported(entry * 50).values("?e ety:etymology ?x")
        gc.collect()
        # The converter itself still holds the last entry.
        assert len({each.line for each in gc.garbage if isinstance(each, Node | Source)}) < 10
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
