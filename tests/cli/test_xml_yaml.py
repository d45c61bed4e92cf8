"""XML and YAML as covers and as results, judged by ElementTree and PyYAML."""

import csv
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from conftest import caps_memory, run
from test_limits import capped

NAMES = [f"{first} {last}" for first in ("Åse", "Boris", "Chloé", "大輔", "Ерлан", "Femi")
         for last in ("Ash", "Birch", "Cedar", "Dale", "Elm")]
# What a careless writer would turn into another type, or into markup.
TRICKY = [
    "no", "Yes", "ON", "null", "~", "1.10", "007", "0x1F", "1e3", "1_000", "12:30", "2024-01-31",
    ".inf", "=", "<<", "a: b", "a #b", "#c", "- d", "? e", "*f", "&g", "!h", "|", "> i", "[j]",
    "{k}", "%l", "@m", "`n`", "'o'", '"p"', "q\\n", "---", "r:", "<s>t</s>", "&amp;", "]]>",
    "<!-- u -->", "v\tw", "x\ny", "z\u2028z", "z\x85y", "é😀",
]


def hidden(name, text, key, *options, result=None):
    """Hides a message in the text, checks that it comes back, and returns the result."""
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
    result = result or "sent-" + name
    run("hide", name, "-m", "hi", "-o", result, *key, *options)
    assert run("reveal", result, *key).out.strip() == "hi"
    sent = Path(result).read_bytes()
    assert run("reveal", *key, stdin=sent).out.strip() == "hi"
    return sent


def test_waypoints_move_and_the_track_stays(key):
    points = "".join(f'<trkpt lat="1.{n}" lon="2"/>\n' for n in range(50))
    places = "".join(f'<!-- by {name} -->\n<wpt lat="3.{n}" lon="4"><name>{name}</name></wpt>\n'
                     for n, name in enumerate(NAMES))
    cover = f"<gpx>\n{places}<trk><trkseg>\n{points}</trkseg></trk>\n</gpx>\n"
    sent = hidden("walk.gpx", cover, key).decode()
    found = [(wpt.get("lat"), wpt[0].text) for wpt in ElementTree.fromstring(sent).iter("wpt")]
    expected = [(f"3.{n}", name) for n, name in enumerate(NAMES)]
    assert found != expected and sorted(found) == sorted(expected)
    assert points in sent
    assert len(re.findall(r"<!-- by (.*) -->\n.*<name>\1</name>", sent)) == len(NAMES)


def test_a_track_alone_is_refused():
    points = "".join(f'<trkpt lat="1.{n}" lon="2"/>' for n in range(50))
    result = run("hide", "-m", "hi", stdin=f"<gpx><trk><trkseg>{points}</trkseg></trk></gpx>",
                 code=4)
    assert 'the order of the elements "trkpt"' in result.err and not result.out


@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\n"), ("utf-8-sig", "\r\n"),
                                                ("utf-16", "\r\n")])
def test_yaml_says_what_it_said(key, encoding, line_end):
    cover = "defaults: &all {floor: 1}\nsteps: [wash, dry, fold]\nguests:\n" + "".join(
        f"  # about {name}\n  - name: {name}\n    <<: *all\n    note: |\n      for\n      {name}\n"
        for name in NAMES)
    sent = hidden("a.yaml", cover.replace("\n", line_end).encode(encoding), key)
    before, after = yaml.safe_load(cover), yaml.safe_load(sent)
    assert after["guests"] != before["guests"]
    for document in before, after:
        document["guests"].sort(key=str)
    assert after == before
    assert len(re.findall(r"# about (.*)\n  - name: \1\n", sent.decode(encoding))) == len(NAMES)


def test_xml_may_be_written_anew_by_another_program(key):
    cover = "<opml><body>" + "".join(
        f"<outline url='u?a&amp;{n}' text='{name}'></outline>" for n, name in enumerate(NAMES))
    root = ElementTree.fromstring(hidden("a.opml", cover + "</body></opml>", key))
    ElementTree.indent(root)
    again = ElementTree.canonicalize(ElementTree.tostring(root))
    assert run("reveal", *key, stdin=again).out.strip() == "hi"


def test_yaml_may_be_written_anew_by_another_program(key):
    cover = "".join(f"- town: T{n}\n  name: {name}\n" for n, name in enumerate(NAMES))
    records = yaml.safe_load(hidden("a.yaml", cover, key))
    for flow in False, None:
        again = yaml.safe_dump(records, default_flow_style=flow)
        assert run("reveal", *key, stdin=again).out.strip() == "hi"


def test_text_stays_text(key):
    cover = json.dumps(TRICKY)
    as_yaml = hidden("a.json", cover, key, "--as", "yaml", result="b.yaml")
    assert sorted(yaml.safe_load(as_yaml)) == sorted(TRICKY)
    as_xml = hidden("a.json", cover, key, "--as", "xml", result="b.xml")
    assert sorted(item.text for item in ElementTree.fromstring(as_xml)) == sorted(TRICKY)


def test_cells_stay_text(key):
    rows = sorted(zip(NAMES, TRICKY[10:]))
    with open("table", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("full name", "on"), *rows])
    cover = Path("table").read_bytes()
    as_yaml = hidden("a.csv", cover, key, "--as", "yaml", result="b.yaml")
    assert sorted((row["full name"], row["on"]) for row in yaml.safe_load(as_yaml)) == rows
    as_xml = ElementTree.fromstring(hidden("a.csv", cover, key, "--as", "xml", result="b.xml"))
    assert sorted((row.findtext("full_name"), row.findtext("on")) for row in as_xml) == rows


def test_a_list_in_a_code_page_becomes_valid_xml_and_yaml(key):
    names = sorted(name for name in NAMES if name < "Ā")
    cover = "\n".join(names).encode("cp1252")
    as_xml = hidden("a.txt", cover, key, "--as", "xml", result="b.xml")
    assert sorted(item.text for item in ElementTree.fromstring(as_xml)) == names
    as_yaml = hidden("a.txt", cover, key, "--as", "yaml", result="b.yaml")
    assert sorted(yaml.safe_load(as_yaml)) == names


def test_no_other_file_is_read():
    Path("other.txt").write_text("PRIVATE")
    Path("other.dtd").write_text('<!ENTITY inner "PRIVATE">')
    items = "".join(f"<item>{name} &outer; &inner;</item>" for name in NAMES)
    Path("a.xml").write_text('<!DOCTYPE list SYSTEM "other.dtd" '
                             f'[<!ENTITY outer SYSTEM "other.txt">]><list>{items}</list>')
    lines = run("hide", "a.xml", "-m", "hi", "--as", "lines").out.splitlines()
    assert sorted(lines) == sorted(f"{name} &outer; &inner;" for name in NAMES)


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
MANY = "".join(f'<!ENTITY e{n} "">' for n in range(1001))
BEYOND_LIMITS = {
    "expansion of entities": ("a.xml", f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]><a>&e12;</a>'),
    "1,000 declarations": ("a.xml", f"<!DOCTYPE a [{MANY}]><a/>"),
    "500 levels": ("a.xml", "<a>" * 100_000 + "</a>" * 100_000),
    "200 levels": ("a.yaml", "a: " + "[" * 100_000 + "]" * 100_000),
    "nesting of the YAML": ("a.yaml", "- " * 100_000 + "a\n"),
}


@caps_memory
@pytest.mark.parametrize("limit", BEYOND_LIMITS)
def test_limits_are_named(limit):
    name, text = BEYOND_LIMITS[limit]
    Path(name).write_text(text)
    assert limit in capped("capacity", name).err


@caps_memory
def test_aliases_are_never_expanded():
    levels = "".join(f"e{n + 1}: &e{n + 1} [{f'*e{n}, ' * 9}*e{n}]\n" for n in range(12))
    guests = "".join(f"- {name}\n" for name in NAMES)
    Path("a.yaml").write_text(f"e0: &e0 ha\n{levels}guests:\n{guests}")
    assert levels in capped("hide", "a.yaml", "-m", "hi", code=0).out
