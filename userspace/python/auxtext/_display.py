# SPDX-License-Identifier: LGPL-2.1-or-later
"""Displays, and updates of them."""
from __future__ import annotations

import ctypes
import enum
import errno
import os
from typing import Any, Iterable, Literal, Mapping, NamedTuple, TypeVar

from ._library import Handle, Name, call, encode, functions, open_device, take_names, take_string

Align = Literal["start", "left", "center", "right"]
_ALIGNMENTS = ("start", "left", "center", "right")
_CELL_ROWS = 8
_NO_GLYPH = "the screen has 8 different glyphs already"

_Self = TypeVar("_Self", bound="Display")


class Capability(enum.Flag):
    """What a display can do besides showing text."""

    CURSOR = 1
    BACKLIGHT = 2
    DOUBLE_HEIGHT = 4
    KANA = 8
    GRAPHIC = 16


class Quality(enum.Enum):
    """How well a cell shows its character: as itself, as another one, or as a "?"."""

    EXACT = 0
    FALLBACK = 1
    LOST = 2


class Cell(NamedTuple):
    """One cell of a report.

    With `lacks_slot`, more slots would have made it exact. With `lacks_shaping`, its script
    must be shaped on a graphic panel, and no installed font can do that.
    """

    char: str
    shown: str
    quality: Quality
    lacks_slot: bool
    lacks_shaping: bool


def displays() -> list[str]:
    """The names of the character displays, such as "lcd"."""
    return take_names(call("display_list"))


def framebuffers() -> list[str]:
    """The names of the framebuffers, such as "fb0". One of them may be a monitor."""
    return take_names(call("framebuffer_list"))


def _alignment(align: Align) -> int:
    if align not in _ALIGNMENTS:
        raise OSError(errno.EINVAL, f"align must be one of {_ALIGNMENTS}, not {align!r}")
    return _ALIGNMENTS.index(align)


class Display:
    """A display, by its name or its path.

    With no name it is the one in the variable AUXTEXT_DISPLAY, or else the only character display.
    Threads may share it. Closing it leaves the screen as it is.
    """

    def __init__(self, device: Name | None = None) -> None:
        self._handle = open_device("display", "display", device)

    def close(self) -> None:
        self._handle.close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<auxtext.{type(self).__name__} {self.name!r}{' closed' * self.closed}>"

    @property
    def closed(self) -> bool:
        return self._handle.closed

    @property
    def name(self) -> str:
        return self._handle.subject

    @property
    def model(self) -> str:
        return str(self._handle.call("display_get_model").decode())

    @property
    def writable(self) -> bool:
        return bool(self._handle.call("display_is_writable"))

    @property
    def columns(self) -> int:
        return int(self._handle.call("display_get_columns"))

    @property
    def rows(self) -> int:
        """The rows at this moment. At double height there is one."""
        return int(self._handle.call("display_get_rows"))

    @property
    def cell_size(self) -> tuple[int, int]:
        """The dots across a cell and down it."""
        return (self._handle.call("display_get_cell_width"),
                self._handle.call("display_get_cell_height"))

    @property
    def slots(self) -> int:
        """How many different glyphs from outside its ROM it can show at once."""
        return int(self._handle.call("display_get_slots"))

    @property
    def capabilities(self) -> Capability:
        known = sum(capability.value for capability in Capability)
        return Capability(self._handle.call("display_get_capabilities") & known)

    def print(self, *rows: str, align: Align = "start", row: int | None = None) -> None:
        """Replace the screen with one text for each row, or replace only `row`."""
        texts = [encode(text) for text in rows]
        if row is None:
            self._handle.call("display_print", (ctypes.c_char_p * len(texts))(*texts), len(texts),
                              _alignment(align), why={errno.ERANGE: "it has fewer rows than that"})
        elif len(texts) == 1:
            self._handle.call("display_print_row", row, texts[0], _alignment(align))
        else:
            raise TypeError("with row=, print() takes one text")

    def clear(self) -> None:
        self.print()

    def read(self) -> list[str]:
        """The screen, as one full-width text for each row. A custom glyph reads as "#"."""
        return take_string(self._handle.call("display_read")).split("\n")[:-1]

    def update(self) -> Update:
        """Start to collect fields that are to show at once."""
        return Update(self)

    def measure(self, text: str) -> int:
        """The cells that a text needs on this display."""
        return int(self._handle.call("display_measure", encode(text)))

    def wrap(self, text: str, width: int | None = None) -> list[str]:
        """Break a paragraph into rows. Each starts with an invisible mark of its direction."""
        rows = self._handle.call("display_wrap_field", encode(text),
                                 self.columns if width is None else width)
        return take_string(rows).split("\n")[:-1]

    def report(self) -> list[list[Cell]]:
        """How well each cell of each row shows its character."""
        report = Handle(self._handle.call("display_inspect"), "report_free")
        return [[Cell(chr(report.call("report_get_char", row, column)),
                      chr(report.call("report_get_shown", row, column)),
                      Quality(report.call("report_get_quality", row, column)),
                      report.call("report_lacks_slot", row, column),
                      report.call("report_lacks_shaping", row, column))
                 for column in range(report.call("report_get_columns"))]
                for row in range(report.call("report_get_rows"))]

    def refresh(self) -> None:
        """Send everything again, which shows whether the bus works."""
        self._handle.call("display_refresh")

    def settings(self) -> list[str]:
        """The names of the settings that set() takes."""
        return take_names(self._handle.call("display_list_settings"))

    def get(self, name: str) -> str:
        """The value of a setting such as "contrast", or of a fact such as "status"."""
        return take_string(self._handle.call("display_get_setting", name.encode(), why={
            errno.ENOENT: f"it has no setting {name!r}",
            errno.ENODATA: f"{name} has no value to read",
        }))

    def set(self, name: str, value: str | int) -> None:
        text = str(int(value)) if isinstance(value, bool) else str(value)
        if name == "annunciators" and isinstance(value, int):
            text = f"{value:x}"
        self._handle.call("display_set_setting", name.encode(), text.encode(), why={
            errno.ENOENT: f"it has no setting {name!r}",
            errno.EROFS: f"{name} cannot be set",
            errno.EINVAL: f"{name} cannot be {value!r}",
        })

    def wake(self) -> None:
        """Light a display that "idle_ms" has switched off, and start that time again."""
        if "idle_ms" in self.settings():
            self.set("idle_ms", self.get("idle_ms"))

    def load_font(self, path: Name | None) -> None:
        """Give a character display the glyphs of a BDF, PCF or PSF file. None unloads them."""
        if path is None:
            self._handle.call("display_set_cellfont", None)
            return

        reason = ctypes.create_string_buffer(256)
        try:
            font = call("cellfont_load", os.fsencode(path), reason, len(reason))
        except OSError as error:
            raise OSError(error.errno, os.fsdecode(reason.value), os.fsdecode(path)) from None
        try:
            self._handle.call("display_set_cellfont", font)
        finally:
            functions["cellfont_free"](font)

    def set_font(self, font: Name | None = None, size: int | None = None) -> None:
        """Choose a graphic panel's font and the height of its rows, for this object alone."""
        self._handle.call("display_set_font", None if font is None else os.fsencode(font),
                          size or 0, why={
            errno.ENOENT: f"there is no font {font!r}",
            errno.EBADMSG: f"{font!r} is no font",
            errno.EILSEQ: f"the codes of {font!r} are not Unicode",
            errno.ERANGE: f"there is no such font of the size {size}",
            errno.EOVERFLOW: "a cell would be larger than the panel",
        })


class Update:
    """Fields that show all at once, at send() or at the end of a "with" block.

    A field is `width` cells from `column` of `row`, by default to the end of the row. A later
    field covers an earlier one, and the cells outside all fields keep what they show.
    """

    def __init__(self, display: Display) -> None:
        self._display = display
        self._handle = Handle(display._handle.call("update_new"), "update_free", display.name)

    def __enter__(self) -> Update:
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        if error_type is None:
            self.send()

    def _call(self, name: str, *arguments: Any, why: Mapping[int, str] = {}) -> int:
        with self._display._handle.use():
            return int(self._handle.call(name, *arguments, why=why))

    def _field(self, row: int, column: int, width: int | None) -> tuple[int, int, int]:
        return row, column, max(self._display.columns - column, 0) if width is None else width

    def text(self, row: int, text: str, *, column: int = 0, width: int | None = None,
             align: Align = "start") -> None:
        self._call("update_put_text", *self._field(row, column, width), encode(text),
                   _alignment(align))

    def marquee(self, row: int, text: str, step: int, *, column: int = 0,
                width: int | None = None) -> int:
        """A text that has moved by `step` cells. Returns the steps of one round."""
        return self._call("update_put_marquee", *self._field(row, column, width), encode(text),
                          step)

    def bar(self, row: int, fraction: float, *, column: int = 0, width: int | None = None) -> None:
        self._call("update_put_bar", *self._field(row, column, width), fraction,
                   why={errno.EINVAL: f"a bar's fraction is from 0 to 1, not {fraction}"})

    def big(self, row: int, text: str, *, height: int = 2, column: int = 0,
            width: int | None = None, align: Align = "start") -> int:
        """Big digits over 2 or 4 rows. Returns the cells across that all of the text needs."""
        return self._call("update_put_big", *self._field(row, column, width), height, encode(text),
                          _alignment(align),
                          why={errno.EINVAL: "big digits are 2 or 4 rows high"})

    def glyph(self, row: int, column: int, dots: Iterable[int]) -> None:
        """A picture in one cell: up to 8 numbers from the top row down, with 0b10000 on the left.

        A screen has room for 8 different ones. Put bars and big digits first.
        """
        rows = list(dots)
        if len(rows) > _CELL_ROWS or not all(0 <= bits <= 0b11111 for bits in rows):
            raise OSError(errno.EINVAL, "a glyph is up to 8 numbers from 0 to 31")
        self._call("update_put_dots", row, column, bytes(rows).ljust(_CELL_ROWS, b"\0"),
                   why={errno.ENOSPC: _NO_GLYPH})

    def cursor(self, row: int, column: int, *, blink: bool = False) -> None:
        """Show the cursor in a cell, if the display has one."""
        self._call("update_put_blinking_cursor" if blink else "update_put_cursor", row, column)

    def send(self) -> None:
        """Show the fields. The update is then empty, and can be filled again."""
        self._call("update_send", why={errno.ENOSPC: _NO_GLYPH})
