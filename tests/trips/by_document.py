"""Pages and documents, made by pandoc and LibreOffice, and their text again."""

import functools
import html
from collections.abc import Sequence

from channel import Channel, Sent, each, libreoffice, pipe


def page(sent: Sent) -> str:
    tag = {"dashed": "ul", "counted": "ol"}.get(sent.cover.style)
    lines = [html.escape(line) for line in sent.lines]
    if tag:
        body = f"<{tag}>{''.join(f'<li>{line.split(maxsplit=1)[1]}' for line in lines)}</{tag}>"
    else:
        body = "".join(f"<div>{line}</div>\n" for line in lines)
    text = f"<!DOCTYPE html><title>For Noor</title><h1>For Noor</h1>\n{body}\n<hr><p>Eli</p>\n"
    return text.encode("ascii", "xmlcharrefreplace").decode()


@functools.cache
def pandoc(sent: Sent, target: str) -> bytes:
    source = "commonmark+hard_line_breaks"
    return pipe(f"# For Noor\n\n{sent.text}", "pandoc", "-f", source, "-t", target, "-o", "-")


def there_and_back(target: str) -> Channel:
    def carry(sent: Sent) -> bytes:
        return pipe(pandoc(sent, target), "pandoc", "-f", target, "-t", "markdown")

    return Channel("pandoc", f"{target} and back", "text", ".md", each(carry))


def writer(lists: Sequence[Sent], target: str) -> list[bytes]:
    return libreoffice([page(sent) for sent in lists], ".html", target)


def browser(sent: Sent) -> bytes:
    return pipe(page(sent), "w3m", "-dump", "-cols", "60", "-T", "text/html", "-O", "UTF-8")


GROUP = "pages and documents"
CHANNELS = [
    Channel(GROUP, "HTML", "text", ".html", each(page)),
    Channel(GROUP, "HTML fragment", "text", ".html", each(lambda sent: pandoc(sent, "html"))),
    Channel(GROUP, "w3m", "text", ".txt", each(browser)),
    Channel(GROUP, "Word", "text", ".docx", lambda lists: writer(lists, "docx:MS Word 2007 XML")),
    Channel(GROUP, "Word, by pandoc", "text", ".docx", each(lambda sent: pandoc(sent, "docx"))),
    Channel(GROUP, "OpenDocument", "text", ".odt", each(lambda sent: pandoc(sent, "odt"))),
    Channel("pandoc", "plain", "text", ".txt", each(lambda sent: pandoc(sent, "plain"))),
    Channel("pandoc", "formatted Markdown", "text", ".md", each(lambda sent: pandoc(sent, "gfm"))),
    *map(there_and_back, ("html", "docx", "odt", "rst")),
]
