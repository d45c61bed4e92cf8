"""Checks the second decoder against the vectors and the examples in the documents."""

import hashlib
import json
import string
from pathlib import Path

import brotli
import pytest

import decoder
import ff1
import packing
import text_coder
from identity import fold, identities
from keys import KeyOptions, read_key_file, salt_input
from text_model import Model
from text_tables import load_tables

VECTORS = Path(__file__).resolve().parents[1] / "vectors"


def read_vectors(name):
    return (VECTORS / name).read_text(encoding="utf-8")


def read_rows(name):
    lines = [line for line in read_vectors(name).splitlines() if not line.startswith("#")]
    return [pytest.param(*line.split("\t"), id=str(i)) for i, line in enumerate(lines[1:], 1)]


def from_hex(text):
    return b"" if text == "-" else bytes.fromhex(text)


def expected_message(entry):
    if "message_hex" in entry:
        return bytes.fromhex(entry["message_hex"])
    return None if entry["message"] is None else entry["message"].encode()


def open_entry(entry):
    if "mode" in entry:
        number = entry["mode"] == "number"
        return decoder.reveal_raw(entry["items"], number=number, trim=entry.get("trim", False))
    key_file = entry["key_file"].encode() if "key_file" in entry else None
    options = KeyOptions(entry.get("passphrase"), key_file, entry.get("context", ""))
    return decoder.reveal(entry["items"], options)


@pytest.mark.parametrize(
    "entry", json.loads(read_vectors("format-1.json")), ids=lambda entry: entry["name"]
)
def test_format_vector(entry):
    assert open_entry(entry) == expected_message(entry)


@pytest.mark.parametrize("message, code", read_rows("text.tsv"))
def test_text_vector(message, code):
    assert text_coder.decode_text(int(code, 16)) == from_hex(message)


@pytest.mark.parametrize("key, tweak, bits, plain, cipher", read_rows("ff1-radix2.tsv"))
def test_ff1_vector(key, tweak, bits, plain, cipher):
    assert ff1.decrypt(from_hex(key), from_hex(tweak), int(bits), int(cipher, 16)) == int(plain, 16)


def test_brotli_bomb_is_an_error():
    with pytest.raises(packing.MessageTooLarge):
        decoder.reveal(read_vectors("brotli-bomb.txt").splitlines())


def test_message_may_reach_the_size_limit(monkeypatch):
    monkeypatch.setattr(packing, "MAX_MESSAGE", 1000)
    assert packing.decompress(brotli.compress(bytes(1000))) == bytes(1000)
    with pytest.raises(packing.MessageTooLarge):
        packing.decompress(brotli.compress(bytes(1001)))


@pytest.mark.parametrize("limit, least", [("MAX_BYTES", 1), ("SPARE_BITS", 2)])
def test_text_may_reach_its_limits(monkeypatch, limit, least):
    # "a" is one byte, and its code has 2 + 6 bits.
    monkeypatch.setattr(text_coder, limit, least)
    assert text_coder.decode_text(131) == b"a"
    monkeypatch.setattr(text_coder, limit, least - 1)
    assert text_coder.decode_text(131) is None


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_key_file_encoding(encoding, mark):
    secret = bytes(range(32))
    text = f"{mark}# mine\r\nlineup-key-1:{secret.hex(' ')}\r\n"
    assert read_key_file(text.encode(encoding)) == secret


# The examples of format.md.

RANKING = [
    ("Oslo", "oslo", 17, 7, 2, 73229764608000, 20922789888000),
    ("São Paulo", "saopaulo", 16, 12, 1, 88921857024000, 1307674368000),
    ("Rome", "rome", 15, 11, 1, 89880818227200, 87178291200),
    ("OSLO", "oslo", 14, 7, 1, 89924407372800, 6227020800),
    ("Seoul", "seoul", 13, 10, 1, 89929197388800, 479001600),
    ("Perth", "perth", 12, 7, 1, 89929476806400, 39916800),
    ("Cairo", "cairo", 11, 2, 1, 89929484064000, 3628800),
    ("Tunis", "tunis", 10, 8, 1, 89929486967040, 362880),
    ("Bern", "bern", 9, 1, 1, 89929487007360, 40320),
    ("Zürich", "zurich", 8, 7, 1, 89929487042640, 5040),
    ("Lima", "lima", 7, 4, 1, 89929487045520, 720),
    ("Hanoi", "hanoi", 6, 2, 1, 89929487045760, 120),
    ("Accra", "accra", 5, 0, 1, 89929487045760, 24),
    ("Quito", "quito", 4, 2, 1, 89929487045772, 6),
    ("Dakar", "dakar", 3, 0, 1, 89929487045772, 2),
    ("Riga", "riga", 2, 1, 1, 89929487045773, 1),
    ("Kraków", "krakow", 1, 0, 1, 89929487045773, 1),
]
ITEMS = [row[0] for row in RANKING]
IDS = [row[1] for row in RANKING]
OPTIONS = KeyOptions(passphrase="seven green bottles", context="May")
ARRANGEMENTS = 177843714048000
SALT = bytes.fromhex("803dcec603ee27021218c1e3d4b8044e7a2b5a4e9df4bfa1f9083d0bb6393338")
KEY = bytes.fromhex("edaa7e5de85534ea9587d1d4461581f52fe87bef061f97199d5afbeb36f80042")


def test_example_rank():
    assert identities(ITEMS) == IDS
    assert decoder.count_arrangements(IDS) == ARRANGEMENTS
    assert decoder.count_frames(ARRANGEMENTS) == 2713679718
    assert list(decoder.ranking_steps(IDS)) == [row[2:] for row in RANKING]


def test_example_key():
    fields = salt_input("May", IDS)
    assert len(fields) == 250
    assert hashlib.sha256(fields).digest() == SALT
    assert OPTIONS.key(IDS) == KEY


def test_example_frame():
    assert ff1.decrypt(KEY, decoder.TWEAK, 48, 89929487045773) == 246960831922220
    assert ff1.decrypt(KEY, decoder.TWEAK, 48, 246960831922220) == 455594133
    assert decoder.frame_of(89929487045773, ARRANGEMENTS, KEY) == 455594133


def test_example_message():
    assert 455594133 == 0b110110010_0111110100001001_010_1 == 434 << 20 | 32009 << 4 | 2 << 1 | 1
    assert packing.packed_message(455594133) == 434
    assert packing.unpack(434) == text_coder.decode_text(217) == b"Hi."
    assert decoder.reveal(ITEMS, OPTIONS) == b"Hi."


@pytest.mark.parametrize("numeral, data", [(0, ""), (1, "00"), (256, "ff"), (257, "0000")])
def test_numeral(numeral, data):
    assert packing.numeral_bytes(numeral).hex() == data


def test_no_items_trim_to_zero():
    assert decoder.reveal_raw([], number=True, trim=True) == b"0"


# The examples of identity.md.


@pytest.mark.parametrize(
    "text, identity",
    [
        ("São Paulo", "saopaulo"),
        ("SAO PAULO", "saopaulo"),
        ('"Sao-Paulo".', "saopaulo"),
        ("Straße", "strasse"),
        ("İZMİR", "izmir"),
        ("Diyarbakır", "diyarbakir"),
        ("ﬁve ½", "five1⁄2"),
        ("C++ $5", "c++$5"),
        ("Øre", "øre"),
        ("?!", ""),
    ],
)
def test_folding(text, identity):
    assert fold(text) == identity


def test_ascii_that_stays():
    kept = set(fold("".join(map(chr, range(128)))))
    assert kept == set(string.ascii_lowercase + string.digits + "$+<=>^`|~")


def test_cards_need_every_item():
    assert identities(["10h", "T♥", "ten of hearts"]) == ["th", "th", "th"]
    assert identities(["10h", "T♥", "Oslo"]) == ["10h", "t♥", "oslo"]


# The example of text-model.md: fork, part, inputs 0 to 7, 10, 21 and 22, odds, left, goes right.

DECISIONS = [
    (0, 0, [159, 96, 439, 95, 439, 95, 439, 95], 0, [40, 40], 392, 229824, True),
    (192, 2, [76, 91, 34, 95, 34, 95, 34, 95], 0, [-56, 0], 23, 1795446824, True),
    (198, 2, [18, 83, -10, 82, -10, 82, -10, 82], 0, [-32, -24], -5, 1266220312, False),
    (199, 2, [-16, 65, -9, 67, -9, 67, -9, 67], 0, [-4, -12], 2, 623369999, True),
    (201, 2, [20, 47, 42, 50, 42, 50, 42, 50], 0, [40, 24], 45, 237817456, True),
    (202, 2, [-80, 33, -116, 39, -116, 39, -116, 39], 0, [-84, -60], -161, 347683072, False),
    (229, 3, [0, 0, 0, 0, 0, 0, 0, 0], 0, [20, 16], 190, 39175557, True),
    (0, 0, [642, 21, 656, 33, 656, 33, 656, 33], 72, [20, 56], 654, 247003, True),
    (192, 2, [-334, 21, -340, 33, -340, 33, -340, 33], 72, [0, -12], -290, 296171865, False),
    (193, 2, [-58, 21, -74, 33, -74, 33, -74, 33], 0, [56, 16], -30, 176203515, True),
    (195, 2, [13, -3, 30, 5, 30, 5, 30, 5], 0, [60, 24], 78, 34899883, True),
    (196, 2, [-108, -17, -195, -7, -195, -7, -195, -7], 0, [-92, -68], -252, 79912803, False),
    (229, 3, [0, 0, 0, 0, 0, 0, 0, 0], 72, [-32, -52], -310, 77292712, False),
]


def test_decisions_for_hi():
    interval = text_coder.Interval(54)
    seen = []

    def record(decision):
        fork, part, inputs, odds = decision
        left = interval.left_width(odds)
        right = interval.goes_right(decision)
        assert not any(inputs[8:10] + inputs[11:21])
        seen.append((fork, part, inputs[:8], inputs[10], inputs[21:], odds, left, right))
        return right

    model = Model(load_tables(), record)
    assert bytes([model.next_byte(), model.next_byte()]) == b"Hi"
    assert seen == DECISIONS
