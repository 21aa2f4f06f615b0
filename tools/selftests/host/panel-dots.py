# SPDX-License-Identifier: GPL-2.0
"""Judges a virtual graphic panel's dots with Pillow, which has its own readers and layout.

Usage: panel-dots.py dots PANEL                   prints the dots
       panel-dots.py bitmap PANEL FILE.pcf TEXT   prints how many dots differ from Pillow's
       panel-dots.py shaped PANEL FAMILY EM TEXT  prints "agrees", or how far it is from that
"""
import gzip
import io
import subprocess
import sys

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont, PcfFontFile

WIDTH = 256


def read_panel(name):
    """The panel's memory has a bit for each dot, with the low bit on the left."""
    with open(f"{name}.virtual/dots", "rb") as file:
        data = file.read()
    return Image.frombytes("1", (WIDTH, len(data) * 8 // WIDTH), data, "raw", "1;R")


def cropped(image):
    return image.crop(image.getbbox())


def lit(image):
    return image.convert("L").histogram()[255]


def draw(text, font):
    image = Image.new("1", (1024, 200))
    ImageDraw.Draw(image).text((50, 50), text, font=font, fill=1)
    return cropped(image)


def bitmap_differences(panel, path, text):
    with gzip.open(path) as file:
        PcfFontFile.PcfFontFile(io.BytesIO(file.read())).save("judge")
    theirs, ours = draw(text, ImageFont.load("judge.pil")), cropped(panel)
    if ours.size != theirs.size:
        return f"{ours.size} is not {theirs.size}"
    return lit(ImageChops.logical_xor(ours, theirs))


def stray_dots(first, second):
    """The dots of either picture that are more than one dot away from all of the other's."""
    size = (max(first.width, second.width), max(first.height, second.height))
    first, second = (image.convert("L").crop((0, 0, *size)) for image in (first, second))
    return sum(lit(ImageChops.subtract(a, b.filter(ImageFilter.MaxFilter(3))))
               for a, b in ((first, second), (second, first)))


def judge_shaping(panel, family, em, text):
    path = subprocess.check_output(["fc-match", "-f", "%{file}", family], text=True)
    shaped, plain = (draw(text, ImageFont.truetype(path, int(em), layout_engine=engine))
                     for engine in (ImageFont.Layout.RAQM, ImageFont.Layout.BASIC))
    ours = cropped(panel)
    stray, unshaped = (100 * stray_dots(ours, other) / lit(ours) for other in (shaped, plain))
    if stray < 3 and unshaped > 10:
        return "agrees"
    return f"{stray:.1f}% of the dots stray from the shaped text, {unshaped:.1f}% from the plain"


command, panel, *arguments = sys.argv[1:]
panel = read_panel(panel)
if command == "dots":
    for y in range(panel.height):
        print("".join("#" if panel.getpixel((x, y)) else "." for x in range(panel.width)))
elif command == "bitmap":
    print(bitmap_differences(panel, *arguments))
else:
    print(judge_shaping(panel, *arguments))
