// SPDX-License-Identifier: GPL-2.0-or-later
#define ZLIB_CONST
#include <zlib.h>

#include "tests.h"

#define PCF_FONT	"/usr/share/fonts/X11/misc/5x7.pcf.gz"
#define YA	0x042f

/* One glyph of 3x2 dots, one dot in from the left, whose lower row is below the baseline. */
#define BDF_GLYPH(registry, encoding, code, box, bitmap) \
	"STARTFONT 2.1\nFONT test\nSIZE 7 75 75\nFONTBOUNDINGBOX 5 7 0 -1\nSTARTPROPERTIES 4\n" \
	"FONT_ASCENT 6\nFONT_DESCENT 1\nCHARSET_REGISTRY \"" registry "\"\n" \
	"CHARSET_ENCODING \"" encoding "\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR ya\n" \
	"ENCODING " code "\nSWIDTH 500 0\nDWIDTH 5 0\nBBX " box "\n" \
	bitmap "ENDCHAR\nENDFONT\n"
#define BDF(...)	BDF_GLYPH(__VA_ARGS__, "BITMAP\nE0\nA0\n")
#define BOX		"3 2 1 -1"
#define UNICODE_BDF	BDF("ISO10646", "1", "1071", BOX)
#define BDF_DOTS	"\0\0\0\0\0\x0e\x0a\0"

/* One glyph of two rows, with its Unicode table to follow. */
#define PSF2(flags, width) \
	"\x72\xb5\x4a\x86\0\0\0\0\x20\0\0\0" flags "\0\0\0\1\0\0\0\2\0\0\0\2\0\0\0" width "\0\0\0" \
	"\xf8\x8f"
#define PSF_DOTS	"\x1f\x11\0\0\0\0\0\0"

static const struct {
	const char *name;
	const char *data;
	size_t size;
	size_t count;
	const char *dots;
} accepted[] = {
	{ "BDF", BYTES(UNICODE_BDF), 1, BDF_DOTS },
	{ "BDF with a byte-order mark", BYTES("\ufeff" UNICODE_BDF), 1, BDF_DOTS },
	{ "BDF in ISO 8859-5", BYTES(BDF("ISO8859", "5", "207", BOX)), 1, BDF_DOTS },
	{ "BDF in KOI8-R", BYTES(BDF("KOI8", "R", "241", BOX)), 1, BDF_DOTS },
	{ "BDF in CP1251", BYTES(BDF("microsoft", "cp1251", "223", BOX)), 1, BDF_DOTS },
	{ "BDF in GB2312", BYTES(BDF("GB2312.1980", "0", "10049", BOX)), 1, BDF_DOTS },
	{ "PSF 2", BYTES(PSF2("\1", "\5") "Я\xff"), 1, PSF_DOTS },
	{ "PSF 2 with aliases and sequences", BYTES(PSF2("\1", "\5") "RЯЯ\n\xfe" "a\u0301\xff"), 2,
	  PSF_DOTS },
};

static const struct {
	const char *data;
	size_t size;
	int error;
	const char *reason;
} refused[] = {
	{ BYTES(""), EBADMSG, "no BDF, PCF or PSF" },
	{ BYTES(BDF("Adobe", "FontSpecific", "65", BOX)), EILSEQ, "Adobe-FontSpecific" },
	{ BYTES(BDF("ISO10646", "1", "65", "3 2 3 0")), EOVERFLOW, "0041 has dots outside" },
	{ BYTES(BDF("ISO10646", "1", "65", "3 2 -1 0")), EOVERFLOW, "0041 has dots outside" },
	{ BYTES(BDF("ISO10646", "1", "27", BOX)), EBADMSG, "no characters" },
	{ BYTES(BDF_GLYPH("ISO10646", "1", "65", BOX, "")), EBADMSG, "0041 is damaged" },
	{ BYTES(BDF_GLYPH("ISO10646", "1", "233", BOX, "BITMAP\n00\n00\n")), EBADMSG,
	  "no characters" },
	{ BYTES(PSF2("\1", "\6") "Я\xff"), EOVERFLOW, "cell is 6x2" },
	{ BYTES(PSF2("\1", "\x09") "Я\xff"), EBADMSG, "header" },
	{ BYTES(PSF2("\0", "\5")), EILSEQ, "no Unicode table" },
	{ BYTES(PSF2("\1", "\5") "\xd0\xff"), EBADMSG, "Unicode table is damaged" },
	{ BYTES("\x1f\x8b" "rubbish"), EBADMSG, "gzip" },
};

/* Parses an exact copy, so that ASan sees a read past its end. */
static struct auxtext_cellfont *parse(const void *data, size_t size, char reason[128])
{
	void *copy = malloc(size ? size : 1);
	struct auxtext_cellfont *font;

	font = auxtext_cellfont_parse(memcpy(copy, data, size), size, reason, 128);
	free(copy);
	return font;
}

static void expect_font(const void *data, size_t size, size_t count, const char *dots,
			const char *name)
{
	char reason[128] = "";
	struct auxtext_cellfont *font = parse(data, size, reason);
	const uint8_t *rows = font ? auxtext_cellfont_get_dots(font, YA) : NULL;

	if (!ktap_ok(rows && !memcmp(rows, dots, AUXTEXT_CELL_ROWS) &&
		     auxtext_cellfont_get_count(font) == count, "reads %s", name))
		ktap_note("reason", reason);
	auxtext_cellfont_free(font);
}

static void expect_refusal(const void *data, size_t size, int error, const char *part)
{
	char reason[128] = "";
	struct auxtext_cellfont *font = parse(data, size, reason);

	if (!ktap_ok(!font && errno == error && strstr(reason, part), "refuses a font: %s", part))
		ktap_note("reason", reason);
	auxtext_cellfont_free(font);
}

static void expect_no_part(const void *data, size_t size, const char *name)
{
	size_t taken = 0;

	for (size_t part = 0; part < size; part++) {
		char reason[128];
		struct auxtext_cellfont *font = parse(data, part, reason);

		taken += !!font;
		auxtext_cellfont_free(font);
	}
	ktap_int(0, taken, "refuses %s that is cut short anywhere", name);
}

static size_t gzip(const void *data, size_t size, uint8_t *out, size_t room)
{
	z_stream stream = { .next_in = data, .avail_in = size, .next_out = out, .avail_out = room };

	deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
	deflate(&stream, Z_FINISH);
	deflateEnd(&stream);
	return stream.total_out;
}

static void test_gzip(void)
{
	static uint8_t zeros[AUXTEXT_CELLFONT_FILE_MAX + 1], packed[1 << 17];
	size_t size = gzip(BYTES(UNICODE_BDF), packed, sizeof(packed));

	expect_font(packed, size, 1, BDF_DOTS, "gzipped BDF");
	expect_refusal(packed, size - 1, EBADMSG, "cut short");
	expect_refusal(packed, gzip(zeros, sizeof(zeros), packed, sizeof(packed)), EFBIG, "limit");
	expect_refusal(zeros, sizeof(zeros), EFBIG, "limit");
}

static void test_psf1(void)
{
	uint8_t font[4 + 256 * 2 + 2 + 256 * 2] = { 0x36, 0x04, 0x02, 2, 0xf8, 0x88 };
	uint8_t *table = &font[4 + 256 * 2];

	table[0] = YA & 0xff;
	table[1] = YA >> 8;
	memset(table + 2, 0xff, 256 * 2);
	expect_font(font, sizeof(font), 1, PSF_DOTS, "PSF 1");
	expect_no_part(font, sizeof(font), "PSF 1");

	font[100] = 0x04;
	expect_refusal(font, sizeof(font), EOVERFLOW, "cell is 8x2");
}

static void test_table_limit(unsigned int count)
{
	char *font;
	size_t size;
	FILE *out = open_memstream(&font, &size);

	fwrite(PSF2("\1", "\5"), sizeof(PSF2("\1", "\5")) - 1, 1, out);
	for (unsigned int i = 0; i < count; i++)
		ax_put_char(out, 0x100 + i);
	fputc(0xff, out);
	fclose(out);

	if (count <= AUXTEXT_TABLE_MAX)
		expect_font(font, size, count, PSF_DOTS, "a font at the limit");
	else
		expect_refusal(font, size, E2BIG, "limit of 8192");
	free(font);
}

/* The backslash of X11's font leans left from its second row on. */
static void test_pcf(void)
{
	static const uint32_t letters[] = { '~', 0xdf, 0x151, 0x3bb, YA, 0x5d0, 0x20ac };
	struct auxtext_cellfont *font = auxtext_cellfont_load(PCF_FONT, NULL, 0);
	const uint8_t *dots = font ? auxtext_cellfont_get_dots(font, '\\') : NULL;

	ktap_ok(dots && !memcmp(dots, "\0\x10\x08\x04\x02\0\0", AUXTEXT_CELL_ROWS),
		"a PCF font gives its dots");
	for (size_t i = 0; i < ARRAY_SIZE(letters); i++)
		ktap_ok(font && auxtext_cellfont_get_dots(font, letters[i]), "it has U+%04X",
			letters[i]);
	auxtext_cellfont_free(font);
}

void test_cellfont(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(accepted); i++)
		expect_font(accepted[i].data, accepted[i].size, accepted[i].count, accepted[i].dots,
			    accepted[i].name);
	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		expect_refusal(refused[i].data, refused[i].size, refused[i].error,
			       refused[i].reason);

	expect_no_part(BYTES(PSF2("\1", "\5") "Я\xff"), "PSF 2");
	expect_no_part(UNICODE_BDF, strlen(UNICODE_BDF) - 1, "BDF");
	expect_font(UNICODE_BDF, strlen(UNICODE_BDF) - 1, 1, BDF_DOTS, "BDF with no final newline");
	test_psf1();
	test_gzip();
	test_table_limit(AUXTEXT_TABLE_MAX);
	test_table_limit(AUXTEXT_TABLE_MAX + 1);
	test_pcf();
}
