"""Spreadsheets and the tools for CSV and JSON."""

import csv
import functools
import html
import io
import json
import re
from collections.abc import Sequence
from datetime import date
from typing import Any

from channel import Channel, Sent, each, libreoffice, pipe

TO_CSV = "csv:Text - txt - csv (StarCalc)"
DAY_ZERO = date(1899, 12, 30)
GERMAN_DATE, GERMAN_AMOUNT = "1033;1031;TT.MM.JJJJ", "1033;1031;#.##0,00"


@functools.cache
def workbooks(lists: tuple[Sent, ...], target: str) -> list[bytes]:
    english_csv = "--infilter=CSV:44,34,76,1,,1033"
    return libreoffice([sent.text for sent in lists], ".csv", target, english_csv)


def saved_again(lists: Sequence[Sent]) -> list[bytes]:
    return libreoffice(workbooks(tuple(lists), "xlsx"), ".xlsx", f"{TO_CSV}:44,34,76")


def german_cell(cell: str) -> str:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", cell):
        return f'<td sdval="{(date.fromisoformat(cell) - DAY_ZERO).days}" sdnum="{GERMAN_DATE}">'
    if re.fullmatch(r"\d+\.\d+", cell):
        return f'<td sdval="{cell}" sdnum="{GERMAN_AMOUNT}">'
    return f"<td>{html.escape(cell)}"


def saved_in_german(lists: Sequence[Sent]) -> list[bytes]:
    """Calc takes each cell's value and format from a page, and saves what it then shows."""
    pages = [
        '<meta charset="utf-8"><table>'
        + "".join(f"<tr>{''.join(map(german_cell, row))}" for row in csv.reader(sent.lines))
        + "</table>"
        for sent in lists
    ]
    return libreoffice(pages, ".html", f"{TO_CSV}:59,34,76", "--infilter=HTML (StarCalc)")


def frame(sent: Sent, **how: Any) -> Any:
    import pandas  # Only here, so that the other channels run without it.

    return pandas.read_csv(io.StringIO(sent.text), **how)


def in_german(sent: Sent) -> str:
    table = frame(sent)
    if "due" in table:
        table["due"] = table["due"].astype("datetime64[ns]")
    return str(table.to_csv(sep=";", decimal=",", date_format="%d.%m.%Y", index=False))


def tool(family: str, suffix: str, *command: str) -> Channel:
    carry = each(lambda sent: pipe(sent.text, *command))
    return Channel("data tools", " ".join(command), family, suffix, carry)


def in_one_line(sent: Sent) -> str:
    return json.dumps(json.loads(sent.text), ensure_ascii=False, separators=(",", ":"))


PANDAS = {
    "pandas": (".csv", lambda sent: frame(sent).to_csv(index=False)),
    "pandas as text with an index": (".csv", lambda sent: frame(sent, dtype=str).to_csv()),
    "pandas with an index": (".csv", lambda sent: frame(sent).to_csv()),
    "pandas in German": (".csv", in_german),
    "pandas to JSON": (".json", lambda sent: frame(sent).to_json(orient="records")),
    "pandas to HTML": (".html", lambda sent: frame(sent).to_html()),
}
CHANNELS = [
    Channel("spreadsheets", "Excel", "table", ".xlsx", lambda s: workbooks(tuple(s), "xlsx")),
    Channel("spreadsheets", "OpenDocument", "table", ".ods", lambda s: workbooks(tuple(s), "ods")),
    Channel("spreadsheets", "saved as CSV again", "table", ".csv", saved_again),
    Channel("spreadsheets", "saved as German CSV", "table", ".csv", saved_in_german),
    *(Channel("data tools", name, "table", end, each(how)) for name, (end, how) in PANDAS.items()),
    tool("table", ".csv", "mlr", "--csv", "--quote-all", "cat"),
    tool("table", ".csv", "mlr", "--csv", "cat", "-n"),
    tool("table", ".json", "mlr", "--icsv", "--ojson", "cat"),
    tool("table", ".md", "mlr", "--icsv", "--omd", "cat"),
    tool("table", ".tsv", "mlr", "--icsv", "--otsv", "sort-within-records"),
    tool("table", ".jsonl", "mlr", "--icsv", "--ojsonl", "cat", "-n"),
    Channel("data tools", "JSON formatted anew", "json", ".json", each(in_one_line)),
    tool("json", ".json", "jq", "--sort-keys", "{data: .}"),
    tool("json", ".jsonl", "jq", "--compact-output", ".[]"),
]
