"""Language tags, names and abbreviations to canonical BCP 47."""

import re
from functools import lru_cache

from .conventions import Conventions, Table, fold
from .plain_tags import known_code

_TAG = re.compile(r"[A-Za-z]{1,3}(?:[-_][A-Za-z0-9]{1,8})*")
_WITHDRAWN = ("iw", "in", "ji", "jw", "mo")
_LOOKALIKES = "lookalikes"
# The languages in which names of languages are looked up.
_NAMING = ("en", "fr", "de", "es", "it", "pt", "nl", "ru", "pl", "sv", "da", "cs", "sr", "ca", "el")


@lru_cache(maxsize=4096)
def canonical_tag(tag: str) -> str:
    """The canonical form of a valid tag, or ""."""
    if known := known_code(tag):
        return known.canonical
    # The list has every valid code of two or three letters.
    return "" if re.fullmatch("[a-z]{2,3}", tag) else standard_tag(tag)


def standard_tag(tag: str) -> str:
    if not _TAG.fullmatch(tag):
        return ""
    import langcodes

    try:
        if not langcodes.tag_is_valid(tag):
            return ""
        canonical = langcodes.standardize_tag(tag)
        first = primary(tag.replace("_", "-")).lower()
        if len(first) == 2 and first not in _WITHDRAWN and primary(canonical) != first:
            # langcodes also applies CLDR's preferences (tl to fil), which BCP 47 does not make.
            return str(langcodes.Language.get(tag, normalize=False))
    except ValueError:
        return ""
    return f"und-{canonical}" if canonical.startswith("x-") else canonical


@lru_cache(maxsize=4096)
def primary(tag: str) -> str:
    return tag.partition("-")[0]


def with_ipa(tag: str) -> str:
    if "-fonipa" in tag:
        return tag
    # A variant stands before any extension or private part.
    extension = re.search(r"-[a-z0-9]-", tag)
    at = extension.start() if extension else len(tag)
    return f"{tag[:at]}-fonipa{tag[at:]}"


def tag_of_name(name: str, preferred: str = "en", only: bool = False) -> str:
    """The language with this full name. Abbreviations and near matches are not guessed at."""
    from language_data.names import name_to_code

    name = name.strip(" ,;:()[]")
    if len(name) < 4 or name.endswith("."):
        return ""
    for naming in dict.fromkeys((preferred if preferred in _NAMING else "en", *(() if only else _NAMING))):
        code = name_to_code("language", name, naming)
        # The library also accepts a known name with anything after it. Then the name less its last
        # letter would be accepted too; an ending of a letter or two is only inflection.
        if code and name_to_code("language", name[:-3], naming) != code:
            return canonical_tag(str(code))
    return ""


class Languages:
    """Resolves languages with a mapping's tables. Every method gives "" for what it does not know."""

    def __init__(self, conventions: Conventions) -> None:
        self._own = conventions.languages
        self._traditions = conventions.traditions
        self._endings = sorted(vars(conventions.words).get("endings_of_languages", ()))
        self.of_attribute = lru_cache(maxsize=4096)(self._of_attribute)
        self.of_label = lru_cache(maxsize=4096)(self._of_label)

    def exactly(self, written: str) -> str:
        """For where a tag is expected and a name is tolerated."""
        # Tags of three letters are written in lower case, so 'PIE' is a label wherever it stands.
        is_label = len(written) == 3 and written.isupper()
        tag = self._own.one(written) or (self.lookalike(written) if is_label else "") or canonical_tag(written)
        return tag or (self._of_label(written, "en") if len(written) > 3 else "")

    def lookalike(self, written: str) -> str:
        """The language that an etymologist means by an abbreviation which is also the tag of another."""
        meant = self._traditions.get(_LOOKALIKES, Table()).one(written.strip())
        return meant and (self._own.one(written.strip()) or meant)

    def spellings(self, name: str, home: str) -> list[str]:
        """A name as printed, and with each older or declined ending put back to that of the tables."""
        changes = (ending.partition("@")[0].split(">") for ending in self._endings if ending.endswith(f"@{home}"))
        return [name, *(name.removesuffix(old) + new for old, new in changes if name.endswith(old))]

    def of_older_name(self, name: str, home: str) -> str:
        tags = (self.of_label(each, home) for each in self.spellings(fold(name), primary(home))[1:])
        return next(filter(None, tags), "")

    def _of_attribute(self, written: str) -> str:
        tag = self.exactly(written := written.strip())
        if not tag and (parts := re.fullmatch(r"(\w{2,3}(?:[-_]\w+)*)[-_]\w+", written)):
            # la-medievallatin is still Latin.
            return self.of_attribute(parts[1]) if len(written) < 100 else ""
        return tag

    def _of_label(self, label: str, dictionary_language: str) -> str:
        """For printed labels, which mean different things in different traditions."""
        home = primary(dictionary_language)
        spellings = (label, fold(label).replace(" ", ""))
        for table in (self._own, self._traditions.get(home, Table()), self._traditions.get("any", Table())):
            for spelling in spellings:
                if meanings := table.all(spelling):
                    return meanings[0] if len(meanings) == 1 else ""
        elsewhere = {tag for table in self._traditions.values() for s in spellings for tag in table.all(s)}
        if elsewhere:
            return elsewhere.pop() if len(elsewhere) == 1 else ""
        return tag_of_name(label, home)
