"""Sturdy mode as a user meets it. The search itself is tested in tests/lineup/scheme."""

import gzip
import json
import random
import re
from pathlib import Path

import openpyxl
import pytest
from conftest import SAMPLES, run
from test_frozen import options_of, vectors

MESSAGE = "back by ten"
NAMES = [f"{a}{b}{c}ton" for a in "BDFGHKLM" for b in ("a", "e", "i", "o", "u") for c in "lmnrs"]
random.Random(0).shuffle(NAMES)


def each(pattern, names=NAMES):
    return "".join(pattern.replace("@", name) for name in names)


LINES = each("@\n")
# For each file: its text, and a pattern for one item with all that belongs to it.
LAYOUTS = {
    "list.txt": (LINES, r"\w+ton\n"),
    "sentence.txt": ("We saw " + each("@, ") + "Rome and Oslo.\n", r"\w+ton, "),
    "list.csv": ("town,stars\n" + each("@,3\n"), r"\w+ton,3\n"),
    "list.tsv": ("town\tstars\n" + each("@\t3\n"), r"\w+ton\t3\n"),
    "list.json": (json.dumps([{"town": name} for name in NAMES]), r'\{"town": "\w+"\}, '),
    "list.m3u": ("#EXTM3U\n" + each("#EXTINF:60,@\n@.mp3\n"), r"#EXTINF.*\n.*\n"),
    "list.md": ("# Towns\n\n" + each("- @\n"), r"- \w+\n"),
    "list.html": ("<!doctype html>\n<ul>\n" + each("<li>@</li>\n") + "</ul>\n", r"<li>.*\n"),
    "list.xml": ("<towns>\n" + each("<town>@</town>\n") + "</towns>\n", r"<town>.*\n"),
    "list.yaml": ("towns:\n" + each("  - @\n"), r"  - \w+\n"),
    "list.toml": (each('[[town]]\nname = "@"\n\n'), r"\[\[town.*\n.*\n\n"),
    "list.vcf": (each("BEGIN:VCARD\nVERSION:4.0\nFN:@\nEND:VCARD\n"), r"BEGIN.*\n.*\n.*\nEND.*\n"),
    "list.ics": (
        "BEGIN:VCALENDAR\nVERSION:2.0\n"
        + each("BEGIN:VTODO\nUID:@\nSUMMARY:Visit @\nEND:VTODO\n")
        + "END:VCALENDAR\n",
        r"BEGIN:VTODO\n.*\n.*\nEND.*\n",
    ),
    "list.bib": (each("%book{@,\n  title = {@}\n}\n\n").replace("%", "@"), r"@book.*\n.*\n}\n\n"),
    "list.pls": (
        "[playlist]\n" + "".join(f"File{n}={name}.mp3\n" for n, name in enumerate(NAMES, 1)),
        r"File\d+=.*\n",
    ),
}


def hide(text, *options, message=MESSAGE):
    return run("hide", "--sturdy", "-m", message, *options, stdin=text)


@pytest.mark.parametrize("vector", vectors("format-3.json"), ids=lambda vector: vector["name"])
def test_a_frozen_list(vector):
    request = {"op": "reveal", "sturdy": True, "items": vector["items"]}
    request["groups"] = vector.get("groups", [len(vector["items"])])
    reply = json.loads(run("batch", *options_of(vector), stdin=json.dumps(request), code=None).out)
    assert reply.get("message") == vector["message"]
    assert reply["ok"] or reply["error"]["code"] == 1


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_survives_the_loss_of_a_quarter(name, key):
    text, item = LAYOUTS[name]
    Path(name).write_text(text)
    sent = run("hide", name, "--sturdy", "-m", MESSAGE, *key).out
    cut, count = re.subn(item, "", sent, count=50)
    assert count == 50
    Path(name).write_text(cut)
    assert run("reveal", name, *key).out == MESSAGE


@pytest.mark.parametrize(
    "wrap",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: gzip.compress(text.encode()),
        lambda text: "Thanks!\n\nOn Monday, Ana wrote:\n" + re.sub("(?m)^(?=.)", "> ", text),
        lambda text: "From: ana@example.org\nSubject: Towns\nMIME-Version: 1.0\n\nHi,\n\n" + text,
    ],
    ids=["UTF-16", "gzip", "quoted", "mail"],
)
def test_an_excerpt_opens_inside_a_container(wrap, key):
    excerpt = "".join(hide(LINES, *key).out.splitlines(True)[30:180])
    assert run("reveal", *key, stdin=wrap(excerpt)).out == MESSAGE


def test_rows_open_in_a_workbook_with_other_columns(key):
    rows = hide(LAYOUTS["list.csv"][0], *key).out.splitlines()[31:181]
    book = openpyxl.Workbook()
    for number, row in enumerate(rows):
        book.active.append([number % 7, row.split(",")[0]])
    book.save("leak.xlsx")
    assert run("reveal", "leak.xlsx", *key).out == MESSAGE


@pytest.mark.parametrize("message", [b"", b"\xff\x00\x80", "до завтра".encode(), b"ab" * 300])
def test_each_packing(message, key):
    Path("message").write_bytes(message)
    sent = run("hide", "--sturdy", "-f", "message", *key, stdin=LINES).out
    assert run("reveal", *key, stdin=sent.split("\n", 5)[5]).stdout == message


def test_a_deck_opens_in_other_spellings(key):
    cards = run("hide", "--deck", "--sturdy", "-m", "Hi.", *key).out.split()
    spelt = [card.replace("T", "10").replace("H", "♥") for card in cards]
    assert run("reveal", *key, stdin="\n".join(spelt)).out == "Hi."


def test_prose_opens_with_the_original(key):
    Path("towns.txt").write_text(LINES)
    Path("letter.txt").write_text("We went to {} and stayed a day there. " * len(NAMES))
    letter = hide(LINES, "--template", "letter.txt", *key).out
    assert run("reveal", "--original", "towns.txt", *key, stdin=letter[1000:]).out == MESSAGE


def test_sections_keep_their_items_and_the_largest_sets_the_figures(key):
    text = "# Near\n\n" + each("- @\n", NAMES[:40]) + "\n# Far\n\n" + each("- @\n", NAMES[40:])
    sent = hide(text, *key)
    assert "of the 160 items of the best group must survive" in sent.err
    near, far = sent.out.split("# Far")
    assert sorted(re.findall(r"\w+ton", near)) == sorted(NAMES[:40])
    assert run("reveal", *key, stdin=sent.out).out == MESSAGE
    assert run("reveal", *key, stdin=far).out == MESSAGE


def test_small_sections_do_not_add_up(key):
    text = "".join(f"# Day {at}\n\n" + each("- @\n", NAMES[at:][:20]) for at in range(0, 200, 20))
    assert "--flat" in run("hide", "--sturdy", "-m", MESSAGE, *key, stdin=text, code=3).err
    assert run("reveal", *key, stdin=hide(text, "--flat", *key).out).out == MESSAGE


def test_rows_that_are_kept_sorted(key):
    table = "town,side\n" + each("@,east\n", NAMES[:70]) + each("@,west\n", NAMES[70:])
    sent = hide(table, "--keep-sorted", "side", *key).out
    assert re.findall("east|west", sent) == ["east"] * 70 + ["west"] * 130
    assert run("reveal", *key, stdin=re.sub(r".*west\n", "", sent, count=5)).out == MESSAGE


def test_hide_and_capacity_give_one_figure_and_reveal_counts(key):
    sent = hide(LINES, *key)
    [figure] = re.findall(r"about (\d+) of the 200 items must survive", sent.err)
    capacity = ["capacity", "--sturdy", "-m", MESSAGE]
    assert f"about {figure} items must survive" in run(*capacity, stdin=LINES).out
    assert json.loads(run(*capacity, "--json", stdin=LINES).out)["must_survive"] == int(figure)
    least, most = re.findall(r"\d+", run("capacity", "--sturdy", stdin=LINES).err)
    assert int(least) < int(figure) < int(most) <= 200
    lines = sent.out.splitlines(True)[:180]
    lines.append(lines.pop(0))
    assert "179 of 180 items in place" in run("reveal", *key, stdin="".join(lines)).err
    run("reveal", stdin=sent.out, code=1)


def test_a_plain_hide_mentions_the_mode_only_where_it_would_do_well(key):
    [line] = run("hide", "-m", MESSAGE, *key, stdin=LINES).err.splitlines()
    assert "--sturdy" in line
    for options in ["-m", MESSAGE * 9 + "x7Qz" * 9], ["-m", MESSAGE, "--trim"]:
        assert "sturdy" not in run("hide", *options, *key, stdin=LINES).err
    assert "sturdy" not in run("hide", SAMPLES / "names.txt", "-m", "Hi.", *key).err
    assert "sturdy" not in run("hide", "--raw", "-m", "Hi.", stdin=LINES).err
    assert "--sturdy" not in hide(LINES, *key).err


def test_warnings_about_keys(key):
    public = hide(LINES).err
    assert "no key: anyone with lineup can read" in public and "--raw" not in public
    assert "context" not in public + hide(LINES, *key).err
    Path("phrase").write_text("seven green bottles")
    assert hide(LINES, "--passphrase-file", "phrase").err.count("--context") == 1
    assert "context" not in hide(LINES, "--passphrase-file", "phrase", "--context", "May").err


def test_what_cannot_be_sturdy_is_refused():
    short = run("hide", "--sturdy", "-m", "Hi.", stdin=each("@\n", NAMES[:30]), code=3)
    assert "add 9 more items" in short.err
    Path("long").write_bytes(random.Random(0).randbytes(1100))
    assert "at most 8,192" in run("hide", "--sturdy", "-f", "long", stdin=LINES, code=3).err
    for option in "--trim", "--raw":
        run("hide", "--sturdy", option, "-m", "Hi.", stdin=LINES, code=2)


def test_batch_searches_only_when_asked(key):
    def ask(**request):
        return json.loads(run("batch", *key, stdin=json.dumps(request), code=None).out)

    assert 0 < ask(op="capacity", sturdy=True, items=NAMES, message=MESSAGE)["must_survive"] < 100
    reply = ask(op="hide", sturdy=True, items=NAMES, message=MESSAGE)
    assert ask(op="reveal", sturdy=reply["sturdy"], items=reply["items"][40:])["message"] == MESSAGE
    assert ask(op="reveal", items=reply["items"])["error"]["code"] == 1
