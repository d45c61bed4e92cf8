""""No message" says what was seen, likeliest cause first, in short lines."""

import base64
import random
import re
import textwrap
from pathlib import Path

import pytest
from conftest import SAMPLES, run

CITIES = (SAMPLES / "cities.txt").read_text().splitlines()[:40]
SENTENCES = [f"Write to the office in {city} and ask what became of the parcel" for city in CITIES]
DECK = [rank + suit for rank in "K2Q3J4T5968A7" for suit in "HSDC"]


def lines(items):
    return "".join(f"{item}\n" for item in items)


def said(received, *options):
    """The headline, and the lines under it."""
    result = run("reveal", *options, stdin=received, code=1)
    assert result.out == ""
    first, *rest = [line.removeprefix("lineup: ") for line in result.err.splitlines()]
    assert all(len(line) <= 120 for line in rest), rest
    return first, rest


NUMBERED = [f"{at}. {city}" for at, city in enumerate(CITIES, 1)]
CAUSES = {
    "sorted order": lines(sorted(CITIES)),
    "ten distinct items": lines(CITIES[:6]),
    "base64": base64.encodebytes(random.Random(1).randbytes(900)),
    "skip from 7 to 9": lines(NUMBERED[:7] + NUMBERED[8:]),
    "garbled in 1 item": lines(CITIES + ["Z\ufffdrich"]),
    "wrapped": lines(textwrap.fill(sentence, 50) for sentence in SENTENCES),
    "as in a scan": lines(NUMBERED[:30] + [line.replace(".", ",") for line in NUMBERED[30:]]),
    f'"{CITIES[3]}" is there more than once': lines(CITIES + CITIES[3:4]),
    "a repair mends up to two cards": " ".join(DECK[1:]),
    "the key file or the context": lines(CITIES),
}
HOPELESS = list(CAUSES)[:3]


@pytest.mark.parametrize("cause", CAUSES)
def test_the_likeliest_cause_comes_first(cause, key):
    _, rest = said(CAUSES[cause], *key)
    assert cause in rest[0]
    assert any("key file" in line for line in rest) == (cause not in HOPELESS)


def test_lists_that_got_no_key_are_counted(key):
    mail = "From eli Wed Mar  3 18:20:00 2027\nFrom: eli\nSubject: Trip {}\n\n{}\n"
    mbox = "".join(mail.format(at, lines(CITIES[at : at + 25])) for at in range(14))
    _, rest = said(mbox, *key)
    assert re.search(r"has \d+ more lists than could be tried; try --repair", rest[0])


def test_no_key():
    assert "no key was given" in said(lines(CITIES))[1][0]


ENCODED = base64.encodebytes(lines(CITIES).encode()).decode()
PLACES = {
    "the text of a saved mail": f"Content-Transfer-Encoding: base64\n\n{ENCODED}",
    "the base64 of a copied mail": ENCODED,
    'from "Eli" of a chat': lines(f"03/03/2027, 18:20 - Eli: {city}" for city in CITIES),
}


@pytest.mark.parametrize("place", PLACES)
def test_a_list_in_a_container_is_named_and_the_key_is_blamed(place, key):
    first, rest = said(PLACES[place], *key)
    assert "no message in the 40 items" in first and place in first
    assert "key file" in rest[0]


@pytest.mark.parametrize(
    "received, cause",
    [
        (CITIES[3:], "3 items of the original are missing: "),
        (CITIES[1:], f'1 item of the original is missing: "{CITIES[0]}"; try --repair'),
        ([CITIES[0] + "o"] + CITIES[1:], "1 item is spelt differently; try --repair"),
        (DECK, "none of the original's items is there"),
        (CITIES, "the key file or the context"),
    ],
)
def test_with_an_original(received, cause, key):
    Path("original.txt").write_text(lines(CITIES))
    first, rest = said(lines(received), "--original", "original.txt", *key)
    assert "the original has 40" in first and cause in rest[0]
