"""lineup batch."""

import base64
import json
import subprocess

import pytest
from conftest import PROGRAM, SAMPLES, numbered_items, run

CITIES = SAMPLES / "cities.txt"
ITEMS = numbered_items(60).splitlines()


def batch(*requests, args=(), code=0):
    lines = [line if isinstance(line, bytes) else json.dumps(line).encode() for line in requests]
    result = run("batch", *args, stdin=b"\n".join(lines), code=code)
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_replies_keep_the_order_and_can_be_sent_back(key):
    requests = [{"op": "hide", "id": i, "message": f"note é {i}"} for i in range(50)]
    hidden = batch(*requests, args=["--list", CITIES, *key])
    revealed = batch(*({**reply, "op": "reveal"} for reply in hidden), args=key)
    assert revealed == [{"id": i, "ok": True, "message": f"note é {i}"} for i in range(50)]
    assert run("reveal", *key, stdin="\n".join(hidden[7]["items"])).out == "note é 7"


def test_it_works_as_a_co_process(key):
    with subprocess.Popen(
        [PROGRAM, "batch", *key], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:

        def ask(**request):
            print(json.dumps(request), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        items = ask(op="hide", items=ITEMS, message="noon")["items"]
        assert ask(op="reveal", items=items)["message"] == "noon"
    assert process.returncode == 0


@pytest.mark.parametrize("message", [b"\xff", b"\xff\0", b"\xff\0\xfe"])
def test_bytes_travel_as_base64(message):
    text = base64.b64encode(message).decode()
    for written in (text, text.rstrip("=") + "\n"):
        [hidden] = batch({"op": "hide", "items": ITEMS, "message_base64": written})
        assert batch({**hidden, "op": "reveal"})[0]["message_base64"] == text


def test_capacity_has_the_fields_of_the_command():
    [reply] = batch({"op": "capacity", "message": "noon"}, args=["--list", CITIES])
    command = json.loads(run("capacity", CITIES, "-m", "noon", "--json").out)
    assert {"items", "distinct", "bits", "check_bits", "bytes", "fits"} <= set(reply)
    assert all(command[field] == value for field, value in reply.items() if field != "id")


def test_context_trim_and_repair_are_per_request():
    full, short = batch(
        {"op": "hide", "items": ITEMS, "message": "noon", "context": "may"},
        {"op": "hide", "items": ITEMS, "message": "noon", "trim": True},
    )
    assert len(short["items"]) < 20
    full["items"].insert(3, full["items"].pop(9))
    [reply] = batch({**full, "op": "reveal", "repair": True}, args=["--context", "may"])
    assert reply["message"] == "noon" and "moved" in reply["notes"][0]


@pytest.mark.parametrize(
    "text",
    ['"a\\"b"', "123456789012345678901234567890", "1.50", "null", "true", '{"a":[{},[]],"b":"["}'],
)
def test_any_id_comes_back_as_written(text):
    reply = run("batch", stdin=f'{{"op":"nothing","id":{text}}}', code=1).out
    assert reply.startswith(f'{{"id":{text},"ok":false')


@pytest.mark.parametrize(
    "line, code, cause",
    [
        (b"{", 4, "not JSON"),
        (b'{"op":"capacity","items":[]}\0x', 4, "not JSON"),
        (b'{"op":"hide","message":"\xff"}', 4, "not JSON"),
        (b"[1]", 4, "not a JSON object"),
        (b"null", 4, "not a JSON object"),
        (b"[null]", 4, "not a JSON object"),
        (b'{"id":' + b"[" * 100_000, 4, "10,000 levels"),
        ({}, 2, "hide, reveal or capacity"),
        ({"op": "hide", "items": ITEMS}, 2, "needs `message`"),
        ({"op": "hide", "message": "a"}, 2, "no `items`"),
        ({"op": "hide", "message": "a", "message_base64": ""}, 2, "both"),
        ({"op": "hide", "message_base64": "a=b="}, 4, "not base64"),
        ({"op": "hide", "message": 5}, 4, "must be a string"),
        ({"op": "reveal", "items": ["a", 1]}, 4, "array of strings"),
        ({"op": "reveal", "items": ["a", None]}, 4, "array of strings"),
        ({"op": "reveal", "items": [["a"]]}, 4, "array of strings"),
        ({"op": "hide", "items": ITEMS, "message": "a", "passphrase": "x"}, 2, "unknown field"),
        ({"op": "hide", "items": [], "message": "a"}, 3, "too few"),
        ({"op": "reveal", "items": ITEMS}, 1, "no message"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_it_goes_on_after_a_bad_line(line, code, cause):
    bad, good = batch(line, {"op": "capacity", "items": ITEMS, "id": 2}, code=1)
    assert bad["ok"] is False and bad["error"]["code"] == code and cause in bad["error"]["message"]
    assert good["ok"] is True and good["id"] == 2


def test_a_file_saved_on_windows_with_blank_lines():
    lines = b'\xef\xbb\xbf{"op":"capacity"}\r\n\r\n  \r\n{"op":"capacity"}\r\n'
    assert run("batch", "--list", CITIES, stdin=lines).out.count('"ok":true') == 2


@pytest.mark.parametrize("number", ["-0", "-0.0", "1e999", "-1E+999", "1.50", "9" * 400])
def test_a_number_in_an_id_comes_back_as_it_was_written(number):
    text = f'[{number},"1e999 \\" 2e999",{{"a":{number}}},3e999,12]'
    for written in (number, text):
        reply = run("batch", "--deck", stdin=f'{{"op":"capacity","id":{written}}}').out
        assert reply.startswith(f'{{"id":{written},"ok":true')


def test_a_malformed_number_beside_a_huge_one_is_still_refused():
    assert "not JSON" in run("batch", "--deck", stdin='{"id":[1e999,1.e5]}', code=1).out


def test_groups_go_from_a_reply_into_the_next_request():
    reply = json.loads(run("hide", "--decks", 3, "-m", "noon", "--json").out)
    assert reply["groups"] == [52, 52, 52] and len(set(reply["items"][52:104])) == 52
    again = json.loads(run("batch", stdin=json.dumps({**reply, "op": "hide", "message": "1"})).out)
    assert '"message":"1"' in run("batch", stdin=json.dumps({**again, "op": "reveal"})).out
    for groups in ([52, 52], [0, 156], [-1], ["52"], 3):
        request = json.dumps({**reply, "op": "reveal", "groups": groups})
        assert json.loads(run("batch", stdin=request, code=1).out)["error"]["code"] == 4
