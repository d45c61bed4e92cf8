"""Each limit is refused by name, under caps on memory and processor time."""

import json
import os
import resource
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT, SAMPLES, caps_memory, run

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


def least_memory():
    """Below this the system cannot even load the program."""
    return next(m for m in range(12, 100, 2) if capped("-V", memory=m, code=None).returncode == 0)


@pytest.mark.parametrize(
    "command",
    [
        "hide list -m a --json",
        "hide list -m a --sturdy --json",
        "hide list -f prose --json",  # Brotli's encoder would end the process by itself.
        "capacity --deck -f prose --json",
        "capacity list --json",
        "reveal sent --json",
        "reveal sent --original list --json",
        "batch --list list",
        "keygen",
        "unrank perm 7 --size 3000000",
        "rank set [300000000]",
    ],
)
def test_running_out_of_memory_at_any_stage_is_a_clear_error(command):
    Path("list").write_text("".join(f"x{i * 7919 % 60_013}\n" for i in range(60_000)))
    Path("prose").write_bytes(b"".join(path.read_bytes() for path in SAMPLES.iterdir()) * 8)
    if "sent" in command:
        run("hide", "list", "-m", "a", "-o", "sent")
    least = least_memory()
    for more in (0, 2, 4, 7, 10, 14, 20, 28):
        request = '{"op":"hide","message":"a"}'
        result = capped(*command.split(), memory=least + more, stdin=request, code=None)
        failed = 1 if command.startswith("batch") and result.out else 4
        said = result.err + result.out[:200]
        assert result.returncode == 0 or (result.returncode == failed and "memory" in said), said
        if "--json" in command:
            assert json.loads(result.out)["ok"] == (result.returncode == 0)
        assert more > 0 or command == "keygen" or result.returncode != 0


def test_no_core_dump_can_be_piped_away():
    """Linux gives the files of a process that cannot be dumped to root."""
    user = 1234 if os.geteuid() == 0 else None
    with open(PROGRAM, "rb") as program, subprocess.Popen(
        [f"/dev/fd/{program.fileno()}", "batch", "--deck"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        pass_fds=[program.fileno()],
        user=user,
        cwd="/",
    ) as batch:
        batch.stdin.write(b'{"op":"capacity"}\n')
        batch.stdin.flush()
        assert json.loads(batch.stdout.readline())["ok"]
        assert os.stat(f"/proc/{batch.pid}/status").st_uid == 0
