// SPDX-License-Identifier: GPL-2.0
/*
 * The chips' maps, as the datasheets' address tables give them: a base address and a count
 * of slots. The driver works from code ranges instead, so each checks the other.
 */
#include "mkrom.h"

/* width, height, bytes, pitch, spacing, face */
static const struct style cell_5x7 = { 5, 7, 8, 8, MONOSPACED, FIXED_5X7 };
static const struct style cell_5x10 = { 5, 10, 10, 5, MONOSPACED, FIXED_5X8 };
static const struct style cell_7x8 = { 7, 8, 8, 8, MONOSPACED, CLEAN_7X8 };
static const struct style cell_6x12 = { 6, 12, 12, 6, MONOSPACED, FIXED_6X12 };
static const struct style cell_8x16 = { 8, 16, 16, 8, MONOSPACED, UNIFONT };
static const struct style bold_8x16 = { 8, 16, 16, 8, MONOSPACED, CLEAN_BOLD_8X16 };
static const struct style cell_15x16 = { 15, 16, 32, 16, MONOSPACED, UNIFONT };
static const struct style cell_12x24 = { 12, 24, 48, 16, MONOSPACED, FIXED_10X20 };
static const struct style sans_12 = { 12, 12, 26, 12, TRIMMED, SANS_12 };
static const struct style serif_12 = { 12, 12, 26, 12, TRIMMED, SERIF_12 };
static const struct style sans_16 = { 16, 16, 34, 16, TRIMMED, SANS_16 };
static const struct style serif_16 = { 16, 16, 34, 16, TRIMMED, SERIF_16 };
static const struct style sans_24 = { 24, 24, 74, 24, TRIMMED, SANS_24 };
static const struct style joined_16 = { 16, 16, 34, 16, JOINED, UNIFONT };
static const struct style joined_24 = { 24, 24, 74, 24, JOINED, FIXED_10X20 };
static const struct style rows_5x7 = { 5, 7, 8, 1, MONOSPACED, FIXED_5X7 };
static const struct style rows_8x16 = { 8, 16, 16, 1, MONOSPACED, UNIFONT };
static const struct style rows_15x16 = { 15, 16, 32, 2, MONOSPACED, UNIFONT };
static const struct style rows_sans_16 = { 16, 16, 34, 2, TRIMMED, SANS_16 };

#define CODES(code, count) { .first = (code), .slots = (count) }
#define TEXT(string) { .slots = sizeof(string) / sizeof(char32_t) - 1, .text = (string) }

static const struct block ascii[] = { CODES(0x20, 96), {} };
static const struct block latin[] = {
	CODES(0x20, 96), CODES(0xa0, 224), CODES(0x1a0, 48), CODES(0x1f0, 16), CODES(0x210, 16),
	CODES(0x1ea0, 96), {}
};

static const struct block greek[] = { CODES(0x370, 96), {} };
static const struct block cyrillic[] = { CODES(0x400, 96), CODES(0x490, 112), {} };
static const struct block hebrew[] = { CODES(0x590, 112), {} };
static const struct block thai[] = { CODES(0xe00, 128), {} };
static const struct block arabic[] = {
	CODES(0x600, 256), CODES(0xfb50, 176), CODES(0xfe70, 144), {}
};

static const struct block upper_half[] = { CODES(0x80, 128), {} };
static const struct block gb2312[] = { CODES(0xa1a1, 846), CODES(0xb0a1, 6768), {} };
static const struct block ksc5601[] = { CODES(0xa1a1, 1115), CODES(0xb0a1, 2350), {} };
static const struct block jis0208[] = { CODES(0xa1a1, 8836), {} };

/* The LCM fonts copy display controllers' ROMs, which have no mapping: Latin-1 stands in. */
static const struct block lcm[] = { CODES(0, 256), {} };

static const struct table lm6063n[] = {
	{ 0, &cell_5x7, ascii, NULL },
	{ 768, &cell_7x8, ascii, NULL },
	{ 1536, &cell_6x12, ascii, NULL },
	{ 3072, &cell_8x16, ascii, NULL },
	{ 5120, &bold_8x16, ascii, NULL },
	{ 6656, &sans_12, ascii, NULL },
	{ 9152, &serif_12, ascii, NULL },
	{ 11648, &sans_16, ascii, NULL },
	{ 14912, &serif_16, ascii, NULL },
	{ 18176, &sans_24, ascii, NULL },
	{ 25280, &cell_8x16, latin, NULL },
	{ 33216, &cell_8x16, greek, NULL },
	{ 34752, &cell_8x16, cyrillic, NULL },
	{ 38080, &cell_8x16, hebrew, NULL },
	{ 39872, &cell_8x16, thai, NULL },
	{ 41920, &cell_12x24, latin, NULL },
	{ 65728, &cell_12x24, greek, NULL },
	{ 70336, &cell_12x24, cyrillic, NULL },
	{ 80320, &joined_16, arabic, NULL },
	{ 99904, &sans_16, latin, NULL },
	{ 116768, &sans_16, greek, NULL },
	{ 120032, &sans_16, cyrillic, NULL },
	{ 127104, &sans_12, latin, NULL },
	{ 140000, &sans_12, greek, NULL },
	{ 142496, &sans_12, cyrillic, NULL },
	{ 147904, &cell_8x16, upper_half, "ISO-8859-1" },
	{ 149952, &cell_8x16, upper_half, "ISO-8859-2" },
	{ 152000, &cell_8x16, upper_half, "ISO-8859-3" },
	{ 154048, &cell_8x16, upper_half, "ISO-8859-4" },
	{ 156096, &cell_8x16, upper_half, "ISO-8859-5" },
	{ 158144, &cell_8x16, upper_half, "ISO-8859-7" },
	{ 160192, &cell_8x16, upper_half, "ISO-8859-8" },
	{ 162240, &cell_8x16, upper_half, "ISO-8859-9" },
	{ 164288, &cell_8x16, upper_half, "ISO-8859-10" },
	{ 166336, &cell_8x16, upper_half, "ISO-8859-11" },
	{ 168384, &cell_8x16, upper_half, "ISO-8859-13" },
	{ 170432, &cell_8x16, upper_half, "ISO-8859-14" },
	{ 172480, &cell_8x16, upper_half, "ISO-8859-15" },
	{ 174528, &cell_8x16, upper_half, "ISO-8859-16" },
	{ 176576, &cell_5x7, upper_half, "ISO-8859-1" },
	{ 177600, &cell_5x7, upper_half, "ISO-8859-2" },
	{ 178624, &cell_5x7, upper_half, "ISO-8859-3" },
	{ 179648, &cell_5x7, upper_half, "ISO-8859-4" },
	{ 180672, &cell_5x7, upper_half, "ISO-8859-5" },
	{ 181696, &cell_5x7, upper_half, "ISO-8859-7" },
	{ 182720, &cell_5x7, upper_half, "ISO-8859-8" },
	{ 183744, &cell_5x7, upper_half, "ISO-8859-9" },
	{ 184768, &cell_5x7, upper_half, "ISO-8859-10" },
	{ 185792, &cell_5x7, upper_half, "ISO-8859-11" },
	{ 186816, &cell_5x7, upper_half, "ISO-8859-13" },
	{ 187840, &cell_5x7, upper_half, "ISO-8859-14" },
	{ 188864, &cell_5x7, upper_half, "ISO-8859-15" },
	{ 189888, &cell_5x7, upper_half, "ISO-8859-16" },
	{ 190912, &cell_5x10, lcm, NULL },
	{ 193472, &cell_5x10, lcm, NULL },
	{ 196032, &cell_5x10, lcm, NULL },
	{ 198592, &cell_5x10, lcm, NULL },
	{ 201152, &cell_5x10, lcm, NULL },
	{ 203712, &cell_5x10, lcm, NULL },
	{ 206272, &cell_5x10, lcm, NULL },
	{ 208832, &cell_5x7, lcm, NULL },
	{ 216000, &joined_24, arabic, NULL },
	{}
};

/* GB 1988, the Chinese variant of ASCII, with an empty slot before 60h. Then pinyin. */
#define PINYIN TEXT(U"āáǎàēéěèīíǐìōóǒò"), TEXT(U"ūúǔùǖǘǚǜüêɑḿńňǹɡ")
static const struct block gt_extended[] = {
	TEXT(U" !\"#¥"), CODES(0x25, 59), TEXT(U" "), CODES(0x60, 30), TEXT(U"‾"), PINYIN, {}
};

/* As near as the datasheet's charts can be read. The Greek letters follow the symbols. */
static const struct block gt_symbols[] = {
	TEXT(U"□☺☻♥♦♣♠•◘○◙♂♀♪♫☼"),
	TEXT(U"▶◀↕‼¶§▬↨↑↓→←∟↔▲▼"),
	TEXT(U"Ψ▁▂▃▄▅▆▇█⟩⟫)◁▷℗®"),
	TEXT(U"°∞∅∈∩≡≥≤≈√ⁿ€$⌠⌡÷"),
	TEXT(U"ΓΔλΜΠΣΦΩαβσθετψω"),
	{}
};

static const struct block gt_latin[] = { CODES(0xa0, 376), {} };
static const struct block gt_cyrillic[] = { CODES(0x400, 250), {} };

static const struct table gt21l16s1w[] = {
	{ 0x00000, &rows_15x16, gb2312, "GB2312" },
	{ 0x3b7c0, &rows_8x16, gt_extended, NULL },
	{ 0x3bfc0, &rows_5x7, ascii, NULL },
	{ 0x3c2c0, &rows_sans_16, ascii, NULL },
	{ 0x3cf80, &rows_8x16, gt_symbols, NULL },
	{ 0x3d480, &rows_8x16, gt_latin, NULL },
	{ 0x3ec00, &rows_8x16, gt_cyrillic, NULL },
	{}
};

static const struct block gt20_symbols[] = { CODES(0xa1a1, 282), CODES(0xa9a1, 94), {} };
static const struct block gt20_hanzi[] = { CODES(0xb0a1, 6768), {} };
static const struct block gt20_extended[] = { CODES(0x20, 96), PINYIN, {} };

static const struct table gt20l16s1y[] = {
	{ 0x00000, &cell_15x16, gt20_symbols, "GB2312" },
	{ 0x066c0, &cell_7x8, ascii, NULL },
	{ 0x069c0, &cell_15x16, gt20_hanzi, "GB2312" },
	{ 0x3b7c0, &cell_8x16, gt20_extended, NULL },
	{ 0x3bfc0, &cell_5x7, ascii, NULL },
	{ 0x3c2c0, &sans_16, ascii, NULL },
	{ 0x3cf80, &bold_8x16, ascii, NULL },
	{ 0x3d580, &serif_16, ascii, NULL },
	{}
};

static const struct table nhd_multifont[] = {
	{ 0, &cell_5x7, ascii, NULL },
	{ 768, &cell_7x8, ascii, NULL },
	{ 1536, &cell_8x16, ascii, NULL },
	{ 3072, &sans_16, ascii, NULL },
	{ 6336, &cell_8x16, latin, NULL },
	{ 14272, &cell_8x16, greek, NULL },
	{ 15808, &cell_8x16, cyrillic, NULL },
	{ 19136, &cell_8x16, hebrew, NULL },
	{ 20928, &cell_8x16, thai, NULL },
	{ 22976, &sans_16, latin, NULL },
	{ 39840, &sans_16, greek, NULL },
	{ 43104, &sans_16, cyrillic, NULL },
	{ 50176, &joined_16, arabic, NULL },
	{ 69760, &cell_15x16, gb2312, "GB2312" },
	{ 379744, &cell_15x16, ksc5601, "EUC-KR" },
	{ 490624, &cell_15x16, jis0208, "EUC-JP" },
	{ 946992, &cell_5x7, upper_half, "ISO-8859-1" },
	{ 948016, &cell_5x7, upper_half, "ISO-8859-2" },
	{ 949040, &cell_5x7, upper_half, "ISO-8859-3" },
	{ 950064, &cell_5x7, upper_half, "ISO-8859-4" },
	{ 951088, &cell_5x7, upper_half, "ISO-8859-5" },
	{ 952112, &cell_5x7, upper_half, "ISO-8859-7" },
	{ 953136, &cell_5x7, upper_half, "ISO-8859-8" },
	{ 954160, &cell_5x7, upper_half, "ISO-8859-9" },
	{ 955184, &cell_5x7, upper_half, "ISO-8859-10" },
	{ 956208, &cell_5x7, upper_half, "ISO-8859-11" },
	{ 957232, &cell_5x7, upper_half, "ISO-8859-13" },
	{ 958256, &cell_5x7, upper_half, "ISO-8859-14" },
	{ 959280, &cell_5x7, upper_half, "ISO-8859-15" },
	{ 960304, &cell_5x7, upper_half, "ISO-8859-16" },
	{ 961328, &cell_5x10, lcm, NULL },
	{ 963888, &cell_5x10, lcm, NULL },
	{ 966448, &cell_5x10, lcm, NULL },
	{ 969008, &cell_5x10, lcm, NULL },
	{ 971568, &cell_5x10, lcm, NULL },
	{ 974128, &cell_5x10, lcm, NULL },
	{ 976688, &cell_5x10, lcm, NULL },
	{}
};

const struct chip chips[] = {
	{ .name = "lm6063n", .size = 256 << 10, .tables = lm6063n },
	{ .name = "gt21l16s1w", .size = 256 << 10, .by_rows = true, .tables = gt21l16s1w },
	{ .name = "gt20l16s1y", .size = 256 << 10, .tables = gt20l16s1y },
	{ .name = "nhd-multifont", .size = 1 << 20, .tables = nhd_multifont },
	{}
};
