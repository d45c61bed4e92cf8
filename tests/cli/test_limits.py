"""Each limit is refused by name, under caps on memory and processor time."""

import json
import resource
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT, SAMPLES, caps_memory, run

CITIES = SAMPLES / "cities.txt"
MIB = 1 << 20

pytestmark = caps_memory


def capped(*args, memory=300, code=4, **options):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (memory * MIB, memory * MIB))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    return run(*args, preexec_fn=cap, code=code, **options)


@pytest.mark.parametrize(
    "args, limit",
    [
        (["capacity", "/dev/zero"], "list passes the limit of 512 MiB"),
        (["reveal", CITIES, "--original", "/dev/zero"], "limit of 512 MiB"),
        (["hide", CITIES, "-f", "/dev/zero"], "message passes the limit of 256 MiB"),
        (["reveal", CITIES, "--key-file", "/dev/zero"], "key file passes the limit of 1 MiB"),
        (["reveal", CITIES, "--passphrase-file", "/dev/zero"], "limit of 1 MiB"),
        (["batch"], "request passes the limit of 512 MiB"),
    ],
)
def test_endless_input(args, limit):
    with open("/dev/zero", "rb") as zeros:
        assert limit in capped(*args, stdin=zeros).err


def test_endless_lines():
    with subprocess.Popen(["yes"], stdout=subprocess.PIPE) as lines:
        assert "limit of 512 MiB" in capped("reveal", stdin=lines.stdout).err
        lines.kill()


def test_a_file_that_is_too_large():
    with open("large", "wb") as file:
        file.truncate(512 * MIB + 1)
    assert "limit of 512 MiB" in capped("capacity", "large").err


def test_too_many_items():
    many = 10_000_001
    for text in ("a\n" * many, "[" + "1," * (many - 1) + "1]", "a,b\n" * (many + 1)):
        assert "10 million items" in capped("capacity", stdin=text, memory=1024).err
    request = '{"op":"capacity","items":[' + '"",' * (many - 1) + '""]}'
    assert "10 million items" in capped("batch", stdin=request, memory=1500, code=1).out


def test_too_deep_a_list():
    assert "10,000 levels" in capped("capacity", "--format", "json", stdin="[" * 100_000).err


def test_too_large_a_natural():
    with open("large", "wb") as file:
        file.truncate(128 * MIB + 1)
    assert "2^30 bits" in capped("hide", CITIES, "--raw", "-f", "large").err


def test_a_brotli_bomb_in_a_valid_frame():
    result = capped("reveal", ROOT / "tests/vectors/brotli-bomb.txt", memory=100)
    assert "limit of 256 MiB" in result.err and result.out == ""


def test_too_little_memory_for_scrypt():
    Path("pass").write_text("secret")
    assert "128 MiB" in capped("reveal", CITIES, "--passphrase-file", "pass", memory=100).err


def test_running_out_of_memory_at_any_stage_is_a_clear_error():
    Path("list").write_text("".join(f"x{i * 7919 % 200_003}\n" for i in range(200_000)))
    codes = set()
    for memory in range(24, 90, 4):
        result = capped("hide", "list", "-m", "a", "--json", memory=memory, code=None)
        reply = json.loads(result.out)
        assert reply["ok"] or (result.returncode == 4 and "memory" in result.err), result.err
        codes.add(result.returncode)
    assert 4 in codes
