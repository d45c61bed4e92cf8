"""Checks the second decoder's format 2 against the vectors and the example in the documents."""

import json

import pytest

import decoder
import groups
from identity import identities
from keys import KeyOptions
from test_decoder import expected_message, read_vectors

EXAMPLE = (
    "Kyiv Rome Graz Bern Oslo Riga Dakar Lagos Quito Cairo Lima Accra Tunis "
    "Perth Hanoi Osaka Seoul Delhi"
).split()


@pytest.mark.parametrize(
    "entry", json.loads(read_vectors("format-2.json")), ids=lambda entry: entry["name"]
)
def test_format_vector(entry):
    key_file = entry["key_file"].encode() if "key_file" in entry else None
    options = KeyOptions(entry.get("passphrase"), key_file, entry.get("context", ""))
    assert groups.reveal(entry["items"], entry["groups"], options) == expected_message(entry)


def test_worked_example():
    ids = identities(EXAMPLE)
    assert groups.rank_of_groups(groups.split(ids, [6, 7, 5])) == 152105121
    assert decoder.frame_of(152105121, 435456000, KeyOptions().key(ids), groups.TWEAK) == 868
    assert groups.reveal(EXAMPLE, [6, 7, 5], KeyOptions()) == b"Hi."
