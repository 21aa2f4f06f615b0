# SPDX-License-Identifier: GPL-2.0-or-later
"""CharLCD on virtual displays, against RPLCD's manual and the screens that RPLCD left."""
import os
import pathlib
import subprocess
import sys

import pytest

import auxtext
import calls
from auxtext import _screen
from auxtext.rplcd import CharLCD

SCREENS = [line.split("\t") for line in
           (pathlib.Path(__file__).parent / "rplcd-screens.tsv").read_text().splitlines()
           if not line.startswith("#")]


@pytest.fixture
def start(monkeypatch):
    """Gives the rows that a new virtual display has, as a function."""
    displays = []

    def start(*model, **options):
        displays.append(auxtext.virtual(*model, **options))
        monkeypatch.setenv("AUXTEXT_DISPLAY", displays[-1].path)
        return lambda: [row.rstrip() for row in displays[-1].read()]

    yield start
    for display in displays:
        display.close()


def backpack(**arguments):
    return CharLCD("PCF8574", 0x27, **{"cols": 16, "rows": 2, **arguments})


@pytest.mark.parametrize("seed, cursor, screen", SCREENS, ids=[seed for seed, *_ in SCREENS])
def test_the_screens_of_rplcd(start, seed, cursor, screen):
    arguments = calls.arguments(int(seed))
    rows = start(columns=arguments["cols"], rows=arguments["rows"])
    lcd = backpack(**arguments)
    row, column = calls.play(lcd, int(seed))[-1]
    lcd.close()
    assert (f"{row},{column}", rows()) == (cursor, [row.rstrip() for row in screen.split("|")[:-1]])


@pytest.mark.parametrize("model", ["hd44780", "st7032", "20l203da12", "graphic"])
def test_any_display_and_any_language(start, model):
    rows = start(model)
    lcd = CharLCD(10, 37, None, 35, [33, 31, 29, 23], cols=16, rows=2)
    lcd.write_string("Gru\u0308ße Привет\r\nab שלום")
    lcd.cursor_pos = (1, 10)
    lcd.write_string("21" + chr(223) + "C")
    assert rows()[:2] == ["Grüße Привет", "ab םולש   21°C"]


def test_a_character_of_several_cells(start):
    rows = start()
    lcd = backpack()
    lcd.write_string("ﬁn 01234567890 ガ!")
    assert (rows(), lcd.cursor_pos) == (["fin 01234567890", "ガ!"], (1, 3))


def test_a_clear_waits_for_the_text(start, monkeypatch):
    monkeypatch.setattr(_screen, "HOLD_S", 60)
    rows = start()
    lcd = backpack()
    lcd.write_string("12:00\r\nMonday")
    lcd.clear()
    lcd.write_string("12:01")
    assert rows() == ["12:00", "Monday"]
    lcd.write_string("\r\nMonday")
    assert rows() == ["12:01", "Monday"]
    lcd.clear()
    lcd.write_string("9")
    lcd.clear()
    assert rows() == ["9", ""]
    lcd.close()
    assert rows() == ["", ""]


@pytest.mark.parametrize("ending", [
    "lcd.clear()",
    "lcd.clear(); import time, os; time.sleep(1); os._exit(0)",
    "import atexit; atexit.register(lcd.clear)",
    "lcd.clear(); raise SystemExit",
])
def test_a_clear_that_nothing_follows_shows(start, ending):
    rows = start()
    subprocess.run([sys.executable, "-W", "error", "-c", "from auxtext.rplcd import CharLCD\n"
                    f"lcd = CharLCD('PCF8574', 0x27); lcd.write_string('text')\n{ending}"],
                   check=True)
    assert rows() == ["", ""]


def test_the_next_echo_finds_the_display_as_usual(start, tmp_path):
    def echo(path):
        with auxtext.Display() as display, open(path, "w") as pipe:
            print("echo\n", file=pipe, flush=True)
            return [display.get(name) for name in display.settings()], picture.read_bytes()

    picture = tmp_path / "lcd.png"
    start(png=picture)
    usual = echo(os.environ["AUXTEXT_DISPLAY"])
    subprocess.run([sys.executable, "-c", "from auxtext.rplcd import CharLCD\n"
                    "lcd = CharLCD('PCF8574', 0x27); lcd.write_string('text')\n"
                    "lcd.shift_display(3); lcd.cursor_mode = 'blink'"], check=True)
    assert echo(os.environ["AUXTEXT_DISPLAY"]) == usual


def test_the_backlight(start):
    start()
    lcd = backpack(backlight_enabled=False)
    assert lcd.display.get("backlight") == "0"
    lcd.backlight_enabled = True
    assert lcd.display.get("backlight") == "1"


@pytest.mark.parametrize("error, call", [
    (NotImplementedError, lambda lcd: lcd.command(0x28)),
    (NotImplementedError, lambda lcd: lcd.write(0xf4)),
    (NotImplementedError, lambda lcd: setattr(lcd, "cursor_mode", "line")),
    (NotImplementedError, lambda lcd: setattr(lcd, "backlight_enabled", False)),
    (NotImplementedError, lambda lcd: backpack(dotsize=10)),
    (ValueError, lambda lcd: setattr(lcd, "cursor_pos", (2, 0))),
    (ValueError, lambda lcd: setattr(lcd, "text_align_mode", "center")),
    (AssertionError, lambda lcd: lcd.create_char(8, [0] * 8)),
    (TypeError, lambda lcd: backpack(colour="red")),
    (auxtext.ClosedError, lambda lcd: (lcd.close(), lcd.write_string("a"))),
])
def test_what_it_cannot_do(start, error, call):
    start("20l203da12")
    with pytest.raises(error):
        call(backpack())
