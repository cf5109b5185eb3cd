import re

from . import ENDING_MARKS, Decided, Scope, Word, fold, has_words, reading

# A separator outside brackets.
_GROUPS = re.compile(r" ?[;；] ?(?![^(]*\))")
_ITEMS = re.compile(r"(?: ?[,،，、] ?| / |/ )(?![^(]*\))")
_REMARK = re.compile(r" ?\([^()]*\) ?")


@reading(
    "A translation that lists single words, or phrases that begin alike, or has semicolons, is several translations.",
    example="""<form><orth>smooth</orth></form>
    <cit type="translation" xml:lang="fr"><quote>lisse, doux</quote></cit>""",
    gives=':e ontolex:sense/vartrans:translation/^ontolex:sense/rdfs:label "lisse"@fr, "doux"@fr',
    at="translation",
    signs=";；,،，、/",
)
def read(scope: Scope, word: Word) -> Decided:
    groups = [group for text in word.texts for group in _GROUPS.split(text) if group]
    texts = [item for group in groups for item in _items(scope, group)]
    if len(texts) > len(word.texts) and all(map(has_words, texts)):
        word.texts = texts
        yield word.orth


def _items(scope: Scope, group: str) -> list[str]:
    """In 'be loose, naked' and 'fat, greasy fellow' the items share a word, so they are not divided."""
    items = _ITEMS.split(group)
    phrases = [_REMARK.sub(" ", item).casefold().split() for item in items]
    if len(items) < 2 or not all(phrases) or items[1].startswith(ENDING_MARKS) or items[-1][0].isdigit():
        return [group]
    # "militiaman, militiamen" is one word and its plural.
    if len(items) == 2 and " " not in items[0] and len(items[0]) > 5 and items[1].startswith(items[0][:-2]):
        return [group]
    words = scope.words
    if all(len(phrase) > 1 and phrase[0] == phrases[0][0] for phrase in phrases):
        return items
    if phrases[0][0] in words.before_equivalents:
        phrases[0] = phrases[0][1:]
        # "to weep, wept" and "to go, went, gone" list the parts of one verb.
        if items[0].startswith("to ") and phrases[0] and phrases[0][0][0] == phrases[-1][0][0]:
            return [group]
    is_list = all(len(phrase) == 1 for phrase in phrases) and not any(
        fold(word) in words.conjunctions or fold(word) in words.continuing or _is_label(scope, word)
        for (word,) in phrases[1:]
    )
    return items if is_list else [group]


def _is_label(scope: Scope, word: str) -> bool:
    is_short = (word.endswith(".") and len(word) < 6) or (len(word) < 2 and word.isascii())
    return is_short or bool(scope.grammar.of_article(word))
