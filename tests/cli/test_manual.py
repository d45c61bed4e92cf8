"""Help, the man page and the completions say the same, as `man` and the real shells see them."""

import os
import pty
import re
import select
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, run

# Beside the program in a build folder, and beside its folder in an installation.
SHARE = next(p / "share" for p in Path(PROGRAM).parents[:2] if (p / "share").exists())
MAN_PAGE = SHARE / "man" / "man1" / "lineup.1"


def commands():
    section = run("--help").out.split("Commands:\n")[1].split("\n\n")[0]
    return re.findall(r"^  (\w+)", section, re.M)


def options_in_help(command):
    section = run(command, "--help").out.split("Options:\n")[1].split("\n\n")[0]
    return set(re.findall(r"^  (?:-\w, |    )(--[a-z-]+)", section, re.M))


def output_of(*words, **options):
    result = subprocess.run(words, capture_output=True, text=True, check=True, **options)
    assert result.stderr == ""
    return result.stdout


def on_terminal(shell, setup, line):
    """The words that an interactive shell lists when Ctrl-T, bound by `setup`, follows `line`."""
    child, terminal = pty.fork()
    if child == 0:
        os.execvpe(shell[0], shell, {"PATH": os.environ["PATH"], "TERM": "dumb", "HOME": "."})

    def read_until(mark):
        screen = ""
        while mark not in screen:
            assert select.select([terminal], [], [], 120)[0], screen
            screen += os.read(terminal, 1 << 16).decode()
        return screen

    try:
        os.write(terminal, f"{setup}; PS1=ready$((1+1)):\n".encode())
        read_until("ready2:")
        os.write(terminal, f"{line}\x14\x15echo done$((1+1))\n".encode())
        screen = re.sub(r"\x1b\[[?\d;]*[a-zA-Z]", "", read_until("done2"))
    finally:
        os.close(terminal)
        os.waitpid(child, 0)
    listed = screen.partition("done2")[0].partition("\n")[2].partition("ready2:")[0]
    return set(listed.split())


def bash(line):
    script = shlex.quote(str(SHARE / "bash-completion" / "completions" / "lineup"))
    setup = f"unset HISTFILE; . {script}; bind '\"\\C-t\": possible-completions'"
    return on_terminal(["bash", "--norc", "-i"], setup, line)


def zsh(line):
    folder = shlex.quote(str(SHARE / "zsh" / "site-functions"))
    setup = (
        f"fpath=({folder} $fpath); autoload compinit; compinit -u; bindkey -e; "
        "zstyle '*' verbose no; bindkey '^T' list-choices; unsetopt always_last_prompt"
    )
    return on_terminal(["zsh", "-f", "-i"], setup, line)


def fish(line):
    script = SHARE / "fish" / "vendor_completions.d" / "lineup.fish"
    code = "source $argv[1]; complete -C $argv[2]"
    listed = output_of("fish", "--no-config", "-c", code, script, line)
    return {row.split("\t")[0].split("=")[-1] for row in listed.splitlines()}


@pytest.fixture(params=[bash, zsh, fish])
def complete(request):
    if not shutil.which(request.param.__name__):
        pytest.skip("this shell is not installed")
    return request.param


def test_commands_complete(complete):
    assert complete("lineup ") - {"help", "--help", "--version"} == set(commands())
    assert complete("lineup help r") == {"rank", "reveal"}


def test_each_commands_options_complete(complete):
    for command in commands():
        assert complete(f"lineup {command} --") == options_in_help(command)


def test_values_and_files_complete(complete):
    for name in ("list1.txt", "list2.txt"):
        Path(name).touch()
    files = {"list1.txt", "list2.txt"}
    assert complete("lineup hide --deck li") == files
    assert complete("lineup hide -m hello -o li") == files
    assert complete("lineup reveal --key-file=li") == files
    assert complete("lineup hide -m li") == set()
    assert complete("lineup hide --format c") == {"cards", "csv"}
    assert complete("lineup hide --as=c") == {"cards", "csv"}
    assert complete("lineup unrank --size 3 p") == {"pair", "pepis", "perm"}
    assert complete("lineup rank perm ") == set()


def test_the_man_page_has_each_commands_options():
    sections = re.split(r'^\.SS "lineup (\w+)', MAN_PAGE.read_text(), flags=re.M)[1:]
    assert sections[::2] == commands()
    for command, text in zip(sections[::2], sections[1::2]):
        options = re.findall(r"\\fB(--[a-z-]+)", text.replace("\\-", "-"))
        assert set(options) == options_in_help(command)


@pytest.mark.skipif(not (shutil.which("man") and shutil.which("groff")), reason="no man")
def test_man_shows_the_words_of_help_without_a_warning():
    environment = {**os.environ, "MANWIDTH": "120", "LC_ALL": "C.UTF-8"}
    page = "".join(output_of("man", "--warnings", "-l", MAN_PAGE, env=environment).split())
    for command in commands():
        for paragraph in run(command, "--help").out.split("\n\n"):
            assert "".join(re.sub(r"^(Usage|Options|Examples?):", "", paragraph).split()) in page
