"""Chats. No chat program runs here, so these are imitations of what each one exports."""

import html
import json
from collections.abc import Callable

from channel import Channel, Sent, each

Talk = list[tuple[str, str]]


def around(messages: list[str]) -> Talk:
    """Eli's messages, with other talk before, after and between them."""
    talk = [("Noor", "Do you have the list?"), ("Eli", "sure, hang on")]
    for at, text in enumerate(messages):
        talk += [("Noor", "ok")] * (at % 25 == 1) + [("Eli", text)]
    return talk + [("Noor", "Thanks!"), ("Eli", "no problem")]


def whole(sent: Sent) -> Talk:
    return around([sent.text.rstrip()])


def in_three(sent: Sent) -> Talk:
    step = len(sent.lines) // 3 + 1
    return around(["\n".join(sent.lines[at : at + step]) for at in range(0, 3 * step, step)])


def one_by_one(sent: Sent) -> Talk:
    return around(sent.lines)


def in_form(form: str) -> Callable[[Talk], str]:
    return lambda talk: "".join(
        form.format(minute=20 + at // 3, sender=sender, text=text)
        for at, (sender, text) in enumerate(talk)
    )


def telegram_json(talk: Talk) -> str:
    messages = [
        {
            "id": at,
            "type": "message",
            "date": f"2027-03-03T18:{20 + at // 3}:00",
            "from": sender,
            "text": [text[:4], {"type": "bold", "text": text[4:9]}, text[9:]] if at % 2 else text,
        }
        for at, (sender, text) in enumerate(talk)
    ]
    return json.dumps({"name": "Eli", "messages": messages}, indent=1, ensure_ascii=False)


def slack_json(talk: Talk) -> str:
    messages = [
        {
            "user": f"U0{sender.upper()}",
            "type": "message",
            "ts": f"{1804098000 + 20 * at}.000200",
            "text": html.escape(text, quote=False),
        }
        for at, (sender, text) in enumerate(talk)
    ]
    return json.dumps(messages, indent=4)


ANDROID = in_form("3/3/27, 6:{minute}\u202fPM - {sender}: {text}\n")
IOS = in_form("[03.03.27, 18:{minute}:07] {sender}: {text}\r\n")
TELEGRAM = in_form("{sender}, [3 Mar 2027 at 18:{minute}:07]:\n{text}\n\n")
SLACK = in_form("{sender}\n  6:{minute} PM\n{text}\n")


def chat(name: str, write: Callable[[Talk], str], split: Callable[[Sent], Talk]) -> Channel:
    suffix = ".json" if "JSON" in name else ".txt"
    return Channel("chat", name, "text", suffix, each(lambda sent: write(split(sent))))


CHANNELS = [
    chat("WhatsApp, Android", ANDROID, whole),
    chat("WhatsApp, Android, an item each", ANDROID, one_by_one),
    chat("WhatsApp, iOS, in three", IOS, in_three),
    chat("Telegram, copied", TELEGRAM, whole),
    chat("Telegram, JSON, an item each", telegram_json, one_by_one),
    chat("Slack, copied, in three", SLACK, in_three),
    chat("Slack, JSON", slack_json, whole),
]
