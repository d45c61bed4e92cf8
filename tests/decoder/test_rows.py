"""Checks the second decoder's rows against the frozen vectors."""

import json

import pytest

import decoder
import groups
import rows
from keys import KeyOptions
from test_decoder import read_vectors


def test_values():
    for line in read_vectors("rows/values.tsv").splitlines()[2:]:
        row, _, text = line.partition("\t")
        assert rows.by_values(row) == text, row


@pytest.mark.parametrize(
    "entry", json.loads(read_vectors("rows/lists.json")), ids=lambda entry: entry["name"]
)
def test_list(entry):
    options = KeyOptions(key_file=read_vectors("files/sender.key").encode())

    def reveal(texts):
        if "groups" in entry:
            return groups.reveal(texts, entry["groups"], options)
        return decoder.reveal(texts, options)

    assert reveal(entry["texts"]) == entry["message"].encode()
    assert entry["texts"] in rows.ways(entry["items"])
