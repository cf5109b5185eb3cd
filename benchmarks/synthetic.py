"""Writes a bilingual dictionary of invented words. No entry repeats, and their shapes vary."""

from pathlib import Path
from random import Random

_SYLLABLES = [first + vowel for first in "b d f g k l m n p r s t st tr".split() for vowel in "aeiouä"]


def _word(random: Random) -> str:
    return "".join(random.choices(_SYLLABLES, k=random.randint(2, 4)))


def _sense(random: Random, number: int) -> str:
    parts = [
        f'<cit type="trans" xml:lang="de"><quote>{_word(random)}</quote></cit>'
        for _ in range(random.choice((1, 1, 1, 2, 2, 3)))
    ]
    if random.random() < 0.2:
        parts.insert(0, f"<def>{' '.join(_word(random) for _ in range(5))}</def>")
    if random.random() < 0.1:
        parts.append(f'<cit type="example"><quote>{_word(random)} {_word(random)}</quote></cit>')
    if random.random() < 0.03:
        parts.append(f'<xr><ref target="#e{random.randint(0, number)}">{_word(random)}</ref></xr>')
    return "\n  <sense>\n   " + "\n   ".join(parts) + "\n  </sense>"


def _entry(random: Random, number: int) -> str:
    word = _word(random)
    form, grammar, etym = f"<orth>{word}</orth>", f"<pos>{random.choice(('n', 'n', 'v', 'adj'))}</pos>", ""
    if grammar == "<pos>n</pos>":
        form += f'\n   <form type="infl"><orth>{word}s</orth><gramGrp><case>gen</case></gramGrp></form>'
        grammar += f"<gen>{random.choice('mfn')}</gen>"
    elif random.random() < 0.7:
        form += f"<pron>ˈ{word}</pron>"
    if random.random() < 0.02:
        etym = f"\n  <etym>from <lang>Greek</lang> <mentioned>{_word(random)}</mentioned></etym>"
    senses = "".join(_sense(random, number) for _ in range(random.choice((1, 1, 1, 1, 2, 3))))
    return (
        f' <entry xml:id="e{number}" xml:lang="la">\n  <form>{form}</form>\n'
        f"  <gramGrp>{grammar}</gramGrp>{etym}{senses}\n </entry>\n"
    )


def write_dictionary(path: Path, entries: int) -> None:
    random = Random(1)
    with path.open("w", encoding="utf-8") as file:
        file.write('<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>\n')
        file.writelines(_entry(random, number) for number in range(entries))
        file.write("</body></text></TEI>\n")
