"""Writes long lists in each layout."""

import json
import random
from collections.abc import Callable
from dataclasses import dataclass

SYLLABLES = [consonant + vowel for consonant in "bdfghklmnprstvwz" for vowel in "aeiou"]


def names(count: int) -> list[str]:
    """Distinct made-up names such as `Bakelo Tumira`, in no order."""
    words = [(a + b + c).title() for a in SYLLABLES for b in SYLLABLES for c in SYLLABLES]
    numbers = random.Random(count).sample(range(len(words) ** 2), count)
    return [f"{words[n // len(words)]} {words[n % len(words)]}" for n in numbers]


def lines(items: list[str]) -> str:
    return "\n".join(items) + "\n"


def numbered(items: list[str]) -> str:
    return lines([f"{number}. {item}" for number, item in enumerate(items, 1)])


def sentence(items: list[str]) -> str:
    return f"With love: {', '.join(items[:-1])} and {items[-1]}.\n"


def table(separator: str) -> Callable[[list[str]], str]:
    return lambda items: lines([row.replace(" ", separator) for row in ["first last", *items]])


def playlist(items: list[str]) -> str:
    return lines(["#EXTM3U", *(f"#EXTINF:180,{item}\n{item}.mp3" for item in items)])


def letter(slots: int) -> str:
    """A template for `hide --template`."""
    return "We met {}.\n" * slots


@dataclass(frozen=True)
class Layout:
    name: str
    suffix: str
    write: Callable[[list[str]], str]
    in_prose: bool = False


LINES = Layout("lines", "txt", lines)
LAYOUTS = (
    LINES,
    Layout("numbered lines", "txt", numbered),
    Layout("a sentence", "txt", sentence),
    Layout("CSV", "csv", table(",")),
    Layout("TSV", "tsv", table("\t")),
    Layout("JSON", "json", json.dumps),
    Layout("M3U", "m3u", playlist),
    Layout("prose", "txt", lines, in_prose=True),
)
