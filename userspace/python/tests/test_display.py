# SPDX-License-Identifier: GPL-2.0-or-later
"""The package on virtual displays. The font ROM's tests run on the emulated Pi."""
import copy
import errno
import gc
import os
import pathlib
import re
import signal
import subprocess
import sys
import threading

import pytest

import auxtext

TOP = pathlib.Path(__file__).parents[3]


@pytest.fixture
def lcd():
    with auxtext.virtual() as display:
        yield display


def python(code, **environment):
    return subprocess.run([sys.executable, "-c", code], env={**os.environ, **environment},
                          capture_output=True, text=True, timeout=60)


def test_print_and_read(lcd):
    lcd.print("Küche", "21.5 °C", align="center")
    lcd.print("a\0b\033", row=1, align="right")
    assert lcd.read() == ["     Küche      ", "            a?b?"]
    lcd.clear()
    assert lcd.read() == [" " * 16] * 2


def test_facts(lcd):
    assert (lcd.model, lcd.columns, lcd.rows, lcd.slots) == ("hd44780", 16, 2, 8)
    assert lcd.cell_size == (5, 8) and lcd.writable
    assert auxtext.Capability.BACKLIGHT in lcd.capabilities
    assert lcd.measure("ガス") == 3
    assert [row[1:] for row in lcd.wrap("one two three four")] == ["one two three", "four"]


def test_fields(lcd):
    with lcd.update() as update:
        assert update.marquee(0, "abcdefghij", 2, width=8) == 14
        update.text(0, "9", column=8, align="right")
        update.bar(1, 0.5, column=8)
        update.glyph(1, 0, [0b11111])
    assert lcd.read() == ["cdefghij       9", "#       ####    "]


def test_an_update_that_raises_shows_nothing(lcd):
    with pytest.raises(KeyError), lcd.update() as update:
        update.text(0, "half")
        raise KeyError
    assert lcd.read()[0].isspace()


def test_big_digits(lcd):
    with lcd.update() as update:
        assert update.big(0, "0") == 3
    assert [row[:3] for row in lcd.read()] == ["█#█", "█#█"]


def test_report(lcd):
    lcd.print("a𝐁美")
    assert lcd.report()[0][:3] == [("a", "a", auxtext.Quality.EXACT, False, False),
                                   ("𝐁", "B", auxtext.Quality.FALLBACK, False, False),
                                   ("美", "?", auxtext.Quality.LOST, False, False)]


def test_settings():
    with auxtext.virtual("20l203da12") as vfd:
        vfd.set("brightness", 2)
        vfd.set("annunciators", 0b10001)
        assert (vfd.get("brightness"), vfd.get("annunciators")) == ("2", "00011")
        assert "blink_ms" in vfd.settings() and vfd.get("status") == "ok"


def test_wake(tmp_path):
    picture = tmp_path / "lcd.png"
    with auxtext.virtual(png=picture) as lcd:
        lcd.print("lit")
        lit = picture.read_bytes()
        lcd.set("idle_ms", 500)
        while picture.read_bytes() == lit:
            threading.Event().wait(0.01)
        lcd.wake()
        assert picture.read_bytes() == lit and lcd.get("idle_ms") == "500"


def test_fonts(lcd):
    with pytest.raises(OSError, match="no BDF") as error:
        lcd.load_font(__file__)
    assert error.value.errno == errno.EBADMSG
    lcd.load_font(TOP / "tools/selftests/debian/data/mine.bdf")
    lcd.print("\ue000")
    assert lcd.report()[0][0].quality is auxtext.Quality.EXACT
    lcd.load_font(None)
    assert lcd.report()[0][0].quality is auxtext.Quality.LOST

    with auxtext.virtual("graphic", columns=128, rows=64) as panel:
        panel.set_font(size=32)
        panel.print("温度")
        assert (panel.columns, panel.read()) == (8, ["温度    ", " " * 8])


@pytest.mark.parametrize("number, call", [
    (errno.ERANGE, lambda lcd: lcd.print("a", "b", "c")),
    (errno.ERANGE, lambda lcd: lcd.print("a", row=-1)),
    (errno.ERANGE, lambda lcd: lcd.print("a", row=2**32)),
    (errno.ERANGE, lambda lcd: lcd.update().text(0, "a", column=17)),
    (errno.E2BIG, lambda lcd: lcd.print("a" * 20000)),
    (errno.EILSEQ, lambda lcd: lcd.print("\udc80")),
    (errno.EINVAL, lambda lcd: lcd.print("a", align="middle")),
    (errno.EINVAL, lambda lcd: lcd.update().bar(0, 2)),
    (errno.EINVAL, lambda lcd: lcd.update().glyph(0, 0, [32])),
    (errno.EINVAL, lambda lcd: lcd.set("mode", "wrap\0")),
    (errno.ENOENT, lambda lcd: lcd.get("contrast")),
    (errno.EROFS, lambda lcd: lcd.set("rows", 4)),
    (errno.EOPNOTSUPP, lambda lcd: lcd.set_font(size=8)),
    (errno.ENOENT, lambda lcd: auxtext.Display("/nowhere/lcd")),
    (errno.ENOTTY, lambda lcd: auxtext.FontRom("/dev/null")),
    (errno.EINVAL, lambda lcd: auxtext.virtual(rows=3)),
])
def test_errors(lcd, number, call):
    with pytest.raises(OSError) as error:
        call(lcd)
    assert error.value.errno == number and error.value.strerror != os.strerror(number)


def test_use_after_close(lcd):
    display = auxtext.Display(lcd.path)
    twin, update = copy.copy(display), display.update()
    display.close()
    display.close()
    for call in twin.read, update.send, display.update:
        with pytest.raises(auxtext.ClosedError):
            call()


def test_an_update_keeps_its_display(lcd):
    update = auxtext.Display(lcd.path).update()
    gc.collect()
    update.text(0, "kept")
    update.send()
    assert lcd.read()[0].startswith("kept")


def test_threads_and_signals_may_close_it_at_any_time(lcd):
    def write(display, endings):
        try:
            while True:
                display.print("a", "b")
        except auxtext.ClosedError as error:
            endings.append(error)

    for _ in range(30):
        display, endings = auxtext.Display(lcd.path), []
        threads = [threading.Thread(target=write, args=(display, endings)) for _ in range(3)]
        signal.signal(signal.SIGALRM, lambda *_: display.close())
        for thread in threads:
            thread.start()
        signal.setitimer(signal.ITIMER_REAL, 0.005)
        write(display, endings)
        for thread in threads:
            thread.join()
        assert len(endings) == 4


def test_a_virtual_display_cleans_up():
    with auxtext.virtual() as closed:
        other = auxtext.Display(closed.path)
    dropped = auxtext.virtual().path
    left = python("import auxtext; lcd = auxtext.virtual(); print(lcd.path, end='')").stdout
    for path in closed.path, dropped, left:
        assert path and not os.path.exists(os.path.dirname(path))
    with pytest.raises(OSError, match="gone"):
        other.read()


@pytest.mark.parametrize("source, message", [
    ("const char *auxtext_version(void) { return \"1.1.0\"; }", "found 1.1.0"),
    ("extern int missing; int *broken = &missing;", "needs its C library ("),
])
def test_a_library_that_does_not_do(tmp_path, source, message):
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-o", tmp_path / "libauxtext.so.1", "-"],
                   input=source, text=True, check=True)
    error = python("import auxtext", LD_LIBRARY_PATH=str(tmp_path)).stderr
    assert message in error and "install the Debian package libauxtext1" in error


def test_the_package_has_the_version_of_the_library():
    project = (TOP / "userspace/python/pyproject.toml").read_text()
    assert re.search(r'^version = "(.*)"', project, re.M)[1] == auxtext.__version__
