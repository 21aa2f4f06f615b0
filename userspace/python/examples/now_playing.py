#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Usage: now_playing.py [DISPLAY]. A title scrolls beside a note, and a bar grows below it."""
import sys
import time

import auxtext

TITLE = "Björk – Jóga (Homogenic)"
STEPS, STEP_S = 40, 0.25
NOTE = (0b00100, 0b00110, 0b00101, 0b00101, 0b00100, 0b11100, 0b11100)

with auxtext.Display(*sys.argv[1:2]) as display:
    display.clear()
    for step in range(STEPS + 1):
        with display.update() as update:
            update.marquee(0, TITLE, step, column=2)
            update.text(1, f"0:{int(step * STEP_S):02}", width=5)
            update.bar(1, step / STEPS, column=5)
            update.glyph(0, 0, NOTE)
        time.sleep(STEP_S)
