# SPDX-License-Identifier: LGPL-2.1-or-later
"""Text in any language on small displays, and glyphs from font ROMs.

    with auxtext.Display("lcd") as lcd:
        lcd.print("Küche", "21.5 °C", align="center")

Rows and columns count from 0. A call that fails raises OSError with the C library's errno.
"""
from ._display import Align, Capability, Cell, Display, Quality, Update, displays, framebuffers
from ._library import ClosedError, version
from ._rom import Bitmap, Font, FontRom, Glyph, font_roms
from ._virtual import VirtualDisplay, virtual

__all__ = [
    "Align", "Bitmap", "Capability", "Cell", "ClosedError", "Display", "Font", "FontRom", "Glyph",
    "Quality", "Update", "VirtualDisplay", "displays", "font_roms", "framebuffers", "virtual",
]
__version__ = version
