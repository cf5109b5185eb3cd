"""Readings of an etymology: its labels, cue words and order.

`at` is `prose` for its text, which a reading may mark, `account` for its words before the gate, or `line` for the
steps that have passed it. With `adding` as well, the words keep the IRIs that they have without that reading. Of an
account or line, `needs` lists kinds of cue, or `label`, `aside` or `several` (words), of which it must have one.
"""

from ..._labels.conventions import fold
from ..._labels.keys import sought
from ..._labels.languages import primary
from ..._labels.letters import bare_letters, first_script
from ..._mark.likeness import begin_alike, is_echoed, is_later_part, spell_alike
from ..._mark.prose import (
    CITED,
    DATE,
    GLOSS,
    LABEL,
    NUMBER,
    OTHER,
    QUOTED,
    SIGN,
    TAG,
    UNMARKED,
    WORD,
    Token,
    holding,
    text_between,
)
from ..._shape.etymology.account import (
    COGNATE,
    ETYMON,
    MARKS,
    MENTION,
    NESTED,
    ORDER,
    PART,
    RIVAL,
    SOURCE,
    STOPS,
    Account,
    Cue,
    Step,
    Word,
    clauses,
    kinds,
    understand,
    unread,
)
from ..._shape.etymology.dating import is_attested_before, newest_first, years_in, years_of
from ..._shape.etymology.languages import (
    are_sisters,
    home_language,
    is_older,
    is_own_stage,
    is_reference,
    name_language,
)
from ..._shape.etymology.marking import Passage, tradition_of
from ..._shape.etymology.scanning import pointer_of
from ..._shape.grammar import printed_label
from ..._shape.scope import Scope
from ..._shape.text import text_of
from ..._tree import Decided, Source, copy_of
from .. import reading
