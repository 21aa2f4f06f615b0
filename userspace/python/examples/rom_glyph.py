#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Usage: rom_glyph.py [DISPLAY]. Puts a glyph of the font ROM in a cell, mirrored.

With no font ROM, as on a laptop, it takes a glyph of its own.
"""
import sys

import auxtext

rows: tuple[str, ...] = (".###.", "#...#", "#...#", "####.", "#.#..", "#..#.", "#...#")
if auxtext.font_roms():
    with auxtext.FontRom() as rom:
        glyph = rom.lookup("R", font="ascii-5x7")[0]
        print(f"{glyph.char} is at the address {glyph.address} of the {rom.model}")
        rows = glyph.rows

with auxtext.Display(*sys.argv[1:2]) as display, display.update() as update:
    update.text(0, "R mirrored:")
    update.glyph(0, 12, [sum(1 << x for x, dot in enumerate(row) if dot == "#") for row in rows])
