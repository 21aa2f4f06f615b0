// SPDX-License-Identifier: GPL-2.0-or-later
/* The presentation forms that are expected here are those of Unicode's code charts. */
#include <math.h>

#include "tests.h"
#include "display/update.h"

#define ALEF	"\u05d0"
#define BET	"\u05d1"
#define GIMEL	"\u05d2"
#define ABG	ALEF BET GIMEL
#define EIGHT_MARKS	"\u0305\u0305\u0305\u0305\u0305\u0305\u0305\u0305"
#define SALAAM	"\u0633\u0644\u0627\u0645"

static struct auxtext_display plain = {
	.transport = &ax_driver_transport,
	.backend = &ax_cells_backend,
	.fd = -1,
	.info = { .columns = 8, .cell_width = 5, .slots = 8 },
};

static struct auxtext_display kana = {
	.transport = &ax_driver_transport,
	.backend = &ax_cells_backend,
	.fd = -1,
	.info = { .columns = 8, .cell_width = 5, .slots = 8, .capabilities = AUXTEXT_CAP_KANA },
};

static const struct {
	const char *name;
	struct auxtext_display *display;
	enum auxtext_align align;
	const char *text;
	const char *cells;
} rows[] = {
	{ "an empty text", &plain, AUXTEXT_ALIGN_START, "", "        " },
	{ "cutting by cells", &plain, AUXTEXT_ALIGN_RIGHT, "Καλημέρα σας", "Καλημέρα" },
	{ "the middle", &plain, AUXTEXT_ALIGN_CENTER, "äöü", "  äöü   " },
	{ "decomposed letters", &plain, AUXTEXT_ALIGN_RIGHT, "Vie\u0323\u0302t", "    Vi\u1ec7t" },
	{ "marks and invisibles", &plain, AUXTEXT_ALIGN_RIGHT, "\ufeffx\u0301\u200d\u00ady\u20dd",
	  "      xy" },
	{ "a run of marks is sorted only up to its limit", &plain, AUXTEXT_ALIGN_LEFT,
	  "a" EIGHT_MARKS EIGHT_MARKS EIGHT_MARKS EIGHT_MARKS "\u0323b", "ab      " },
	{ "white space", &plain, AUXTEXT_ALIGN_LEFT, "a\tb\nc\rd\f", "a b c d " },
	{ "controls", &plain, AUXTEXT_ALIGN_LEFT, "\033[2J\b\x01\x7f\xc2\x9b", "?[2J????" },
	{ "Hebrew", &plain, AUXTEXT_ALIGN_START, ABG, "     " GIMEL BET ALEF },
	{ "Hebrew with points", &plain, AUXTEXT_ALIGN_LEFT, ALEF "\u05b8" BET, BET ALEF "      " },
	{ "a number in Hebrew", &plain, AUXTEXT_ALIGN_START, ALEF BET " 12.50", "12.50 " BET ALEF },
	{ "Hebrew in Latin", &plain, AUXTEXT_ALIGN_START, "a " ABG " b",
	  "a " GIMEL BET ALEF " b " },
	{ "mirrored brackets", &plain, AUXTEXT_ALIGN_LEFT, ALEF " (" BET GIMEL "]",
	  "[" GIMEL BET ") " ALEF "  " },
	{ "cutting Hebrew at its end", &plain, AUXTEXT_ALIGN_LEFT, ABG " " ABG " " ABG,
	  " " GIMEL BET ALEF " " GIMEL BET ALEF },
	{ "joined Arabic", &plain, AUXTEXT_ALIGN_START, "\u0645\u0631\u062d\u0628\u0627",
	  "   \ufe8e\ufe92\ufea3\ufeae\ufee3" },
	{ "lam-alef", &plain, AUXTEXT_ALIGN_LEFT, SALAAM, "\ufee1\ufefc\ufeb3     " },
	{ "lam-alef round a vowel", &plain, AUXTEXT_ALIGN_LEFT, "\u0644\u064e\u0627",
	  "\ufefb       " },
	{ "a non-joiner", &plain, AUXTEXT_ALIGN_LEFT, "\u0628\u200c\u0628", "\ufe8f\ufe8f      " },
	{ "voiced kana in one cell", &plain, AUXTEXT_ALIGN_RIGHT, "カ\u3099ス", "      ガス" },
	{ "voiced kana in two", &kana, AUXTEXT_ALIGN_RIGHT, "ガス", "     カ\u3099ス" },
	{ "a voiced kana at the edge", &kana, AUXTEXT_ALIGN_LEFT, "1234567パ", "1234567 " },
};

static const struct {
	const char *text;
	unsigned int step;
	const char *cells;
} marquees[] = {
	{ "abcdefghij", 0, "abcdefgh" },
	{ "abcdefghij", 7, "hij    a" },
	{ "abcdefghij", 14, "abcdefgh" },
	{ "ab", 1, "b      a" },
	{ ABG "\u05d3", 0, "    \u05d3" GIMEL BET ALEF },
	{ ABG "\u05d3", 1, ALEF "    \u05d3" GIMEL BET },
};

/* A digit stands for a cell with that many columns lit. */
static const struct {
	double fraction;
	const char *cells;
} bars[] = {
	{ 0, "        " }, { 0.012, "        " }, { 0.013, "1       " }, { 0.3, "552     " },
	{ 0.975, "55555554" }, { 1, "55555555" },
};

#define L	"\u200e"
#define R	"\u200f"

static const struct {
	const char *text;
	const char *rows;
} paragraphs[] = {
	{ "", L "\n" },
	{ "one two  three", L "one two\n" L "three\n" },
	{ "äöüäöüäö ß", L "äöüäöüäö\n" L "ß\n" },
	{ "  Donaudampfer", L "  Donaud\n" L "ampfer\n" },
	{ ABG ABG " abc " ALEF, R ABG ABG "\n" R "abc " ALEF "\n" },
	{ SALAAM " " SALAAM " " SALAAM, R SALAAM " " SALAAM "\n" R SALAAM "\n" },
};

/* Frees the update. */
static void expect_cells(struct auxtext_update *update, const char *cells, const char *name)
{
	char actual[64] = "";
	FILE *out = fmemopen(actual, sizeof(actual), "w");

	for (unsigned int x = 0; x < update->columns; x++) {
		uint32_t c = update->cells[x].c;

		ax_put_char(out, c > AX_CELL_BAR ? '0' + c - AX_CELL_BAR : c);
	}
	fclose(out);
	ktap_str(cells, actual, "lays out %s", name);
	auxtext_update_free(update);
}

static void expect_error(int error, int result, const char *name)
{
	ktap_int(error, result < 0 ? errno : 0, "refuses %s", name);
}

static void test_refusals(void)
{
	static char large[AUXTEXT_TEXT_MAX + 2];
	struct auxtext_update *update = ax_update_new(&plain, 1);

	expect_error(ERANGE, auxtext_update_put_bar(update, 1, 0, 8, 0), "a row past the last");
	expect_error(ERANGE, auxtext_update_put_bar(update, 0, 1, 8, 0), "a field past the edge");
	expect_error(ERANGE, auxtext_update_put_bar(update, 0, 2, -1, 0), "a width that overflows");
	expect_error(EINVAL, auxtext_update_put_bar(update, 0, 0, 8, 1.01), "a bar over 1");
	expect_error(EINVAL, auxtext_update_put_bar(update, 0, 0, 8, NAN), "a bar of NaN");
	expect_error(EINVAL, auxtext_update_put_text(update, 0, 0, 8, "", 4), "a bad alignment");
	expect_error(EILSEQ, auxtext_display_measure(&plain, "\xff"), "invalid UTF-8");

	memset(large, 'a', AUXTEXT_TEXT_MAX);
	ktap_int(AUXTEXT_TEXT_MAX, auxtext_display_measure(&plain, large),
		 "takes the longest text");
	large[AUXTEXT_TEXT_MAX] = 'a';
	expect_error(E2BIG, auxtext_display_measure(&plain, large), "a text over the limit");
	auxtext_update_free(update);
}

static void test_cells(void)
{
	struct auxtext_update *update = ax_update_new(&kana, 2);
	uint8_t dots[AUXTEXT_CELL_ROWS] = { 0x1f, 0x10 };
	char *bytes;
	size_t size;

	/* The bar has glyph 7. */
	auxtext_update_put_bar(update, 1, 0, 1, 1);
	for (unsigned int x = 0; x < 7; x++, dots[7]++)
		auxtext_update_put_dots(update, 0, x, dots);
	expect_error(ENOSPC, auxtext_update_put_dots(update, 0, 7, dots), "a ninth glyph");
	dots[7] = 0x20;
	expect_error(EINVAL, auxtext_update_put_dots(update, 0, 7, dots), "a sixth column");
	expect_error(EINVAL, auxtext_update_put_char(update, 0, 7, '\033'), "a control in a cell");
	expect_error(EINVAL, auxtext_update_put_char(update, 0, 7, 0xd800), "a surrogate");
	expect_error(EINVAL, auxtext_update_put_char(update, 0, 7, U'ガ'), "two cells in one");
	expect_error(ERANGE, auxtext_update_put_cursor(update, 0, 8), "a cursor past the edge");

	dots[7] = 1;
	auxtext_update_put_text(update, 0, 0, 1, "a", AUXTEXT_ALIGN_LEFT);
	auxtext_update_put_dots(update, 0, 7, dots);
	auxtext_update_put_char(update, 1, 1, U'א');
	auxtext_update_put_char(update, 1, 2, U'ב');
	auxtext_update_put_char(update, 1, 3, 0xad);
	auxtext_update_put_cursor(update, 1, 5);
	bytes = ax_update_encode(update, &size);
	ktap_ok(strstr(bytes, "\033[LG11f10000000000001;"), "defines a cell's dots");
	ktap_str("\033[Lx0y0;a\1\2\3\4\5\6\1\033[Lx0y1;\7" ALEF BET " \033[Lx5y1;\033[LC",
		 strstr(bytes, "\033[Lx0y0;"), "writes single cells as they are, and the cursor");
	free(bytes);
	auxtext_update_free(update);
}

static void test_fields(void)
{
	struct auxtext_update *update = ax_update_new(&kana, 2);
	char *bytes;
	size_t size;

	auxtext_update_put_text(update, 1, 0, 3, "ガ", AUXTEXT_ALIGN_LEFT);
	auxtext_update_put_bar(update, 1, 6, 2, 0.2);
	bytes = ax_update_encode(update, &size);
	ktap_str("\033[Ls\033[LG41818181818181818;\033[Lx0y1;ガ \033[Lx6y1;\4 \033[Lu",
		 strstr(bytes, "\033[Ls"), "writes its fields and nothing between them");
	free(bytes);
	auxtext_update_free(update);
}

static void test_compose(void)
{
	size_t count;
	uint32_t *chars = ax_compose("e\u0301\u212b\uf900", &count);

	ktap_ok(count == 3 && chars[0] == 0xe9 && chars[1] == 0x212b && chars[2] == 0xf900,
		"a lookup composes marks, and keeps compatibility characters");
	free(chars);
}

void test_layout(void)
{
	struct auxtext_update *update;

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		update = ax_update_new(rows[i].display, 1);
		auxtext_update_put_text(update, 0, 0, 8, rows[i].text, rows[i].align);
		expect_cells(update, rows[i].cells, rows[i].name);
	}

	for (size_t i = 0; i < ARRAY_SIZE(marquees); i++) {
		update = ax_update_new(&plain, 1);
		auxtext_update_put_marquee(update, 0, 0, 8, marquees[i].text, marquees[i].step);
		expect_cells(update, marquees[i].cells, "a marquee");
	}

	for (size_t i = 0; i < ARRAY_SIZE(bars); i++) {
		update = ax_update_new(&plain, 1);
		auxtext_update_put_bar(update, 0, 0, 8, bars[i].fraction);
		expect_cells(update, bars[i].cells, "a bar");
	}

	for (size_t i = 0; i < ARRAY_SIZE(paragraphs); i++) {
		char *wrapped = auxtext_display_wrap(&plain, paragraphs[i].text);

		ktap_str(paragraphs[i].rows, wrapped, "wraps a paragraph");
		free(wrapped);
	}

	test_refusals();
	test_cells();
	test_fields();
	test_compose();
}
