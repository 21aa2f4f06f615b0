# SPDX-License-Identifier: GPL-2.0
"""Usage: png-dots.py FILE COLUMN. Prints a cell of an LCD's picture as "#....|.....|..."."""
import struct
import sys
import zlib

MARGIN, PITCH = 24, 7

with open(sys.argv[1], "rb") as file:
    data = file.read()[8:]
chunks = {}
while data:
    size, kind = struct.unpack(">I4s", data[:8])
    chunks[kind] = chunks.get(kind, b"") + data[8:8 + size]
    data = data[12 + size:]

width, _, depth, colours = struct.unpack(">IIBB", chunks[b"IHDR"][:10])
pixels = zlib.decompress(chunks[b"IDAT"])
assert (depth, colours) == (8, 3) and not any(pixels[::width + 1]), "a palette and no filter"


def is_dark(x, y):
    index = pixels[(MARGIN + y * PITCH + 3) * (width + 1) + 1 + MARGIN + x * PITCH + 3]
    return sum(chunks[b"PLTE"][3 * index:3 * index + 3]) < 200


left = 6 * int(sys.argv[2])
print("|".join("".join(".#"[is_dark(left + x, y)] for x in range(5)) for y in range(8)))
