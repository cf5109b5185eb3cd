from . import ETYMON, ORDER, Account, Decided, Scope, is_older, reading, unread


@reading(
    "A word in bare brackets is a source of the word before them, if it is of an earlier stage of the same language.",
    example="""<form><orth>wall</orth></form> <etym><lang>F.</lang> <mentioned>mur</mentioned> (<lang>L.</lang>
        <mentioned>murus</mentioned>)</etym>""",
    gives=':e ^ety:etyTarget/ety:etySource/^ety:etyTarget/ety:etySource/rdfs:label "murus"@la',
    at="account",
    needs=("aside",),
)
def read(scope: Scope, account: Account) -> Decided:
    word, head = account.words[0], account.head
    is_bare = not (word.tie or word.marked or unread(word.gap))
    if head and is_bare and head.role == ETYMON == word.role and is_older(scope, word.lang, head.lang):
        word.tie = ORDER
        yield word.source
