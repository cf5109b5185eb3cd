"""What 10,000 corrections add to the export of a large dictionary, in CPU time.

python benchmarks/corrections.py DICTIONARY [OPTIONS OF EXPORT]. The corrections are drawn from its own entries.
"""

import json
import os
import random
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from lxml import etree

CORRECTIONS, RUNS = 10_000, 3


def corrections_of(dictionary: Path) -> str:
    """For entries with an id or a headword of their own: in turn a rejection, a replacement and an addition."""
    entries: dict[str, list[str]] = {}
    for _, entry in etree.iterparse(dictionary, tag="{*}entry"):
        name = entry.get("{http://www.w3.org/XML/1998/namespace}id") or entry.findtext(".//{*}orth") or ""
        entries.setdefault(name, []).append(entry.findtext(".//{*}cit/{*}quote") or "")
        entry.clear()
    single = [(name, found[0]) for name, found in entries.items() if len(found) == 1 and found[0]]
    lines = []
    for number, (name, word) in enumerate(random.Random(1).sample(single, CORRECTIONS)):
        actions = (
            {"reject": {"translation": word}},
            {"replace": {"translation": word}, "with": f"{word}x"},
            {"add": {"form": f"{name}s", "number": "plural"}},
        )
        lines.append(f"  - {json.dumps({'entry': name, **actions[number % 3]}, ensure_ascii=False)}\n")
    return "format: 1\ncorrections:\n" + "".join(lines)


def seconds(arguments: list[str]) -> float:
    process = subprocess.Popen([sys.executable, "-m", "tei2lemon", "export", *arguments], stderr=subprocess.DEVNULL)
    _, status, used = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"The export failed: {' '.join(arguments)}")
    return used.ru_utime + used.ru_stime


def main(dictionary: str, *options: str) -> None:
    with TemporaryDirectory() as folder:
        (path := Path(folder, "corrections.yaml")).write_text(corrections_of(Path(dictionary)), encoding="utf-8")
        plain = [dictionary, *options, "--jobs", "1", "-o", f"{folder}/out.ttl", "--report", f"{folder}/report.json"]
        runs = [(seconds(plain), seconds([*plain, "--corrections", str(path)])) for _ in range(RUNS)]
        applied = json.loads(Path(folder, "report.json").read_bytes())["corrections"]
    before, after = map(min, zip(*runs, strict=True))
    print(f"{before:.2f} s without, {after:.2f} s with {applied:,} applied corrections: {after / before - 1:+.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
