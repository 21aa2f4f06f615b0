// SPDX-License-Identifier: GPL-2.0
#include <kunit/test.h>
#include <linux/module.h>

#include "cache.h"
#include "chips.c"
#include "font.c"

struct chip_case {
	const struct fontrom_chip *chip;
	unsigned int fonts;
	/* The only fonts that may share slots */
	const char *twin, *other_twin;
};

static const struct chip_case chip_cases[] = {
	{ &fontrom_lm6063n, 62 },
	{ &fontrom_gt21l16s1w, 9, "ascii-8x16", "extended-8x16" },
	{ &fontrom_nhd_multifont, 37 },
};

static void describe_chip(const struct chip_case *param, char *description)
{
	strscpy(description, param->chip->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(chip, chip_cases, describe_chip);

static const struct fontrom_font *font_named(struct kunit *test, const struct fontrom_chip *chip,
					     const char *name)
{
	unsigned int i = 0;

	while (i < chip->num_fonts && strcmp(chip->fonts[i].name, name))
		i++;
	KUNIT_ASSERT_LT_MSG(test, i, chip->num_fonts, "no font %s", name);
	return &chip->fonts[i];
}

/* A table ends where the next begins. */
static u32 table_end(const struct fontrom_chip *chip, const struct fontrom_font *font)
{
	u32 end = chip->size;

	for (unsigned int i = 0; i < chip->num_fonts; i++)
		if (chip->fonts[i].base > font->base)
			end = min(end, chip->fonts[i].base);
	return end;
}

static void every_glyph_has_its_own_place_in_its_table(struct kunit *test)
{
	const struct chip_case *param = test->param_value;
	const struct fontrom_chip *chip = param->chip;

	KUNIT_EXPECT_EQ(test, chip->num_fonts, param->fonts);
	for (unsigned int i = 0; i < chip->num_fonts; i++) {
		const struct fontrom_font *font = &chip->fonts[i];
		u32 next = font->base, end = table_end(chip, font), count = 0, address;
		struct auxtext_fontrom_font info = {};

		fontrom_font_describe(font, &info);
		for (u32 code = info.first; code <= info.last; code++) {
			if (!fontrom_font_address(font, code, &address))
				continue;
			KUNIT_ASSERT_GE_MSG(test, address, next, "%s %x", font->name, code);
			next = address + font->format->stride;
			KUNIT_ASSERT_LE_MSG(test, next, end, "%s %x", font->name, code);
			count++;
		}
		KUNIT_EXPECT_EQ(test, count, info.glyphs);
		KUNIT_EXPECT_FALSE(test, fontrom_font_address(font, info.first - 1, &address));
		KUNIT_EXPECT_FALSE(test, fontrom_font_address(font, info.last + 1, &address));
		KUNIT_EXPECT_FALSE(test, fontrom_font_address(font, info.last + SZ_64K, &address));
	}
}

static void fonts_have_their_own_names_and_tables(struct kunit *test)
{
	const struct chip_case *param = test->param_value;
	const struct fontrom_font *fonts = param->chip->fonts;

	for (unsigned int i = 0; i < param->chip->num_fonts; i++) {
		KUNIT_EXPECT_LT(test, strlen(fonts[i].name), AUXTEXT_NAME_SIZE);
		for (unsigned int j = 0; j < i; j++) {
			KUNIT_EXPECT_STRNEQ(test, fonts[j].name, fonts[i].name);
			if (fonts[j].base != fonts[i].base)
				continue;
			KUNIT_EXPECT_STREQ(test, fonts[j].name, param->twin ?: "");
			KUNIT_EXPECT_STREQ(test, fonts[i].name, param->other_twin ?: "");
			KUNIT_EXPECT_PTR_EQ(test, fonts[j].format, fonts[i].format);
		}
	}
}

static void every_format_fits_its_slot_and_the_buffers(struct kunit *test)
{
	const struct chip_case *param = test->param_value;

	for (unsigned int i = 0; i < param->chip->num_fonts; i++) {
		const struct fontrom_format *format = param->chip->fonts[i].format;
		bool rows = format->order == FONTROM_ROWS;
		unsigned int lines = rows ? format->height : DIV_ROUND_UP(format->height, 8);

		KUNIT_EXPECT_LE(test, format->width, format->pitch * (rows ? 8 : 1));
		KUNIT_EXPECT_LE(test, format->pitch * (rows ? 8 : 1), AUXTEXT_FONTROM_DOTS_MAX);
		KUNIT_EXPECT_LE(test, format->height, AUXTEXT_FONTROM_DOTS_MAX);
		KUNIT_EXPECT_LE(test, 2 * format->proportional + lines * format->pitch,
				format->stride);
		KUNIT_EXPECT_LE(test, format->stride, FONTROM_STRIDE_MAX);
	}
}

static u32 address_of(struct kunit *test, const struct fontrom_chip *chip, const char *name,
		      u32 code)
{
	u32 address;

	return fontrom_font_address(font_named(test, chip, name), code, &address) ? address : ~0U;
}

static void newhavens_example_addresses(struct kunit *test)
{
	const struct fontrom_chip *chip = &fontrom_nhd_multifont;

	KUNIT_EXPECT_EQ(test, address_of(test, chip, "gb2312-15x16", 0xc5a6), 0x0271a0);
	KUNIT_EXPECT_EQ(test, address_of(test, chip, "ascii-5x7", 'A'), 264);
	KUNIT_EXPECT_EQ(test, address_of(test, chip, "jis0208-15x16", 0xb0a1), 535744);
}

static void codes_between_rows_are_missing(struct kunit *test)
{
	static const u32 codes[] = { 0xb0ff, 0xb100, 0xb1a0, 0xaaa1, 0xaffe };
	const struct fontrom_chip *chip = &fontrom_gt21l16s1w;

	for (unsigned int i = 0; i < ARRAY_SIZE(codes); i++)
		KUNIT_EXPECT_EQ(test, address_of(test, chip, "gb2312-15x16", codes[i]), ~0U);
}

static void expect_glyph(struct kunit *test, const struct fontrom_format *format, const u8 *raw,
			 u32 width, const u16 *rows)
{
	struct auxtext_fontrom_glyph glyph = {};

	memcpy(glyph.raw, raw, format->stride);
	fontrom_decode(format, &glyph);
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
	expect_glyph(test, &columns_16, in_columns, 12, rows);
	expect_glyph(test, &rows_16, in_rows, 12, rows);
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

	expect_glyph(test, &columns_15x16, raw, 15, rows);
}

static void no_dot_lies_outside_the_glyph(struct kunit *test)
{
	static const struct {
		const struct fontrom_format *format;
		u16 first_bytes;
		u32 width, row, flags;
	} cases[] = {
		{ &columns_5x7, 0xffff, 5, 0xf8000000 },
		{ &rows_5x7, 0xffff, 5, 0xf8000000 },
		{ &columns_12x24, 0xffff, 12, 0xfff00000 },
		{ &columns_12, 1, 1, 0x80000000 },
		{ &columns_12, 12, 12, 0xfff00000 },
		{ &columns_12, 13, 12, 0xfff00000, AUXTEXT_FONTROM_GLYPH_BAD_WIDTH },
		{ &columns_24, 0x0105, 24, 0xffffff00, AUXTEXT_FONTROM_GLYPH_BAD_WIDTH },
		{ &rows_16, 0xffff, 16, 0xffff0000, AUXTEXT_FONTROM_GLYPH_BAD_WIDTH },
		{ &rows_16, 0, 16, 0xffff0000, AUXTEXT_FONTROM_GLYPH_BAD_WIDTH },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct auxtext_fontrom_glyph glyph = {};
		u32 height = cases[i].format->height;

		memset(glyph.raw, 0xff, sizeof(glyph.raw));
		put_unaligned_be16(cases[i].first_bytes, glyph.raw);
		fontrom_decode(cases[i].format, &glyph);
		KUNIT_EXPECT_EQ(test, glyph.width, cases[i].width);
		KUNIT_EXPECT_EQ(test, glyph.flags, cases[i].flags);
		for (unsigned int y = 0; y < AUXTEXT_FONTROM_DOTS_MAX; y++)
			KUNIT_EXPECT_EQ(test, glyph.rows[y], (y < height) * cases[i].row);
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE_PARAM(every_glyph_has_its_own_place_in_its_table, chip_gen_params),
	KUNIT_CASE_PARAM(fonts_have_their_own_names_and_tables, chip_gen_params),
	KUNIT_CASE_PARAM(every_format_fits_its_slot_and_the_buffers, chip_gen_params),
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

MODULE_DESCRIPTION("KUnit tests of the font ROM driver");
MODULE_LICENSE("GPL");
