"""A file appears only when it is complete, and nothing else is overwritten."""

import os
import signal
import stat
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest
from dictionaries import COMMAND, entry, many_entries, mapping, tei, write
from word_list import serving

import tei2lemon

EARLIER = b"the earlier output"
# The command, halted after its first batch, so that a signal finds it in the middle of writing.
HALTING = """
import signal, time
from tei2lemon._cli.app import run
from tei2lemon._export.pipeline import Pipeline

def chunks(self, real=Pipeline.chunks):
    for chunk in real(self):
        yield chunk
        print("halted", flush=True)
        while True:
            time.sleep(0.01)

signal.signal(signal.SIGINT, signal.default_int_handler)
for number in (signal.SIGHUP, signal.SIGQUIT):
    signal.signal(number, signal.SIG_DFL)
Pipeline.chunks = chunks
run()
"""


def folder():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.mark.parametrize("name", ["out.ttl", "out.nt.gz", "out.jsonld"])
def test_a_fault_late_in_the_input_leaves_the_earlier_files(cli, name):
    write("in.xml", many_entries(1000) + "</broken>")
    write(name, EARLIER)
    write("report.json", EARLIER)
    before = folder()
    assert cli("export", "in.xml", "-o", name, "--report", "report.json").code == 1
    assert folder() == before


@pytest.mark.parametrize(
    ("name", "code", "said"),
    [("SIGINT", 130, "Interrupted."), ("SIGTERM", 143, ""), ("SIGHUP", 129, ""), ("SIGQUIT", 131, "")],
)
@pytest.mark.posix
def test_an_interruption_leaves_the_earlier_file_and_no_draft(name, code, said):
    write("in.xml", many_entries(300))
    write("out.ttl", EARLIER)
    before = folder()
    command = [sys.executable, "-c", HALTING, "export", "in.xml", "-o", "out.ttl"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "halted\n"
            during = folder()
            process.send_signal(getattr(signal, name))
            _, messages = process.communicate(timeout=120)
        finally:
            process.kill()
    assert during["out.ttl"] == EARLIER and len(during) == len(before) + 1
    assert (process.returncode, messages.strip()) == (code, said)
    assert folder() == before


# The command, which is hung up on when its first file is about to appear, and again at each file that it clears away.
HUNG_UP = """
import os, signal, sys
from tei2lemon._cli.app import run

def hang_up(event, arguments, heard=[]):
    if (event == "os.rename" and not heard and "pycache" not in str(arguments)) or (event == "os.remove" and heard):
        heard.append(event)
        signal.raise_signal(signal.SIGHUP)

signal.signal(signal.SIGHUP, getattr(signal, sys.argv.pop(1)))
sys.addaudithook(hang_up)
run()
"""


def hung_up(arguments, disposition="SIG_DFL"):
    Path("tmp").mkdir()
    command = [sys.executable, "-c", HUNG_UP, disposition, *arguments.split()]
    return subprocess.run(command, env=os.environ | {"TMPDIR": str(Path("tmp").resolve())}, capture_output=True)


@pytest.mark.parametrize(
    "arguments",
    [
        "export in.xml -o out.ttl",
        "link in.xml --to in.ttl -o out.ttl --review ties.csv",
        "verify in.xml --rdf in.ttl --report out.json",
        "to-tei in.ttl -o out.xml",
        "query lookup in.xml -p word=w -o out.csv",
    ],
)
@pytest.mark.posix
def test_a_terminal_that_closes_leaves_no_file_behind(arguments):
    tei2lemon.export(write("in.xml", entry("")), "in.ttl")
    run = hung_up(arguments)
    assert run.returncode == 129 and b"Traceback" not in run.stderr
    assert {path.name for path in Path().rglob("*")} == {"in.xml", "in.ttl", "tmp"}


@pytest.mark.posix
def test_a_terminal_that_closes_while_a_site_is_moved_into_place_leaves_the_whole_site():
    tei2lemon.publish(write("in.xml", entry("")), "whole", base="https://example.org/d/")
    run = hung_up("publish in.xml --base https://example.org/d/ -o site")
    assert run.returncode == 129 and b"Traceback" not in run.stderr
    whole, site = ({path.relative_to(name) for path in Path(name).rglob("*")} for name in ("whole", "site"))
    assert site == whole and not any(Path("tmp").iterdir())


@pytest.mark.posix
def test_a_command_under_nohup_goes_on():
    write("in.xml", entry(""))
    assert hung_up("export in.xml -o out.ttl", "SIG_IGN").returncode == 0
    assert set(folder()) == {"in.xml", "out.ttl"}


@pytest.mark.posix
def test_a_server_that_is_hung_up_on_clears_its_temporary_files():
    Path("tmp").mkdir()
    how = {"env": os.environ | {"TMPDIR": str(Path("tmp").resolve())}}
    with serving(
        write("in.xml", entry("")), preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL), **how
    ) as (process, url):
        urlopen(url).close()
        assert any(Path("tmp").iterdir())
        process.send_signal(signal.SIGHUP)
        process.wait(120)
    assert not any(Path("tmp").iterdir())


def on_a_full_disk(*arguments, **streams):
    import resource

    return subprocess.run(
        [*COMMAND, *arguments],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        # Python would leave its caches cut short too.
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        stderr=subprocess.PIPE,
        text=True,
        **streams,
    )


@pytest.mark.parametrize("name", ["out.ttl", "out.ttl.gz"])
@pytest.mark.posix
def test_a_full_disk_leaves_the_earlier_file(name):
    write("in.xml", many_entries(300))
    write(name, EARLIER)
    before = folder()
    run = on_a_full_disk("export", "in.xml", "-o", name)
    assert run.returncode == 1
    assert run.stderr.startswith(f"error: {name}: cannot be written: ") and run.stderr.count("\n") == 1
    assert folder() == before


@pytest.mark.parametrize("entries", [1, 300])
@pytest.mark.posix
def test_a_full_disk_under_standard_output_is_a_failure(entries):
    with Path("out.nt").open("wb") as file:
        run = on_a_full_disk("export", write("in.xml", many_entries(entries)), "-f", "nt", stdout=file)
    assert run.returncode == 1
    assert run.stderr.startswith("error: ") and run.stderr.count("\n") == 1


@pytest.mark.parametrize("arguments", ["export small.xml", "export large.xml", "inspect small.xml", "mappings default"])
def test_a_closed_pipe_is_quiet(arguments):
    write("small.xml", many_entries(1))
    write("large.xml", many_entries(600))
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run([*COMMAND, *arguments.split()], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (run.returncode, run.stderr) == (0, b"")


@pytest.mark.parametrize(
    "arguments",
    [
        "d/in.xml -o d/in.xml",
        "d/in.xml -o d/../d/in.xml",
        "d -o d/in.xml",
        "d/in.xml -o symbolic.ttl",
        "d/in.xml -o hard.ttl",
        "d/in.xml -o d/part.xml",
        "d -o d/part.xml",
        "d/in.xml --mapping mapping.yaml -o parent.yaml --format turtle",
        "d/in.xml --report d/in.xml",
        "d/in.xml --report d/part.xml",
        "d -o out.ttl --report d/part.xml",
        "d/in.xml --mapping mapping.yaml --report parent.yaml",
    ],
)
@pytest.mark.posix
def test_an_output_that_is_also_an_input_is_refused(cli, arguments):
    source = write("d/in.xml", tei('<include xmlns="http://www.w3.org/2001/XInclude" href="part.xml"/>'))
    read = [source, write("d/part.xml", entry("")), write("parent.yaml", "extends: default")]
    mapping("extends: parent.yaml")
    Path("symbolic.ttl").symlink_to(source)
    Path("hard.ttl").hardlink_to(source)
    before = [path.read_bytes() for path in read]
    run = cli("export", *arguments.split())
    assert run.code == 2
    assert "is also an input" in run.err
    assert [path.read_bytes() for path in read] == before


def test_the_report_may_not_be_the_output(cli):
    run = cli("export", write("in.xml", entry("")), "-o", "out.json", "--report", "out.json")
    assert run.code == 2
    assert "is also the output" in run.err
    assert not Path("out.json").exists()


@pytest.mark.posix
def test_a_replaced_file_keeps_its_permissions_and_a_link_to_it():
    real = write("real/out.ttl", EARLIER)
    real.chmod(0o640)
    Path("link.ttl").symlink_to(real)
    tei2lemon.export(write("in.xml", entry("")), "link.ttl")
    assert Path("link.ttl").is_symlink()
    assert b'"w"@en' in real.read_bytes()
    assert stat.S_IMODE(real.stat().st_mode) == 0o640


@pytest.mark.posix
def test_a_named_pipe_is_written_to_and_not_replaced():
    os.mkfifo("pipe.ttl")
    reading = os.open("pipe.ttl", os.O_RDONLY | os.O_NONBLOCK)
    tei2lemon.export(write("in.xml", entry("")), "pipe.ttl")
    assert b'"w"@en' in os.read(reading, 1 << 16)
    os.close(reading)
    assert Path("pipe.ttl").is_fifo()


@pytest.mark.posix
def test_the_longest_file_name_leaves_room_for_its_draft():
    name = "語" * 83 + ".ttl"
    tei2lemon.export(write("in.xml", entry("")), name)
    assert set(folder()) == {"in.xml", name}
