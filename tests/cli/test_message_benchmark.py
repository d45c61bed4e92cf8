"""The benchmark behind `./run messages`."""

import json
import subprocess
import sys

from conftest import PROGRAM, ROOT, run


def benchmark(path, *options):
    script = ROOT / "tests" / "bench" / "messages.py"
    command = [sys.executable, "-B", script, path, "--program", PROGRAM, *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_it_prints_the_rate_and_the_share_that_fits(tmp_path):
    messages = [b"See you at the station at six", b"caf\xe9", bytes(range(128, 228))]
    (tmp_path / "messages").write_bytes(b"\r\n\n".join(messages))
    bits = 0
    for message in messages:
        report = run("capacity", "--deck", "--json", "-f", "-", stdin=message)
        bits += json.loads(report.out)["message_bits"]
    assert benchmark(tmp_path / "messages").stdout.splitlines() == [
        "messages:          3, of 133 bytes in all",
        f"bits a byte:       {bits / 133:.3f}",
        f"bits a character:  {bits / 133:.3f}",
        "fit a deck:        66.7% (2)",
    ]


def test_it_measures_the_odd_or_the_even_lines(tmp_path):
    (tmp_path / "messages").write_bytes("one\nДа.\nthree\n".encode())
    assert "2, of 8 bytes" in benchmark(tmp_path / "messages", "--lines", "odd").stdout
    even = benchmark(tmp_path / "messages", "--lines", "even").stdout
    assert "1, of 5 bytes" in even and "bits a character:  7.000" in even


def test_it_names_a_file_that_is_missing_or_empty(tmp_path):
    (tmp_path / "empty").write_text("\n")
    for name, words in (("missing", "cannot use"), ("empty", "has no messages")):
        result = benchmark(tmp_path / name)
        assert result.returncode == 1
        assert words in result.stderr and name in result.stderr
