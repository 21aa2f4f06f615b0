# SPDX-License-Identifier: GPL-2.0
"""What the Python package needs a driver for. It prints KTAP."""
import errno
import pathlib
import time

import auxtext
from auxtext.rplcd import CharLCD

IMAGE = pathlib.Path("/lib/firmware/auxtext-sim/nhd-multifont.bin").read_bytes()


def check(name, expected, actual):
    print("ok" if expected == actual else f"# {actual!r}\nnot ok", 0, name)


def model_at(address):
    states = pathlib.Path("/sys/kernel/debug/auxtext-sim").glob("*/state")
    return next(state.parent for state in states if f"lcd@{address:x}" in state.read_text())


def test_rom():
    with auxtext.FontRom() as rom:
        # The datasheet puts the 5x7 "A" at 264, and GB C5A6 at 0271A0h.
        letter, missing = rom.lookup("A😀", font="ascii-5x7")
        check("a glyph has the chip's bytes", IMAGE[264:272], letter.raw)
        check("and its columns as rows", ["".join(".#"[IMAGE[264 + x] >> y & 1] for x in range(5))
                                          for y in range(7)], list(letter.rows))
        check("a missing one is false", (False, "😀"), (bool(missing), missing.char))
        chinese = rom.lookup("纽")[0]
        check("a lookup starts from 16 dots again", 0x271a0, chinese.address)
        check("a font's own codes", [chinese], rom.lookup_codes([0xc5a6], font=chinese.font.name))
        check("the fonts are listed", True, chinese.font in rom.fonts)
        picture = rom.render("A", font="ascii-5x7")
        check("a rendered letter is its glyph", letter.rows, picture.rows)
        check("also as a PNG", b"\x89PNG", picture.png[:4])
        check("the chip can be read", IMAGE[1000:1100], rom.read(1000, 100))


def test_addresses():
    for address in 0x27, 0x3f:
        CharLCD("PCF8574", address).write_string(hex(address))
        check(f"CharLCD finds the display at {address:#x}", hex(address),
              (model_at(address) / "text").read_text().strip())
    check("and else takes the LCD", "lcd", CharLCD("PCF8574", 0x20).display.name)


def test_clock():
    lcd, model = CharLCD("PCF8574", 0x27, cols=16, rows=2), model_at(0x27)
    for second in range(10):
        if second == 1:
            (model / "trace").read_text()
        lcd.clear()
        lcd.write_string(f"12:00:0{second}")
        lcd.cursor_pos = (1, 0)
        lcd.write_string("Monday")
        time.sleep(1)
    check("a clock that clears changes one cell a second", {("0", "7")},
          {tuple(line.split()[1:3]) for line in (model / "trace").read_text().splitlines()})

    lcd.cursor_mode = "blink"
    check("the cursor blinks in its cell", True, {"blink=1", "cursor=0", "address=70"} <=
          set((model / "state").read_text().split()))
    (model / "fault").write_text("unplug")
    try:
        lcd.write_string("x")
        check("a bus error is raised", True, False)
    except OSError as error:
        check("a bus error is raised", errno.EREMOTEIO, error.errno)
    (model / "fault").write_text("plug")


test_rom()
test_addresses()
test_clock()
