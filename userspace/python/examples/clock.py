#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Usage: clock.py [DISPLAY]. Shows the time in big digits, until Ctrl-C."""
import sys
import time

import auxtext

with auxtext.Display(*sys.argv[1:2]) as display:
    display.clear()
    while True:
        with display.update() as update:
            update.big(0, time.strftime("%H:%M:%S"), align="center")
        time.sleep(1 - time.time() % 1)
