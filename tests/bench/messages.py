"""Measures a file of messages, one a line: bits a byte, and the share that fits a deck of cards."""

import argparse
import base64
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

Record = dict[str, Any]

NO_FIT = 3
# Lines count from 1. Designs are compared on the odd ones, so that the even ones stay a fair test.
LINES = {"all": slice(None), "odd": slice(0, None, 2), "even": slice(1, None, 2)}


def batch(command: list[str | Path], requests: list[Record]) -> list[Record]:
    """The replies of one `lineup batch`."""
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    done = subprocess.run(command, input=lines.encode(), stdout=subprocess.PIPE, check=False)
    replies = [json.loads(line) for line in done.stdout.splitlines()]
    if len(replies) != len(requests):
        raise SystemExit(f"lineup batch answered {len(replies)} of {len(requests)} requests")
    for reply in replies:
        if not reply["ok"] and reply["error"]["code"] != NO_FIT:
            raise SystemExit(f"lineup batch failed: {reply['error']['message']}")
    return replies


def revealed(reply: Record) -> bytes:
    if "message" in reply:
        return str(reply["message"]).encode()
    return base64.b64decode(reply["message_base64"])


def measure(command: list[str | Path], messages: list[bytes]) -> tuple[int, int]:
    """The packed bits of all the messages, and how many of them a sealed deck gives back."""
    fields = [{"message_base64": base64.b64encode(message).decode()} for message in messages]
    sizes = batch(command, [{"op": "capacity", **field} for field in fields])
    decks = batch(command, [{"op": "hide", **field} for field in fields])
    hidden = [(message, deck["items"]) for message, deck in zip(messages, decks) if deck["ok"]]
    replies = batch(command, [{"op": "reveal", "items": items} for _, items in hidden])
    for (message, _), reply in zip(hidden, replies):
        if revealed(reply) != message:
            raise SystemExit(f"{message!r} came back as {revealed(reply)!r}")
    return sum(size["message_bits"] for size in sizes), len(hidden)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run messages", description=__doc__)
    parser.add_argument("file", type=Path, help="the messages; empty lines are skipped")
    parser.add_argument("--lines", choices=list(LINES), default="all", help="which to measure")
    parser.add_argument("--program", type=Path, default=Path(__file__).parents[2] / "build/lineup")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    try:
        lines = arguments.file.read_bytes().splitlines()[LINES[arguments.lines]]
        messages = [line for line in lines if line]
        if not messages:
            raise SystemExit(f"{arguments.file} has no messages; give one a line")
        with tempfile.TemporaryDirectory() as folder:
            key = Path(folder) / "key"
            subprocess.run([program, "keygen", "-o", key], capture_output=True, check=True)
            bits, fitted = measure([program, "batch", "--deck", "--key-file", key], messages)
    except OSError as error:
        raise SystemExit(f"cannot use {error.filename}: {error.strerror}") from None
    size = sum(map(len, messages))
    characters = sum(len(message.decode(errors="surrogateescape")) for message in messages)
    print(f"messages:          {len(messages)}, of {size} bytes in all")
    print(f"bits a byte:       {bits / size:.3f}")
    print(f"bits a character:  {bits / characters:.3f}")
    print(f"fit a deck:        {fitted / len(messages):.1%} ({fitted})")


if __name__ == "__main__":
    main()
