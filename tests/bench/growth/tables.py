"""Tables and JSON of any length, for the growth benchmark."""

import json


def word(number: int) -> str:
    """Letters that differ for each number, in no order."""
    digits = f"{number * 2654435761 % 2**32:08x}"
    return digits.translate(str.maketrans("0123456789", "ghijklmnop"))


def row(number: int) -> str:
    return f"{word(number)},{number * 7919 % 1009},2026-{number * 7 % 12 + 1:02}-15\n"


def csv_by_key(n: int) -> str:
    return "name,amount,date\n" + "".join(map(row, range(n)))


def csv_by_values(n: int) -> str:
    rows = (f"{i * 2654435761 % 2**32}.5,{i * 7919 % 1009},open\n" for i in range(n))
    return "amount,quantity,status\n" + "".join(rows)


def csv_in_groups(n: int) -> str:
    return "name,amount,date\n" + "".join(row(i) + "\n" * (i % 5 == 4) for i in range(n))


def json_strings(n: int) -> str:
    return json.dumps([word(i) for i in range(n)], indent=1)


def json_records(n: int) -> str:
    return json.dumps({"data": [{"name": word(i), "amount": i * 7919 % 1009} for i in range(n)]})


def json_members(n: int) -> str:
    return json.dumps({word(i): i * 7919 % 1009 for i in range(n)})


def json_lines(n: int) -> str:
    return "".join(json.dumps({"name": word(i), "tags": ["a", "b"]}) + "\n" for i in range(n))


LAYOUTS = {
    "CSV by a key": ("list.csv", csv_by_key),
    "CSV by values": ("list.csv", csv_by_values),
    "CSV in groups": ("list.csv", csv_in_groups),
    "JSON strings": ("list.json", json_strings),
    "JSON records": ("list.json", json_records),
    "JSON members": ("list.json", json_members),
    "JSON Lines": ("list.jsonl", json_lines),
}
