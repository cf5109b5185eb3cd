from . import MENTION, SOURCE, Account, Decided, Scope, is_own_stage, reading, understand, unread


@reading(
    "Words parted by '>' run from the oldest to the newest.",
    example="""<form><orth>wall</orth></form> <etym><lang>L.</lang> <mentioned>vallum</mentioned> &gt;
        <lang>OE.</lang> <mentioned>weall</mentioned></etym>""",
    gives=""":e ^ety:etyTarget/ety:etySource [ rdfs:label "weall"@ang ; ^ety:etyTarget/ety:etySource/rdfs:label
        "vallum"@la ]""",
    at="line",
)
def read(scope: Scope, account: Account) -> Decided:
    steps = account.steps
    if not steps[1:] or not all(unread(step.gap, "becomes") for step in steps[1:]):
        return
    last = steps[-1].first
    # In 'from L. a > It. b' the arrow leads away from the headword.
    if steps[0].tie == SOURCE and not is_own_stage(scope, last.lang, account.lang):
        return
    for step in steps:
        understand(unread(step.gap, "becomes"))
        step.tie = SOURCE
        yield step.first.source
    if last.lang in (account.lang, "und") and last.spelling == scope.headword.casefold():
        last.role, steps = MENTION, steps[:-1]
    account.steps = steps[::-1]
