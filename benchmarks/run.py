"""Times tei2lemon against a bare lxml parse of the same file. Every figure is of a whole process."""

import argparse
import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, TemporaryFile
from typing import Any, NamedTuple

import httpx
from synthetic import write_dictionary

STEPS = ("export", "verify", "push", "query", "start")
BARE_PARSE = """
import sys
from lxml import etree
for _, entry in etree.iterparse(sys.argv[1], tag="{*}entry"):
    entry.clear()
    while entry.getprevious() is not None:
        del entry.getparent()[0]
"""
COMMAND = [sys.executable, "-m", "tei2lemon"]
HERE = Path(__file__).resolve().parent


class Measure(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command: object, folder: Path | None = None) -> Measure:
    """Wall time, and the peak memory of the largest process."""
    with TemporaryFile() as messages:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=messages, stderr=messages, cwd=folder)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if status:
            messages.seek(0)
            sys.exit(f"{command} failed:\n{messages.read().decode()[-2000:]}")
    return Measure(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def row(name: str, runs: list[Measure], yardstick: list[Measure]) -> None:
    seconds = median(run.seconds for run in runs)
    ratio = seconds / median(run.seconds for run in yardstick)
    print(f"{name:<40}{seconds:>9.2f}{ratio:>9.1f}{max(run.megabytes for run in runs):>9.0f}", flush=True)


@contextmanager
def server(*command: object) -> Iterator[str]:
    """Runs a command in which PORT stands for a free port, until it answers there."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    process = subprocess.Popen([str(word).replace("PORT", port) for word in command], stderr=subprocess.DEVNULL)
    try:
        for _ in range(600):
            try:
                httpx.get(f"http://127.0.0.1:{port}/", timeout=120)
                break
            except httpx.ConnectError:
                time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait()


def time_requests(store: Path) -> None:
    with server(*COMMAND, "serve", store, "--port", "PORT") as url, httpx.Client(base_url=url, timeout=60) as client:
        as_json = {"Accept": "application/json"}
        starts = [first + vowel for first in "bdfglmprst" for vowel in "aeiou"]
        found = [
            match
            for start in starts
            for match in client.get("/search", params={"q": start}, headers=as_json).json()[:1]
        ]
        requests: dict[str, list[tuple[str, Any, Any]]] = {
            "search as you type": [("/search", {"q": match["headword"][:3]}, as_json) for match in found],
            "the lookup query": [("/query", {"name": "lookup", "word": match["headword"]}, None) for match in found],
            "an entry page": [(match["url"], None, None) for match in found],
        }
        # This starts the process that runs queries.
        client.get("/sparql", params={"query": "ASK {}"})
        for name, calls in requests.items():
            times = []
            for path, parameters, headers in calls:
                start = time.perf_counter()
                client.get(path, params=parameters, headers=headers).raise_for_status()
                times.append(1000 * (time.perf_counter() - start))
            print(
                f"{name + ', over HTTP':<40}median {median(times):.0f} ms, slowest of {len(times)} {max(times):.0f} ms"
            )


def time_morph_kgc(source: Path, folder: Path, yardstick: list[Measure]) -> None:
    # It cannot name elements in a namespace, so it gets a copy without one. Making that is not timed.
    text = source.read_bytes().replace(b' xmlns="http://www.tei-c.org/ns/1.0"', b"").replace(b" xml:id=", b" id=")
    (folder / "plain.xml").write_bytes(text)
    settings = f"[CONFIGURATION]\noutput_file=morph.nt\n[Dictionary]\nmappings={HERE / 'morph_kgc.rml.ttl'}\n"
    (folder / "morph.ini").write_text(settings)
    isolated = ["uv", "run", "--no-project", "--isolated", "--with", "morph-kgc", "python"]
    measure(*isolated, "-c", "import morph_kgc", folder=folder)
    run = measure(*isolated, "-m", "morph_kgc", "morph.ini", folder=folder)
    with (folder / "morph.nt").open("rb") as triples:
        row(f"Morph-KGC, only {sum(1 for _ in triples):,} triples", [run], yardstick)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="a TEI file (default: a synthetic one)")
    parser.add_argument("--entries", type=int, default=100_000, help="the size of the synthetic dictionary")
    parser.add_argument("--runs", type=int, default=5, help="runs of the parse, export and verify")
    parser.add_argument("--only", nargs="+", choices=STEPS, default=STEPS)
    parser.add_argument("--morph-kgc", action="store_true", help="also time Morph-KGC, fetched with uv")
    options = parser.parse_args()
    with TemporaryDirectory(prefix="tei2lemon-") as name:
        folder = Path(name)
        source, turtle = options.file or folder / "synthetic.xml", folder / "export.ttl"
        if not options.file:
            write_dictionary(source, options.entries)
        commands: dict[str, list[object]] = {"bare lxml parse": [sys.executable, "-c", BARE_PARSE, source]}
        if "export" in options.only or "verify" in options.only:
            commands["export to Turtle"] = [*COMMAND, "export", source, "-o", turtle]
        if "export" in options.only:
            commands["export to Turtle, --jobs 1"] = [*commands["export to Turtle"], "--jobs", 1]
        if "verify" in options.only:
            commands["verify"] = [*COMMAND, "verify", source, "--rdf", turtle]
        if "start" in options.only:
            commands["--help"] = [*COMMAND, "--help"]
            commands["export the example"] = [*COMMAND, "export", HERE.parent / "examples" / "dictionary.xml"]
        print(f"{source.name}: {source.stat().st_size / 1e6:.1f} MB, {os.cpu_count()} cores")
        print(f"{'':<40}{'seconds':>9}{'× parse':>9}{'MB':>9}")
        # In turns, so that a slow spell of the machine falls on all alike.
        rounds = [{label: measure(*command) for label, command in commands.items()} for _ in range(options.runs)]
        yardstick = [each["bare lxml parse"] for each in rounds]
        for label in commands:
            row(label, [each[label] for each in rounds], yardstick)
        if options.morph_kgc:
            time_morph_kgc(source, folder, yardstick)
        if "push" in options.only:
            oxigraph = shutil.which("oxigraph", path=Path(sys.executable).parent) or "oxigraph"
            with server(oxigraph, "serve", "--bind", "127.0.0.1:PORT") as url:
                run = measure(*COMMAND, "push", source, "--endpoint", f"{url}/query", "--graph", "urn:benchmark")
            row("push to Oxigraph, with read-back", [run], yardstick)
        if "query" in options.only:
            look_up = [*COMMAND, "query", "lookup", source, "--store", folder / "store", "--param", "word=pastor"]
            row("query, loading a store", [measure(*look_up)], yardstick)
            row("query, from the saved store", [measure(*look_up) for _ in range(options.runs)], yardstick)
            time_requests(folder / "store")


if __name__ == "__main__":
    main()
