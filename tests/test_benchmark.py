import subprocess
import sys

from dictionaries import ROOT


def test_the_benchmark_runs_every_step():
    command = [sys.executable, ROOT / "benchmarks/run.py", "--entries", "200", "--runs", "1"]
    run = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    for step in ("bare lxml parse", "export to Turtle", "verify", "push to Oxigraph", "an entry page"):
        assert f"\n{step}" in run.stdout
