import re

from . import Decided, Scope, Word, bare_pronunciation, is_sound, reading

_BREAK = re.compile(r"\s?(;|,|(?<=[ .]): | \(|\. (?=[A-ZÀ-Ý])| (?:or|ou|oder|/) )\s?")


@reading(
    "A pron that goes on after a comma, semicolon or 'or' gives what comes first, and any like alternative.",
    example="<form><orth>often</orth><pron>ɒfən; the t is silent</pron></form>",
    gives=':e ontolex:canonicalForm/ontolex:phoneticRep "ɒfən"@en',
    at="pronunciation",
    signs=" ",
)
def read(scope: Scope, sound: Word) -> Decided:
    spelt = sound.head.value if sound.head else ""
    # In a phrase a comma is a pause. Without a space it is a mark of stress.
    if len(sound.texts) > 1 or "," in spelt or " " not in sound.texts[0]:
        return
    first, *rest = _BREAK.split(sound.texts[0])
    if not rest or not first or first.count(" ") > spelt.count(" ") + 1 or not is_sound(scope, first):
        return
    values = [first]
    for mark, item in zip(rest[::2], rest[1::2], strict=True):
        # After a comma, a longer or shorter one may be that of the feminine.
        is_like = abs(len(item) - len(first)) <= (1 if mark == "," else 4) and item.count(" ") == first.count(" ")
        is_like = is_like and item[:1] == first[0] and not (mark == "," and item.startswith(first))
        if mark.strip() in (";", ":", "(", ".") or not is_like:
            sound.is_cut = True
            break
        values.append(item)
    sound.texts = [bare_pronunciation(value) for value in values]
    yield sound.orth
