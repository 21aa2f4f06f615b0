# SPDX-License-Identifier: LGPL-2.1-or-later
"""A display for tests, which the command 'auxtext virtual' provides."""
from __future__ import annotations

import errno
import os
import shutil
import subprocess
import tempfile
import time
import weakref

from ._display import Display
from ._library import Name

_PATIENCE_S = 10


def _stop(process: subprocess.Popen[bytes], folder: str, owner: int) -> None:
    # A child of fork() must leave its parent's display alone.
    if os.getpid() != owner:
        return
    process.terminate()
    try:
        process.communicate(timeout=_PATIENCE_S)
    except subprocess.TimeoutExpired:
        process.kill()
        process.communicate()
    shutil.rmtree(folder, ignore_errors=True)


class VirtualDisplay(Display):
    """What virtual() gives. Other programs reach it by its `path` until it is closed."""

    def __init__(self, *options: str) -> None:
        command = shutil.which("auxtext")
        if not command:
            raise OSError(errno.ENOENT, "a virtual display needs the command auxtext; install the "
                          "Debian package auxtext, or run 'make && sudo make install'")
        folder = tempfile.mkdtemp(prefix="auxtext-")
        self.path = os.path.join(folder, "virtual")
        process = subprocess.Popen([command, "virtual", *options, self.path],
                                   stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                                   stderr=subprocess.PIPE)
        self._stop = weakref.finalize(self, _stop, process, folder, os.getpid())
        try:
            self._wait_for(process)
            super().__init__(self.path)
        except BaseException:
            self._stop()
            raise

    def _wait_for(self, process: subprocess.Popen[bytes]) -> None:
        deadline = time.monotonic() + _PATIENCE_S
        while not os.path.exists(self.path):
            if process.poll() is not None and process.stderr:
                raise OSError(errno.EINVAL, os.fsdecode(process.stderr.readline()).strip())
            if time.monotonic() > deadline:
                raise OSError(errno.ETIMEDOUT, "'auxtext virtual' did not start")
            time.sleep(0.001)

    def close(self) -> None:
        super().close()
        self._stop()


def virtual(model: str = "hd44780", *, columns: int | None = None, rows: int | None = None,
            rom: str | None = None, png: Name | None = None) -> VirtualDisplay:
    """Start a display that needs no hardware. It ends when it is closed, or with the program.

    The arguments are those of 'auxtext virtual', so the size of the model "graphic" is in dots.
    """
    options = [f"--model={model}"]
    if columns is not None or rows is not None:
        is_lcd = model in ("hd44780", "ws0010", "st7032", "aip31068")
        usual = (128, 64) if model == "graphic" else (16 if is_lcd else 20, 2)
        options.append(f"--size={usual[0] if columns is None else columns}"
                       f"x{usual[1] if rows is None else rows}")
    if rom is not None:
        options.append(f"--rom={rom}")
    if png is not None:
        options.append(f"--png={os.fsdecode(png)}")
    return VirtualDisplay(*options)
