"""Writes docs/reference/readings.md from the readings themselves: ./run python tests/readings_page.py"""

from importlib import import_module
from inspect import cleandoc

from dictionaries import ROOT

import tei2lemon
from tei2lemon import _readings

PAGE = ROOT / "docs/reference/readings.md"
MARK = "<!-- tests/readings_page.py writes all that follows. -->\n"
CONTENTS = tei2lemon.load_mapping()._contents
SWITCHES = CONTENTS.conventions.readings
READINGS = {name: _readings.load(name, CONTENTS) for name in SWITCHES}


def page():
    lines = [PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK]
    for subject in dict.fromkeys(map(_readings.subject_of, SWITCHES)):
        summary = import_module(f"tei2lemon._readings.{subject}").__doc__.partition("\n\n")[0]
        lines.append(f"## {subject.capitalize()}\n\n{summary}\n")
        for name in (name for name in SWITCHES if _readings.subject_of(name) == subject):
            reading = READINGS[name]
            lines.append(f"### {name}\n\n{reading.description}{'' if SWITCHES[name] else ' Off by default.'}\n")
            example, gives = (cleandoc(text).replace("\n", "\n      ") for text in (reading.example, reading.gives))
            lines.append(f"```text\nTEI   {example}\nRDF   {gives}\n```\n")
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
