"""Markdown and HTML as covers and as wrappings, judged by markdown-it and html5lib."""

import html
import html.entities
import json
import random
from pathlib import Path

import pytest
from conftest import ROOT, SANITIZED, run
from test_limits import capped

html5lib = pytest.importorskip("html5lib")
markdown_it = pytest.importorskip("markdown_it")

CASES = ROOT / "tests" / "layouts" / "cases"
NAMES = [f"{a} {b}" for a in ("Amber", "Blue", "Cold", "Dry", "Zoë's") for b in "KLMNOPQR"]
AWKWARD = ["# a", "1. b", "*c* _d_", "<i>e</i>", "f &amp; g", "[h](i)", "[x] j", "k | l", "`m`"]
AWKWARD += ["- n", "o\\", "> p", "~~q~~", "---r", "<!-- s", "![t][u]", "2) v", "é ü 東京"]


def parsed(text, kind):
    if kind in ("md", "markdown"):
        text = markdown_it.MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text)
    return html5lib.parse(text, namespaceHTMLElements=False)


def shape(element):
    """The tree, up to the order of items, options and rows."""
    fixed, moving = [(element.text or "").split()], []
    for child in element:
        if isinstance(child.tag, str):
            moves = child.tag in ("li", "option", "dt", "dd", "tr", "ul")
            (moving if moves else fixed).append(shape(child))
        fixed.append((child.tail or "").split())
    return repr((element.tag, [part for part in fixed if part], sorted(moving)))


def texts(tree, tag):
    return ["".join(element.itertext()) for element in tree.iter(tag)]


def hide(name, text, key, *options):
    Path(name).write_bytes(text.encode() if isinstance(text, str) else text)
    return run("hide", name, "-m", "hi", *key, *options)


def reveal(text, key):
    return run("reveal", *key, stdin=text).out.strip()


def bullets(names, indent=""):
    return "".join(f"{indent}- {name}\n" for name in names)


def tagged(tag, names):
    return "".join(f"<{tag}>{html.escape(name)}</{tag}>\n" for name in names)


@pytest.mark.parametrize(
    "case",
    "markdown/readme.md markdown/wider-numbers.md markdown/pinned.md markdown/tables.md "
    "markdown/loose.md html/lists.html html/options.html html/table.html html/tangled.html "
    "html/leak-past-table.html".split(),
)
def test_an_outside_parser_finds_the_same_tree_however_often_a_file_is_hidden_in(case, key):
    kind = case.split(".")[1]
    more = bullets(NAMES) if kind == "md" else f"<ul>{tagged('li', NAMES)}</ul>"
    text = (CASES / case).read_text() + "\n" + "<hr>\n\n" + more
    expected = shape(parsed(text, kind))
    for _ in range(3):
        text = hide(f"cover.{kind}", text, key).out
        assert shape(parsed(text, kind)) == expected
    assert reveal(text, key) == "hi"


def test_a_nested_list_opens_after_it_was_rendered(key):
    sections = [bullets(NAMES[at : at + 10], "  ") for at in range(0, 40, 10)]
    cover = "# Trip\n\n" + "".join(f"- Day \\& {n}\n{text}" for n, text in enumerate(sections))
    sent = hide("trip.md", cover, key).out
    assert reveal(markdown_it.MarkdownIt().render(sent), key) == "hi"


@pytest.mark.parametrize("kind", ["markdown", "html"])
def test_written_items_stay_text(kind, key):
    items = AWKWARD + NAMES
    sent = hide("list.json", json.dumps(items), key, "--as", kind).out
    tree = parsed(sent, kind)
    assert sorted(texts(tree, "li")) == sorted(items)
    assert not [child for item in tree.iter("li") for child in item]
    assert reveal(sent, key) == "hi"


@pytest.mark.parametrize("kind", ["markdown", "html"])
def test_written_cells_stay_text(kind, key):
    rows = list(zip(NAMES, AWKWARD * 3))
    table = "name\tnote\n" + "".join(f"{name}\t{note}\n" for name, note in rows)
    sent = hide("list.tsv", table, key, "--as", kind).out
    tree = parsed(sent, kind)
    assert texts(tree, "th") == ["name", "note"]
    assert sorted(tuple(texts(row, "td")) for row in list(tree.iter("tr"))[1:]) == sorted(rows)
    assert reveal(sent, key) == "hi"


WRAPPINGS = {
    "list": lambda names: f"<ol>{tagged('li', names)}</ol>",
    "breaks": lambda names: "<p>" + "<br>".join(map(html.escape, names)) + "</p>",
    "paragraphs": lambda names: "<hr>" + tagged("p", names) + "<hr>",
    "divisions": lambda names: f"<div><br></div>{tagged('div', names)}<div><br></div>",
    "preformatted": lambda names: "<pre>" + html.escape("\n".join(names)) + "</pre>",
    "in a frame": lambda names: f"<table><tr><td>{'<br>'.join(names)}<tr><td>Unsubscribe</table>",
    "cells": lambda names: "<table>" + "".join(f"<tr><td>{name}" for name in names) + "</table>",
}


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_a_plain_list_opens_after_it_was_sent_as_html(wrapping, key):
    names = hide("list.txt", "\n".join(NAMES) + "\n", key).out.splitlines()
    page = f"<style>p {{}}</style><p>Hi Sam,</p>{WRAPPINGS[wrapping](names)}<p>Yours,<br>Robin</p>"
    assert reveal(page, key) == "hi"


def test_a_page_is_read_in_the_encoding_that_it_names(key):
    cover = "".join(f"{a}{b}ов\n" for a in "БВГДЖЗ" for b in "аеиоуя")
    names = hide("list.txt", cover, key).out.splitlines()
    page = f'<html><meta charset="windows-1251"><ul>{tagged("li", names)}</ul>'
    assert reveal(page.encode("cp1251"), key) == "hi"


def test_references_are_decoded_as_python_decodes_them(key):
    names = random.Random(1).sample(sorted(html.entities.html5), 300)
    sources = [f"a&{name} {n}" for n, name in enumerate(names)]
    sources += ["b&notit;", "c&#x80;", "d&#0;", "e&#xD800;", "f&#99999999999;", "g&#65 &#;", "h&x;"]
    page = "<ul>" + "".join(f"<li>{source}" for source in sources) + "</ul>"
    items = json.loads(hide("page.html", page, key, "--as", "json").out)
    assert sorted(items) == sorted(html.unescape(source) for source in sources)


@pytest.mark.parametrize(
    "name, text, words",
    [
        ("deep.html", "<div>" * 600, "nesting of elements"),
        ("deep.md", "> " * 500 + "- a\n", "nesting of Markdown"),
        ("wide.md", "|a" * 2000 + "\n" + "|-" * 2000 + "\n", "1,000 columns"),
        ("short.md", "|a" * 900 + "\n" + "|-" * 900 + "\n" + "b\n" * 900, "do not fit their table"),
    ],
    ids=["elements", "blocks", "columns", "empty cells"],
)
def test_a_limit_is_named(name, text, words):
    Path(name).write_text(text)
    assert words in run("capacity", name, code=4).err


def table(kind, rows):
    if kind == "md":
        lines = ["| " + " | ".join(row) + " |\n" for row in rows]
        return lines[0] + "|---" * len(rows[0]) + "|\n" + "".join(lines[1:])
    body = "".join(f"<tr>{tagged('td', row)}</tr>" for row in rows[1:])
    return f"<table>\n<tr>{tagged('th', rows[0])}</tr>{body}</table>\n"


def rows_of(text, kind):
    return [tuple(texts(row, "td")) for row in parsed(text, kind).iter("tr")][1:]


@pytest.mark.parametrize("kind", ["md", "html"])
def test_a_sorted_table_stays_sorted(kind, key):
    rows = [(f"Shelf {n // 10}", name) for n, name in enumerate(NAMES)]
    cover = table(kind, [("place", "name"), *rows])
    sent = hide(f"table.{kind}", cover, key, "--keep-sorted", "place").out
    found = rows_of(sent, kind)
    assert found != rows and sorted(found) == sorted(rows)
    assert [place for place, _ in found] == [place for place, _ in rows]
    assert reveal(sent, key) == "hi"


@pytest.mark.parametrize("kind", ["md", "html"])
def test_a_named_column_opens_after_the_others_were_rewritten(kind, key):
    rows = [(f"shelf {n * 7 % 40}", name) for n, name in enumerate(NAMES)]
    cover = table(kind, [("note", "name"), *rows])
    sent = hide(f"table.{kind}", cover, key, "--column", "name").out
    edited = sent.replace("shelf ", "rack ")
    assert run("reveal", *key, "--column", "name", stdin=edited).out.strip() == "hi"


@pytest.mark.parametrize("kind", ["md", "html"])
def test_flat_moves_items_across_sections(kind, key):
    def section(title, names):
        if kind == "md":
            return f"## {title}\n\n{bullets(names)}\n"
        return f"<h2>{title}</h2>\n<ul>\n{tagged('li', names)}</ul>\n"

    def first_list(*options):
        cover = section("Near", NAMES[:20]) + section("Far", NAMES[20:])
        sent = hide(f"cover.{kind}", cover, key, *options).out
        assert reveal(sent, key) == "hi"
        return sorted(texts(parsed(sent, kind).find(".//ul"), "li"))

    assert first_list() == sorted(NAMES[:20])
    assert first_list("--flat") != sorted(NAMES[:20])


def test_rows_of_html_inside_markdown_move_whole(key):
    rows = [(name, f"bay {n * 7 % 40}") for n, name in enumerate(NAMES)]
    cover = "# Stock\n\nAs counted.\n\n" + table("html", [("name", "place"), *rows])
    sent = hide("stock.md", cover, key).out
    assert rows_of(sent, "md") != rows
    assert shape(parsed(sent, "md")) == shape(parsed(cover, "md"))
    assert reveal(sent, key) == "hi"


@pytest.mark.parametrize("kind", ["md", "html"])
def test_a_file_is_read_alike_in_any_order(kind):
    odd = ["Serve it cold.", "1984", "250 g flour", "Eclipse", "[x] done", "Next", "a | b"]
    readings = set()
    for seed in range(8):
        names = random.Random(seed).sample(odd + NAMES[:6], len(odd) + 6)
        cells = [(name.replace("|", "/"), str(len(name))) for name in names]
        rows = table(kind, [("name", "size"), *cells])
        if kind == "md":
            items = "".join(f"{n}. {name}\n" for n, name in enumerate(names, 1))
            Path("cover.md").write_text(f"# Mixed\n\n{items}\n{rows}")
        else:
            Path("cover.html").write_text(f"<h1>Mixed</h1><ol>{tagged('li', names)}</ol>{rows}")
        found = json.loads(run("capacity", "--json", f"cover.{kind}").out)
        readings.add(repr([value for value in found.values() if isinstance(value, (int, float))]))
        assert found["items"] == 2 * len(names)
    assert len(readings) == 1


def test_a_list_of_links_opens_after_it_was_rendered(key):
    links = [f"[{name}](https://example.org/{n}?a&b) - new" for n, name in enumerate(NAMES)]
    sent = hide("links.md", "# Links\n\n" + bullets(links), key).out
    assert reveal(markdown_it.MarkdownIt().render(sent), key) == "hi"


def test_a_nested_list_opens_as_libreoffice_writes_it(key):
    cover = "".join(f"- Day {n}\n{bullets(NAMES[n::4], '  ')}" for n in range(4))
    page = "<html><body>\n"
    for day in hide("trip.md", cover, key).out.split("- Day")[1:]:
        number, *names = (line.strip("- ") for line in day.splitlines())
        items = "".join(f"<li><p>{name}</p>\n" for name in names)
        page += f"<ul>\n<li><p>Day {number}</p>\n</ul>\n<ul>\n<ul>\n{items}</ul>\n</ul>\n"
    assert reveal(page, key) == "hi"


def test_a_small_table_beside_a_list_opens(key):
    rows = zip(["Eve", "Ann", "Dee", "Bob", "Cyd"], ["Rome", "Oslo", "Lima", "Bern", "Kyiv"])
    cover = table("md", [("name", "town"), *rows]) + "\n## Boxes\n\n" + bullets(NAMES[:10])
    assert reveal(hide("mixed.md", cover, key).out, key) == "hi"


MARKED_UP = {
    "code": "`{}` and ``a`b``",
    "strike-through": "~~{}~~ gone",
    "image": "![{}](pictures/a.png)",
    "title": '[{}](https://example.org/ "Go there")',
    "own address": "[{}](https://example.org/{})",
    "angle brackets": "<https://example.org/{}>",
    "code block": "{}\n\n  ```sh\n  make <all> && exit\n  ```",
}


@pytest.mark.parametrize("markup", MARKED_UP)
def test_items_with_markup_open_after_they_were_rendered(markup, key):
    words = [name.replace(" ", "").replace("ë'", "") for name in NAMES]
    items = [MARKED_UP[markup].replace("{}", word) for word in words[:8]] + words[8:]
    text = "# Kit\n\n" + bullets(items[:20]) + "  - 1 < 2\n  - \\# b\n\n" + "> " + "> ".join(
        f"{number}. {item}\n" for number, item in enumerate(items[20:30], 1)
    )
    text += "\n| part | use |\n| - | - |\n" + "".join(f"| {w} | `a\\|b` |\n" for w in words[30:])
    sent = hide("kit.md", text, key).out
    page = markdown_it.MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(sent)
    assert reveal(page, key) == "hi"


def test_the_labels_in_a_rendered_manual_are_not_taken_for_a_chat(key):
    def section(number):
        options = [f"`{name} {number}` is kept" for name in NAMES[:9]]
        prose = "".join(f"Line {line} of part {number},\n" for line in range(14))
        return f"## Part {number}\n\nDefault: none\n\n{prose}\n{bullets(options)}\n"

    sent = hide("manual.md", "".join(map(section, range(8))), key).out
    assert reveal(markdown_it.MarkdownIt().render(sent), key) == "hi"


def test_bookmarks_stay_in_their_folders_and_open_after_a_new_export(key):
    def folders(text):
        tree = parsed(text, "html")
        return [[(a.get("href"), a.text) for a in dl.findall("dt/a")] for dl in tree.iter("dl")]

    cover = (CASES / "html" / "bookmarks.html").read_text()
    sent = hide("bookmarks.html", cover, key).out
    assert folders(sent) != folders(cover)
    assert list(map(sorted, folders(sent))) == list(map(sorted, folders(cover)))
    assert sorted(sent.splitlines()) == sorted(cover.splitlines())  # Importers go line by line.
    assert reveal(sent.replace('">', '" ADD_DATE="1700000000">'), key) == "hi"


@pytest.mark.skipif(SANITIZED, reason="it needs 8 million blocks")
@pytest.mark.parametrize("kind", ["cells", "quotes"])
def test_too_many_blocks_are_refused_before_they_are_built(kind):
    if kind == "cells":
        text = "|a" * 1000 + "\n" + "|-" * 1000 + "\n" + ("|b" * 1000 + "\n") * 8000
    else:
        text = bullets(NAMES) + ("\n" + ">" * 390 + " a\n") * 21000
    Path("large.md").write_text(text)
    assert "8 million blocks and cells" in capped("hide", "large.md", "-m", "hi").err


@pytest.mark.skipif(SANITIZED, reason="it needs 8 million blocks, and 2 GB")
def test_release_2_could_hide_among_too_many_quotes_and_that_opens_by_its_format(key):
    sent = hide("small.md", bullets(NAMES[:20]) + "\n# More\n\n" + bullets(NAMES[20:]), key).out
    Path("large.md").write_text(sent + ("\n" + ">" * 390 + " a\n") * 21000)
    refusal = capped("reveal", "large.md", *key).err
    assert "8 million blocks and cells" in refusal and "name its format" in refusal
    assert run("reveal", "large.md", "--format", "markdown", *key).out == "hi"
