from itertools import product
from string import ascii_lowercase

from plain_tags import from_langcodes

from tei2lemon._labels.languages import standard_tag
from tei2lemon._labels.plain_tags import LIST, known_code


def test_the_list_of_codes_says_what_langcodes_says():
    codes = [item.partition(":")[0] for item in LIST.read_text(encoding="ascii").split()]
    assert len(codes) > 8000
    assert [code for code in codes if known_code(code) != from_langcodes(code)] == []


def test_no_valid_code_is_missing_from_the_list():
    codes = ("".join(letters) for length in (2, 3) for letters in product(ascii_lowercase, repeat=length))
    assert [code for code in codes if not known_code(code) and standard_tag(code)] == []


def test_anything_else_is_left_to_langcodes():
    assert [known_code(text) for text in ("", "en-GB", "EN", "zz", "en:", "aaa aab")] == [None] * 6
