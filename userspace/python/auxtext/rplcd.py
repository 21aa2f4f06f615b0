# SPDX-License-Identifier: LGPL-2.1-or-later
"""RPLCD's class CharLCD on any auxtext display. A program changes only its import:

    from auxtext.rplcd import CharLCD

The class keeps an HD44780's memory, since programs rely on how its rows and shifts work.
"""
from __future__ import annotations

import contextlib
import errno
import os
import sys
from typing import Any, Iterator, NamedTuple, Sequence

from ._display import Capability, Display, displays
from ._screen import Cell, Frame, Grid, Screen

__all__ = ["CharLCD", "cleared", "cursor", "gpio", "i2c"]

_MEMORY = 80
_GLYPHS = 8
_LINE_BREAKS = ("\r\n", "\n\r")

# The arguments of RPLCD's two classes, in their order. The driver knows the wiring.
_COMMON = ("cols", "rows", "dotsize", "charmap", "auto_linebreaks")
_I2C = ("i2c_expander", "address", "expander_params", "port", *_COMMON, "backlight_enabled")
_GPIO = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
         "backlight_mode", "backlight_enabled", *_COMMON, "compat_mode")
_DEFAULTS = {"port": 1, "cols": 20, "rows": 4, "dotsize": 8, "charmap": "A02",
             "auto_linebreaks": True, "backlight_enabled": True}

# Codes of the usual ROM, which programs write as numbers.
_SIGNS = {0x7e: "→", 0x7f: "←", 0xdf: "°", 0xff: "█"}


class _Geometry(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _name_arguments(args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    names = _I2C if args and isinstance(args[0], str) else _GPIO
    given = dict(zip(names, args))
    wrong = [name for name in kwargs if name in given or name not in _I2C + _GPIO]
    if wrong or len(args) > len(names):
        raise TypeError(f"CharLCD() does not take the argument {wrong[0] if wrong else args[-1]!r}")
    return {**_DEFAULTS, **given, **kwargs}


def _open_display(port: int, address: int | None) -> Display:
    for name in displays() if address is not None else []:
        device = os.path.realpath(f"/sys/class/auxtext/{name}/device")
        if os.path.basename(device) == f"{port}-{address:04x}":
            return Display(name)
    try:
        return Display()
    except OSError as error:
        if error.errno != errno.ENOTUNIQ or "lcd" not in displays():
            raise
        return Display("lcd")


def _choose(what: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{what} must be one of {choices}, not {value!r}")
    return value


class CharLCD:
    """Takes the arguments of RPLCD.i2c.CharLCD or of RPLCD.gpio.CharLCD.

    It uses the display at the I2C address if there is one, and otherwise the default display.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        given = _name_arguments(args, kwargs)
        _choose("charmap", given["charmap"], "A00", "A02", "ST0B")
        if given["dotsize"] != 8:
            raise NotImplementedError("auxtext has no font of 10 dots; leave dotsize at 8")
        if not 1 <= given["rows"] <= 4 or not 1 <= given["cols"] * given["rows"] <= _MEMORY:
            raise ValueError("an HD44780 has up to 4 rows and up to 80 cells")

        self.lcd = _Geometry(given["rows"], given["cols"], given["dotsize"])
        self.auto_linebreaks: bool = given["auto_linebreaks"]
        self.display = _open_display(given["port"], given.get("address"))
        self._screen = Screen(self.display)
        self._latin_codes: bool = given["charmap"] == "A02"
        self._glyphs: list[Cell] = [" "] * _GLYPHS
        self._align, self._shift_mode, self._cursor_mode = "left", "cursor", "hide"
        self._enabled = True
        self._wrapped = False
        self._reset()
        self._backlight = True
        if Capability.BACKLIGHT in self.display.capabilities:
            self.backlight_enabled = given["backlight_enabled"]
        with self._changing():
            pass

    def _reset(self) -> None:
        # A number is a custom character, and None a cell that has been cleared.
        self._memory: list[str | int | None] = [None] * _MEMORY
        self._position = (0, 0)
        self._last: int | None = None
        self._shift = 0

    def _index(self, row: int, column: int) -> int:
        """The third and fourth rows continue the first two, whose lines are half of the memory."""
        return (row % 2 * _MEMORY // 2 + row // 2 * self.lcd.cols + column) % _MEMORY

    def _visible_index(self, row: int, column: int) -> int | None:
        if not self._enabled or row >= self.lcd.rows or (self.lcd.rows > 2 and
                                                         column >= self.lcd.cols):
            return None
        length = _MEMORY // min(self.lcd.rows, 2)
        start = self._index(row, 0)
        return start // length * length + (start + column + self._shift) % length

    def _frame(self) -> Frame:
        grid: Grid = [[" "] * self.display.columns for _ in range(self.display.rows)]
        place = None
        at = self._index(*self._position) if self._cursor_mode != "hide" else -1
        for row, cells in enumerate(grid):
            for column in range(len(cells)):
                index = self._visible_index(row, column)
                cell = " " if index is None else self._memory[index]
                cells[column] = self._glyphs[cell] if isinstance(cell, int) else cell
                place = (row, column) if index == at else place
        return Frame(grid, place, self._cursor_mode == "blink")

    @contextlib.contextmanager
    def _changing(self) -> Iterator[None]:
        with self._screen.lock:
            yield
            self._screen.show(self._frame())

    def _break_line(self) -> None:
        self._position = ((self._position[0] + 1) % self.lcd.rows, self._row_start())

    def _row_start(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _put(self, cell: str | int) -> None:
        row, column = self._position
        step = 1 if self._align == "left" else -1
        self._memory[self._index(row, column)] = cell
        if cell != "":
            self._last = self._index(row, column)
        if self._shift_mode == "display":
            self._shift += step
        self._position = row, column + step
        self._wrapped = self.auto_linebreaks and not 0 <= column + step < self.lcd.cols
        if self._wrapped:
            self._break_line()

    def _put_char(self, char: str) -> None:
        """The library tells how many cells a character adds. A combining mark adds none."""
        last = None if self._last is None else self._memory[self._last]
        before = last if isinstance(last, str) else ""
        if char in "ßÿ" and self._latin_codes and not before[:1].isalpha():
            char = _SIGNS[ord(char)]
        width = 1 if char.isascii() else (self.display.measure(before + char) -
                                          self.display.measure(before))
        if width <= 0:
            if before and self._last is not None:
                self._memory[self._last] = before + char
            return

        cells = [char] + [""] * (width - 1)
        if self._align == "right":
            cells.reverse()
        elif self.auto_linebreaks and width <= self.lcd.cols < self._position[1] + width:
            self._break_line()
        for cell in cells:
            self._put(cell)

    def write_string(self, value: str) -> None:
        r"""Write text in any language. "\n" goes down, "\r" to the start of the row.

        "\x00" to "\x07" are the custom characters.
        """
        with self._changing():
            chars = iter(enumerate(value))
            for index, char in chars:
                if self._wrapped and value[index:index + 2] in _LINE_BREAKS:
                    next(chars)
                elif char == "\n":
                    self._position = (self._position[0] + 1) % self.lcd.rows, self._position[1]
                elif char == "\r":
                    self._position = self._position[0], self._row_start()
                elif ord(char) < _GLYPHS:
                    self._put(ord(char))
                else:
                    self._put_char(char)
                if char in "\r\n":
                    self._last = None

    def write(self, value: int) -> None:
        """Write one code of the usual ROM: a custom character, ASCII, katakana or a few signs."""
        with self._changing():
            if 0 <= value < 2 * _GLYPHS:
                self._put(value % _GLYPHS)
            elif value in _SIGNS or 0x20 <= value < 0x7e or 0xa1 <= value < 0xdf:
                self._put(_SIGNS.get(value) or bytes([value]).decode("cp932"))
            else:
                raise NotImplementedError(f"the code {value:#x} differs from ROM to ROM; "
                                          "give its character to write_string()")

    def command(self, value: int) -> None:
        raise NotImplementedError("the driver owns the controller, so it takes no raw commands; "
                                  "use clear(), home(), shift_display() or a property")

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blank the screen. What is written again within 50 ms never leaves the glass."""
        with self._changing():
            if any(cell is not None for cell in self._memory):
                self._screen.flush()
            self._reset()

    def home(self) -> None:
        with self._changing():
            self._position, self._shift, self._last = (0, 0), 0, None

    def shift_display(self, amount: int) -> None:
        """Move the text to the right, or for a negative amount to the left."""
        with self._changing():
            self._shift -= amount

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        # RPLCD documents this kind of error.
        if not 0 <= location < _GLYPHS or len(bitmap) != 8:
            raise AssertionError("a custom character has a location from 0 to 7, and 8 rows")
        with self._changing():
            self._glyphs[location] = tuple(bits & 0b11111 for bits in bitmap)

    def close(self, clear: bool = False) -> None:
        with self._screen.lock:
            if self.display.closed:
                return
            try:
                if clear:
                    self.clear()
                self._screen.leave()
            finally:
                self.display.close()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column."""
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("the cursor's position is a row and a column")
        row, column = value
        if row not in range(self.lcd.rows if self.auto_linebreaks else 4) or (
                self.auto_linebreaks and column not in range(self.lcd.cols)):
            raise ValueError(f"{value!r} is outside {self.lcd.rows} rows of {self.lcd.cols}")
        with self._screen.lock:
            self._position, self._last = (int(row), int(column)), None
            if self._cursor_mode != "hide":
                self._screen.show(self._frame())

    @property
    def cursor_mode(self) -> str:
        """One of "hide", "line" or "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _choose("cursor_mode", value, "hide", "line", "blink")
        if value != "hide" and Capability.CURSOR not in self.display.capabilities:
            raise NotImplementedError(f"{self.display.name} cannot show a cursor")
        with self._changing():
            self._cursor_mode = value

    @property
    def text_align_mode(self) -> str:
        """Either "left", or "right" to write from right to left."""
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._align = _choose("text_align_mode", value, "left", "right")

    @property
    def write_shift_mode(self) -> str:
        """Whether a write moves the "cursor" or the "display"."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = _choose("write_shift_mode", value, "cursor", "display")

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        with self._changing():
            self._enabled = bool(value)

    @property
    def backlight_enabled(self) -> bool:
        return self._backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        if Capability.BACKLIGHT in self.display.capabilities:
            # Reading the setting needs no permission, and most programs leave it on.
            if self.display.get("backlight") != str(int(bool(value))):
                self.display.set("backlight", bool(value))
        elif not value:
            raise NotImplementedError(f"{self.display.name} has no backlight to switch off")
        self._backlight = bool(value)


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield


# For programs that write "from RPLCD import i2c", and then i2c.CharLCD().
i2c = gpio = sys.modules[__name__]
