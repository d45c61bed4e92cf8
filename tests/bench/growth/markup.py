"""Markdown and HTML files of n distinct items, for the growth benchmark."""

from collections.abc import Callable

SECTION = 10


def name(number: int) -> str:
    """A distinct name for each number, in no sorted order."""
    return f"Item {number * 2654435761 % 2**32:x}"


def sections(n: int) -> list[range]:
    return [range(at, min(at + SECTION, n)) for at in range(0, n, SECTION)]


def markdown_list(n: int) -> str:
    return "# Links\n\n" + "".join(f"- [{name(i)}](https://example.org/{i})\n" for i in range(n))


def markdown_sections(n: int) -> str:
    return "".join(
        f"## Shelf {part.start}\n\n" + "".join(f"- {name(i)}\n" for i in part) + "\n"
        for part in sections(n)
    )


def markdown_table(n: int) -> str:
    rows = "".join(f"| {name(i)} | {i * 37 % 101} |\n" for i in range(n))
    return "| name | count |\n| --- | --- |\n" + rows


def html_list(n: int) -> str:
    items = "".join(f"<li>{name(i)}</li>\n" for i in range(n))
    return "<!DOCTYPE html>\n<ul>\n" + items + "</ul>\n"


def html_sections(n: int) -> str:
    return "<!DOCTYPE html>\n" + "".join(
        f"<h2>Shelf {part.start}</h2>\n<ul>" + "".join(f"<li>{name(i)}\n" for i in part) + "</ul>\n"
        for part in sections(n)
    )


def html_table(n: int) -> str:
    rows = "".join(f"<tr><td>{name(i)}</td><td>{i * 37 % 101}</td></tr>\n" for i in range(n))
    return "<!DOCTYPE html>\n<table>\n<tr><th>name</th><th>count</th></tr>\n" + rows + "</table>\n"


LAYOUTS: dict[str, tuple[str, Callable[[int], str]]] = {
    "Markdown list": ("list.md", markdown_list),
    "Markdown sections": ("sections.md", markdown_sections),
    "Markdown table": ("table.md", markdown_table),
    "HTML list": ("list.html", html_list),
    "HTML sections": ("sections.html", html_sections),
    "HTML table": ("table.html", html_table),
}
