import re

from . import Decided, Scope, Word, bare_letters, primary, reading, text_of

_RESPELLING = re.compile(r"[a-zà-ÿœ'’ -]+")


@reading(
    "A pronunciation cut by a hyphen or dots, or a short respelling in round brackets, is of part of the word.",
    example="<form><orth>abolition</orth><pron>(shun)</pron></form>",
    gives=':e ontolex:canonicalForm/t2l:partialPronunciation "shun"@en',
    at="pronunciation",
    needs=(r"^-|-$|\.\.|…|^[a-zà-ÿœ'’ -]+$",),
)
def read(scope: Scope, sound: Word) -> Decided:
    spelt, value, source = sound.head.value if sound.head else scope.headword, sound.text, sound.orth.source
    # Where each character has its syllable, a last hyphen marks the tone.
    is_open = value[-1:] == "-" and spelt[-1:] != "-"
    is_toned = is_open and primary(sound.orth.lang) in scope.words.tone_languages and len(value.split()) == len(spelt)
    is_cut = (value[:1] in ("-", "‐", "‑") and spelt[:1] != "-") or (is_open and not is_toned)
    is_cut = is_cut or ((".." in value or "…" in value) and spelt.isalpha())
    is_respelt = _RESPELLING.fullmatch(value) and text_of(scope, source).startswith("(")
    if not (is_cut or is_respelt) or "extent" in source.attrs or not (word := bare_letters(spelt)):
        return
    if is_respelt and (letters := bare_letters(value)):
        begins_later = letters[0] != word[0] and letters[:2] in word[1:] and len(letters) < len(word)
        is_cut = is_cut or begins_later or len(letters) <= (0.5 if letters[0] == word[0] else 0.7) * len(word)
    if is_cut:
        sound.orth.flag("partial")
        yield sound.orth
