import re

from . import CITED, NUMBER, SIGN, Decided, Passage, Scope, copy_of, reading

_INSIDE = re.compile(r"(?:(?P<before>[1-9])\.? (?=\S+$))?(?P<word>\D{3,})(?P<after>[1-9])?")
_RAISED = str.maketrans("¹²³⁴⁵⁶⁷⁸⁹", "123456789")


@reading(
    "A small number beside a cited word is its homograph number.",
    example="""<entry xml:id="e"><form><orth>hawing</orth></form><etym>from <oRef>haw</oRef> 2</etym></entry>
    <entry n="1"><form><orth>haw</orth></form></entry>
    <entry xml:id="w" n="2"><form><orth>haw</orth></form></entry>""",
    gives=":e ^ety:etyTarget/ety:etySource/t2l:target :w",
    at="prose",
)
def read(scope: Scope, passage: Passage) -> Decided:
    for word in passage:
        if word.kind != CITED:
            continue
        after = word.after.after if word.after.text == "^" else word.after
        inside = _INSIDE.fullmatch(word.text.translate(_RAISED))
        if inside and (inside["before"] or (inside["after"] and word.lang)) and not word.source.children:
            number = inside["before"] or inside["after"]
        elif re.fullmatch(r"[1-9]\.?", after.text) and (after.after.is_bound or after.text[1:] or after.after.cue):
            number, inside = after.text[0], None
            passage.take(word.after, after)
            if after.text[1:]:
                passage.put(SIGN, ".", after.after)
        elif re.fullmatch(r"[1-9]\.", word.before.text) and word.lang:
            number, inside = passage.take(word.before, word.before)[0], None
        else:
            continue
        word.element = copy_of(word.source, **{NUMBER: number})
        word.element.text = inside["word"] if inside else word.element.text
        passage.is_changed = True
        yield word.element
