"""Tables and JSON from end to end, saved anew and judged by Python's csv and json."""

import csv
import io
import json
import random
import re
from datetime import date

import pytest
from conftest import ROOT, run

ROWS = ROOT / "tests" / "vectors" / "rows"
SENDER = ["--key-file", ROWS.parent / "files" / "sender.key"]
MESSAGE = "at noon"
TOWNS = ["Oslo", "Lima", "Portland, Maine", "Kraków", "Osaka"]


def orders(with_key=True):
    rng = random.Random(12)
    return [
        {
            "date": f"2026-{rng.randint(1, 12):02}-{rng.randint(1, 28):02}",
            **({"ref": f"A{number}"} if with_key else {}),
            "town": rng.choice(TOWNS),
            "amount": f"{rng.randint(1, 2000)}.{rng.choice(['00', '50', '99'])}",
            "zip": f"{rng.randint(1000, 20000):05}",
        }
        for number in rng.sample(range(10000, 99999), 40)
    ]


def as_csv(rows, **dialect):
    out = io.StringIO()
    writer = csv.DictWriter(out, list(rows[0]), **dialect)
    writer.writeheader()
    writer.writerows(rows)
    return out.getvalue()


def as_markdown(rows):
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(row.values() for row in rows)]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def with_numbers(rows):
    return [{**row, "amount": float(row["amount"]), "zip": int(row["zip"])} for row in rows]


def in_german(rows):
    marks = str.maketrans(",.", ".,")
    return [
        {
            **row,
            "date": ".".join(reversed(row["date"].split("-"))),
            "amount": f"{float(row['amount']):,.2f} €".translate(marks),
        }
        for row in rows
    ]


SAVES = {
    "numbers": lambda rows: as_csv(with_numbers(rows)),
    "german": lambda rows: as_csv(in_german(rows), delimiter=";"),
    "months": lambda rows: as_csv(
        [{**row, "date": f"{date.fromisoformat(row['date']):%d-%b-%y}"} for row in rows]
    ),
    "tabs": lambda rows: as_csv(rows, delimiter="\t", quoting=csv.QUOTE_ALL),
    "moved": lambda rows: as_csv([dict(reversed(row.items())) for row in rows]),
    "index": lambda rows: as_csv([{"": at, **row} for at, row in enumerate(with_numbers(rows))]),
    "appended": lambda rows: as_csv([{**row, "seen": row["zip"] > "1"} for row in rows]),
    "json": lambda rows: json.dumps(with_numbers(rows), indent=1),
    "json lines": lambda rows: "".join(json.dumps(row) + "\n" for row in with_numbers(rows)),
    "json columns": lambda rows: json.dumps(
        {name: dict(enumerate(row[name] for row in rows)) for name in rows[0]}
    ),
    "markdown": as_markdown,
}
EDITS = {
    "added": lambda rows: as_csv([{"id": row["ref"][::-1], **row} for row in rows]),
    "dropped": lambda rows: as_csv([{"town": row["town"], "ref": row["ref"]} for row in rows]),
    "edited": lambda rows: as_csv([{**row, "amount": "0"} for row in rows]),
}


def hide(text, *options):
    return run("hide", *SENDER, "-m", MESSAGE, *options, stdin=text)


def hidden_rows(rows, *options):
    found = list(csv.DictReader(io.StringIO(hide(as_csv(rows), *options).out)))
    assert found != rows and sorted(map(str, found)) == sorted(map(str, rows))
    return found


def reveal(text, code=0):
    return run("reveal", *SENDER, stdin=text, code=code).out


@pytest.mark.parametrize("with_key", [True, False], ids=["key", "values"])
@pytest.mark.parametrize("save", SAVES)
def test_a_table_survives_saving(save, with_key):
    assert reveal(SAVES[save](hidden_rows(orders(with_key)))) == MESSAGE


@pytest.mark.parametrize("edit", EDITS)
def test_with_a_key_the_other_columns_may_change(edit):
    assert reveal(EDITS[edit](hidden_rows(orders()))) == MESSAGE


@pytest.mark.parametrize("style", ["{}", "{}.0", "{:06}", "{:,},00"])
def test_an_id_of_whole_numbers_is_a_key_however_it_is_written(style):
    rows = [{"id": str(at * 50), **row} for at, row in enumerate(orders(False))]
    saved = [{"new": "x", "id": style.format(int(row["id"]))} for row in hidden_rows(rows)]
    assert reveal(as_csv(saved, delimiter=";")) == MESSAGE
    items = json.loads(hide(as_csv(rows), "--json").out)["items"]
    assert reveal(json.dumps(items)) == MESSAGE


def test_whole_rows_rely_on_each_cell_as_written():
    rows = hidden_rows(orders(), "--whole-rows")
    assert reveal(as_csv(rows)) == MESSAGE
    assert reveal(SAVES["numbers"](rows), code=1) == ""


def test_hide_says_what_it_relies_on_and_warns_only_of_what_is_left():
    risky = [{**row, "part": "1/4"} for row in orders()]
    said = hide(as_csv(risky)).err
    assert 'column "ref"' in said and "may rewrite" not in said
    said = hide(as_csv(orders(False))).err
    assert "all their values" in said and "may rewrite" not in said
    assert 'may rewrite "1/4"' in hide(as_csv([{**row, "ref": "x"} for row in risky])).err


@pytest.mark.parametrize("write", [as_csv, json.dumps, as_markdown], ids=["csv", "json", "md"])
def test_any_kind_of_table_stays_sorted(write):
    rows = sorted(orders(), key=lambda row: row["town"])
    assert "--keep-sorted" in hide(write(rows)).err
    result = hide(write(rows), "--keep-sorted", "town")
    assert "in sequence" not in result.err and result.out != write(rows)
    towns = re.findall("Oslo|Lima|Portland|Krak|Osaka", result.out)
    assert len(towns) == len(rows) and towns == sorted(towns)
    assert reveal(result.out) == MESSAGE


def test_a_sorted_table_survives_saving():
    rows = hidden_rows(sorted(orders(), key=lambda row: row["town"]), "--keep-sorted", "town")
    assert [row["town"] for row in rows] == sorted(row["town"] for row in rows)
    assert reveal(SAVES["json"](rows)) == reveal(SAVES["index"](rows)) == MESSAGE


@pytest.mark.parametrize("write", [as_csv, json.dumps, as_markdown], ids=["csv", "json", "md"])
def test_any_kind_of_table_takes_a_column(write):
    sent = hide(write(orders()), "--column", "zip").out
    assert reveal(sent.replace("Oslo", "Bergen").replace("A", "B")) == MESSAGE


@pytest.mark.parametrize("with_key", [True, False], ids=["key", "values"])
@pytest.mark.parametrize("write", [as_csv, json.dumps], ids=["csv", "json"])
def test_the_items_are_whole_rows_and_open(write, with_key):
    rows = orders(with_key)
    items = json.loads(hide(write(rows), "--json").out)["items"]
    assert sorted(sorted(item.split(", ")) for item in items) == sorted(
        sorted(", ".join(row.values()).split(", ")) for row in rows
    )
    assert reveal(json.dumps(items)) == reveal("\n".join(items)) == MESSAGE
    reply = run("batch", *SENDER, stdin=json.dumps({"op": "reveal", "items": items}))
    assert json.loads(reply.out)["message"] == MESSAGE


def test_text_stays_text():
    formulas = ["=1+2", "+44 20 7946", "@home", "-milk", '=HYPERLINK("a","b")']
    others = ["-5", "-1e-7", "007", "true", "# one", 'say "hi"', "a,b", "a;b", "two\nlines"]
    items = formulas + others + [f"item {letter}" for letter in "abcdefghijklmnop"]
    for layout, delimiter in ("csv", ","), ("tsv", "\t"):
        result = hide(json.dumps(items), "--as", layout)
        cells = [cell for (cell,) in csv.reader(io.StringIO(result.out), delimiter=delimiter)]
        assert sorted(cells) == sorted("'" * (item in formulas) + item for item in items)
        assert "formula" in result.err and reveal(result.out) == MESSAGE
    table = as_csv([{"name": item, "n": "007"} for item in items], quoting=csv.QUOTE_ALL)
    records = json.loads(hide(table, "--as", "json").out)
    assert sorted((row["name"], row["n"]) for row in records) == [(i, "007") for i in sorted(items)]


def test_the_longest_array_is_counted_in_elements():
    file = {"notes": ["x" * 900, "y" * 900], "tags": [f"t{number}" for number in range(40)]}
    result = json.loads(hide(json.dumps(file)).out)
    assert result["notes"] == file["notes"] and result["tags"] != file["tags"]
    assert sorted(result["tags"]) == sorted(file["tags"])


def test_an_array_of_numbers_survives_saving():
    sent = hide("[" + ", ".join(f"{number * 7 % 41}.50" for number in range(40)) + "]").out
    assert reveal(json.dumps(json.loads(sent))) == MESSAGE


def test_a_short_table_beside_a_list_opens():
    table = as_markdown([{"name": f"Ann {town[:3]}", "town": town[:3]} for town in TOWNS])
    fruits = "fig lime pear plum kiwi date sloe yuzu quince melon".split()
    text = f"# A\n\n{table}\n## B\n\n" + "".join(f"- {fruit}\n" for fruit in fruits)
    assert reveal(run("hide", *SENDER, "-m", "hi", stdin=text).out) == "hi"


def test_a_named_column_shows_the_header():
    fruits = [f"{first}{second}" for first in "bcdfgh" for second in ("an", "el", "ip", "ot")]
    with open("fruits.csv", "w") as file:
        print("produce", *fruits, sep="\n", file=file)
    sent = hide("", "fruits.csv", "--column", "produce").out
    assert sent.startswith("produce\n") and reveal(sent) == MESSAGE


def test_the_members_of_an_object_open_inside_a_message():
    members = {row["ref"]: row["town"] for row in orders()}
    sent = hide(json.dumps(members, indent=1)).out
    assert json.loads(sent) == members and list(json.loads(sent)) != list(members)
    assert reveal(f"Hi Sam,\n\n```json\n{sent}\n```\n\nRobin\n") == MESSAGE


def test_json_lines_may_hold_strings():
    strings = [f'Zoë "{number}"' for number in range(40)]
    sent = hide("".join(json.dumps(text) + "\n" for text in strings)).out
    found = [json.loads(line) for line in sent.splitlines()]
    assert sorted(found) == sorted(strings)
    assert reveal(json.dumps(found, ensure_ascii=False)) == MESSAGE


@pytest.mark.parametrize("path", sorted((ROWS / "files").iterdir()), ids=lambda path: path.name)
def test_a_frozen_table(path):
    assert run("reveal", path, *SENDER).out == reveal(path.read_bytes()) == "back by ten"


@pytest.mark.parametrize(
    "vector", json.loads((ROWS / "lists.json").read_bytes()), ids=lambda vector: vector["name"]
)
def test_frozen_rows(vector):
    request = {"op": "reveal", **{key: vector[key] for key in ("items", "groups") if key in vector}}
    reply = json.loads(run("batch", *SENDER, stdin=json.dumps(request)).out)
    assert reply["message"] == vector["message"]


def test_hide_says_when_the_receiver_must_name_the_column():
    table = "id,name,price\n" + "".join(f"r{n},town {n * n},{n // 2}.50\n" for n in range(40))
    sent = hide(table, "--column", "price")
    assert 'would not try the column "price"' in sent.err
    assert run("reveal", *SENDER, "--column", "price", stdin=sent.out).out == MESSAGE
    assert "would not try" not in hide(table, "--column", "name").err


def test_a_conversion_names_the_total_that_it_drops_and_not_the_header():
    table = "name,seats\n" + "".join(f"town {n * n},2\n" for n in range(40)) + "Total,80\n"
    assert 'such as "Total,80"' in hide(table, "--as", "json").err
