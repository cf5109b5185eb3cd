import os
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import httpx
from dictionaries import COMMAND, EXAMPLE, ROOT
from stores import free_port


def test_a_wheel_holds_all_that_the_commands_need(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall("site")
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}

    def output(*command):
        return subprocess.run(command, env=environment, check=True, capture_output=True, encoding="utf-8").stdout

    where = output(sys.executable, "-c", "from tei2lemon._shipped import shipped; print(shipped('mappings'))")
    assert Path(where.strip()).is_relative_to(tmp_path / "site")
    output(*COMMAND, "export", EXAMPLE, "-o", "out.ttl", "--verify")
    assert "is valid" in output(*COMMAND, "validate", "out.ttl")
    assert "colōrem" in output(*COMMAND, "query", "etymology", "out.ttl", "--param", "word=color")

    port = free_port()
    server = subprocess.Popen([*COMMAND, "serve", "out.ttl", "--port", str(port)], env=environment)
    try:
        page = None
        while page is None and server.poll() is None:
            try:
                page = httpx.get(f"http://127.0.0.1:{port}/entry/Haus", timeout=120)
            except httpx.ConnectError:
                time.sleep(0.1)
        assert "Häusern" in page.text
        assert httpx.get(f"http://127.0.0.1:{port}/static/style.css").status_code == 200
    finally:
        server.terminate()
        server.wait()
