"""Evidence from headwords, labels and the spelling of translations."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from typing import Any

from .._labels.conventions import fold
from .._labels.languages import primary
from .._labels.letters import bare_letters
from .._mapping.habits import ON
from .._shape.spelling_gate import is_coded
from .sample import Evidence, Sample, counted

# These belong to a word or enclose it: a star, hyphens, apostrophes, quotation marks, brackets and so on.
_SIGN = re.compile(r"""([^\w\s*\-‐'’‘"“„«(\[\]{<\\^/=.?¿¡√°]) ?\w""")
_DASH = re.compile(r"(?:[—–―] ?|-+ )+(\w)")
_HYPHEN = re.compile(r"[^\s,(‐-][‐-][^\W\d]")
_CODE = re.compile(r"[A-Z]\w*(?:\.\w+)+")
# An order shows less than a key, and an English article less than another, so these need so many cases.
_ENOUGH = 8


def sign_before_headword(sample: Sample, _habit: Any) -> Evidence | None:
    words = (word.text for word in sample.headwords if not word.is_nested)
    return counted((found[1] if (found := _SIGN.match(text)) else "", text) for text in words)


def dash_before_subentry(sample: Sample, _habit: Any) -> Evidence | None:
    words = (word.text for word in sample.headwords if word.is_nested)
    return counted((ON if (found := _DASH.match(text)) and not found[1].islower() else "", text) for text in words)


def stop_after_headword(sample: Sample, _habit: Any) -> Evidence | None:
    """In a dictionary of abbreviations the words before the stop are short."""
    words = [word.text for word in sample.headwords]
    closed = [text for text in words if text.endswith(".")]
    long = sum(len(text.rpartition(" ")[2]) > 6 and text.count(".") == 1 for text in closed)
    return counted(((ON * text.endswith("."), text) for text in words), doubtful=2 * long <= len(closed))


def stem_hyphens(sample: Sample, habit: Any) -> Evidence | None:
    """Where words have hyphens of their own, keys and orders ignore those too."""
    lang, is_doubtful = sample.lang, sample.lang not in habit["languages"]
    divided = [word for word in sample.headwords if _HYPHEN.search(word.text) and "expand" not in word.orth.attrs]
    divided = [word for word in divided if (word.orth.lang or lang).partition("-")[0] == lang]
    divided = [word for word in divided if not is_coded(sample.scope, lang, word.text)]
    keys = [(word.entry.attrs["key"], word.text) for word in divided if "key" in word.entry.attrs]
    votes = [(lang * ("-" not in key), text) for key, text in keys if bare_letters(key) == bare_letters(text)]
    if not votes and 5 * len(divided) >= len(sample.headwords) / (1 if is_doubtful else 4):
        for first, second in pairwise(word.text for word in sample.headwords):
            by_letters = bare_letters(first) <= bare_letters(second)
            if by_letters != (_stems(first) <= _stems(second)):
                votes.append((lang * by_letters, first if _HYPHEN.search(first) else second))
        is_doubtful = is_doubtful or len(votes) < _ENOUGH // 2
    return counted(votes, is_doubtful)


def _stems(word: str) -> list[str]:
    return list(map(bare_letters, re.split("[‐-]", word)))


def label_among_others(sample: Sample, habit: Any) -> Evidence | None:
    """As a word class the label would outnumber the genders that stand beside it."""
    labels: dict[str, Counter[str]] = defaultdict(Counter)
    features = sample.conventions.kinds("gram")
    for element in sample.all("pos", "gen", "gram", "gramGrp"):
        if element.text and not element.children:
            written = element.attrs.get("type") if element.tag.startswith("gram") else element.tag
            labels[features[written] if written else "untyped"][fold(element.text)] += 1
    for feature in habit["within"] if sample.lang not in habit.get("except", ()) else ():
        found, wanted = labels[feature], [*habit["beside"], habit["label"]]
        if all(found[label] for label in wanted) and not any(found[label] for label in habit["never"]):
            cases = sum(found[label] for label in wanted)
            example = ", ".join(f"{label}. ×{found[label]}" for label in wanted)
            return Evidence(ON, cases, cases, example, 3 * found[habit["label"]] > 2 * cases)
    return None


def tagset_codes(sample: Sample, _habit: Any) -> Evidence | None:
    """'N.f.pl' is only a label without its spaces. A code has some piece that is no label, or that has a capital."""
    tables = [sample.conventions.values.get(name) for name in ("gender", "number", "qualifier", "pos")]

    def is_code(text: str) -> bool:
        pieces = text.split(".")[1:] if _CODE.fullmatch(text) else []
        return any(piece[0].isupper() or not any(table and table.all(piece) for table in tables) for piece in pieces)

    labels = [each for each in sample.all("pos", "gram") if each.tag == "pos" or each.attrs.get("type") == "pos"]
    return counted((ON * is_code(text), text) for text in ((label.text or "").strip() for label in labels))


def articles_before_translations(sample: Sample, habit: Any) -> Evidence | None:
    by_language = defaultdict(list)
    for element in sample.translations[:200]:
        lang = primary(element.lang if primary(element.lang) != sample.lang else "")
        by_language[lang or primary(sample.context.target_lang or sample.outer_lang)].append(sample.text(element))
    found = []
    for lang in sorted(by_language.keys() & habit["by-value"].keys() - {sample.lang}):
        texts = by_language[lang]
        article = re.compile(habit["by-value"][lang]) if any(" " in text or "'" in text for text in texts) else None
        if article and (evidence := counted((lang * bool(article.match(text)), text) for text in texts)):
            found.append(evidence._replace(doubtful=lang in habit["doubtful"] and evidence.cases < _ENOUGH))
    return max(found, key=lambda evidence: evidence.cases, default=None)
