"""How much of each dictionary its 40 largest kinds of statement cover, and how many kinds cover 95%.

python benchmarks/kinds.py CORPUS, where CORPUS/corpus.yaml lists each dictionary's name, input and args.
"""

import shlex
import sys
from itertools import accumulate
from pathlib import Path
from typing import Any

import yaml

from tei2lemon._explain.cataloguing import catalogued
from tei2lemon._export.options import settle, with_habits
from tei2lemon._read.inputs import documents

VERDICTS, SHARE = 40, 0.95


def main(corpus: Path) -> None:
    print(
        f"| Dictionary | Statements | Kinds | {VERDICTS} largest cover | Kinds for {SHARE:.0%} |\n" + "| --- " * 5 + "|"
    )
    for row in yaml.safe_load((corpus / "corpus.yaml").read_text(encoding="utf-8")):
        words = shlex.split(row["args"])
        options: Any = {flag[2:].replace("-", "_"): value for flag, value in zip(words[::2], words[1::2], strict=True)}
        inputs = [corpus / row["name"] / row["input"]]
        with documents(inputs, ()) as found, catalogued(found, with_habits(settle(options), found)) as catalogue:
            sizes = sorted((kind.size for kind in catalogue.census.kinds if kind.is_counted), reverse=True)
        total = sum(sizes)
        needed = next(number for number, covered in enumerate(accumulate(sizes), 1) if covered >= SHARE * total)
        print(
            f"| {row['name']} | {total:,} | {len(sizes)} | {sum(sizes[:VERDICTS]) / total:.1%} | {needed} |", flush=True
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
