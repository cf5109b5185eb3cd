from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from tei2lemon import Error
from tei2lemon._corrections.writing import change, changed

NEW = {"entry": "weir", "reject": {"note": "no"}}
LINE = '{entry: weir, reject: {note: "no"}}'
OLD = {"entry": "a", "add": {"note": "b"}}
# Each with a ^ where the new item belongs.
LAYOUTS = [
    "format: 1\ncorrections:\n  - {entry: é𐌰, add: {note: b}}  # seen\n^\n# Verdicts\nverdicts: []\n",
    "# Ours\nformat: 1\ncorrections:\n  - entry: a\n    add:\n      note: b\n^  # - {entry: off}\n",
    "corrections:\n  -\n    entry: a\n    why: |\n      one\n      # two\n^format: 1\n",
    "\ufeff---\r\nformat: 1\r\ncorrections:\r\n  - {entry: a,\r\n     add: {note: b}}\r\n^...\r\n",
]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_item_is_one_more_line_and_leaves_no_trace_when_it_goes(layout):
    before, newline = layout.replace("^", ""), "\r\n" if "\r" in layout else "\n"
    after = changed(before, "corrections", None, NEW, "f")
    assert after == layout.replace("^", f"  - {LINE}{newline}")
    assert changed(after, "corrections", NEW, None, "f") == before


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", "format: 1\ncorrections:\n  - ^\n"),
        ("# only this", "# only this\nformat: 1\ncorrections:\n  - ^\n"),
        ("format: 1\n# last\n", "format: 1\ncorrections:\n  - ^\n# last\n"),
        ("corrections: []  # none\nformat: 1\n", "corrections:  # none\n  - ^\nformat: 1\n"),
        ("corrections:\nformat: 1\n", "corrections:\n  - ^\nformat: 1\n"),
        ("corrections:\n- {a: b}", "corrections:\n- {a: b}\n- ^\n"),
        ("corrections: [{a: b}]\n", "corrections: [{a: b}, ^]\n"),
    ],
)
def test_a_list_is_begun_or_continued_as_the_file_has_it(before, after):
    assert changed(before, "corrections", None, NEW, "f") == after.replace("^", LINE)


def test_the_comments_of_an_item_outlive_it():
    before = "corrections:\n  - entry: a  # first\n    # second\n    add: {note: 'b'} # third\n  - {entry: '# c'}\n"
    after = "corrections:\n  # first\n  # second\n  # third\n  - {entry: '# c'}\n"
    assert changed(before, "corrections", OLD, None, "f") == after
    assert "# c" not in changed(after, "corrections", {"entry": "# c"}, None, "f")


@pytest.mark.parametrize("text", ["- a list\n", "corrections: text\n", "a: [\n", "a: &x [{b: c}]\ncorrections: *x\n"])
def test_what_cannot_be_changed_safely_is_left_alone(text):
    (path := Path("fix.yaml")).write_text(text)
    with pytest.raises(Error, match=r"fix\.yaml: 'corrections:' cannot be changed"):
        change(path, "corrections", None, NEW)
    assert [each.read_text() for each in Path().iterdir()] == [text]


def test_an_item_that_someone_has_removed_is_named():
    with pytest.raises(Error, match="no longer in the file"):
        changed("format: 1\n", "corrections", OLD, None, "f")


def test_a_save_between_reading_and_writing_is_kept():
    path, saves = Path("fix.yaml"), ["format: 1\n# meanwhile\n"]
    change(path, "corrections", None, NEW, lambda _: saves and path.write_text(saves.pop()))
    assert path.read_text() == f"format: 1\ncorrections:\n  - {LINE}\n# meanwhile\n"
    assert list(Path().iterdir()) == [path]


@given(st.lists(st.text() | st.sampled_from(["no", "~", "1.0", "a: b", "*x", "l'eau #1", "}\n- {"]), min_size=1))
def test_any_text_stays_text_on_one_line(texts):
    items, text = [{"entry": each, "add": {"note": each}} for each in texts], "format: 1\n"
    for item in items:
        text = changed(text, "corrections", None, item, "f")
    assert yaml.safe_load(text)["corrections"] == items
    assert len(text.splitlines()) == len(items) + 2
    for item in items:
        text = changed(text, "corrections", item, None, "f")
    assert text == "format: 1\n"
