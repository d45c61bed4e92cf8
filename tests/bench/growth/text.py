"""Plain-text covers of n distinct items, for the growth benchmark."""

from typing import Callable


def word(number: int) -> str:
    """Letters alone, scattered, so that no list is sorted or numbered."""
    number = (number * 7_368_787 + 11) % 26**6
    return "".join(chr(ord("a") + number // 26**place % 26) for place in range(6))


def repeated(n: int, pattern: str) -> str:
    return "".join(pattern.format(word=word(i), number=i + 1) for i in range(n))


def in_groups(n: int, size: int, heading: str, item: str) -> str:
    return "".join(
        (heading.format(word(n + i)) if i % size == 0 else "") + item.format(word(i))
        for i in range(n)
    )


def lines(n: int) -> str:
    return repeated(n, "{word}\n")


def sections(n: int) -> str:
    return in_groups(n, 10, "\n{}:\n", "{}\n")


def nested(n: int) -> str:
    return in_groups(n * 9 // 10, 9, "- {}\n", "  - {}\n")


def paragraphs(n: int) -> str:
    return repeated(n, "{word}\n{number} Mill Lane\n{word}@example.org\n\n")


def sentences(n: int) -> str:
    return "".join(
        f"{word(n + i)}: {', '.join(map(word, range(i, min(i + 20, n))))}.\n"
        for i in range(0, n, 20)
    )


def vcard(n: int) -> str:
    return repeated(n, "BEGIN:VCARD\r\nVERSION:4.0\r\nFN:{word}\r\nEND:VCARD\r\n")


def icalendar(n: int) -> str:
    event = "BEGIN:VEVENT\r\nUID:{number}\r\nSUMMARY:{word}\r\nEND:VEVENT\r\n"
    return f"BEGIN:VCALENDAR\r\nVERSION:2.0\r\n{repeated(n, event)}END:VCALENDAR\r\n"


def bibtex(n: int) -> str:
    return repeated(n, "@book{{{word},\n  title = {{Volume {number}}}\n}}\n\n")


def pls(n: int) -> str:
    tracks = repeated(n, "File{number}={word}.mp3\nTitle{number}={word}\n")
    return f"[playlist]\n{tracks}NumberOfEntries={n}\nVersion=2\n"


def m3u(n: int) -> str:
    return "#EXTM3U\n" + in_groups(n, 10, "#EXTGRP:{}\n", "#EXTINF:200,{0}\n{0}.mp3\n")


def toml(n: int) -> str:
    return "songs = [\n" + repeated(n, '  "{word}",\n') + "]\n"


LAYOUTS: dict[str, tuple[str, Callable[[int], str]]] = {
    "lines": ("list.txt", lines),
    "lines in sections of 10": ("list.txt", sections),
    "nested lines": ("list.txt", nested),
    "paragraphs": ("list.txt", paragraphs),
    "labelled sentences": ("list.txt", sentences),
    "vCard": ("list.vcf", vcard),
    "iCalendar": ("list.ics", icalendar),
    "BibTeX": ("list.bib", bibtex),
    "PLS": ("list.pls", pls),
    "M3U in groups of 10": ("list.m3u", m3u),
    "TOML": ("list.toml", toml),
}
