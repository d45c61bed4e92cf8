"""Help, version, and mistakes on the command line."""

import json
import re

import pytest
from conftest import ROOT, SAMPLES, run

CITIES = SAMPLES / "cities.txt"


def test_every_command_has_help_with_an_example():
    section = run("--help").out.split("Commands:\n")[1].split("\n\n")[0]
    commands = re.findall(r"^  (\w+)", section, re.M)
    assert {"hide", "reveal", "capacity", "keygen", "batch"} <= set(commands)
    for command in commands:
        text = run(command, "--help").out
        assert f"lineup {command}" in text.split("\nExample")[1]
        assert run("help", command).out == text


def test_version():
    assert re.fullmatch(r"lineup \d+\.\d+\.\d+\n", run("--version").out)
    assert run("hide", "--version").out == run("--version").out


@pytest.mark.parametrize(
    "args, cause",
    [
        ([], "a command must come first"),
        (["conceal"], 'no command "conceal"'),
        (["hide", CITIES], "give -m TEXT or -f FILE"),
        (["hide", CITIES, "-m"], "missing an argument"),
        (["hide", CITIES, "-m", "a", "-m", "b"], "more than once"),
        (["hide", CITIES, "-m", "a", "-f", "b"], "--message and --file do not go together"),
        (["hide", CITIES, "-m", "two", "words"], "put quotes around"),
        (["hide", CITIES, "-m", "a", "--bogus"], "bogus"),
        (["hide", CITIES, "-m", "a", "--number"], "--number needs --raw"),
        (["hide", CITIES, "-m", "a", "--raw", "-p"], "--raw and --passphrase"),
        (["hide", CITIES, "-m", "a", "--raw", "--context", "x"], "--raw and --context"),
        (["hide", CITIES, "-m", "a", "-p", "--key-file", "k"], "--passphrase and --key-file"),
        (["hide", CITIES, "-m", "a", "--deck"], "leave out LIST"),
        (["hide", CITIES, "-m", "a", "--format", "rtf"], "rtf"),
        (["hide", CITIES, "-m", "a", "--header", "--no-header"], "do not go together"),
        (["hide", CITIES, "-m", "a", "-o", ""], "name after -o is empty"),
        (["hide", "-f", "-"], "cannot both come from standard input"),
        (["reveal", CITIES, "--raw", "--repair"], "--raw and --repair"),
        (["hid"], "did you mean `lineup hide`?"),
        (["decode"], "did you mean `lineup reveal`?"),
        (["Capacty"], "did you mean `lineup capacity`?"),
        (["reveal", "--password"], "did you mean --passphrase?"),
        (["reveal", "-password"], "did you mean --passphrase?"),
        (["reveal", "--key", "k"], "did you mean --key-file?"),
        (["reveal", "--repiar"], "did you mean --repair?"),
        (["reveal", "--flat"], 'reveal has no option "--flat"'),
        (["reveal", "--decks", "2"], "only the sender needs it"),
        (["reveal", "-qx"], "no option -x"),
        (["reveal", "--repair=yes"], "--repair takes no value"),
        (["reveal", "--context"], "--context is missing an argument"),
        (["keygen", "my.key"], "lineup keygen -o my.key"),
        (["hide", "-m", "a", "--decks", "0"], "--decks takes a number"),
        (["batch", "--list", "-"], "cannot both come from standard input"),
    ],
)
def test_wrong_usage_exits_2_with_a_cause_and_a_hint(args, cause):
    result = run(*args, code=2)
    assert cause in result.err and "lineup: hint: " in result.err and result.out == ""


@pytest.mark.parametrize(
    "args",
    [["-p", "s3cret"], ["-ps3cret"], ["--passphrase=s3cret"], ["--password=s3cret"],
     ["--passphrase-env", "s3cret"]]
)
def test_a_passphrase_given_by_mistake_is_not_repeated(args):
    result = run("reveal", CITIES, *args, code=None)
    assert result.returncode in (2, 4) and "s3cret" not in result.err


def test_usage_errors_come_as_json_too():
    reply = json.loads(run("hide", "--json", "--bogus", code=2).out)
    assert reply["ok"] is False and reply["error"]["code"] == 2


@pytest.mark.parametrize(
    "message",
    ["a,b,c", "one\ntwo\n", "-x", "--json", "--", "=", " ", "", "é, ü", "ab," * 33_334],
    ids=lambda message: repr(message[:12]),
)
def test_awkward_messages_pass_in_every_spelling_of_the_option(message):
    spellings = [["-m", message], ["--message", message], [f"--message={message}"]]
    for option in spellings + ([[f"-qm{message}"]] if message else []):
        assert run("reveal", stdin=run("hide", CITIES, *option).stdout).out == message


@pytest.mark.parametrize("name", ["a,b.txt", "two\nlines.txt", "-dash.txt", "--json", "é .txt"])
def test_awkward_file_names(name):
    run("hide", CITIES, "-m", "hello", "-o", name)
    assert run("reveal", "--", name).out == "hello"


def test_a_name_of_100000_characters_gets_a_short_error():
    for args in (["reveal", "x" * 100_000], ["hide", CITIES, "-m", "a", "-o", "x" * 100_000]):
        error = run(*args, code=4).err
        assert "too long" in error and len(error) < 500


def test_a_message_without_its_option_is_pointed_out():
    assert "put -m before" in run("hide", "list.txt", "hello", code=2).err


def test_a_negative_number_is_not_taken_for_an_option():
    assert "cannot be negative" in run("unrank", "set", "-1", code=2).err


def test_the_bare_program_shows_its_help():
    assert run("--help").out in run(code=2).err


def test_with_no_list_a_newcomer_is_pointed_to_one():
    error = run("hide", "-m", "a", code=4).err
    assert "--deck" in error and "samples" in error


def test_someone_who_gave_a_passphrase_is_told_of_the_passphrase(monkeypatch):
    monkeypatch.setenv("PHRASE", "wrong")
    deck = run("hide", "--deck", "-ma").out
    error = run("reveal", "--passphrase-env", "PHRASE", stdin=deck, code=1).err
    assert "check the passphrase" in error and "key" not in error


def test_a_weak_match_is_told_even_when_quiet():
    result = run("reveal", ROOT / "tests/vectors/weak-check.txt", "--context", 166, "-q", "--json")
    assert "weak match" in result.err and json.loads(result.out)["weak"] is True
