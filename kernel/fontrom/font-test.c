// SPDX-License-Identifier: GPL-2.0
#include <kunit/test.h>
#include <linux/module.h>
#include <linux/sizes.h>

#include <auxtext/compat.h>

#include "cache.h"
#include "font.h"

static const struct fontrom_chip *chip_named(struct kunit *test, const char *name)
{
	const struct of_device_id *id = auxtext_rom_of_match;

	while (id->data && strcmp(((const struct fontrom_chip *)id->data)->name, name))
		id++;
	KUNIT_ASSERT_NOT_NULL_MSG(test, id->data, "no chip %s", name);
	return id->data;
}

static const struct fontrom_font *font_named(struct kunit *test, const char *chip_name,
					     const char *name)
{
	const struct fontrom_chip *chip = chip_named(test, chip_name);
	unsigned int i = 0;

	while (i < chip->num_fonts && strcmp(chip->fonts[i].name, name))
		i++;
	KUNIT_ASSERT_LT_MSG(test, i, chip->num_fonts, "no font %s", name);
	return &chip->fonts[i];
}

static const struct fontrom_format *format_of(struct kunit *test, const char *chip,
					      const char *font)
{
	return font_named(test, chip, font)->format;
}

static void check_codes(struct kunit *test, const struct fontrom_chip *chip,
			const struct fontrom_font *font)
{
	struct auxtext_fontrom_font info = {};
	u32 count = 0, address;

	auxtext_rom_font_describe(font, &info);
	for (u32 code = info.first; code <= info.last; code++) {
		if (!auxtext_rom_font_address(font, code, &address))
			continue;
		KUNIT_ASSERT_LE_MSG(test, address + font->format->stride, chip->size, "%s %s %x",
				    chip->name, font->name, code);
		count++;
	}
	KUNIT_EXPECT_EQ(test, count, info.glyphs);
	KUNIT_EXPECT_FALSE(test, auxtext_rom_font_address(font, info.first - 1, &address));
	KUNIT_EXPECT_FALSE(test, auxtext_rom_font_address(font, info.last + 1, &address));
	KUNIT_EXPECT_FALSE(test, auxtext_rom_font_address(font, info.last + SZ_64K, &address));
}

static u32 place_of(const struct fontrom_font *font, u32 code)
{
	u32 address;

	return auxtext_rom_font_address(font, code, &address) ? address : U32_MAX;
}

static bool overlap(const struct fontrom_font *a, const struct fontrom_font *b)
{
	for (const struct fontrom_range *i = a->ranges; i->last; i++)
		for (const struct fontrom_range *j = b->ranges; j->last; j++)
			if ((a != b || i != j) &&
			    place_of(a, i->first) < place_of(b, j->last) + b->format->stride &&
			    place_of(b, j->first) < place_of(a, i->last) + a->format->stride)
				return true;
	return false;
}

/*
 * A font in Genitop's own codes reuses some glyphs of an ASCII font. The cache requires that both
 * fonts find such a glyph at the same address and in the same format.
 */
static bool may_share(const struct fontrom_font *a, const struct fontrom_font *b)
{
	return (a->encoding == FONTROM_GENITOP) != (b->encoding == FONTROM_GENITOP) &&
	       a->format == b->format && a->base % a->format->stride == b->base % b->format->stride;
}

static void check_format(struct kunit *test, const struct fontrom_format *format)
{
	bool rows = format->order == FONTROM_ROWS;
	unsigned int lines = rows ? format->height : DIV_ROUND_UP(format->height, 8);

	KUNIT_EXPECT_LE(test, format->width, format->pitch * (rows ? 8 : 1));
	KUNIT_EXPECT_LE(test, format->pitch * (rows ? 8 : 1), AUXTEXT_FONTROM_DOTS_MAX);
	KUNIT_EXPECT_LE(test, format->height, AUXTEXT_FONTROM_DOTS_MAX);
	KUNIT_EXPECT_LE(test, 2 * format->proportional + lines * format->pitch, format->stride);
	KUNIT_EXPECT_LE(test, format->stride, FONTROM_STRIDE_MAX);
}

static void check_chip(struct kunit *test, const struct fontrom_chip *chip)
{
	const struct fontrom_font *end = chip->fonts + chip->num_fonts;

	for (const struct fontrom_font *font = chip->fonts; font < end; font++) {
		KUNIT_EXPECT_LT(test, strlen(font->name), AUXTEXT_NAME_SIZE);
		check_format(test, font->format);
		check_codes(test, chip, font);
		for (const struct fontrom_font *other = font; other < end; other++) {
			if (other != font)
				KUNIT_EXPECT_STRNEQ(test, font->name, other->name);
			if (overlap(font, other) && !may_share(font, other))
				KUNIT_FAIL(test, "%s: %s overlaps %s", chip->name, font->name,
					   other->name);
		}
	}
}

static void every_glyph_has_its_own_place_and_fits_it(struct kunit *test)
{
	for (const struct of_device_id *id = auxtext_rom_of_match; id->data; id++)
		check_chip(test, id->data);
}

static void every_chip_has_an_spi_id(struct kunit *test)
{
	for (unsigned int i = 0; auxtext_rom_of_match[i].data; i++)
		KUNIT_ASSERT_STREQ(test, &auxtext_rom_spi_ids[i].name[0],
				   strchr(auxtext_rom_of_match[i].compatible, ',') + 1);
}

static u32 address_of(struct kunit *test, const char *chip, const char *font, u32 code)
{
	return place_of(font_named(test, chip, font), code);
}

static void newhavens_example_addresses(struct kunit *test)
{
	const char *chip = "nhd-multifont";

	KUNIT_EXPECT_EQ(test, address_of(test, chip, "gb2312-15x16", 0xc5a6), 0x0271a0);
	KUNIT_EXPECT_EQ(test, address_of(test, chip, "ascii-5x7", 'A'), 264);
	KUNIT_EXPECT_EQ(test, address_of(test, chip, "jis0208-15x16", 0xb0a1), 535744);
}

static void codes_between_rows_are_missing(struct kunit *test)
{
	static const u32 codes[] = { 0xb0ff, 0xb100, 0xb1a0, 0xaaa1, 0xaffe };

	for (unsigned int i = 0; i < ARRAY_SIZE(codes); i++)
		KUNIT_EXPECT_EQ(test, address_of(test, "gt21l16s1w", "gb2312-15x16", codes[i]),
				U32_MAX);
}

static void expect_glyph(struct kunit *test, const struct fontrom_format *format, const u8 *raw,
			 u32 width, const u16 *rows)
{
	struct auxtext_fontrom_glyph glyph = {};

	memcpy(glyph.raw, raw, format->stride);
	auxtext_rom_decode(format, &glyph);
	KUNIT_EXPECT_EQ(test, glyph.flags, 0);
	KUNIT_EXPECT_EQ(test, glyph.width, width);
	KUNIT_EXPECT_EQ(test, glyph.height, 16);
	for (unsigned int y = 0; y < AUXTEXT_FONTROM_DOTS_MAX; y++)
		KUNIT_EXPECT_EQ(test, glyph.rows[y], y < 16 ? (u32)rows[y] << 16 : 0);
}

/* Newhaven prints Arial's B in columns, and Topway the same dots in rows. */
static void both_orders_give_the_datasheets_b(struct kunit *test)
{
	static const u8 in_columns[34] = {
		0x00, 0x0c, 0x00, 0xf8, 0xf8, 0x18, 0x18, 0x18, 0x18, 0x18, 0xf8, 0xf0, 0, 0, 0, 0,
		0, 0, 0x00, 0x7f, 0x7f, 0x63, 0x63, 0x63, 0x63, 0x63, 0x67, 0x3e, 0x1c,
	};
	static const u16 rows[16] = {
		0, 0, 0, 0x7f80, 0x7fc0, 0x60c0, 0x60c0, 0x60c0, 0x7f80, 0x7fc0, 0x60e0, 0x6060,
		0x6060, 0x7fc0, 0x7f80, 0,
	};
	u8 in_rows[34] = { 0x00, 0x0c };

	for (unsigned int y = 0; y < 16; y++)
		put_unaligned_be16(rows[y], &in_rows[2 + 2 * y]);
	expect_glyph(test, format_of(test, "lm6063n", "ascii-arial-16"), in_columns, 12, rows);
	expect_glyph(test, format_of(test, "gt21l16s1w", "ascii-arial-16"), in_rows, 12, rows);
}

static void newhavens_example_hanzi(struct kunit *test)
{
	static const u8 raw[32] = {
		0x00, 0x04, 0x24, 0x24, 0x25, 0x26, 0x24, 0xfc, 0x24, 0x26, 0x25, 0x24, 0x24, 0x04,
		0x00, 0x00, 0x81, 0x89, 0x89, 0x49, 0x49, 0x29, 0x19, 0x0f, 0x19, 0x29, 0x49, 0x49,
		0x89, 0x89, 0x81, 0x00,
	};
	static const u16 rows[16] = {
		0x0820, 0x0440, 0x7ffc, 0x0100, 0x0100, 0x3ff8, 0x0100, 0x0100, 0xfffe, 0x0100,
		0x0100, 0x7ffc, 0x0280, 0x0440, 0x1830, 0xe00e,
	};

	expect_glyph(test, format_of(test, "nhd-multifont", "gb2312-15x16"), raw, 15, rows);
}

#define BAD_WIDTH AUXTEXT_FONTROM_GLYPH_BAD_WIDTH

static void no_dot_lies_outside_the_glyph(struct kunit *test)
{
	static const struct {
		const char *chip, *font;
		u16 first_bytes;
		u32 width, row, flags;
	} cases[] = {
		{ "lm6063n", "ascii-5x7", 0xffff, 5, 0xf8000000 },
		{ "gt21l16s1w", "ascii-5x7", 0xffff, 5, 0xf8000000 },
		{ "lm6063n", "latin-12x24", 0xffff, 12, 0xfff00000 },
		{ "lm6063n", "latin-12", 1, 1, 0x80000000 },
		{ "lm6063n", "latin-12", 12, 12, 0xfff00000 },
		{ "lm6063n", "latin-12", 13, 12, 0xfff00000, BAD_WIDTH },
		{ "lm6063n", "arabic-24", 0x0105, 24, 0xffffff00, BAD_WIDTH },
		{ "gt21l16s1w", "ascii-arial-16", 0xffff, 16, 0xffff0000, BAD_WIDTH },
		{ "gt21l16s1w", "ascii-arial-16", 0, 16, 0xffff0000, BAD_WIDTH },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		const struct fontrom_format *format = format_of(test, cases[i].chip, cases[i].font);
		struct auxtext_fontrom_glyph glyph = {};

		memset(glyph.raw, 0xff, sizeof(glyph.raw));
		put_unaligned_be16(cases[i].first_bytes, glyph.raw);
		auxtext_rom_decode(format, &glyph);
		KUNIT_EXPECT_EQ(test, glyph.width, cases[i].width);
		KUNIT_EXPECT_EQ(test, glyph.flags, cases[i].flags);
		for (unsigned int y = 0; y < AUXTEXT_FONTROM_DOTS_MAX; y++)
			KUNIT_EXPECT_EQ(test, glyph.rows[y], (y < format->height) * cases[i].row);
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(every_glyph_has_its_own_place_and_fits_it),
	KUNIT_CASE(every_chip_has_an_spi_id),
	KUNIT_CASE(newhavens_example_addresses),
	KUNIT_CASE(codes_between_rows_are_missing),
	KUNIT_CASE(both_orders_give_the_datasheets_b),
	KUNIT_CASE(newhavens_example_hanzi),
	KUNIT_CASE(no_dot_lies_outside_the_glyph),
	{}
};

static struct kunit_suite font_suite = {
	.name = "auxtext-fontrom-font",
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);

AUXTEXT_IMPORT_KUNIT_NS();
MODULE_DESCRIPTION("KUnit tests of the font ROM driver");
MODULE_LICENSE("GPL");
