"""Fixtures for the command-line tests. LINEUP names the program; the default is build/lineup."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
PROGRAM = str(Path(os.environ.get("LINEUP", ROOT / "build" / "lineup")).resolve())
SANITIZED = bool(os.environ.get("LINEUP_SANITIZED"))

caps_memory = pytest.mark.skipif(SANITIZED, reason="a sanitizer cannot start under a memory cap")


def run(*args, stdin=b"", code=0, **options):
    """Runs lineup with no terminal and checks its exit code, unless `code` is None.

    The result has `stdout` and `stderr` as bytes, and `out` and `err` as text.
    """
    options.setdefault("stdout", subprocess.PIPE)
    if isinstance(stdin, (str, bytes)):
        options["input"] = stdin.encode() if isinstance(stdin, str) else stdin
    else:
        options["stdin"] = stdin
    words = [word if isinstance(word, bytes) else str(word) for word in args]
    result = subprocess.run(
        [PROGRAM, *words], stderr=subprocess.PIPE, start_new_session=True, timeout=300, **options
    )
    result.out = (result.stdout or b"").decode(errors="replace")
    result.err = result.stderr.decode()
    assert code is None or result.returncode == code, result.err
    return result


def numbered_items(count):
    return "".join(f"item {chr(97 + i % 26)}{i * 7919 % 100003}\n" for i in range(count))


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def key(tmp_path_factory):
    """The options for a new key file."""
    path = tmp_path_factory.mktemp("keys") / "my.key"
    run("keygen", "-o", path)
    return ["--key-file", str(path)]
