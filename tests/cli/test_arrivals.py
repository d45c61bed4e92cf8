"""Lists that arrive amid talk, inside values, under odd labels, or beside unread parts."""

import base64
import csv
import io
import json
import random
import zipfile
from xml.sax.saxutils import escape

import pytest
from conftest import run
from test_channels import as_file, attached, chat, hidden, lines, mail, mbox, opens

SHOPPING = (
    "honey,leeks,rice,bin bags,tinned peaches,lentils,walnuts,pitta,olive oil,sponges,frozen peas,"
    "cheddar,mustard,garlic,tea lights,dark chocolate,lemons,oat milk,flour,eggs,soap,red wine,"
    "plums,yeast,basil,tuna,butter,limes"
).split(",")
JAPANESE = [first + second for first in "山川田中竹松" for second in "本村井野原"]
KOREAN = [first + second for first in "김이박최정강" for second in ("민수", "서연", "도윤", "하은", "지호")]


@pytest.fixture(scope="module")
def items():
    return hidden(SHOPPING)


@pytest.fixture(scope="module")
def japanese():
    return hidden(JAPANESE)


def zipped(files):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as out:
        for name, content in files.items():
            out.writestr(name, content)
    return archive.getvalue()


TALK = [
    ("could you pick these up\n", "love you\n"),
    ("hi you\n", "thanks\n"),
    ("Hi Ana,\nwe need these:\n", "Thanks!\nDev\n"),
    ("", "that is all we need for now\nbye\n"),
]


@pytest.mark.parametrize("above, below", TALK)
def test_talk_touches_a_list_in_a_reply(above, below, items):
    older = "From: Dev\nSent: 9 March 2024 16:22\nTo: Ana\n\n" + lines(JAPANESE + KOREAN)
    assert opens(mail(f"{above}{lines(items)}{below}\n{older}").as_bytes())


def test_talk_touches_a_list_in_a_chat_or_a_pasted_text(items):
    text = f"could you pick these up\n{lines(items)}love you"
    assert opens(chat("03/03/2027, 18:20 - {sender}: {text}\n", [text]))
    assert opens(text)


def test_a_short_list_opens_though_its_check_is_weak(key):
    text = f"could you pick these up\n{lines(hidden(SHOPPING[:22], *key))}love you\n"
    assert opens(mail(text).as_bytes(), *key)


HEADERS = {
    "Teams": "[Monday 9:10 PM] {sender}\n{text}\n",
    "name and time": "{sender}, Mon 9:10 PM\n{text}\n\n",
    "name above": "{sender}\nMonday 21:10\n{text}\n",
    "name below": "Mar 09, 2024  7:02:00 PM\n{sender}\n{text}\n\n",
    "LINE": "19:02\t{sender}\t{text}\n",
    "KakaoTalk": "[{sender}] [오후 7:02] {text}\n",
    "Zoom": "19:02:11 From {sender} to Everyone: {text}\n",
}


@pytest.mark.parametrize("kind", HEADERS)
@pytest.mark.parametrize("size", [1, 28])
def test_any_regular_header_parts_messages(kind, size, items):
    messages = ["\n".join(items[at : at + size]) for at in range(0, len(items), size)]
    assert opens(chat(HEADERS[kind], messages))


def test_names_alone_part_messages(items):
    assert opens(chat("{sender}: {text}\n", ["\n".join(items)]))


def in_csv(text, delimiter=","):
    table = io.StringIO()
    rows = [["who", "said"], ["ben", 'a "b"'], ["ana", text], ["ben", "thanks"]]
    csv.writer(table, delimiter=delimiter).writerows(rows)
    return table.getvalue()


VALUES = {
    "CSV": in_csv,
    "TSV": lambda text: in_csv(text, "\t"),
    "commas in a cell": lambda text: in_csv(text.replace("\n", ", ")),
    "XML attribute": lambda text: '<all><sms body="%s"/></all>' % escape(text, {"\n": "&#10;"}),
    "XML element": lambda text: f"<note><by>Ana</by><body>{text}</body></note>",
    "TOML": lambda text: f"[note]\nby = 'Ana'\nbody = {json.dumps(text)}\n",
    "HTML cell": lambda text: "<table><tr><th>who<th>said<tr><td>ana<td>%s<tr><td>ben<td>ok</table>"
    % text.replace("\n", "<br>"),
}


@pytest.mark.parametrize("kind", VALUES)
def test_a_list_in_one_value(kind, items):
    assert opens(VALUES[kind]("\n".join(items)))


def test_an_export_with_escaped_bytes(japanese):
    texts = ["ok", "\n".join(japanese).encode().decode("latin-1"), "?"]
    assert opens(json.dumps({"messages": [{"sender_name": "A", "content": t} for t in texts]}))


def test_a_sender_without_a_name(items):
    said = [("Bob", "hello"), *((None, item) for item in items), ("Bob", "thanks")]
    about = {"type": "message", "date": "2026-10-01T09:10:00"}
    assert opens(json.dumps([{**about, "from": name, "text": text} for name, text in said]))


def slack(said):
    about = {"type": "message", "ts": "1790000000.1"}
    return json.dumps([{**about, "user": user, "text": text} for user, text in said])


def test_emoji_by_their_names():
    names = {
        "🍎": ":apple:",
        "👍🏽": ":+1::skin-tone-4:",
        "🇳🇴": ":flag-no:",
        "👩🏿‍🍳": ":female-cook::skin-tone-6:",
        "❤️": ":heart:",
    }
    text = lines(hidden(SHOPPING + [f"cake {sign}" for sign in names]))
    for sign, name in names.items():
        text = text.replace(sign, name)
    assert opens(slack([("U1", "hello"), ("U2", text)]))


def small_talk(rng, count):
    words = "yes ok see you there soon later lunch maybe call now good".split()
    return [(f"U{n % 3}", " ".join(rng.choices(words, k=6))) for n in range(count)]


@pytest.mark.parametrize("days, messages", [(6, 16), (70, 12)])
def test_small_talk_does_not_use_up_the_keys(days, messages, items):
    rng = random.Random(1)
    files = {f"general/{day}.json": slack(small_talk(rng, messages)) for day in range(days)}
    files["general/last.json"] = slack(small_talk(rng, messages) + [("U1", lines(items))])
    assert opens(zipped(files))


def test_a_large_export_whose_dates_start_with_the_year(items):
    form = "2027-03-03, 18:20 - {sender}: {text}\n"
    talk = chat(form, [" ".join(f"word{n}" for n in range(150))]) * 3500
    assert len(talk) > 4 << 20
    assert opens(talk + chat(form, ["\n".join(items)]))


def labelled_mail(body, charset):
    kind = "text/plain" + (f"; charset={charset}" if charset else "")
    head = f"From: a@example.org\nContent-Type: {kind}\nContent-Transfer-Encoding: base64\n\n"
    return head.encode() + base64.encodebytes(body)


def page(items, head="", item="<li>{item}</li>"):
    return f"<html><head>{head}</head><body><ul>\n{lines(items, item)}</ul></body></html>"


def test_japanese_with_no_label_or_with_a_vendors_character(japanese):
    body = lines(japanese).encode("iso-2022-jp")
    assert opens(body)
    assert opens(labelled_mail(body, ""))
    assert opens(labelled_mail(body + b"\n-- \n\x1b$B-j\x1b(B\n", "ISO-2022-JP"))
    assert opens(labelled_mail(lines(japanese).encode("euc-jp") + b"\n-- \n\xad\xea\n", "x-euc-jp"))


def test_the_labels_of_browsers():
    korean = hidden(KOREAN)
    assert opens(page(korean, "<meta charset=ks_c_5601-1987>").encode("cp949"))
    assert opens(labelled_mail(lines(korean).encode("cp949"), "windows-949"))


def test_a_guessed_encoding_is_named_only_if_the_list_was_read_in_it():
    korean = page(hidden(KOREAN), "<meta charset=ks_c_5601-1987>").encode("cp949")
    assert run("reveal", stdin=korean).err == ""
    western = lines(hidden([f"Café {number}" for number in range(40)])).encode("cp1252")
    assert "Windows-1252" in run("reveal", stdin=western).err
    assert "Windows-1252" in run("reveal", "--context", "other", stdin=western, code=1).err


def test_a_fold_inside_a_character():
    cards = lines(JAPANESE, "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:{item}\r\nEND:VCARD\r")
    sent = run("hide", "-m", "gate 4", stdin=cards).stdout
    assert opens(sent.replace("山".encode(), b"\xe5\r\n \xb1\xb1"))


WORD_ITEM = (
    "<p><![if !supportLists]><span style='font-family:%s'><span style='mso-list:Ignore'>%s"
    "<span>&nbsp; </span></span></span><![endif]>{item}</p>"
)
PAGES = {
    "Wingdings": lambda items: "<html>" + lines(items, WORD_ITEM % ("Wingdings", "Ø")),
    "Courier": lambda items: "<html>" + lines(items, WORD_ITEM % ("Courier", "o")),
    "font": lambda items: "<html>" + lines(items, "<font face=Wingdings>q</font> {item}<br>"),
    "hidden": lambda items: page(items).replace("rice", "rice<span hidden>note</span>"),
    "not displayed": lambda items: page(items).replace("<ul>", '<ul><li style="display: none">x'),
    "XHTML": lambda items: page(items, '<title/><script src="a.js"/>'),
}


@pytest.mark.parametrize("kind", PAGES)
def test_a_page_is_read_as_it_is_shown(kind, items):
    assert opens(PAGES[kind](items))


def with_file(content, name):
    return attached(content, maintype="application", subtype="octet-stream", filename=name)


UNREAD = {
    '"a.xls" of a saved mail was not read: it is an old or encrypted Excel': lambda: with_file(
        b"\xd0\xcf\x11\xe0" + bytes(99), "a.xls"
    ).as_bytes(),
    "it is Outlook's own wrapping (TNEF": lambda: with_file(
        b"\x78\x9f\x3e\x22" + bytes(99), "winmail.dat"
    ).as_bytes(),
    'the file "b.txt" of an office file or archive was not read': lambda: zipped(
        {"a.txt": lines(SHOPPING), "b.txt": "sound"}
    ).replace(b"sound", b"wrong"),
    "the rest of an office file or archive was not read: it has more than 200": lambda: zipped(
        {"a.txt": lines(SHOPPING), **{f"{n}.txt": "note" for n in range(200)}}
    ),
    "the rest of a saved mail was not read": lambda: mbox(*[lines(SHOPPING[:10])] * 201),
}


@pytest.mark.parametrize("words", UNREAD)
def test_a_part_that_was_not_read_is_named(words):
    assert words in run("reveal", stdin=UNREAD[words](), code=1).err


def test_nothing_is_called_unread_that_was_read():
    received = as_file(lines(SHOPPING), "list.txt").as_bytes()
    assert "not read" not in run("reveal", stdin=received, code=1).err
