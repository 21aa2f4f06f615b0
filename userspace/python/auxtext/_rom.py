# SPDX-License-Identifier: LGPL-2.1-or-later
"""Font ROMs. Their answers are plain values, which outlive the ROM."""
from __future__ import annotations

import ctypes
import dataclasses
import errno
import os
from typing import Iterable, NamedTuple

from ._library import Handle, Name, call, declare, encode, functions, libc, open_device, take_names

_USUAL_SIZE = 16

declare(libc.open_memstream, "p:pp")
declare(libc.fclose, "i:p")


class Font(NamedTuple):
    """One font of a ROM. Without `has_unicode`, it can be looked up only by its own codes."""

    name: str
    encoding: str
    width: int
    height: int
    glyph_count: int
    proportional: bool
    has_unicode: bool


@dataclasses.dataclass(frozen=True)
class Glyph:
    """A glyph. `rows` are texts of "#" and ".", and `raw` is what the chip stores.

    One that the chip lacks has no font and no rows, and is false.
    """

    char: str | None
    font: Font | None
    code: int
    address: int
    width: int
    height: int
    rows: tuple[str, ...]
    raw: bytes

    def __bool__(self) -> bool:
        return self.font is not None


@dataclasses.dataclass(frozen=True)
class Bitmap:
    """A rendered text, as the bytes of a PBM and of a PNG file. `missing` is drawn as boxes."""

    width: int
    height: int
    missing: str
    pbm: bytes = dataclasses.field(repr=False)
    png: bytes = dataclasses.field(repr=False)

    @property
    def rows(self) -> tuple[str, ...]:
        """The dots, as texts of "#" and "."."""
        pitch = (self.width + 7) // 8
        lines = (self.pbm[len(self.pbm) - y * pitch:][:pitch] for y in range(self.height, 0, -1))
        return tuple("".join(".#"[line[x // 8] >> 7 - x % 8 & 1] for x in range(self.width))
                     for line in lines)


def font_roms() -> list[str]:
    """The names of the font ROMs, such as "fontrom"."""
    return take_names(call("rom_list"))


def _copy_font(font: int) -> Font:
    return Font(call("font_get_name", font).decode(), call("font_get_encoding", font).decode(),
                call("font_get_width", font), call("font_get_height", font),
                call("font_get_glyph_count", font), call("font_is_proportional", font),
                call("font_has_unicode", font))


def _copy_glyph(glyph: int) -> Glyph:
    char, font = call("glyph_get_char", glyph), functions["glyph_get_font"](glyph)
    width, height = call("glyph_get_width", glyph), call("glyph_get_height", glyph)
    is_set, size = functions["glyph_get_dot"], ctypes.c_size_t()
    raw = call("glyph_get_raw", glyph, ctypes.byref(size))
    return Glyph(char.decode() if char else None, _copy_font(font) if font else None,
                 call("glyph_get_code", glyph), call("glyph_get_address", glyph), width, height,
                 tuple("".join(".#"[is_set(glyph, x, y)] for x in range(width))
                       for y in range(height)),
                 ctypes.string_at(raw, size.value))


def _copy_glyphs(pointer: int) -> list[Glyph]:
    answer = Handle(pointer, "glyphs_free")
    glyphs = [answer.call("glyphs_get", index) for index in range(answer.call("glyphs_get_count"))]
    copies = {glyph: _copy_glyph(glyph) for glyph in set(glyphs)}
    answer.close()
    return [copies[glyph] for glyph in glyphs]


def _file_of(bitmap: Handle, write: str) -> bytes:
    data, size = ctypes.c_void_p(), ctypes.c_size_t()
    file = libc.open_memstream(ctypes.byref(data), ctypes.byref(size))
    if not file:
        raise OSError(errno.ENOMEM, os.strerror(errno.ENOMEM))
    try:
        bitmap.call(write, file)
        return ctypes.string_at(data, size.value)
    finally:
        libc.fclose(file)
        libc.free(data)


class FontRom:
    """A font ROM, by its name or its path. With no name it is the only one.

    A lookup uses the font of the name `font`, or else the first font of `size` dots that has
    each character. By default that size is 16.
    """

    def __init__(self, device: Name | None = None) -> None:
        self._handle = open_device("rom", "font ROM", device)

    def close(self) -> None:
        self._handle.close()

    def __enter__(self) -> FontRom:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def name(self) -> str:
        return self._handle.subject

    @property
    def model(self) -> str:
        return str(self._handle.call("rom_get_model").decode())

    @property
    def size(self) -> int:
        """The bytes in the chip."""
        return int(self._handle.call("rom_get_size"))

    @property
    def fonts(self) -> list[Font]:
        with self._handle.use() as rom:
            return [_copy_font(call("rom_get_font", rom, index))
                    for index in range(call("rom_get_font_count", rom))]

    def _select(self, font: str | None, size: int | None) -> None:
        if font is not None and size is not None:
            raise TypeError("give either a font or a size, not both")
        if font is not None:
            self._handle.call("rom_select_font", font.encode(),
                              why={errno.ENOENT: f"it has no font {font!r}"})
        else:
            self._handle.call("rom_select_size", _USUAL_SIZE if size is None else size,
                              why={errno.ENOENT: f"it has no font of {size} dots"})

    def lookup(self, text: str, *, font: str | None = None, size: int | None = None) -> list[Glyph]:
        """A glyph for each character, in the order of the text."""
        with self._handle.use():
            self._select(font, size)
            return _copy_glyphs(self._handle.call("rom_lookup_text", encode(text)))

    def lookup_codes(self, codes: Iterable[int], *, font: str) -> list[Glyph]:
        """A glyph for each of the font's own codes, such as 0xB0A1 in GB2312."""
        numbers = list(codes)
        array = (ctypes.c_uint32 * len(numbers))(*numbers)
        if list(array) != numbers:
            raise OSError(errno.ERANGE, "a code is out of range", self.name)
        with self._handle.use():
            self._select(font, None)
            return _copy_glyphs(self._handle.call("rom_lookup_codes", array, len(array)))

    def render(self, text: str, *, font: str | None = None, size: int | None = None) -> Bitmap:
        """Draw a text of one or more lines, in the order of reading."""
        with self._handle.use():
            self._select(font, size)
            bitmap = Handle(self._handle.call("rom_render", encode(text), why={
                errno.ENODATA: "the text draws nothing",
                errno.EFBIG: "the picture would be too large",
            }), "bitmap_free")
        return Bitmap(bitmap.call("bitmap_get_width"), bitmap.call("bitmap_get_height"),
                      bitmap.call("bitmap_get_missing").decode(),
                      _file_of(bitmap, "bitmap_write_pbm"), _file_of(bitmap, "bitmap_write_png"))

    def read(self, address: int, size: int) -> bytes:
        """Bytes of the chip, as it stores them."""
        if not 0 <= address <= address + size <= self.size:
            raise OSError(errno.ERANGE, "that is outside the chip", self.name)
        buffer = ctypes.create_string_buffer(size)
        self._handle.call("rom_read", address, buffer, size)
        return buffer.raw
