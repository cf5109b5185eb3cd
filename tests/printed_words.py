"""Whether a page has the words of its source in order. It shares no code with what sets the page."""

import re
import unicodedata

import lxml.html

# What is no part of the text: running heads, and what an editor struck out or replaced.
NOT_TEXT = {"fw", "del", "rdg"}
PREFERRED = {"corr", "reg", "expan", "add", "lem"}


def name_of(element):
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else "fw"


def texts_of(element):
    """The runs of text of a TEI element. A word that a line's end divides is two."""
    if name_of(element) in ("choice", "subst", "app") and len(element):
        yield from texts_of(next((each for each in element if name_of(each) in PREFERRED), element[0]))
    elif name_of(element) not in NOT_TEXT:
        yield element.text or ""
        for child in element:
            yield from texts_of(child)
            yield child.tail or ""


def words_of(text):
    return re.findall(
        r"[^\W_]+", "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    )


def article_text(html):
    return " ".join(each.text_content() for each in lxml.html.fromstring(html).xpath("//main//article"))


def first_missing(texts, shown):
    """The first run of text that the page lacks at its turn, or None.

    A run must stand whole, with its words apart. Only at its ends may it be part of a longer word.
    """
    page, at = " ".join(words_of(shown)), 0
    for text in texts:
        run = " ".join(words_of(text))
        if (at := page.find(run, at)) < 0:
            return text
        at += len(run)
    return None
