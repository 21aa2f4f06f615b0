# SPDX-License-Identifier: GPL-2.0-or-later
"""Seeded calls of RPLCD's interface, for any class that has it."""
import random

BITMAPS = [(1, 2, 4, 8, 16, 8, 4, 2), (31, 17, 17, 17, 17, 17, 31, 0), (0, 10, 0, 17, 14, 0, 0, 0)]
TEXTS = ["Hi", "Total 12.50", "a\r\nb", "\n", "\r", "\n\r", "0123456789abcdef", "\x00", "x\x01y",
         "ABCDEFGHIJKLMNOPQRST\r\nnext", "The quick brown fox jumps over the lazy dog"]


def arguments(seed):
    """The size is that of the glass."""
    return {"cols": 20 if seed % 2 else 16, "rows": 4 if seed % 2 else 2, "charmap": "A00"}


def play(lcd, seed):
    """Make the calls. Gives the cursor's position after each."""
    chance = random.Random(seed)
    size = arguments(seed)
    calls = [
        *[lambda: lcd.write_string(chance.choice(TEXTS))] * 6,
        *[lambda: setattr(lcd, "cursor_pos", (chance.randrange(size["rows"]),
                                              chance.randrange(size["cols"])))] * 2,
        lambda: lcd.create_char(chance.randrange(2), chance.choice(BITMAPS)),
        lambda: lcd.shift_display(chance.randrange(-5, 6)),
        lambda: lcd.write(chance.randrange(0x41, 0x5b)),
        lambda: setattr(lcd, "text_align_mode", chance.choice(["left", "left", "right"])),
        lambda: setattr(lcd, "display_enabled", chance.random() < 0.9),
        lambda: (setattr(lcd, "text_align_mode", "left"), lcd.clear()),
        lcd.home, lcd.crlf, lcd.cr, lcd.lf,
    ]
    lcd.create_char(0, BITMAPS[0])
    lcd.create_char(1, BITMAPS[1])
    positions = []
    for _ in range(12):
        chance.choice(calls)()
        positions.append(tuple(lcd.cursor_pos))
    return positions
