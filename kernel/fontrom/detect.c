// SPDX-License-Identifier: GPL-2.0
/* The chips have no ID, so only their contents tell what is there. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/string.h>

#include "fontrom.h"

/* Places across the chip that must all be empty before the bus counts as dead. */
#define BUS_SAMPLES 32

enum shape {
	SHAPE_EMPTY,
	SHAPE_LEVEL,
	SHAPE_UPRIGHT,
	SHAPE_OTHER,
};

/*
 * These characters have the same shape in every typeface. If we read them at another chip's
 * addresses they come out garbled, and with the wrong order of dots they come out rotated.
 */
static const struct {
	char code;
	enum shape shape;
} landmarks[] = {
	{ ' ', SHAPE_EMPTY }, { '_', SHAPE_LEVEL }, { '-', SHAPE_LEVEL }, { '|', SHAPE_UPRIGHT },
};

static enum shape shape_of(const struct auxtext_fontrom_glyph *glyph)
{
	unsigned int width, height;
	u32 columns = 0, rows = 0;

	for (unsigned int y = 0; y < glyph->height; y++) {
		columns |= glyph->rows[y];
		if (glyph->rows[y])
			rows |= BIT(y);
	}
	if (!rows)
		return SHAPE_EMPTY;

	width = fls(columns) - ffs(columns) + 1;
	height = fls(rows) - ffs(rows) + 1;
	if (width > height && height <= DIV_ROUND_UP(glyph->height, 6))
		return SHAPE_LEVEL;
	if (height > glyph->height / 2 && width <= height / 3)
		return SHAPE_UPRIGHT;
	return SHAPE_OTHER;
}

/* Returns how many of the font's landmarks have the wrong shape, or an error. */
static int count_misshapen(struct fontrom *rom, const struct fontrom_font *font)
{
	int count = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(landmarks); i++) {
		struct auxtext_fontrom_glyph glyph = {};
		u32 address;
		int err;

		if (!auxtext_rom_font_address(font, landmarks[i].code, &address))
			continue;

		/* Bypass the cache, which must hold glyphs of the declared chip only. */
		err = auxtext_rom_read(rom, address, rom->buffer, font->format->stride);
		if (err)
			return err;

		memcpy(glyph.raw, rom->buffer, font->format->stride);
		auxtext_rom_decode(font->format, &glyph);
		count += shape_of(&glyph) != landmarks[i].shape;
	}
	return count;
}

/*
 * Returns the index of the first font that does not fit the ROM's contents, or @chip's number of
 * fonts if all of them fit, or an error.
 */
static int find_misfit(struct fontrom *rom, const struct fontrom_chip *chip)
{
	for (unsigned int i = 0; i < chip->num_fonts; i++) {
		const struct fontrom_font *font = &chip->fonts[i];
		int ret;

		/* Skip formats that we may have misread, or we might reject a genuine chip. */
		if (font->encoding != FONTROM_UNICODE || font->format->unconfirmed ||
		    font->format->inferred)
			continue;

		ret = count_misshapen(rom, font);
		if (ret < 0)
			return ret;
		/* A genuine chip may have one odd glyph among the four, but not two. */
		if (ret > 1)
			return i;
	}
	return chip->num_fonts;
}

static int find_other_chip(struct fontrom *rom)
{
	for (const struct of_device_id *id = auxtext_rom_of_match; id->data; id++) {
		const struct fontrom_chip *chip = id->data;
		int ret = find_misfit(rom, chip);

		if (ret < 0)
			return ret;
		if (ret == chip->num_fonts) {
			rom->detected = chip;
			break;
		}
	}
	return 0;
}

static int check_bus(struct device *dev, struct fontrom *rom)
{
	u8 level = 0;

	for (u32 address = 0; address < rom->chip->size; address += rom->chip->size / BUS_SAMPLES) {
		int err = auxtext_rom_read(rom, address, rom->buffer, FONTROM_STRIDE_MAX);
		const u8 *other;

		if (err)
			return err;
		if (!address && rom->buffer[0])
			level = 0xff;
		other = memchr_inv(rom->buffer, level, FONTROM_STRIDE_MAX);
		if (other) {
			rom->witness = level ? 0 : address + (other - rom->buffer);
			return 0;
		}
	}

	return dev_err_probe(dev, -EIO,
			     "the bus reads all %02Xh: no chip, no power, a wrong chip select, HOLD# not tied high, or an empty flash\n",
			     level);
}

/* For the probe, while nothing else uses the buffer. Only a bus that fails is an error. */
int auxtext_rom_detect(struct device *dev, struct fontrom *rom)
{
	const struct fontrom_chip *chip = rom->chip;
	int misfit, err;

	err = check_bus(dev, rom);
	if (err)
		return err;

	misfit = find_misfit(rom, chip);
	if (misfit < 0)
		return misfit;
	if (misfit == chip->num_fonts) {
		rom->detected = chip;
		return 0;
	}

	err = find_other_chip(rom);
	if (err)
		return err;

	rom->info.flags |= AUXTEXT_FONTROM_CHIP_MISMATCH;
	dev_warn(dev, "the contents do not look like %s (font %s); they fit %s\n", chip->name,
		 chip->fonts[misfit].name, rom->detected ? rom->detected->name : "no known chip");
	return 0;
}
