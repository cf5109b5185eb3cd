"""What the manual shows is run as it stands.

Each page is followed from top to bottom, in an empty folder with a copy of examples/:

- Each line of an ``sh`` block must succeed, unless it ends in a comment such as ``# exits with 1``.
- A ``text`` block that touches an ``sh`` block is what those commands print. ``…`` stands for anything.
- A block that opens like ```` ```yaml file=my.yaml ```` is saved under that name, and one with ``from=PATH`` quotes
  that file as it is by then.
"""

import doctest
import io
import os
import re
import runpy
import shlex
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import httpx
import pyoxigraph as ox
import pytest
import yaml
from dictionaries import BASE, PREFIXES, ROOT, Exported, entry, write
from etymology_graphs import lines_of
from word_list import serving

import tei2lemon

PAGES = sorted(path.relative_to(ROOT).as_posix() for path in (*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")))
SHELL = {"cat", "cp", "echo", "git", "ls", "mkdir", "mv", "printf", "sed"}


class Block(NamedTuple):
    language: str
    settings: dict
    text: str
    touches: bool


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language=None):
    text = read(page)
    found = (
        Block(m[1], dict(word.split("=") for word in m[2].split()), m[3], text.endswith("```\n", 0, m.start()))
        for m in re.finditer(r"(?ms)^```(\w*)([^\n]*)\n(.*?)^```", text)
    )
    return [block for block in found if language in (None, block.language)]


def texts(page, language):
    return [block.text for block in blocks(page, language)]


def shows(shown, whole):
    """Whether ``whole`` has the words of ``shown`` in one run, but for each “…”."""
    pieces = (re.escape(" ".join(piece.split())) for piece in shown.split("…"))
    return bool(re.search(".*?".join(pieces), " ".join(whole.split())))


@pytest.fixture(autouse=True)
def examples(own_folder):
    shutil.copytree(ROOT / "examples", "examples")


@pytest.fixture
def run(cli, oxigraph, monkeypatch):
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "Editor")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "editor@example.org")

    def line_of(page, line):
        """Runs one line, and gives what it printed."""
        line = re.sub(r"^(\./run|python run\.py) ", "", line).replace("http://localhost:7878/query", oxigraph.url)
        expected = int(code[1]) if (code := re.search(r"# exits with (\d+)", line)) else 0
        match shlex.split(line, comments=True):
            case ["tei2lemon", "serve", *arguments]:
                with serving(*arguments) as (_, url):
                    assert httpx.get(f"{url}/", timeout=120).status_code == 200, line
            case ["tei2lemon", *arguments]:
                done = cli(*arguments)
                assert done.code == expected, (line, done.err)
                assert arguments[0] != "query" or "-o" in arguments or done.out.count("\n") > 1, line
                return done.out + done.err
            case ["cd", folder]:
                os.chdir(folder)
            case [program, *_] if program in SHELL:
                if os.name != "posix":
                    pytest.skip("Windows lacks the shell that this page uses")
                done = subprocess.run(line, shell=True, capture_output=True, encoding="utf-8")
                assert done.returncode == expected, (line, done.stderr)
                return done.stdout
            case [_, *_]:
                assert "guides/" not in page, f"A guide has a command that is not run: {line}"
        return ""

    return line_of


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_a_page_can_be_followed_from_top_to_bottom(page, run):
    printed = None
    for block in blocks(page):
        if "file" in block.settings:
            write(block.settings["file"], block.text)
        elif "from" in block.settings:
            assert shows(block.text, Path(block.settings["from"]).read_text(encoding="utf-8")), block.text
        elif block.language == "text" and block.touches and printed is not None:
            assert shows(block.text, printed), f"Shown:\n{block.text}\nPrinted:\n{printed}"
        lines = block.text.replace("\\\n", "").splitlines()
        printed = "".join(run(page, line) for line in lines) if block.language == "sh" else None


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "yaml")])
def test_the_yaml_is_well_formed_and_each_mapping_exports(page):
    for text in texts(page, "yaml"):
        if "extends" in yaml.load(text, yaml.BaseLoader):
            assert Exported(entry("<def>d</def>"), mapping=write("shown.yaml", text)).headwords() == ["w@en"], text


@pytest.mark.parametrize("page", [page for page in PAGES if ">>> " in read(page)])
def test_a_python_session(page):
    session = "\n".join(texts(page, "python"))
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(session, {}, page, None, 0))
    assert outcome.attempted and not outcome.failed


def test_the_generated_lists_are_current():
    generator = runpy.run_path(ROOT / "docs/generate.py")
    assert list(generator["outdated"]()) == [], "Run: ./run python docs/generate.py"
    asked = {part[2] for page in PAGES for part in generator["MARKS"].finditer(read(page))}
    assert asked == generator["PARTS"].keys()


ETYMOLOGIES = "docs/guides/etymologies.md"


def graph_of(etym, word="word", **options):
    return sorted(lines_of(tei2lemon.to_graph(io.BytesIO(entry(etym, word).encode()), **options)))


def test_each_printed_etymology_gives_the_graph_beside_it():
    rows = dict(re.findall(r"(?m)^\| (.+) \| (\w+ [←⇠].+) \|$", read(ETYMOLOGIES)))
    assert rows
    for printed, graph in rows.items():
        assert graph_of(f"<etym>{printed}</etym>", graph.split()[0]) == sorted(graph.split("; ")), printed


def test_the_etymology_in_lex0_needs_no_guess():
    chain = ["celier ← cellarium@la [inheritance]", "word ← celier@fro [borrowing]"]
    assert graph_of(texts(ETYMOLOGIES, "xml")[-1], mapping="literal") == chain


def test_the_steps_of_the_mapping_reference_read_the_entry_that_it_quotes():
    page = "docs/reference/mappings.md"
    printed = re.search("“[*][*](.*?)[*][*](.*?)”", read(page))
    [steps] = (text for text in texts(page, "yaml") if "steps:" in text)
    source = f"<entryFree><hi>{printed[1]}</hi>{printed[2]}</entryFree>"
    exported = Exported(source, mapping=write("steps.yaml", steps), lang="en")
    assert len(exported.values("?e lexinfo:partOfSpeech lexinfo:noun ; %means% ?x")) == 3
    assert exported.says('?sense t2l:number "2" ; lexinfo:domain/rdf:value "Naut."@en')


def test_the_index_lists_every_page():
    listed = {f"docs/{name}" for name in re.findall(r"\(([\w/-]+\.md)\)", read("docs/README.md"))}
    assert listed == {page for page in PAGES if page.startswith("docs/")} - {"docs/README.md"}


def test_the_turtle_of_the_readme_is_what_its_entry_gives():
    [source], [turtle] = texts("README.md", "xml"), texts("README.md", "turtle")
    declared = "".join(f"PREFIX {prefix}: <{iri}>\n" for prefix, iri in PREFIXES.items())
    shown = set(ox.parse(declared + turtle, ox.RdfFormat.TURTLE, base_iri=BASE))
    assert shown and shown <= set(Exported(source).store)


def test_ci_ends_with_the_test_command_of_the_readme():
    assert read(".ci/run").splitlines()[-1] == texts("README.md", "sh")[0].splitlines()[-1]


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    text = re.sub(r"(?ms)^```.*?^```|`[^`\n]*`", "x", read(page))
    broken = []
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text):
        path = (ROOT / page).parent / target if target else ROOT / page
        headings = re.findall(r"(?m)^#+ (.*)", read(path)) if anchor and path.is_file() else []
        anchors = ["", *(re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings)]
        if not path.exists() or anchor not in anchors:
            broken.append(f"{target}#{anchor}")
    assert broken == []


def test_the_pages_that_messages_and_tables_name_exist():
    folders = ("tei2lemon", "mappings", "queries", "vocabulary", "examples", "benchmarks")
    files = (path for folder in folders for path in (ROOT / folder).rglob("*.*") if path.suffix != ".pyc")
    named = {name for path in files for name in re.findall(rb"docs/[\w/-]+\.md", path.read_bytes())}
    assert named and {name.decode() for name in named} <= set(PAGES)


def test_the_map_of_the_code_names_every_module():
    modules = {path.stem for path in (ROOT / "tei2lemon").glob("_[a-z]*")}
    assert modules == set(re.findall(r"`(_[a-z_]+)/?`", read("CONTRIBUTING.md")))
