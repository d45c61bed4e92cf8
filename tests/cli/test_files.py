"""Output files are whole or absent, and I/O errors are named."""

import os
import resource
import signal
import stat
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, SAMPLES, numbered_items, run

CITIES = SAMPLES / "cities.txt"


def mode(name):
    return Path(name).stat().st_mode & 0o777


def test_only_force_replaces_a_file_the_input_included():
    Path("list.txt").write_bytes(CITIES.read_bytes())
    Path("list.txt").chmod(0o640)
    assert "--force" in run("hide", "list.txt", "-m", "a", "-o", "list.txt", code=4).err
    run("keygen", "-o", "list.txt", code=4)
    assert Path("list.txt").read_bytes() == CITIES.read_bytes()
    run("hide", "list.txt", "-m", "a", "-o", "list.txt", "--force")
    assert run("reveal", "list.txt").out == "a"
    assert os.listdir() == ["list.txt"] and mode("list.txt") == 0o640


def test_a_failed_run_leaves_the_file_as_it_was():
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    Path("out").write_text("old")
    force = ["-o", "out", "--force"]
    run("reveal", CITIES, *force, code=1)
    run("hide", "-m", "far too long for these", *force, stdin=numbered_items(12), code=3)
    assert "space" in run("hide", CITIES, "-m", "a", *force, preexec_fn=small_disk, code=4).err
    assert Path("out").read_text() == "old" and os.listdir() == ["out"]


def test_keys_and_messages_are_for_the_owner_alone():
    Path("message").write_text("old")
    Path("message").chmod(0o666)
    run("keygen", "-o", "key", umask=0)
    run("hide", CITIES, "-m", "a", "-o", "list", umask=0o022)
    run("reveal", "list", "-o", "message", "--force", umask=0)
    assert (mode("key"), mode("message"), mode("list")) == (0o600, 0o600, 0o644)


def test_a_link_is_followed_only_with_force():
    Path("target").write_text("old")
    Path("link").symlink_to("target")
    run("hide", CITIES, "-m", "a", "-o", "link", code=4)
    run("hide", CITIES, "-m", "a", "-o", "link", "--force")
    assert Path("link").is_symlink() and run("reveal", "target").out == "a"


def test_a_dangling_link_is_followed_too():
    os.mkdir("sub")
    Path("sub/link").symlink_to("target")
    run("keygen", "-o", "sub/link", code=4)
    run("keygen", "-o", "sub/link", "--force")
    assert Path("sub/link").is_symlink() and Path("sub/target").read_text().startswith("lineup-key")
    Path("loop").symlink_to("loop")
    run("keygen", "-o", "loop", "--force", code=4)
    assert Path("loop").is_symlink()


@pytest.mark.parametrize("name", ["/dev/fd/{}", "/proc/self/fd/{}", "link"])
def test_an_open_file_is_written_as_it_was_opened(name):
    Path("log").write_text("old\n")
    with open("log", "a") as log:
        Path("link").symlink_to(f"/dev/fd/{log.fileno()}")
        run("keygen", "--force", "-o", name.format(log.fileno()), pass_fds=[log.fileno()])
    assert Path("log").read_text().startswith("old\nlineup-key-1:")
    with open("log") as log:
        run("keygen", "--force", "-o", f"/dev/fd/{log.fileno()}", pass_fds=[log.fileno()], code=4)


as_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can set this up")


@as_root
def test_a_replaced_file_keeps_its_owner():
    Path("out").write_text("old")
    os.chown("out", 1234, 5678)
    run("hide", CITIES, "-m", "a", "-o", "out", "--force")
    assert (Path("out").stat().st_uid, Path("out").stat().st_gid) == (1234, 5678)


@as_root
def test_a_disk_is_not_overwritten_without_force():
    try:
        os.mknod("disk", stat.S_IFBLK | 0o600, os.makedev(0, 0))  # No device has this number.
    except PermissionError:
        pytest.skip("no device can be made here")
    assert "is a disk" in run("keygen", "-o", "disk", code=4).err


@pytest.mark.parametrize("name", ["/dev/fd/0", "/dev/stdin", "/proc/self/fd/0", "/dev/../dev/fd/0"])
def test_standard_input_has_many_names_but_serves_one_input(name):
    result = run("hide", name, "-f", "-", stdin=CITIES.read_bytes(), code=2)
    assert "cannot both come from standard input" in result.err


def test_one_pipe_serves_one_input():
    os.mkfifo("pipe")
    assert "one pipe" in run("hide", "pipe", "-f", "pipe", code=2).err


def test_what_was_written_is_confirmed():
    assert run("keygen", "-o", "key").err == 'lineup: wrote a new key to "key"\n'
    hidden = run("hide", CITIES, "-m", "abc", "--key-file", "key", "-o", "list")
    assert 'wrote 100 items that carry the message to "list"' in hidden.err
    assert '3 bytes, to "out"' in run("reveal", "list", "--key-file", "key", "-o", "out").err
    assert run("keygen", "-qo", "other").err == ""


@pytest.mark.parametrize("name", ["out.xlsx", "out.DOCX", "out.pdf", "out.ods"])
def test_text_is_not_written_under_the_name_of_a_binary_file(name):
    assert "the result is text" in run("hide", CITIES, "-m", "a", "-o", name, code=2).err
    assert os.listdir() == []


def test_a_name_that_promises_another_syntax_gets_a_warning():
    assert "not json as its name says" in run("hide", CITIES, "-m", "a", "-o", "a.json").err
    assert "its name" not in run("hide", CITIES, "-m", "a", "-o", "b.json", "--as", "json").err


def test_a_key_file_given_as_a_passphrase_gets_a_warning():
    run("keygen", "-o", "key")
    assert "--key-file" in run("hide", CITIES, "-m", "a", "--passphrase-file", "key").err


def test_a_named_pipe_is_written_in_place():
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    run("hide", CITIES, "-m", "a", "-o", "pipe")
    assert run("reveal", stdin=os.read(reader, 65536)).out == "a" and Path("pipe").is_fifo()
    os.close(reader)


@pytest.mark.parametrize(
    "args, cause",
    [
        (["reveal", "absent"], 'list "absent": No such file'),
        (["capacity", "."], "Is a directory"),
        (["hide", CITIES, "-f", "."], "Is a directory"),
        (["reveal", CITIES, "--key-file", "absent"], "key file"),
        (["reveal", CITIES, "--key-file", CITIES], "no key file"),
        (["reveal", CITIES, "--original", "absent"], "original list"),
        (["keygen", "-o", "absent/key"], "No such file"),
        (["keygen", "-o", ".", "--force"], "Is a directory"),
        (["reveal", CITIES, "-p"], "no terminal"),
    ],
)
def test_a_bad_file_exits_4(args, cause):
    result = run(*args, code=4)
    assert cause in result.err and "lineup: hint: " in result.err


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize(
    "args", [["hide", CITIES, "-m", "a"], ["capacity", CITIES, "--json"], ["keygen"], ["--help"]]
)
def test_a_full_disk_exits_4(args):
    with open("/dev/full", "wb") as full:
        assert run(*args, stdout=full, code=4).err.count("No space left") == 1


@pytest.mark.parametrize("ignored", [False, True])
def test_a_closed_pipe_ends_quietly(ignored):
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run(
        [PROGRAM, "capacity", CITIES],
        stdout=writer,
        stderr=subprocess.PIPE,
        restore_signals=not ignored,
    )
    os.close(writer)
    assert (result.returncode, result.stderr) == (-signal.SIGPIPE, b"")


def test_an_interrupt_while_writing_leaves_no_temporary_file():
    Path("list").write_text("".join(f"{'x' * 400_000}{i}\n" for i in range(30)))
    os.mkdir("out")
    process = subprocess.Popen(
        [PROGRAM, "hide", "list", "-qm", "a", "-o", "out/list"],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not os.listdir("out"):
        pass
    process.send_signal(signal.SIGINT)
    assert process.wait() in (0, -signal.SIGINT)
    assert os.listdir("out") == [] or run("reveal", "out/list").out == "a"
    assert set(os.listdir("out")) <= {"list"}
