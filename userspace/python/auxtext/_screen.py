# SPDX-License-Identifier: LGPL-2.1-or-later
"""Shows a grid of cells for auxtext.rplcd, and keeps a clear from flickering."""
from __future__ import annotations

import atexit
import itertools
import threading
import warnings
import weakref
from typing import List, NamedTuple, Optional, Tuple, Union

from ._display import Display

# A cell is a text or a glyph's dots. "" is the rest of a character that takes several cells.
Cell = Union[str, Tuple[int, ...]]

# None is a cell that has been cleared, and not written since.
Grid = List[List[Optional[Cell]]]

# Long enough for a program's next writes to come, but shorter than an LCD takes to fade.
HOLD_S = 0.05

# With this before it, a Hebrew or Arabic word stays in the cells where it was written.
LEFT_TO_RIGHT = "\u200e"


class Frame(NamedTuple):
    grid: Grid
    cursor: tuple[int, int] | None = None
    blink: bool = False


def _fields(cells: list[Cell | None]) -> list[tuple[int, int, str]]:
    """The column, width and text of each run of cells that the library is to lay out together."""
    fields: list[tuple[int, int, str]] = []
    joins = False
    for column, (cell, after) in enumerate(itertools.zip_longest(cells, cells[1:])):
        is_wide = after == "" != cell
        is_adjacent = bool(fields) and sum(fields[-1][:2]) == column
        if not isinstance(cell, str) or (cell == "" and not is_adjacent):
            joins = False
        elif cell == "" or (joins and not is_wide):
            start, width, text = fields[-1]
            fields[-1] = start, width + 1, text + cell
        else:
            fields.append((column, 1, cell))
            joins = not is_wide
    return fields


class Screen:
    """The caller holds `lock`."""

    def __init__(self, display: Display) -> None:
        self.display = display
        self.lock = threading.RLock()
        self._shown = Frame([])
        self._held: Frame | None = None
        self._timer: threading.Timer | None = None
        _screens.add(self)

    def _send(self, frame: Frame) -> None:
        self._held = None
        if self._timer:
            self._timer.cancel()
        self._shown = frame
        with self.display.update() as update:
            for row, cells in enumerate(frame.grid):
                update.text(row, "")
                for column, width, text in _fields(cells):
                    update.text(row, LEFT_TO_RIGHT + text, column=column, width=width)
            for row, cells in enumerate(frame.grid):
                for column, cell in enumerate(cells):
                    if isinstance(cell, tuple):
                        update.glyph(row, column, cell)
            if frame.cursor:
                update.cursor(*frame.cursor, blink=frame.blink)

    def show(self, frame: Frame) -> None:
        """Show the frame. If a clear has blanked cells, first wait briefly for their new text."""
        blanks = any(new is None and old not in (None, " ")
                     for news, olds in zip(frame.grid, self._shown.grid)
                     for new, old in zip(news, olds))
        # While the program exits, nothing would wait for the timer.
        if not blanks or not threading.main_thread().is_alive():
            self._send(frame)
            return

        if not self._held:
            self._timer = threading.Timer(HOLD_S, self._end_hold)
            self._timer.start()
        self._held = frame

    def flush(self) -> None:
        if self._held:
            self._send(self._held)

    def _end_hold(self) -> None:
        with self.lock:
            try:
                if threading.current_thread() is self._timer:
                    self.flush()
            except OSError as error:
                warnings.warn(f"the display was not updated: {error}", RuntimeWarning)

    def leave(self) -> None:
        """Show what waits, and hide the cursor, which would otherwise stay for other programs."""
        if self._held or self._shown.cursor:
            self._send((self._held or self._shown)._replace(cursor=None))

    def __del__(self) -> None:
        if not self.display.closed:
            self.leave()


_screens: weakref.WeakSet[Screen] = weakref.WeakSet()


@atexit.register
def _leave_all() -> None:
    for screen in list(_screens):
        with screen.lock:
            if not screen.display.closed:
                screen.leave()
