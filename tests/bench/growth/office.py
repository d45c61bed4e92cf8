"""XML, YAML and office files of n distinct items, for the growth benchmark."""

import io
import zipfile
from collections.abc import Callable, Iterator


def names(n: int) -> Iterator[tuple[int, str]]:
    return ((i, f"{chr(97 + i % 26)}name{i * 7919 % 100_000_007}") for i in range(n))


def xml(n: int) -> str:
    tracks = (f"<track><title>{name}</title><album>a{i % 97}</album></track>\n"
              for i, name in names(n))
    return f"<playlist><trackList>\n{''.join(tracks)}</trackList></playlist>\n"


def opml(n: int) -> str:
    """Folders of nine feeds."""
    lines = (f'</outline><outline text="{name}">\n' if i % 10 == 9 else
             f'<outline text="{name}"/>\n' for i, name in names(n - 1))
    return f'<opml><body><outline text="first">\n{"".join(lines)}</outline></body></opml>\n'


def yaml(n: int) -> str:
    return "".join(f"- name: {name}\n  room: r{i % 97}\n" for i, name in names(n))


def yaml_mapping(n: int) -> str:
    return "".join(f"# about {name}\n{name}: r{i % 97}\n" for i, name in names(n))


def rows(n: int) -> Iterator[list[str]]:
    yield ["name", "town", "seats", "price", "note"]
    for i, name in names(n):
        yield [name, f"town {i % 97}", str(i * 7 % 13), f"{i * 31 % 9973 / 100}", f"note {i % 11}"]


def zipped(entries: dict[str, str]) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return file.getvalue()


def relationship(kind: str, target: str) -> str:
    return f'<Relationships><Relationship Id="1" Type="{kind}" Target="{target}"/></Relationships>'


def xlsx(n: int) -> bytes:
    """Five columns. It has only the parts that lineup reads."""
    cells = ("".join(f"<c><v>{cell}</v></c>" if cell[0].isdigit() else
                     f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in row)
             for row in rows(n))
    data = "".join(f"<row>{row}</row>" for row in cells)
    return zipped({
        "_rels/.rels": relationship("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relationship("worksheet", "sheet.xml"),
        "xl/workbook.xml": '<workbook><sheets><sheet name="A" id="1"/></sheets></workbook>',
        "xl/sheet.xml": f"<worksheet><sheetData>{data}</sheetData></worksheet>",
    })


def ods(n: int) -> bytes:
    """The same."""
    cells = ("".join(f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>"
                     for cell in row) for row in rows(n))
    data = "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)
    return zipped({
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f"<document><body><spreadsheet><table>{data}</table></spreadsheet></body>"
                       "</document>",
    })


LAYOUTS: dict[str, tuple[str, Callable[[int], str]]] = {
    "XML records": ("list.xspf", xml),
    "XML folders": ("list.opml", opml),
    "YAML records": ("list.yaml", yaml),
    "YAML mapping": ("list.yaml", yaml_mapping),
}
# These are only read: hide needs --as.
WORKBOOKS: dict[str, tuple[str, Callable[[int], bytes]]] = {
    "Excel workbook": ("list.xlsx", xlsx),
    "OpenDocument workbook": ("list.ods", ods),
}
