"""The lists that are sent, drawn from a seed. Names of places and languages are iso-codes'."""

import csv
import gettext
import io
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

ISO_CODES = Path("/usr/share/iso-codes/json")
SIZES = (32, 64, 100)
MARKERS = {"bare": "", "dashed": "- ", "counted": "{}. "}

FORENAMES = """Abel Agnès Bao Birgit Caspar Dalia Emeka Esther Farid Greta Hugo Imani Iñaki Jun
Katya Lars Leila Malik Marit Nadia Odile Pavel Priya Quentin Rosa Søren Tariq Uma Wen Yusuf"""
SURNAMES = """Abara Åberg Baptiste Castillo D'Souza Dvořák Eriksen Fontaine Gallagher Hoang Iqbal
Jansen Kaya Lindqvist Mbeki McAllister Nakamura Olsen Pereira Quinn Reyes Schäfer Smith-Hale
Takács Usman Varga Walsh Xu Yadav Zieliński"""
ADJECTIVES = "Last Silent Burning Hidden Long Crooked Winter Paper Second Drowned Glass Little"
NOUNS = "Orchard Harbour Letter Kingdom Tide Stranger Garden Map Daughter Bridge Hour Island"
TITLES = (
    "The {a} {n}",
    "{a} {n}s",
    "A {n} for the {a} {m}",
    "From the {a} {n}",
    "Who Owns the {n}?",
    "The {n} & the {m} (Book 2)",
    "{n}, {m} and Other Stories of the {a} Years",
)
PARTS = """bolts nuts washers hinges dowels screws nails brackets hooks rivets fuses bulbs plugs
clamps springs gaskets valves staples anchors castors"""
MATERIALS = "brass steel zinc nylon copper oak black spare"
AMOUNTS = ("4", "10", "25", "100", "3 boxes of", "2 bags of", "0.5 kg", "6 x", "1 dozen")
CHORES = (
    "Book|Cancel|Confirm|Pay for|Reschedule|Get a quote for|Find out about",
    "the hall|the van to Leeds|Mrs. Okoye's piano lessons|two tables at Luigi's|the boiler service"
    "|the ferry, both ways|a photographer|the 10 km run",
    "for the weekend of 14 March|before Easter|when Priya is back|by Thursday at the latest"
    "|once the budget is agreed|for June (or July)",
    "|and keep the receipt|and let Hugo know|unless it costs more than 200 euros"
    "|but ask the others first, as they may have plans of their own",
)


@dataclass(frozen=True)
class Cover:
    """A list before anything is hidden in it. Its family is "text", "table" or "json"."""

    name: str
    family: str
    suffix: str
    text: str
    style: str = ""
    language: str = "eng"
    options: tuple[str, ...] = ()  # For `hide`. A receiver gives none.


def iso_names(part: str, locale: str = "") -> list[str]:
    entries = json.loads((ISO_CODES / f"iso_{part}.json").read_text())[part]
    names = {entry["name"] for entry in entries}
    if locale:
        translate = gettext.translation(f"iso_{part}", "/usr/share/locale", [locale]).gettext
        names = {translate(name) for name in names} - names
    return sorted(names)


def person(random: Random) -> str:
    return f"{random.choice(FORENAMES.split())} {random.choice(SURNAMES.split())}"


def surname_first(random: Random) -> str:
    return ", ".join(reversed(person(random).split()))


def book(random: Random) -> str:
    noun, other = random.sample(NOUNS.split(), 2)
    title = random.choice(TITLES).format(a=random.choice(ADJECTIVES.split()), n=noun, m=other)
    return f"{person(random)} - {title}"


def hardware(random: Random) -> str:
    return " ".join(map(random.choice, (AMOUNTS, MATERIALS.split(), PARTS.split())))


def chore(random: Random) -> str:
    return " ".join(random.choice(choices.split("|")) for choices in CHORES).strip()


def one_of(names: list[str]) -> Callable[[Random], str]:
    return lambda random: random.choice(names)


def draw(make: Callable[[Random], str], random: Random, count: int) -> list[str]:
    items: list[str] = []
    while len(items) < count:
        if (item := make(random)) not in items:
            items.append(item)
    return items


def invoices(random: Random, count: int) -> list[dict[str, str]]:
    return [
        {
            "invoice": f"INV-{number}",
            "client": person(random),
            "due": f"2027-{random.randint(1, 12):02}-{random.randint(1, 28):02}",
            "net": f"{random.randint(500, 400_000) // 10 / 10:.2f}",
            "account": f"{random.randint(1, 9999):06}",
        }
        for number in random.sample(range(1000, 9999), count)
    ]


def readings(random: Random, count: int) -> list[dict[str, str]]:
    """No column tells these rows apart."""
    cells = [(station, depth) for station in NOUNS.split() for depth in range(12)]
    return [
        {"station": station, "depth": f"{depth / 2:.1f}", "celsius": f"{random.random() * 9:.2f}"}
        for station, depth in random.sample(cells, count)
    ]


def members(random: Random, count: int) -> list[dict[str, str]]:
    """The one column that tells these rows apart is not the first."""
    return [
        {"team": random.choice(NOUNS.split()), "member": name, "age": str(random.randint(18, 40))}
        for name in draw(person, random, count)
    ]


def as_csv(rows: list[dict[str, str]]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def covers(seed: int, size: int | None = None) -> Iterator[Cover]:
    """Each kind of list in each style, and in each size unless one is given."""
    kinds = {
        "people": (surname_first, "eng"),
        "books": (book, "eng"),
        "hardware": (hardware, "eng"),
        "chores": (chore, "eng"),
        "regions": (one_of(iso_names("3166-2")), "eng"),
        "chinese": (one_of(iso_names("639-2", "zh_CN")), "chi_sim"),
        "japanese": (one_of(iso_names("3166-1", "ja")), "jpn"),
    }
    random = Random(seed)
    for kind, (make, language) in kinds.items():
        for (style, marker), count in zip(MARKERS.items(), random.sample(SIZES, len(SIZES))):
            items = draw(make, random, size or count)
            text = "".join(f"{marker.format(at)}{item}\n" for at, item in enumerate(items, 1))
            yield Cover(f"{kind}-{style}", "text", ".txt", text, style, language)
    for at, count in enumerate((size or count for count in SIZES), 1):
        for table in (invoices, members, readings):
            yield Cover(f"{table.__name__}-{at}", "table", ".csv", as_csv(table(random, count)))
        text = as_csv(invoices(random, count))
        yield Cover(f"by-column-{at}", "table", ".csv", text, options=("--column", "invoice"))
        records = [row | {"net": float(row["net"])} for row in invoices(random, count)]
        for kind, value in (("records", records), ("strings", draw(book, random, count))):
            yield Cover(f"{kind}-{at}", "json", ".json", json.dumps(value, indent=2) + "\n")
