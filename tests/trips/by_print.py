"""Text filters, PDF files and scans."""

import functools
import html
import tempfile
from collections.abc import Sequence
from pathlib import Path

from channel import Channel, Data, Sent, each, letter, libreoffice, pipe

NAMESPACE = "urn:oasis:names:tc:opendocument:xmlns"
FLAT_ODT = f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="{NAMESPACE}:office:1.0" xmlns:s="{NAMESPACE}:style:1.0"
 xmlns:t="{NAMESPACE}:text:1.0" xmlns:f="{NAMESPACE}:xsl-fo-compatible:1.0"
 office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><s:default-style s:family="paragraph"><s:text-properties {{font}}/></s:default-style>
</office:styles>
<office:automatic-styles><s:page-layout s:name="letter">
<s:page-layout-properties f:page-width="8.5in" f:page-height="11in" f:margin="1in">
<s:columns f:column-count="{{columns}}" f:column-gap="0.5in"/>
</s:page-layout-properties></s:page-layout></office:automatic-styles>
<office:master-styles><s:master-page s:name="Standard" s:page-layout-name="letter">{{margins}}
</s:master-page></office:master-styles>
<office:body><office:text>{{body}}</office:text></office:body></office:document>"""
MARGINS = """<s:header><t:p>Draft of 3 March</t:p></s:header>
<s:footer><t:p>- <t:page-number/> -</t:p></s:footer>"""
PAPER = 'f:font-family="Liberation Serif" f:font-size="12pt"'
SCREEN = 'f:font-family="Liberation Sans" f:font-size="10.5pt" s:font-size-asian="10.5pt"'


@functools.cache
def pdfs(lists: tuple[Sent, ...], columns: int, margins: str, font: str) -> list[bytes]:
    bodies = ("".join(f"<t:p>{html.escape(line)}</t:p>" for line in sent.lines) for sent in lists)
    files = [
        FLAT_ODT.format(columns=columns, margins=margins, font=font, body=body) for body in bodies
    ]
    return libreoffice(files, ".fodt", "pdf")


def from_pdf(name: str, columns: int, margins: str, *options: str) -> Channel:
    def carry(lists: Sequence[Sent]) -> list[bytes]:
        files = pdfs(tuple(lists), columns, margins, PAPER)
        return [pipe(file, "pdftotext", *options, "-", "-") for file in files]

    return Channel("PDF", name, "text", ".txt", carry)


def scanned(name: str, font: str, dots: int) -> Channel:
    def read(sent: Sent, pdf: bytes) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            pipe(pdf, "pdftoppm", "-gray", "-r", str(dots), "-", f"{folder}/page")
            pages = "".join(f"{page}\n" for page in sorted(Path(folder).iterdir()))
            return pipe(pages, "tesseract", "-", "-", "-l", sent.cover.language, "--psm", "6")

    def carry(lists: Sequence[Sent]) -> list[bytes]:
        return list(map(read, lists, pdfs(tuple(lists), 1, "", font)))

    return Channel("OCR", name, "text", ".txt", carry)


def filtered(*command: str, group: str = "text filters") -> Channel:
    carry = each(lambda sent: pipe(letter(sent), *command))
    return Channel(group, " ".join(command), "text", ".txt", carry)


def in_colour(sent: Sent) -> Data:
    return pipe(sent.text, "grep", "--color=always", "-E", "[aeiou]|$")


def encoded_twice(sent: Sent) -> Data:
    return pipe(letter(sent), "iconv", "-f", "ISO-8859-1", "-t", "UTF-8")


CHANNELS = [
    filtered("fold", "-w", "64"),
    filtered("fold", "-s", "-w", "64"),
    filtered("fmt", "-s", "-w", "64"),
    filtered("pr", "-l", "40", "-h", "For Noor"),
    Channel("text filters", "grep in colour", "text", ".txt", each(in_colour)),
    Channel("text filters", "encoded twice", "text", ".txt", each(encoded_twice)),
    filtered("fmt", "-w", "64", group="filled into a paragraph"),
    from_pdf("one column", 1, ""),
    from_pdf("header and footer", 1, MARGINS),
    from_pdf("two columns", 2, ""),
    from_pdf("two columns side by side", 2, MARGINS, "-layout"),
    scanned("scan at 200 dots an inch", PAPER, 200),
    scanned("screenshot of 14 pixels", SCREEN, 96),
]
