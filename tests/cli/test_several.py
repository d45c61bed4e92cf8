"""Files with several lists, and other files that could give a stale or a wrong message."""

import html
import json
import random
from email.message import EmailMessage
from pathlib import Path

import pytest
from conftest import ROOT, SAMPLES, run

INPUTS = ROOT / "tests" / "cli" / "misleading"
KEY = ["--key-file", INPUTS / "key"]
CITIES = (SAMPLES / "cities.txt").read_text().splitlines()
STALE = "may be out of date"
MORE = "at least 1 more message"


def lines(items, before=""):
    return "".join(f"{before}{item}\n" for item in items)


def hidden(items, message, *options):
    return run("hide", "-m", message, *KEY, *options, stdin=lines(items)).out.splitlines()


def reveal(received, *options, code=0):
    return run("reveal", *KEY, *options, stdin=received, code=code)


def all_in(received, *options):
    return json.loads(reveal(received, "--all", "--json", *options).out)["messages"]


def swapped(items):
    return [items[1], items[0], *items[2:]]


def quoted(new, old):
    return f"Hi Sam,\n\n{lines(new)}\nRobin\n\nOn Monday, Robin wrote:\n{lines(old, '> ')}"


def answered_below(new, old):
    return f"On Monday, Robin wrote:\n{lines(old, '> ')}\nHere you are:\n\n{lines(new)}"


def thread(new, old):
    return f"{lines(new)}\nFrom: Robin\nSent: 9 March 2024 16:22\nTo: Sam\n\n{lines(old)}"


def mailbox(new, old):
    mail = "From robin Wed Mar  3 18:20:00 2027\nFrom: robin\nSubject: {}\n\n{}\n"
    return mail.format("First", lines(old)) + mail.format("Second", lines(new))


def chat(new, old):
    said = [lines(old), "thanks\n", lines(new), "got it\n"]
    names = ["Robin", "Sam"] * 2
    return "".join(f"03/03/2027, 18:2{at} - {names[at]}: {said[at]}" for at in range(4))


def page(new, old):
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "robin@example.org", "Re: trip"
    mail.set_content(quoted(new, old))
    above, below = ("<br>".join(map(html.escape, items)) for items in (new, old))
    mail.add_alternative(f"<div>{above}</div><blockquote>{below}</blockquote>", subtype="html")
    return mail.as_bytes()


WAYS = [quoted, answered_below, thread, mailbox, chat, page]
MODES = {"sealed": [], "sturdy": ["--sturdy"], "subtle": ["--subtle"]}


@pytest.fixture(scope="module")
def lists():
    """The same cities with each of two messages, in each mode."""
    return {
        (mode, message): hidden(CITIES, message, *options)
        for mode, options in MODES.items()
        for message in ("stop", "go")
    }


@pytest.mark.parametrize("name, options", [("sturdy", []), ("swapped", ["--repair"])])
def test_a_reply_counts_before_the_list_that_it_quotes(name, options):
    result = reveal((INPUTS / f"reply-{name}.txt").read_bytes(), *options)
    assert result.out == "call it off"
    assert MORE in result.err and "--all" in result.err and STALE not in result.err


PAIRS = [(new, old) for new in MODES for old in MODES]


@pytest.mark.parametrize("number", range(12))
def test_the_newer_message_is_given_in_any_mode(number, lists):
    way, (new, old) = WAYS[number % 6], PAIRS[number * 4 % 9]
    received = way(lists[new, "stop"], lists[old, "go"])
    reply = json.loads(reveal(received, "--json").out)
    assert (reply["message"], reply["more_messages"]) == ("stop", 1) and "stale" not in reply
    if number < len(WAYS):
        found = [(each["message"], each["mode"]) for each in all_in(received)]
        assert found == [("stop", new), ("go", old)]


@pytest.mark.parametrize("number, way", enumerate(WAYS))
def test_an_older_message_has_a_warning_if_the_newer_list_is_damaged(number, way, lists):
    received = way(swapped(lists["sealed", "stop"]), lists[list(MODES)[number % 3], "go"])
    result = reveal(received, "--quiet", "--json")
    reply = json.loads(result.out)
    assert (reply["message"], reply["stale"]) == ("go", True)
    assert STALE in result.err and "try --repair" in result.err
    if number % 2 == 0:
        repaired = reveal(received, "--repair", "--quiet")
        assert (repaired.out, repaired.err) == ("stop", "")


@pytest.mark.parametrize("mode", MODES)
def test_a_newer_list_of_other_items_is_named_too(mode, lists):
    others = [f"guest {number * 37 % 101}" for number in range(30)]
    result = reveal(quoted(others, lists[mode, "go"]), "-q")
    assert result.out == "go" and "a newer list, in lines 1 to 36," in result.err


def test_a_newer_list_in_sections_and_a_damaged_subtle_one(lists):
    sections = f"## North\n\n{lines(CITIES[:30], '- ')}\n## South\n\n{lines(CITIES[30:60], '- ')}"
    new = hidden(sections.splitlines(), "stop")
    assert reveal(quoted(new, lists["sealed", "go"])).out == "stop"
    cut = lists["subtle", "stop"][::2]
    assert STALE in reveal(quoted(cut, lists["subtle", "go"])).err


LETTER = (
    "Thank you for the list, which came this morning with the rest of the post. I have read it "
    "twice, and shown it to the others, who had much to say about it. We will talk on Friday. "
) * 5
REPLIES = [
    ["Thanks, see you there."],
    ["Got it.", "", "Sam Ortiz", "Travel desk", "12 Quay Street", "555 0100", "sam@example.org"],
    [LETTER[at : at + 70] for at in range(0, len(LETTER), 70)],
]


@pytest.mark.parametrize("number, way", enumerate(WAYS))
@pytest.mark.parametrize("turn, mode", enumerate(MODES))
def test_a_list_that_is_only_quoted_gets_no_warning(number, way, turn, mode, lists):
    result = reveal(way(REPLIES[(number + turn) % 3], lists[mode, "go"]))
    assert result.out == "go" and STALE not in result.err and "more message" not in result.err


def test_a_list_that_was_sent_again_is_one_message(lists):
    result = reveal(quoted(lists["sealed", "go"], lists["sealed", "go"]), "--all")
    assert (result.out, result.err) == ('"go": 100 items in lines 3 to 102\n', "")


def test_all_lists_each_message_with_its_place(lists):
    assert reveal(quoted(lists["sealed", "stop"], lists["sealed", "go"]), "--all").out == (
        '"stop": 100 items in lines 3 to 102\n"go": 100 items in the quoted lines 107 to 206\n'
    )


def test_all_goes_past_the_limit_on_keys():
    mail = "From robin Wed Mar  3 18:20:00 2027\nFrom: robin\nSubject: Trip {}\n\n{}\n"
    bodies = [[f"room {at}-{n * 7 % 11}" for n in range(66)] for at in range(18)]
    bodies[0] = hidden(CITIES[:60], "go")
    mbox = "".join(mail.format(at, lines(body)) for at, body in enumerate(bodies))
    reveal(mbox, code=1)
    [found] = all_in(mbox)
    assert found["message"] == "go" and '"Trip 0"' in found["place"]


def test_two_subtle_messages_in_one_list():
    items = hidden(CITIES[:50], "stop", "--subtle") + hidden(CITIES[50:], "go", "--subtle")
    result = reveal(lines(items))
    assert result.out == "stop" and MORE in result.err
    requests = [{"op": "reveal", "items": items}, {"op": "reveal", "items": items, "all": True}]
    answers = run("batch", *KEY, stdin=lines(map(json.dumps, requests))).out
    plain, full = map(json.loads, answers.splitlines())
    assert (plain["message"], plain["more_messages"]) == ("stop", 1)
    assert [each["message"] for each in full["messages"]] == ["stop", "go"]
    assert all(each["place"].startswith("items ") for each in full["messages"])


@pytest.fixture(scope="module")
def copies():
    rows = [f"AC-{n * 7919 % 99991}X,{'north' if n % 3 else 'south'},{n * 37}" for n in range(2000)]
    table = ["account,region,balance", *rows]
    return [hidden(table, name, "--sturdy") for name in ("Ana", "Cleo")]


@pytest.mark.parametrize("page_rows", [50, 2000])
def test_rows_from_two_copies_name_both(page_rows, copies):
    (header, *ana), (_, *cleo) = copies
    rest = [row for row in ana if row not in cleo[:60]]
    pages = [lines(rest[at : at + page_rows]) for at in range(0, len(rest), page_rows)]
    leak = lines([header, *cleo[:60]]) + "\n" * (page_rows == 50) + "\n".join(pages)
    result = reveal(leak)
    assert result.out == "Ana" and MORE in result.err and STALE not in result.err
    first, second = all_in(leak)
    assert (first["message"], second["message"]) == ("Ana", "Cleo")
    assert abs(first["items"] - 1940) <= 5 and abs(second["items"] - 60) <= 5


def test_of_the_readings_with_one_key_the_best_evidence_counts():
    result = reveal((INPUTS / "flat-sent.md").read_bytes(), "--context", "c23931")
    assert result.stdout == (INPUTS / "flat-message.txt").read_bytes()


def test_a_guess_at_a_column_ends_no_reveal():
    assert reveal((INPUTS / "paged-leak.csv").read_bytes()).out == "Ana"
    assert "no message" in run("reveal", INPUTS / "two-tables.md", *KEY, code=1).err
    sent = run("hide", INPUTS / "two-tables.md", "-m", "hi", *KEY).out
    assert reveal(sent).out == "hi"


def test_two_decks_open_in_either_order():
    phrase = " ".join(["legal winner thank year wave sausage worth useful"] * 3)
    phrase = phrase.removesuffix("useful") + "title"
    cards = run("hide", "--decks", 2, "-m", phrase, *KEY).out.split()
    first, second = cards[:52], cards[52:]
    for received in second + first, first[::-1] + second[::-1]:
        result = reveal(" ".join(received), "-q")
        assert (result.out, result.err) == (phrase, "")


def test_hide_names_the_option_that_a_receiver_needs():
    sent = run("hide", INPUTS / "no-header.txt", "--no-header", "-qm", "hi", *KEY)
    assert "--no-header" in sent.err
    assert reveal(sent.out, "--no-header").out == "hi"
    assert run("hide", "--no-header", "-qm", "hi", *KEY, stdin=lines(CITIES)).err == ""


def test_hide_says_what_rows_known_by_their_values_do_not_vouch_for():
    sent = run("hide", INPUTS / "ledger.csv", "-m", "hi", *KEY)
    assert "a changed sign or swapped cells go unnoticed" in sent.err
    header, row, other, *rest = sent.out.splitlines()
    region, paid, owed = row.split(",")
    edited = [header, f"{region},{owed},{paid}", other.replace(",", ",-", 1), *rest]
    assert reveal(lines(edited)).out == "hi"


def test_sturdy_mode_warns_where_the_same_order_comes_again():
    def send(count):
        return run("hide", "--sturdy", "-m", "hi", *KEY, stdin=lines(CITIES[:count]), code=None)

    fewest = next(count for count in range(40, 100, 2) if send(count).returncode == 0)
    assert "gives the same order again" in send(fewest).err
    roomy = run("hide", "--sturdy", "-m", "hi", *KEY, stdin=lines(range(7, 2800, 7)))
    assert "same order" not in roomy.err


def test_a_numbered_page_is_not_called_sorted():
    items = lines(f"<li>{city}</li>" for city in CITIES[:40])
    said = reveal(f"<html><body>\n<ol>\n{items}</ol>\n</body></html>", code=1).err
    assert "sorted" not in said and "the key file or the context" in said


def test_a_syntax_error_that_stopped_a_layout_is_named():
    records = [f"- name: {city}\n  room: hall" for city in CITIES[:30]]
    Path("rooms.yaml").write_text(lines(records).replace("\n  room", "\n\troom", 1))
    assert "line 2" in run("reveal", "rooms.yaml", code=1).err.splitlines()[1]


def test_a_subtle_list_is_not_said_to_be_sorted_or_mended():
    cover = [f"guest {name}" for name in sorted(random.Random(1).sample(range(1000, 9999), 400))]
    sent = lines(hidden(cover, "hi", "--subtle"))
    said = reveal(sent, "--context", "other", code=1).err
    assert "destroys" not in said and "the key file or the context" in said
    said = reveal(lines(CITIES[:12]), "--repair", code=1).err
    assert "cannot put back an item of a subtle list" in said


def test_a_limit_that_a_part_met_is_named():
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "robin@example.org", "Trip"
    mail.set_content(lines(CITIES))
    nested = "<a>" * 5000 + "</a>" * 5000
    mail.add_attachment(nested.encode(), "application", "xml", filename="deep.xml")
    said = reveal(mail.as_bytes(), code=None).err
    assert "deep.xml" in said and "limit" in said
