# SPDX-License-Identifier: GPL-2.0
"""Shows each line of standard input as RPLCD's users do, and answers once it is on the glass."""
import sys
import time

from auxtext.rplcd import CharLCD

lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
for frame in sys.stdin:
    lcd.clear()
    for row, text in enumerate(frame.rstrip("\n").split("\t")):
        lcd.cursor_pos = (row, 0)
        lcd.write_string(text.rstrip())
    time.sleep(0.2)
    print(flush=True)
