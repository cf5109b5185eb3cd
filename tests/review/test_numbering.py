from types import SimpleNamespace

from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tei2lemon._serve.review.numbering import Numbering


def numbering(entries):
    xml = [(etree.XML(f"<entry><orth>{word}</orth><def>{meaning}</def></entry>"), None) for word, meaning in entries]
    return Numbering(SimpleNamespace(entries=lambda: xml))


@given(st.lists(st.sampled_from("abc"), min_size=1, max_size=8), st.data())
def test_an_entry_is_known_again_among_its_homographs_after_any_deleting_and_sorting(words, data):
    before = [(word, number) for number, word in enumerate(words)]
    after = data.draw(st.lists(st.sampled_from(before), unique=True))
    old, new = numbering(before), numbering(after)
    expected = [after.index(each) if each in after else None for each in before]
    assert [old.number_in(new, number) for number in range(len(before))] == expected
