// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Fallbacks, on a display that has ASCII and ROM_CHARS, and gives its slots to the
 * first FONT_CHARS that it meets. The expected spellings are those of UnicodeData.txt,
 * CLDR and glibc, and Hepburn's for kana.
 */
#include <wchar.h>

#include "tests.h"
#include "layout/layout.h"
#include "text/fallback.h"
#include "text/fallback-data.h"

#define EMOJI_TEST	"/usr/share/unicode/emoji/emoji-test.txt"

#define COLUMNS		16
#define ROWS		2

#define ROM_CHARS	L"°²"
#define FONT_CHARS	L"₹₽₺ßЖЮ۴۵۶"
/* The driver has a fallback of one cell for these. */
#define NEAR_CHARS	L"ß«۴۵۶३𝐁"

static wchar_t screen[ROWS * COLUMNS + 1];

static int fake_try(const struct auxtext_display *display, struct auxtext_cell *cells, size_t count)
{
	wchar_t slots[ROWS * COLUMNS + 1] = L"";

	for (size_t i = 0; i < count; i++) {
		wchar_t c = (wchar_t)cells[i].codepoint;

		if (wcschr(FONT_CHARS, c) && !wcschr(slots, c) &&
		    wcslen(slots) < display->info.slots)
			slots[wcslen(slots)] = c;
		if (c < 0x80 || wcschr(ROM_CHARS, c) || wcschr(slots, c))
			cells[i].match = AUXTEXT_MATCH_EXACT;
		else
			cells[i].match = wcschr(NEAR_CHARS, c) ? AUXTEXT_MATCH_FALLBACK :
								 AUXTEXT_MATCH_LOST;
	}
	return 0;
}

static int fake_get(const struct auxtext_display *display, struct auxtext_cell *cells)
{
	for (size_t i = 0; i < ROWS * COLUMNS; i++)
		cells[i].codepoint = screen[i];
	fake_try(display, cells, ROWS * COLUMNS);
	return ROWS * COLUMNS;
}

static int fake_send(struct auxtext_update *update)
{
	for (size_t i = 0; i < ROWS * COLUMNS; i++)
		if (update->cells[i].c != AX_CELL_KEPT)
			screen[i] = (wchar_t)update->cells[i].c;
	return 0;
}

static int fake_rows(const struct auxtext_display *display)
{
	return (int)display->info.rows;
}

static int fake_line(struct ax_line *line, const char *text, const struct auxtext_display *display,
		     struct ax_repertoire *repertoire)
{
	return ax_cells_backend.make_line(line, text, display, repertoire);
}

static struct auxtext_display display = {
	.backend = &(const struct ax_backend){
		.shares_slots = true, .get_rows = fake_rows, .make_line = fake_line,
		.send = fake_send, .get_cells = fake_get, .try_cells = fake_try,
	},
	.writable = true,
	.info = { .columns = COLUMNS, .rows = ROWS, .cell_width = 5 },
};

static const struct {
	const char *name;
	unsigned int slots;
	const char *rows[ROWS];
	const char *screen;
} screens[] = {
	{ "compatibility forms", 0, { "21℃ 35㎡", "ﬁle Ⅳ ㌔" }, "21°C 35m²|file IV kiro" },
	{ "signs without slots", 0, { "₹1 ₽2 €3", "©ß≠" }, "Rs1 RUB2 EUR3|(C)ss!=" },
	{ "signs with slots", 2, { "₹1 ₽2", "₹3" }, "₹1 ₽2|₹3" },
	{ "numbers", 0, { "1½ ½ ①②", "10⁶ 2¹⁰" }, "1 1/2 1/2 (1)(2)|10^6 2^10" },
	{ "what the driver does as well", 0, { "«𝐁३", "" }, "«𝐁३|" },
	{ "what would be lost anyway", 0, { "㍿美한ก", "" }, "㍿美한ก|" },
	{ "before the cut", 0, { "fourteen cells ℃", "" }, "fourteen cells °|" },
	{ "hiragana", 0, { "ありがとう", "きっぷ しんぶん" }, "arigatou|kippu shinbun" },
	{ "katakana", 0, { "コーヒー、ピザ", "マッチャ ウィキ" }, "koohii,piza|matcha wiki" },
	{ "small kana", 0, { "キョ シュ ジャ ヒャ", "ファ ティ ァ チェ" }, "kyo shu ja hya|fa ti a che" },
	{ "half-width kana", 0, { "ｶﾞｽ ｷﾞｮｰｻﾞ", "" }, "gasu gyooza|" },
	{ "emoji", 0, { "x👍🏽y👨\u200d🍳z1\ufe0f\u20e3", "🇩🇪🇩🇰a🏽👍👍" },
	  "x👍y👨z1|🇩🇩a🏽👍👍" },
	{ "the sign that gets no slot", 2, { "₹1 ₽2", "₺3" }, "₹1 ₽2|TL3" },
	{ "a letter that gets none", 2, { "₹1 ₽2", "Maß" }, "₹1 ₽2|Mass" },
	{ "a sign that holds a letter's slot", 2, { "₹1 Ж", "Ю" }, "Rs1 Ж|Ю" },
	{ "another in a full row", 1, { "₹1", "Coffee large ₺12" }, "Rs1|Coffee large ₺12" },
	{ "none if all rows are", 1, { "Coffee small ₹10", "Coffee large ₺12" },
	  "Coffee small ₹10|Coffee large ₺12" },
	{ "digits that fit", 3, { "۴۵۶", "" }, "۴۵۶|" },
	{ "digits that would be mixed", 2, { "۴۵۶", "۴" }, "456|4" },
};

/* Without the spaces at the ends of the rows. */
static void expect_screen(const char *expected, const char *name)
{
	char actual[8 * ROWS * COLUMNS] = "";
	FILE *out = fmemopen(actual, sizeof(actual), "w");

	for (const wchar_t *row = screen; *row; row += COLUMNS) {
		size_t end = COLUMNS;

		while (end && row[end - 1] == ' ')
			end--;
		fputs(row == screen ? "" : "|", out);
		for (size_t x = 0; x < end; x++)
			ax_put_char(out, row[x]);
	}
	fclose(out);
	ktap_str(expected, actual, "spells out %s", name);
}

static void test_updates(void)
{
	struct auxtext_update *update = auxtext_update_new(&display);

	display.info.slots = 1;
	auxtext_display_print(&display, (const char *[]){ "₽" }, 1, AUXTEXT_ALIGN_LEFT);
	auxtext_display_print_row(&display, 1, "₹5", AUXTEXT_ALIGN_RIGHT);
	expect_screen("₽|             Rs5", "before the alignment, and heeds the other row");

	auxtext_update_put_text(update, 1, 0, COLUMNS, "₹ and more", AUXTEXT_ALIGN_LEFT);
	auxtext_update_put_text(update, 1, 4, 2, "XY", AUXTEXT_ALIGN_LEFT);
	auxtext_update_send(update);
	auxtext_update_free(update);
	expect_screen("₽|Rs aXY more", "only where no later field covers the text");
}

static void test_wrap(void)
{
	char *rows = auxtext_display_wrap(&display, "🇩🇪🇫🇷 ありがとう ございます");

	ktap_str("\u200e🇩\u200c🇫\u200c arigatou\n\u200egozaimasu\n", rows,
		 "wraps what is spelled out, and keeps flags apart");
	free(rows);
}

/* The sanitizers judge this too. */
static void test_table(void)
{
	size_t empty = 0;

	display.info.slots = 0;
	for (size_t i = 0; i < ARRAY_SIZE(fallbacks); i++) {
		char text[8] = "";
		FILE *out = fmemopen(text, sizeof(text), "w");

		ax_put_char(out, fallbacks[i].c);
		fclose(out);
		empty += auxtext_display_measure(&display, text) <= 0;
	}
	ktap_int(0, empty, "each of %zu fallbacks takes a cell", ARRAY_SIZE(fallbacks));
}

/* Each line of Unicode's list has its sequence after "# ". */
static void test_emoji(void)
{
	const struct auxtext_display has_all = {
		.backend = &ax_cells_backend, .transport = &ax_driver_transport, .fd = -1,
	};
	FILE *list = fopen(EMOJI_TEST, "re");
	size_t count = 0, wrong = 0;
	char line[512], emoji[64], twice[128];

	while (list && fgets(line, sizeof(line), list)) {
		if (sscanf(line, "%*[0-9A-F ]; %*s # %63s", emoji) != 1)
			continue;

		snprintf(twice, sizeof(twice), "%s%s", emoji, emoji);
		wrong += auxtext_display_measure(&has_all, twice) != 2;
		count++;
	}
	ktap_ok(count && !wrong, "each of %zu sequences in " EMOJI_TEST " is one cell", count);
	if (list)
		fclose(list);
}

void test_fallback(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(screens); i++) {
		display.info.slots = screens[i].slots;
		auxtext_display_print(&display, screens[i].rows, ROWS, AUXTEXT_ALIGN_LEFT);
		expect_screen(screens[i].screen, screens[i].name);
	}

	test_updates();
	test_wrap();
	test_table();
	test_emoji();
}
