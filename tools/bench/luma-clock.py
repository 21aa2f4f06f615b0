# SPDX-License-Identifier: GPL-2.0
"""The peer in luma.sh: a minute of a clock with luma.oled. Prints the bus bytes of a frame."""
import re
from pathlib import Path

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306
from PIL import ImageFont

STATE = Path("/sys/kernel/debug/auxtext-sim/oled/state")


def bus_bytes():
    return int(re.search(r"^bytes=(\d+)", STATE.read_text(), re.M)[1])


font = ImageFont.truetype("/usr/share/fonts/opentype/unifont/unifont.otf", 16)
device = ssd1306(i2c(port=1, address=0x3C))
start = bus_bytes()
for second in range(1, 61):
    with canvas(device) as draw:
        draw.text((0, 16), f"12:{second // 60:02}:{second % 60:02}", font=font, fill=1)
print((bus_bytes() - start) // 60)
