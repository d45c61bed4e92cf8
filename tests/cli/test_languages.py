"""Sentences in other languages, and seed phrases, from end to end."""

import json
import re

import pytest
from conftest import ROOT, run

VECTORS = ROOT / "tests" / "vectors"
PHRASES = [line.split("\t")[1] for line in (VECTORS / "bip39.tsv").read_text().splitlines()[3:]]
TWELVE = "ozone drill grab fiber curtain grace pudding thank cruise elder eight picnic"


def through(message, *options, key):
    """What comes back, and what `hide` said."""
    hidden = run("hide", *options, *key, "-f", "-", stdin=message)
    return run("reveal", *key, stdin=hidden.stdout).stdout, hidden.err


def report(message):
    return json.loads(run("capacity", "--deck", "--json", "-f", "-", stdin=message).out)


@pytest.mark.parametrize(
    "message",
    [
        "Oma hat angerufen und gefragt, ob wir am Sonntag zum Essen kommen.\r\n",
        "ЧЕМОДАНЫ У ТВОЕЙ ТЁТИ, ЗАБЕРИ ИХ В СУББОТУ",
        "この時間でも銀行はまだ開いていますか😊\n",
        "هل تعرف إن كان البنك مفتوحاً في هذه الساعة؟",
    ],
)
def test_a_sentence_fits_a_deck(message, key):
    assert through(message, "--deck", key=key) == (message.encode(), "")
    assert report(message)["method"] == "language"


def test_the_published_phrases_fit_their_decks(key):
    assert len(PHRASES) == 24
    for phrase in PHRASES[12:18]:
        words = len(phrase.split())
        assert report(phrase + "\n")["message_bits"] <= words // 3 * 32 + 10
        options = ["--deck"] if words == 12 else ["--decks", "2"]
        assert through(phrase + "\n", *options, key=key) == (f"{phrase}\n".encode(), "")


def test_a_long_phrase_is_sent_to_two_decks_and_never_shortened():
    phrase = next(phrase for phrase in PHRASES if phrase.startswith("hamster"))
    said = run("hide", "--deck", "-m", phrase, code=3).err
    assert "--decks" in said and "shorten" not in said


def test_a_phrase_with_a_bad_checksum_is_hidden_exactly(key):
    phrase = TWELVE.replace("picnic", "zebra")
    assert report(phrase)["method"] == "seed"
    back, said = through(phrase, "--deck", key=key)
    assert back == phrase.encode()
    assert "checksum is wrong" in said and "zebra" not in said
    assert "checksum is wrong" in report(phrase)["notes"][0]
    request = json.dumps({"op": "hide", "message": phrase})
    assert "checksum is wrong" in json.loads(run("batch", "--deck", stdin=request).out)["notes"][0]


@pytest.mark.parametrize(
    "message, language, fewest, most",
    [
        ("See you at the station tomorrow.", "English", 70, 100),
        ("Встретимся завтра у вокзала.", "Russian", 60, 90),
        ("明天在车站见。", "Chinese", 20, 35),
    ],
)
def test_capacity_counts_in_the_language_of_the_message(message, language, fewest, most):
    figures = report(message)
    assert figures["language"].startswith(language)
    assert fewest <= figures["characters"] <= most


def test_a_binary_message_has_no_language():
    assert report("Чемоданы у твоей тёти".encode() + b"\xff\x00")["language"] == "English"


def test_a_long_message_is_told_how_many_characters_to_drop():
    message = "我们明天下午三点在火车站见面，别忘了带护照和雨伞，到了以后给我打电话，我在出口等你，然后一起去吃晚饭。"
    said = run("hide", "--deck", "-m", message, code=3).err
    drop = int(re.search(r"shorten it by about (\d+) characters", said)[1])
    assert report(message[: -drop - 4])["fits"] and not report(message[: -drop + 5])["fits"]


@pytest.mark.parametrize(
    "entry", json.loads((VECTORS / "packing.json").read_bytes()), ids=lambda entry: entry["name"]
)
def test_frozen_lists_open(entry):
    assert run("reveal", stdin=" ".join(entry["items"])).stdout == entry["message"].encode()
