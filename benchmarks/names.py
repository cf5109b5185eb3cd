"""What a names file costs, and how many IRIs it keeps through random edits.

./run python benchmarks/names.py cost [ENTRIES]
./run python benchmarks/names.py keeping FILE [--ids none] [OPTION…]
./run python benchmarks/names.py neighbours FILE [--ids none] [OPTION…]
"""

import argparse
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from editing import Editor, History
from lxml import etree
from measuring import COMMAND, Measure, measure, typical
from synthetic import write_dictionary


def cost(entries: int, runs: int, folder: Path) -> None:
    write_dictionary(first := folder / "first.xml", entries)
    # In a process of its own, since a child's peak memory starts from that of its parent.
    subprocess.run([COMMAND[0], __file__, "edit", str(first), "--edits", str(entries // 100)], check=True)
    edited, names, kept = first.with_suffix(".edited.xml"), folder / "names", folder / "kept"
    calls: dict[str, list[object]] = {
        "without": [first],
        "first export": [first, "--names", folder / "new"],
        "no edits": [first, "--names", names],
        "1% edited": [edited, "--names", kept],
    }

    def export(name: str) -> Measure:
        return measure(*COMMAND, "export", "--jobs", 1, "-o", folder / f"{name}.ttl", *calls[name])

    export("no edits")
    results: dict[str, list[Measure]] = {name: [] for name in calls}
    for _ in range(runs):
        (folder / "new").unlink(missing_ok=True)
        shutil.copy(names, kept)
        # Side by side, so that a slow spell of the machine falls on all alike.
        with ThreadPoolExecutor(len(calls)) as pool:
            for name, measured in zip(calls, pool.map(export, calls), strict=True):
                results[name].append(measured)
    plain = typical(results["without"])
    for name, each in ((name, typical(measures)) for name, measures in results.items()):
        more = f"{each.cpu / plain.cpu - 1:+.0%} time, {each.megabytes - plain.megabytes:+.0f} MB"
        print(f"{name:<14}{each.cpu:6.1f} s CPU {each.megabytes:5.0f} MB  {more}")
    print(f"The names file has {names.stat().st_size / 1e6:.0f} MB.")


def keeping(source: Path, ids: str, seed: int, rounds: int, options: list[str], folder: Path) -> None:
    editor, history = Editor(source, seed, ids), History()
    for number in range(rounds + 1):
        editor.edit(len(editor.entries) // 10 * bool(number))
        measure(*COMMAND, "export", editor.write(folder / source.name), "-o", folder / "out.nt", "-j", 1, *options)
        history.see(folder / "out.nt")
    print(
        f"{history.kept:,} of {history.surviving:,} kept their IRI ({history.kept / history.surviving:.2%}); "
        f"{len(history.repurposed):,} IRIs changed their meaning {history.repurposed[:5]}, "
        f"{len(history.to_twin):,} went to an identical twin, and {len(history.dangling):,} vanished."
    )


def neighbours(source: Path, ids: str, options: list[str], folder: Path) -> None:
    """Exports the even ones of the first 1,200 entries and then the odd ones, so no IRI should be kept."""
    history = History()
    for half in (0, 1):
        editor = Editor(source, 0, ids)
        for entry in {*editor.entries} - {*editor.entries[half:1200:2]}:
            editor.delete(entry)
        measure(*COMMAND, "export", editor.write(folder / source.name), "-o", folder / "out.nt", "-j", 1, *options)
        history.see(folder / "out.nt")
    reused = [iri for iri in history.repurposed + history.to_twin if iri.count("/") == 4]
    print(f"{len(reused)} IRIs of entries went to a neighbour:", *(iri.rpartition("/")[2] for iri in reused))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("job", choices=("cost", "keeping", "neighbours", "edit"))
    parser.add_argument("what", nargs="?", default="100000")
    parser.add_argument("--ids", choices=("kept", "none", "homographs", "running"), default="kept")
    parser.add_argument("--without-names", action="store_true")
    for name, default in {"seed": 1, "rounds": 2, "runs": 3, "edits": 0}.items():
        parser.add_argument(f"--{name}", type=int, default=default)
    given, options = parser.parse_known_args()
    with TemporaryDirectory() as scratch:
        if given.job == "cost":
            cost(int(given.what), given.runs, Path(scratch))
        elif given.job == "keeping":
            options += [] if given.without_names else ["--names", f"{scratch}/names"]
            keeping(Path(given.what), given.ids, given.seed, given.rounds, options, Path(scratch))
        elif given.job == "neighbours":
            neighbours(Path(given.what), given.ids, [*options, "--names", f"{scratch}/names"], Path(scratch))
        else:
            editor = Editor(Path(given.what), given.seed, given.ids)
            editor.edit(given.edits)
            etree.strip_attributes(editor.tree, "serial")
            editor.write(Path(given.what).with_suffix(".edited.xml"))


if __name__ == "__main__":
    main()
