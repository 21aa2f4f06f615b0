// SPDX-License-Identifier: GPL-2.0
/*
 * The fonts of each chip. Where a table differs from the datasheet, the manual's page on fonts
 * says why. A font that names no encoding is in Unicode.
 */
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/units.h>

#include <auxtext/compat.h>

#include "font.h"

/* width, height, stride, pitch, order */
static const struct fontrom_format columns_5x7 = { 5, 7, 8, 8, FONTROM_COLUMNS };
static const struct fontrom_format columns_7x8 = { 7, 8, 8, 8, FONTROM_COLUMNS };
static const struct fontrom_format columns_8x16 = { 8, 16, 16, 8, FONTROM_COLUMNS };
static const struct fontrom_format columns_15x16 = { 15, 16, 32, 16, FONTROM_COLUMNS };
static const struct fontrom_format rows_5x7 = { 5, 7, 8, 1, FONTROM_ROWS };
static const struct fontrom_format rows_8x16 = { 8, 16, 16, 1, FONTROM_ROWS };
static const struct fontrom_format rows_15x16 = { 15, 16, 32, 2, FONTROM_ROWS };

static const struct fontrom_format columns_5x10 = {
	5, 10, 10, 5, FONTROM_COLUMNS, .unconfirmed = true
};

static const struct fontrom_format columns_6x12 = {
	6, 12, 12, 6, FONTROM_COLUMNS, .inferred = true
};

static const struct fontrom_format columns_12x24 = {
	12, 24, 48, 16, FONTROM_COLUMNS, .unconfirmed = true
};

static const struct fontrom_format columns_12 = {
	12, 12, 26, 12, FONTROM_COLUMNS, .proportional = true, .inferred = true
};

static const struct fontrom_format columns_16 = {
	16, 16, 34, 16, FONTROM_COLUMNS, .proportional = true
};

static const struct fontrom_format columns_24 = {
	24, 24, 74, 24, FONTROM_COLUMNS, .proportional = true
};

static const struct fontrom_format rows_16 = {
	16, 16, 34, 2, FONTROM_ROWS, .proportional = true
};

/* first code, last code, slot of the first */
static const struct fontrom_range ascii[] = { { 0x20, 0x7e }, {} };
static const struct fontrom_range upper_half[] = { { 0x80, 0xff }, {} };
static const struct fontrom_range any_byte[] = { { 0x00, 0xff }, {} };
static const struct fontrom_range greek[] = { { 0x370, 0x3cf }, {} };
static const struct fontrom_range cyrillic[] = { { 0x400, 0x45f }, { 0x490, 0x4ff, 96 }, {} };
static const struct fontrom_range hebrew[] = { { 0x590, 0x5ff }, {} };
static const struct fontrom_range thai[] = { { 0xe00, 0xe5f }, {} };
static const struct fontrom_range jis0208[] = { { 0xa1a1, 0xfefe, .by_rows = true }, {} };

static const struct fontrom_range latin[] = {
	{ 0x20, 0x7e }, { 0xa0, 0x17f, 96 }, { 0x1a0, 0x1cf, 320 }, { 0x1f0, 0x1ff, 368 },
	{ 0x210, 0x21f, 384 }, { 0x1ea0, 0x1eff, 400 }, {}
};

static const struct fontrom_range arabic[] = {
	{ 0x600, 0x6ff }, { 0xfb50, 0xfbff, 256 }, { 0xfe70, 0xfeff, 432 }, {}
};

static const struct fontrom_range gb2312[] = {
	{ 0xa1a1, 0xa9fe, .by_rows = true }, { 0xb0a1, 0xf7fe, 846, .by_rows = true }, {}
};

static const struct fontrom_range ksc5601[] = {
	{ 0xa1a1, 0xacf1, .by_rows = true }, { 0xb0a1, 0xc8fe, 1115, .by_rows = true }, {}
};

static const struct fontrom_font lm6063n_fonts[] = {
	{ "ascii-5x7", 0, &columns_5x7, ascii },
	{ "ascii-7x8", 768, &columns_7x8, ascii },
	{ "ascii-6x12", 1536, &columns_6x12, ascii },
	{ "ascii-8x16", 3072, &columns_8x16, ascii },
	{ "ascii-bold-8x16", 5120, &columns_8x16, ascii },
	{ "ascii-arial-12", 6656, &columns_12, ascii },
	{ "ascii-times-12", 9152, &columns_12, ascii },
	{ "ascii-arial-16", 11648, &columns_16, ascii },
	{ "ascii-times-16", 14912, &columns_16, ascii },
	{ "ascii-arial-24", 18176, &columns_24, ascii },
	{ "latin-8x16", 25280, &columns_8x16, latin },
	{ "greek-8x16", 33216, &columns_8x16, greek },
	{ "cyrillic-8x16", 34752, &columns_8x16, cyrillic },
	{ "hebrew-8x16", 38080, &columns_8x16, hebrew },
	{ "thai-8x16", 39872, &columns_8x16, thai },
	{ "latin-12x24", 41920, &columns_12x24, latin },
	{ "greek-12x24", 65728, &columns_12x24, greek },
	{ "cyrillic-12x24", 70336, &columns_12x24, cyrillic },
	{ "arabic-16", 80320, &columns_16, arabic },
	{ "latin-16", 99904, &columns_16, latin },
	{ "greek-16", 116768, &columns_16, greek },
	{ "cyrillic-16", 120032, &columns_16, cyrillic },
	{ "latin-12", 127104, &columns_12, latin },
	{ "greek-12", 140000, &columns_12, greek },
	{ "cyrillic-12", 142496, &columns_12, cyrillic },
	{ "iso8859-1-8x16", 147904, &columns_8x16, upper_half, FONTROM_ISO8859_1 },
	{ "iso8859-2-8x16", 149952, &columns_8x16, upper_half, FONTROM_ISO8859_2 },
	{ "iso8859-3-8x16", 152000, &columns_8x16, upper_half, FONTROM_ISO8859_3 },
	{ "iso8859-4-8x16", 154048, &columns_8x16, upper_half, FONTROM_ISO8859_4 },
	{ "iso8859-5-8x16", 156096, &columns_8x16, upper_half, FONTROM_ISO8859_5 },
	{ "iso8859-7-8x16", 158144, &columns_8x16, upper_half, FONTROM_ISO8859_7 },
	{ "iso8859-8-8x16", 160192, &columns_8x16, upper_half, FONTROM_ISO8859_8 },
	{ "iso8859-9-8x16", 162240, &columns_8x16, upper_half, FONTROM_ISO8859_9 },
	{ "iso8859-10-8x16", 164288, &columns_8x16, upper_half, FONTROM_ISO8859_10 },
	{ "iso8859-11-8x16", 166336, &columns_8x16, upper_half, FONTROM_ISO8859_11 },
	{ "iso8859-13-8x16", 168384, &columns_8x16, upper_half, FONTROM_ISO8859_13 },
	{ "iso8859-14-8x16", 170432, &columns_8x16, upper_half, FONTROM_ISO8859_14 },
	{ "iso8859-15-8x16", 172480, &columns_8x16, upper_half, FONTROM_ISO8859_15 },
	{ "iso8859-16-8x16", 174528, &columns_8x16, upper_half, FONTROM_ISO8859_16 },
	{ "iso8859-1-5x7", 176576, &columns_5x7, upper_half, FONTROM_ISO8859_1 },
	{ "iso8859-2-5x7", 177600, &columns_5x7, upper_half, FONTROM_ISO8859_2 },
	{ "iso8859-3-5x7", 178624, &columns_5x7, upper_half, FONTROM_ISO8859_3 },
	{ "iso8859-4-5x7", 179648, &columns_5x7, upper_half, FONTROM_ISO8859_4 },
	{ "iso8859-5-5x7", 180672, &columns_5x7, upper_half, FONTROM_ISO8859_5 },
	{ "iso8859-7-5x7", 181696, &columns_5x7, upper_half, FONTROM_ISO8859_7 },
	{ "iso8859-8-5x7", 182720, &columns_5x7, upper_half, FONTROM_ISO8859_8 },
	{ "iso8859-9-5x7", 183744, &columns_5x7, upper_half, FONTROM_ISO8859_9 },
	{ "iso8859-10-5x7", 184768, &columns_5x7, upper_half, FONTROM_ISO8859_10 },
	{ "iso8859-11-5x7", 185792, &columns_5x7, upper_half, FONTROM_ISO8859_11 },
	{ "iso8859-13-5x7", 186816, &columns_5x7, upper_half, FONTROM_ISO8859_13 },
	{ "iso8859-14-5x7", 187840, &columns_5x7, upper_half, FONTROM_ISO8859_14 },
	{ "iso8859-15-5x7", 188864, &columns_5x7, upper_half, FONTROM_ISO8859_15 },
	{ "iso8859-16-5x7", 189888, &columns_5x7, upper_half, FONTROM_ISO8859_16 },
	{ "lcm1-5x10", 190912, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm2-5x10", 193472, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm3-5x10", 196032, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm8-5x10", 198592, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm11-5x10", 201152, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm12-5x10", 203712, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm13-5x10", 206272, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm0-5x7", 208832, &columns_5x7, any_byte, FONTROM_CHIP },
	{ "arabic-24", 216000, &columns_24, arabic },
};

static const struct fontrom_chip lm6063n = {
	.name = "lm6063n",
	.size = SZ_256K,
	.max_hz = 30 * HZ_PER_MHZ,
	.slow_read_hz = 20 * HZ_PER_MHZ,
	.fonts = lm6063n_fonts,
	.num_fonts = ARRAY_SIZE(lm6063n_fonts),
};

/*
 * The ASCII font and the extended set give different codes to the glyphs of one table. That table
 * has the Chinese variant of ASCII, with a yuan sign for "$" and an overline for "~". A real "$" is
 * among the special signs.
 */
static const struct fontrom_range gt_ascii[] = {
	{ 0x20, 0x23 }, { 0x24, 0x24, 440 }, { 0x25, 0x5f, 5 }, { 0x60, 0x7d, 65 }, {}
};

static const struct fontrom_range gt_extended[] = {
	{ 0xaaa1, 0xaafe, 1 }, { 0xaba1, 0xabc0, 96 }, {}
};

static const struct fontrom_range gt_special[] = { { 0xaca1, 0xacdf, 1 }, {} };
static const struct fontrom_range gt_greek[] = { { 0xace0, 0xacef }, {} };
static const struct fontrom_range gt_latin[] = { { 0xa0, 0x217 }, {} };
static const struct fontrom_range gt_cyrillic[] = { { 0x400, 0x4f9 }, {} };

static const struct fontrom_font gt21l16s1w_fonts[] = {
	{ "gb2312-15x16", 0x00000, &rows_15x16, gb2312, FONTROM_GB2312 },
	{ "ascii-8x16", 0x3b7c0, &rows_8x16, gt_ascii },
	{ "extended-8x16", 0x3b7c0, &rows_8x16, gt_extended, FONTROM_GENITOP },
	{ "ascii-5x7", 0x3bfc0, &rows_5x7, ascii },
	{ "ascii-arial-16", 0x3c2c0, &rows_16, ascii },
	{ "special-8x16", 0x3cf80, &rows_8x16, gt_special, FONTROM_GENITOP },
	{ "greek-8x16", 0x3d380, &rows_8x16, gt_greek, FONTROM_GENITOP },
	{ "latin-8x16", 0x3d480, &rows_8x16, gt_latin },
	{ "cyrillic-8x16", 0x3ec00, &rows_8x16, gt_cyrillic },
};

static const struct fontrom_chip gt21l16s1w = {
	.name = "gt21l16s1w",
	.size = SZ_256K,
	.max_hz = 40 * HZ_PER_MHZ,
	.slow_read_hz = 40 * HZ_PER_MHZ,
	.fonts = gt21l16s1w_fonts,
	.num_fonts = ARRAY_SIZE(gt21l16s1w_fonts),
};

static const struct fontrom_range gb2312_few_symbols[] = {
	{ 0xa1a1, 0xa3fe, .by_rows = true }, { 0xa9a1, 0xa9fe, 282, .by_rows = true },
	{ 0xb0a1, 0xf7fe, 846, .by_rows = true }, {}
};

static const struct fontrom_font gt20l16s1y_fonts[] = {
	{ "gb2312-15x16", 0x00000, &columns_15x16, gb2312_few_symbols, FONTROM_GB2312 },
	{ "ascii-7x8", 0x066c0, &columns_7x8, ascii },
	{ "ascii-8x16", 0x3b7c0, &columns_8x16, ascii },
	{ "extended-8x16", 0x3b7c0, &columns_8x16, gt_extended, FONTROM_GENITOP },
	{ "ascii-5x7", 0x3bfc0, &columns_5x7, ascii },
	{ "ascii-arial-16", 0x3c2c0, &columns_16, ascii },
	{ "ascii-bold-8x16", 0x3cf80, &columns_8x16, ascii },
	{ "ascii-times-16", 0x3d580, &columns_16, ascii },
};

static const struct fontrom_chip gt20l16s1y = {
	.name = "gt20l16s1y",
	.size = SZ_256K,
	.max_hz = 30 * HZ_PER_MHZ,
	.slow_read_hz = 30 * HZ_PER_MHZ,
	.fonts = gt20l16s1y_fonts,
	.num_fonts = ARRAY_SIZE(gt20l16s1y_fonts),
};

static const struct fontrom_font nhd_multifont_fonts[] = {
	{ "ascii-5x7", 0, &columns_5x7, ascii },
	{ "ascii-7x8", 768, &columns_7x8, ascii },
	{ "ascii-8x16", 1536, &columns_8x16, ascii },
	{ "ascii-arial-16", 3072, &columns_16, ascii },
	{ "latin-8x16", 6336, &columns_8x16, latin },
	{ "greek-8x16", 14272, &columns_8x16, greek },
	{ "cyrillic-8x16", 15808, &columns_8x16, cyrillic },
	{ "hebrew-8x16", 19136, &columns_8x16, hebrew },
	{ "thai-8x16", 20928, &columns_8x16, thai },
	{ "latin-16", 22976, &columns_16, latin },
	{ "greek-16", 39840, &columns_16, greek },
	{ "cyrillic-16", 43104, &columns_16, cyrillic },
	{ "arabic-16", 50176, &columns_16, arabic },
	{ "gb2312-15x16", 69760, &columns_15x16, gb2312, FONTROM_GB2312 },
	{ "ksc5601-15x16", 379744, &columns_15x16, ksc5601, FONTROM_EUC_KR },
	{ "jis0208-15x16", 490624, &columns_15x16, jis0208, FONTROM_EUC_JP },
	{ "iso8859-1-5x7", 946992, &columns_5x7, upper_half, FONTROM_ISO8859_1 },
	{ "iso8859-2-5x7", 948016, &columns_5x7, upper_half, FONTROM_ISO8859_2 },
	{ "iso8859-3-5x7", 949040, &columns_5x7, upper_half, FONTROM_ISO8859_3 },
	{ "iso8859-4-5x7", 950064, &columns_5x7, upper_half, FONTROM_ISO8859_4 },
	{ "iso8859-5-5x7", 951088, &columns_5x7, upper_half, FONTROM_ISO8859_5 },
	{ "iso8859-7-5x7", 952112, &columns_5x7, upper_half, FONTROM_ISO8859_7 },
	{ "iso8859-8-5x7", 953136, &columns_5x7, upper_half, FONTROM_ISO8859_8 },
	{ "iso8859-9-5x7", 954160, &columns_5x7, upper_half, FONTROM_ISO8859_9 },
	{ "iso8859-10-5x7", 955184, &columns_5x7, upper_half, FONTROM_ISO8859_10 },
	{ "iso8859-11-5x7", 956208, &columns_5x7, upper_half, FONTROM_ISO8859_11 },
	{ "iso8859-13-5x7", 957232, &columns_5x7, upper_half, FONTROM_ISO8859_13 },
	{ "iso8859-14-5x7", 958256, &columns_5x7, upper_half, FONTROM_ISO8859_14 },
	{ "iso8859-15-5x7", 959280, &columns_5x7, upper_half, FONTROM_ISO8859_15 },
	{ "iso8859-16-5x7", 960304, &columns_5x7, upper_half, FONTROM_ISO8859_16 },
	{ "lcm1-5x10", 961328, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm2-5x10", 963888, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm3-5x10", 966448, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm8-5x10", 969008, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm11-5x10", 971568, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm12-5x10", 974128, &columns_5x10, any_byte, FONTROM_CHIP },
	{ "lcm13-5x10", 976688, &columns_5x10, any_byte, FONTROM_CHIP },
};

/* Newhaven's guide uses only 0Bh and states no clock, so the LM6063N's limit stands in. */
static const struct fontrom_chip nhd_multifont = {
	.name = "nhd-multifont",
	.size = SZ_1M,
	.max_hz = 30 * HZ_PER_MHZ,
	.fonts = nhd_multifont_fonts,
	.num_fonts = ARRAY_SIZE(nhd_multifont_fonts),
};

const struct of_device_id auxtext_rom_of_match[] = {
	{ .compatible = "genitop,gt20l16s1y", .data = &gt20l16s1y },
	{ .compatible = "genitop,gt21l16s1w", .data = &gt21l16s1w },
	{ .compatible = "newhaven,multifont", .data = &nhd_multifont },
	{ .compatible = "topway,lm6063n-fontrom", .data = &lm6063n },
	{}
};
MODULE_DEVICE_TABLE(of, auxtext_rom_of_match);
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_of_match);

/* An SPI device's modalias is its compatible without the vendor, so autoloading needs these. */
const struct spi_device_id auxtext_rom_spi_ids[] = {
	{ "gt20l16s1y" },
	{ "gt21l16s1w" },
	{ "multifont" },
	{ "lm6063n-fontrom" },
	{}
};
MODULE_DEVICE_TABLE(spi, auxtext_rom_spi_ids);
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_spi_ids);
