# SPDX-License-Identifier: LGPL-2.1-or-later
"""The C library: its functions, its errors and the lifetime of its objects."""
from __future__ import annotations

import contextlib
import ctypes
import errno
import itertools
import os
import threading
from typing import Any, Iterator, Mapping, Union

NEEDED = (1, 2)
INSTALL = ("install the Debian package libauxtext1, or run 'make && sudo make install' "
           "in auxtext's source")

Name = Union[str, "os.PathLike[str]"]

# A signature is the letter of the result, a colon, and a letter for each argument.
TYPES: dict[str, Any] = {
    "v": None, "b": ctypes.c_bool, "i": ctypes.c_int, "u": ctypes.c_uint, "q": ctypes.c_uint64,
    "z": ctypes.c_size_t, "d": ctypes.c_double, "s": ctypes.c_char_p, "p": ctypes.c_void_p,
}
SIGNATURES = """
    display_list p: framebuffer_list p: display_open p:s display_close v:p display_get_name s:p
    display_get_model s:p display_is_writable b:p display_get_columns i:p display_get_rows i:p
    display_get_cell_width u:p display_get_cell_height u:p display_get_slots u:p
    display_get_capabilities u:p display_print i:ppzi display_print_row i:pusi
    display_measure i:ps display_wrap_field p:psu
    display_read p:p display_refresh i:p
    display_list_settings p:p display_get_setting p:ps display_set_setting i:pss
    display_set_font i:psu display_set_cellfont i:pp display_inspect p:p
    cellfont_load p:spz cellfont_free v:p
    report_free v:p report_get_rows u:p report_get_columns u:p report_get_quality i:puu
    report_get_char i:puu report_get_shown i:puu report_lacks_slot b:puu report_lacks_shaping b:puu
    update_new p:p update_free v:p update_send i:p update_put_text i:puuusi
    update_put_marquee i:puuusq update_put_bar i:puuud update_put_big i:puuuusi
    update_put_dots i:puus update_put_cursor i:puu update_put_blinking_cursor i:puu
    rom_list p: rom_open p:s rom_close v:p rom_get_name s:p rom_get_model s:p rom_get_size z:p
    rom_read i:pzpz rom_get_font_count z:p rom_get_font p:pz rom_select_font i:ps
    rom_select_size i:pu rom_lookup_text p:ps rom_lookup_codes p:ppz rom_render p:ps
    font_get_name s:p font_get_encoding s:p font_get_width u:p font_get_height u:p
    font_get_glyph_count z:p font_is_proportional b:p font_has_unicode b:p
    glyphs_free v:p glyphs_get_count z:p glyphs_get p:pz
    glyph_get_font p:p glyph_get_char s:p glyph_get_code u:p glyph_get_address z:p
    glyph_get_raw p:pp glyph_get_width u:p glyph_get_height u:p glyph_get_dot b:puu
    bitmap_free v:p bitmap_get_width u:p bitmap_get_height u:p bitmap_get_missing s:p
    bitmap_write_pbm i:pp bitmap_write_png i:pp
""".split()

SILENT = "it does not answer; check its wires, and run 'auxtext doctor'"
MESSAGES = {
    errno.EACCES: "permission denied; 'auxtext doctor' says what to do",
    errno.ENODEV: "the device is gone",
    errno.ERANGE: "that is outside the screen",
    errno.E2BIG: "the text is too long",
    errno.EILSEQ: "the text is not valid Unicode",
    errno.ENOPKG: "there is no font; install fonts-unifont",
    errno.ESTALE: "its size or font has changed since the update began",
    errno.EOPNOTSUPP: "this kind of display cannot do that",
    errno.ENXIO: SILENT, errno.EREMOTEIO: SILENT, errno.ETIMEDOUT: SILENT, errno.EIO: SILENT,
}


def declare(function: Any, signature: str) -> Any:
    function.restype = TYPES[signature[0]]
    function.argtypes = [TYPES[letter] for letter in signature[2:]]
    return function


def load() -> tuple[str, dict[str, Any]]:
    try:
        library = ctypes.CDLL("libauxtext.so.1", use_errno=True)
    except OSError as error:
        raise ImportError(f"auxtext needs its C library ({error}); {INSTALL}") from error

    found: str = declare(library.auxtext_version, "s:")().decode()
    if tuple(int(part) for part in found.split(".")[:2]) < NEEDED:
        raise ImportError(f"auxtext needs its C library in version {NEEDED[0]}.{NEEDED[1]} or "
                          f"later, and found {found}; {INSTALL}")
    return found, {name: declare(library["auxtext_" + name], signature)
                   for name, signature in zip(SIGNATURES[::2], SIGNATURES[1::2])}


version, functions = load()
libc = ctypes.CDLL(None, use_errno=True)
declare(libc.free, "v:p")


class ClosedError(OSError, ValueError):
    """The object has been closed. As for a file, this is also a ValueError."""


def call(name: str, *arguments: Any, subject: str = "", why: Mapping[int, str] = {}) -> Any:
    """Call a function that fails with -1 or NULL. `why` explains some values of errno."""
    function = functions[name]
    for kind, value in zip(function.argtypes, arguments):
        # ctypes would silently truncate a string at a NUL, and a number that is too large.
        if kind is ctypes.c_char_p and value and b"\0" in value and name != "update_put_dots":
            raise OSError(errno.EINVAL, "a name or a value cannot hold a NUL", subject or None)
        if kind in (ctypes.c_uint, ctypes.c_size_t) and kind(value).value != value:
            raise OSError(errno.ERANGE, f"{value} is out of range", subject or None)

    result = function(*arguments)
    if (result is None and function.restype is ctypes.c_void_p) or result == -1:
        number = ctypes.get_errno()
        raise OSError(number, why.get(number) or MESSAGES.get(number) or os.strerror(number),
                      subject or None)
    return result


def encode(text: str) -> bytes:
    """A text for the library. It shows a NUL as it does any other control character."""
    if not isinstance(text, str):
        raise TypeError(f"a text must be a str, not {type(text).__name__}")
    return text.replace("\0", "\1").encode("utf-8", "surrogatepass")


def take_string(pointer: int) -> str:
    try:
        return ctypes.string_at(pointer).decode()
    finally:
        libc.free(pointer)


def take_names(pointer: int) -> list[str]:
    try:
        names: Any = ctypes.cast(pointer, ctypes.POINTER(ctypes.c_char_p))
        return [os.fsdecode(name) for name in itertools.takewhile(bool, names)]
    finally:
        libc.free(pointer)


class Handle:
    """Owns one object of the library, which only one thread at a time may use.

    A signal handler can close it in the middle of a call. It is then freed after that call.
    """

    def __init__(self, pointer: int, free: str, subject: str = "") -> None:
        self.subject = subject
        self._pointer = pointer
        self._free = functions[free]
        self._lock = threading.RLock()
        self._users = 0
        self.closed = False

    @contextlib.contextmanager
    def use(self) -> Iterator[int]:
        with self._lock:
            self._users += 1
            try:
                if self.closed:
                    raise ClosedError(errno.EBADF, "it has been closed", self.subject or None)
                yield self._pointer
            finally:
                self._users -= 1
                if self.closed:
                    self.close()

    def call(self, name: str, *arguments: Any, why: Mapping[int, str] = {}) -> Any:
        with self.use() as pointer:
            return call(name, pointer, *arguments, subject=self.subject, why=why)

    def close(self) -> None:
        with self._lock:
            self.closed = True
            if not self._users:
                pointer, self._pointer = self._pointer, 0
                self._free(pointer)

    def __del__(self) -> None:
        self.close()


def open_device(kind: str, what: str, device: Name | None) -> Handle:
    """Open a "display" or a "rom", which messages call `what`."""
    subject = "" if device is None else os.fsdecode(device)
    handle = Handle(call(f"{kind}_open", None if device is None else os.fsencode(device),
                         subject=subject, why={
        errno.ENOENT: f"there is no such {what}; 'auxtext doctor' finds out why",
        errno.ENOTTY: f"that is no {what}",
        errno.ENOTUNIQ: f"there is more than one {what}, so name one",
        errno.EMEDIUMTYPE: "its format of dots is not supported",
    }), f"{kind}_close")
    handle.subject = os.fsdecode(handle.call(f"{kind}_get_name"))
    return handle
