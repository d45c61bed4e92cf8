"""Mail, as Python's email and mailbox packages write it."""

import base64
import mailbox
import quopri
import tempfile
import textwrap
from email import policy
from email.message import EmailMessage
from pathlib import Path

from by_document import page
from channel import Channel, Sent, each, letter


def mail(body: str, transfer: str = "quoted-printable", charset: str = "utf-8") -> EmailMessage:
    message = EmailMessage(policy.SMTP)
    message["From"] = "Eli <eli@example.com>"
    message["To"] = "Noor <noor@example.net>"
    message["Subject"] = "À propos of the list"
    message.set_content(body, cte=transfer, charset=charset)
    return message


def in_old_charset(sent: Sent) -> bytes:
    """In the first charset that has its letters, as older mailers choose."""
    body = letter(sent)
    charset = next(
        name
        for name in ("iso-8859-15", "iso-8859-2", "iso-2022-jp", "gb18030")
        if body.encode(name, "replace").decode(name) == body
    )
    return mail(body, "base64", charset).as_bytes()


def quoted(sent: Sent) -> str:
    lines = "".join(f"> {line}\n" for line in letter(sent).splitlines())
    return f"Got them, thank you.\n\nOn 3 March, Eli wrote:\n{lines}"


def flowed_reply(sent: Sent) -> bytes:
    lines = []
    for line in letter(sent).splitlines():
        pieces = textwrap.wrap(line, 60, drop_whitespace=False) or [""]
        lines += [f"> {piece} " for piece in pieces[:-1]] + [f"> {pieces[-1]}"]
    message = mail("Got them.\n\n" + "\n".join(lines) + "\n", "8bit")
    message.set_param("format", "flowed")
    message.set_param("delsp", "yes")
    return message.as_bytes()


def flowed(sent: Sent) -> bytes:
    lines = (" \n".join(textwrap.wrap(line, 66)) for line in letter(sent).splitlines())
    message = mail("\n".join(lines) + "\n", "8bit")
    message.set_param("format", "flowed")
    return message.as_bytes()


def passed_on(sent: Sent) -> str:
    head = "From: Eli <eli@example.com>\nSent: Wednesday, 3 March 2027 18:20\nSubject: The list"
    return f"Can you look at this?\n\n-----Original Message-----\n{head}\n\n{letter(sent)}"


def text_and_html(sent: Sent) -> bytes:
    message = mail(letter(sent))
    message.add_alternative(page(sent), subtype="html", cte="base64")
    return message.as_bytes()


def html_only(sent: Sent) -> bytes:
    message = mail("This mail needs a reader that shows HTML.\n")
    message.add_alternative(page(sent), subtype="html", cte="quoted-printable")
    return message.as_bytes()


def with_attachment(sent: Sent) -> EmailMessage:
    message = mail("Dear Noor,\n\nIt is attached.\n\nEli\n")
    name = f"Übersicht für das nächste Treffen, zweite und letzte Fassung{sent.cover.suffix}"
    message.add_attachment(sent.text.encode(), "application", "octet-stream", filename=name)
    return message


def forwarded(sent: Sent) -> bytes:
    message = mail("This came from Eli.\n")
    message.add_attachment(with_attachment(sent))
    return message.as_bytes()


def in_mbox(sent: Sent) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        box = mailbox.mbox(f"{folder}/inbox")
        for body in ("Lunch on Monday?\n", letter(sent), "From now on I am at home.\n"):
            box.add(mail(body, "8bit").as_bytes(policy=policy.default))
        box.close()
        return Path(folder, "inbox").read_bytes()


SAVED = {
    "8-bit": lambda sent: mail(letter(sent), "8bit").as_bytes(),
    "quoted-printable": lambda sent: mail(letter(sent)).as_bytes(),
    "base64 in an old charset": in_old_charset,
    "reply": lambda sent: mail(quoted(sent)).as_bytes(),
    "flowed": flowed,
    "flowed reply": flowed_reply,
    "text and HTML": text_and_html,
    "HTML alone": html_only,
    "mbox": in_mbox,
}
ATTACHED = {"attachment": lambda sent: with_attachment(sent).as_bytes(), "forwarded": forwarded}
COPIED = {
    "quoted-printable": lambda sent: quopri.encodestring(letter(sent).encode()),
    "base64": lambda sent: base64.encodebytes(letter(sent).encode()),
}
CHANNELS = [
    *(Channel("saved mail", name, "text", ".eml", each(how)) for name, how in SAVED.items()),
    *(
        Channel("saved mail", name, "text table json", ".eml", each(how))
        for name, how in ATTACHED.items()
    ),
    *(Channel("copied mail", name, "text", ".txt", each(how)) for name, how in COPIED.items()),
    Channel("copied mail", "letter", "text table", ".txt", each(letter)),
    Channel("copied mail", "reply", "text table", ".txt", each(quoted)),
    Channel("copied mail", "forwarded", "text table", ".txt", each(passed_on)),
]
