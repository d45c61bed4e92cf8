"""What happens on a terminal, under a pseudo-terminal."""

import fcntl
import os
import select
import signal
import subprocess
import termios
from pathlib import Path

import pytest
from conftest import PROGRAM, SAMPLES, numbered_items, run

CITIES = SAMPLES / "cities.txt"


class Terminal:
    """lineup with a controlling terminal, which is also its standard output and error."""

    def __init__(self, *args, stdin=b""):
        self.master, self.slave = os.openpty()
        self.screen = b""
        self.process = subprocess.Popen(
            [PROGRAM, *map(str, args)],
            stdin=subprocess.PIPE,
            stdout=self.slave,
            stderr=self.slave,
            start_new_session=True,
            preexec_fn=self.take_control,
        )
        self.process.stdin.write(stdin)
        self.process.stdin.close()

    def take_control(self):
        fcntl.ioctl(self.slave, termios.TIOCSCTTY, 0)
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    def read(self, seconds):
        ready = select.select([self.master], [], [], seconds)[0]
        if ready:
            self.screen += os.read(self.master, 65536)
        return ready

    def answer(self, prompt, keys):
        while prompt not in self.screen:
            assert self.read(60), self.screen
        os.write(self.master, keys)

    def finish(self):
        while self.process.poll() is None:
            self.read(0.02)
        while self.read(0.05):
            pass
        self.echoes = bool(termios.tcgetattr(self.slave)[3] & termios.ECHO)
        os.close(self.master)
        os.close(self.slave)
        return self.process.returncode


def test_hide_asks_twice_and_reveal_once_without_echo_while_the_list_is_piped():
    hide = Terminal("hide", "-m", "noon", "-p", "-o", "out", stdin=CITIES.read_bytes())
    hide.answer(b"Passphrase: ", b"s3cret\n")
    hide.answer(b"Passphrase again: ", b"s3cret\n")
    assert hide.finish() == 0 and hide.echoes and b"s3cret" not in hide.screen

    reveal = Terminal("reveal", "-p", stdin=Path("out").read_bytes())
    reveal.answer(b"Passphrase: ", b"s3cret\n")
    assert reveal.finish() == 0 and b"s3cret" not in reveal.screen
    assert reveal.screen.endswith(b"noon\r\n") and b"again" not in reveal.screen


def test_hide_asks_for_a_message_that_was_not_given():
    hide = Terminal("hide", "-o", "out", stdin=CITIES.read_bytes())
    hide.answer(b"Message: ", "à midi\n".encode())
    assert hide.finish() == 0 and run("reveal", "out").out == "à midi"


def test_nothing_is_asked_in_vain():
    hide = Terminal("hide", "--deck", "-p")
    hide.answer(b"Message: ", os.urandom(30).hex().encode() + b"\n")
    assert hide.finish() == 3 and b"Passphrase" not in hide.screen
    hide = Terminal("hide", "-p", stdin=numbered_items(5).encode())
    assert hide.finish() == 3 and b"Message" not in hide.screen


def test_two_passphrases_that_differ_are_refused():
    hide = Terminal("hide", CITIES, "-m", "noon", "-p", "-o", "out")
    hide.answer(b"Passphrase: ", b"one\n")
    hide.answer(b"again: ", b"two\n")
    assert hide.finish() == 4 and b"differ" in hide.screen and os.listdir() == []


@pytest.mark.parametrize("keys", [b"\n", b"\x04"])
def test_an_empty_answer_is_refused(keys):
    hide = Terminal("hide", CITIES, "-m", "noon", "-p")
    hide.answer(b"Passphrase: ", keys)
    assert hide.finish() == 4 and b"empty" in hide.screen and hide.echoes


def test_ctrl_c_restores_the_terminal_and_leaves_no_file():
    hide = Terminal("hide", CITIES, "-m", "noon", "-p", "-o", "out")
    hide.answer(b"Passphrase: ", b"half\x03")
    assert hide.finish() == -signal.SIGINT and hide.echoes and os.listdir() == []


@pytest.mark.parametrize("message", [b"\x1b[2J", b"a\rb", b"\xc2\x9b", b"\xff"])
def test_control_characters_in_a_message_are_not_shown(message):
    reveal = Terminal("reveal", stdin=run("hide", CITIES, "-f", "-", stdin=message).stdout)
    assert reveal.finish() == 4 and b"-o FILE" in reveal.screen and message not in reveal.screen


def test_tabs_and_line_ends_are_shown():
    reveal = Terminal("reveal", stdin=run("hide", CITIES, "-m", "é\tb\nc").stdout)
    assert reveal.finish() == 0 and reveal.screen.endswith("é\tb\r\nc\r\n".encode())


def test_long_work_shows_progress_which_ctrl_c_takes_away():
    # A repair of this list would search for all of its ten seconds.
    reveal = Terminal("reveal", "--repair", stdin=numbered_items(3000).encode())
    reveal.answer(b"lineup: trying repairs (", b"\x03")
    assert reveal.finish() == -signal.SIGINT and reveal.screen.rstrip(b"^C").endswith(b" \r")
