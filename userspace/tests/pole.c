// SPDX-License-Identifier: GPL-2.0-or-later
/* The pole display of 'auxtext emulate'. What is expected here is from the makers' manuals. */
#include <utf8proc.h>

#include "tests.h"
#include "../cli/pole/pole.h"

#define E	"\033"
#define US	"\037"
#define GS	"\035"
#define A20	"ABCDEFGHIJKLMNOPQRST"
#define B20	"abcdefghijklmnopqrst"
#define GAP18	"                  "

#define ROWS_TRIED	3000

static struct pole pole;

static struct log {
	char bytes[128];
	size_t size;
} printed, replies, skips;

static void note(struct log *log, const void *bytes, size_t size)
{
	if (log->size + size <= sizeof(log->bytes))
		memcpy(log->bytes + log->size, bytes, size);
	log->size += size;
}

/* The guest's tests have the real pages. This tells which one was asked for. */
static uint32_t decode(void *user, const char *charset, uint8_t byte)
{
	(void)user;
	if (!strcmp(charset, "IBM858") && byte == 0xd5)
		return U'€';
	if (!strcmp(charset, "IBM866") && byte == 0x86)
		return U'Ж';
	return !strcmp(charset, "IBM437") && byte == 0x86 ? U'å' : 0;
}

static void print(void *user, uint8_t byte)
{
	(void)user;
	note(&printed, &byte, 1);
}

static void reply(void *user, const char *bytes, size_t size)
{
	(void)user;
	note(&replies, bytes, size);
}

static void skipped(void *user, const uint8_t *bytes, size_t size)
{
	(void)user;
	note(&skips, bytes, size);
}

static void start(const char *bytes, size_t size)
{
	static const struct pole_ops ops = { decode, print, reply, skipped };

	printed = (struct log){ 0 };
	replies = printed;
	skips = printed;
	pole_init(&pole, &ops, NULL);
	pole_feed(&pole, (const uint8_t *)bytes, size);
}

static const struct pole_cell *cell_of(const struct pole_view *view, unsigned int row,
				       uint8_t column)
{
	static const struct pole_cell gap;

	return column == POLE_GAP ? &gap : &view->cells[row][column];
}

/* As "first|second" without blanks at their ends, with "*" for a user's glyph. */
static const char *rows_of(const struct pole_view *view, size_t width)
{
	static char text[POLE_ROWS * (4 * POLE_COLUMNS + 1)];
	char *end = text;

	for (unsigned int row = 0; row < POLE_ROWS; row++) {
		uint8_t from[POLE_COLUMNS];
		size_t count = pole_fit(view, row, width, from);

		while (count && pole_is_blank(cell_of(view, row, from[count - 1])))
			count--;
		for (size_t x = 0; x < count; x++) {
			const struct pole_cell *cell = cell_of(view, row, from[x]);
			int32_t c = cell->c ? (int32_t)cell->c : ' ';

			end += utf8proc_encode_char(cell->glyph.defined ? '*' : c, (uint8_t *)end);
		}
		*end++ = row ? '\0' : '|';
	}
	return text;
}

static const struct {
	const char *name;
	const char *bytes;
	size_t size;
	const char *rows;
} streams[] = {
	{ "wrapping", BYTES(A20 B20 "12"), "12CDEFGHIJKLMNOPQRST|" B20 },
	{ "CR, LF and HT", BYTES("ab\ncd\r\te\nf"), "abf| ecd" },
	{ "BS at home", BYTES("\bx"), "|" GAP18 " x" },
	{ "CAN", BYTES("ab\ncd\30e"), "ab|e" },
	{ "Epson's moves", BYTES(US "$\3\2a" US "\nb" US "\rc" US "Bd"),
	  "   b               c|  a                d" },
	{ "the CD5220's", BYTES(E "l\3\2a" E "[Ab" E "[Rc" E "[Kd" E "[He" E "[C" E "[Bf" E "[Lg"
				E "[D" E "[Ah"), "h  b               c|g f                d" },
	{ "places outside", BYTES("a" US "$\25\1b" US "$\0\1c" E "l\1\3d" US "$0\1e"), "abcde|" },
	{ "LCDproc's decimal place", BYTES(US "$0102\0ab\0" US "$2001\0c"), GAP18 " c|ab" },
	{ "vertical scroll", BYTES(US "\2" A20 B20 "x"), B20 "|x" },
	{ "and back", BYTES(E "\22ab" E "[A" "c"), "  c|ab" },
	{ "horizontal scroll", BYTES(E "\23" A20 "12\nx"), "CDEFGHIJKLMNOPQRST12|" GAP18 " x" },
	{ "a ticker at the right end", BYTES(US "\3" US "\rab"), GAP18 "ab|" },
	{ "overwriting again", BYTES(US "\2" E "\21" A20 B20), A20 "|" B20 },
	{ "strings", BYTES(A20 B20 E "QBlow\r" E "QA" A20 "12\r"), A20 "|low" },
	{ "a string without its CR", BYTES(E "QAup" E "QBlow\r"), "up|low" },
	{ "code pages", BYTES("\x86" E "t\21\x86" E "t\23\xd5\x86" E "cR\x86" E "t\77\x86"),
	  "åЖ€?ЖЖ|" },
	{ "national sets", BYTES("[" E "R\2[~" E "fU#" E "R\7#" E "R\77#" E "R\10\\"),
	  "[Äß£₧₧¥|" },
	{ "a reset", BYTES(E "R\2" E "t\21" US "\3x\n" E "@[\x86"), "[å|" },
	{ "user glyphs", BYTES(E "&\1AB\1\33\0A" E "%\1AB" E "?AAB" E "%\0B"), "A**A*B|" },
	{ "a glyph on a high code", BYTES(E "&\1\377\377\2" E "=" E "%\1\377"), "*|" },
	{ "a bad glyph", BYTES(E "&\1BAa" E "&\1AA\6b" E "%\1A"), "abA|" },
	{ "commands without effect", BYTES(US "r1" US "T12" US "(D\4\0abcd" E "W\1\1\1\1AB" E "W10"
					   E "!A" E "p012" E "s1ok"), "ok|" },
	{ "the CD5220's window", BYTES(E "\23" E "W\1\1\24\1ok"), "ok|" },
	{ "unknown commands", BYTES(E "~a" US "zb\7c" GS "zd\20e" E E "[Cf"), "abczde f|" },
	{ "the printer's text", BYTES("a" E "=\1\f" E "@receipt" US E "=\2b" E "=3c"), "abc|" },
	{ "ESC = in a picture", BYTES(E "=\1" GS "v0\0\2\0\2\0" E "=\2xy" E "*\0\3\0" E "=\2z"
				      GS "(L\3\0" E "=\2z" E "J" E "=\2z" E "=\2ok"), "ok|" },
};

static const struct {
	const char *row;
	const char *fitted;
} narrow[] = {
	{ "Hello", "Hello" },
	{ "  a          b", "  a          b" },
	{ "Coffee          3.50", "Coffee      3.50" },
	{ "          1234.50 kr", "      1234.50 kr" },
	{ "  Have a nice day!  ", "Have a nice day!" },
	{ "Cappuccino big 12.50", "Cappuc big 12.50" },
	{ "Strawberries  12.50*", "Strawberr 12.50*" },
	{ "Sandwiches EUR 12.50", "Sandwi EUR 12.50" },
	{ "Diamond 1 234 567,00", "Dia 1 234 567,00" },
	{ "Total.........-12.50", "Total.... -12.50" },
	{ "10 x 12.50    125.00", "x 12.50 125.00" },
	{ "0.750 kg x 12.99/kg", "kg x 12.99/kg" },
	{ "-10% 125.00   -12.50", "125.00 -12.50" },
	{ "Cola 1500ml big 2.50", " 1500ml big 2.50" },
	{ "Aktionsra -Fr. 12.50", "Aktio -Fr. 12.50" },
	{ "Discounted -US$12.50", "Discou -US$12.50" },
	{ "-EUR            2.50", "-EUR        2.50" },
	{ "Apfelsaft 2   125,00", "Apfels 2  125,00" },
	{ "Coca-Cola Zero 12.50", "Coca-Cola  12.50" },
	{ "Long Coca-Cola 12.50", "Long Coca  12.50" },
	{ "Your number 1234 now", "Your nu 1234 now" },
	{ "Waiting for 512 more", "Waiting for 512" },
	{ US "\3" "ab1234.56 x 12345678!", "     x 12345678!" },
	{ "Thank you very much!", "Thank you very m" },
	{ "12.50 for everything", "12.50 for everyt" },
	{ US "\3" A20 "  1", "HIJKLMNOPQRST  1" },
};

static void expect_log(const struct log *log, const char *bytes, size_t size, const char *name)
{
	if (!ktap_ok(log->size == size && !memcmp(log->bytes, bytes, size), "pole: %s", name))
		ktap_note("got", log->bytes);
}

static const char *pick(const char *const *words, size_t count, unsigned int *seed)
{
	return words[(size_t)rand_r(seed) % count];
}

/* Makes a row of words and numbers, and gives each column the index of its number, or 0. */
static void make_row(char *row, int *number_at, unsigned int *seed)
{
	static const char *const words[] = { "x", "kg", "Tea", "Total", "Sandwich", "a", "Reserved" };
	static const char *const numbers[] = {
		"7", "10", "-10%", "0.750", "12.50", "-12.50", "125.00", "1,234.56", "+3", "4,99",
		"12:30", "(8.20)", "15.00-", "-$2.50", "1'000", ".99",
	};
	static const char *const gaps[] = { " ", " ", " ", "  ", "     " };
	size_t length = (size_t)rand_r(seed) % 3;

	memset(row, ' ', POLE_COLUMNS);
	memset(number_at, 0, POLE_COLUMNS * sizeof(*number_at));
	for (int index = 1; index < POLE_COLUMNS; index++) {
		bool is_number = rand_r(seed) % 2;
		const char *word = is_number ? pick(numbers, ARRAY_SIZE(numbers), seed) :
					       pick(words, ARRAY_SIZE(words), seed);

		if (length + strlen(word) > POLE_COLUMNS)
			continue;
		for (; *word; word++, length++) {
			row[length] = *word;
			number_at[length] = is_number ? index : 0;
		}
		length += strlen(pick(gaps, ARRAY_SIZE(gaps), seed));
	}
}

/* Each number is there in one piece with no digit beside it, or not at all. The last is there. */
static bool keeps_numbers(const int *number_at, size_t width)
{
	size_t size[POLE_COLUMNS] = { 0 }, shown[POLE_COLUMNS] = { 0 };
	uint8_t from[POLE_COLUMNS];
	size_t count = pole_fit(&pole.view, 0, width, from);
	int last = 0, before = 0;

	for (size_t x = 0; x < POLE_COLUMNS; x++) {
		size[number_at[x]]++;
		last = number_at[x] ? number_at[x] : last;
	}
	for (size_t x = 0; x < count; x++) {
		int number = from[x] == POLE_GAP ? 0 : number_at[from[x]];

		if (number && before != number && (before || shown[number]))
			return false;
		shown[number]++;
		before = number;
	}
	for (int number = 1; number <= last; number++)
		if (shown[number] && shown[number] != size[number])
			return false;
	return count <= width && (!last || size[last] > width || shown[last]);
}

static void test_numbers(void)
{
	unsigned int seed = 1, wrong = 0;

	for (unsigned int i = 0; i < ROWS_TRIED; i++) {
		char row[POLE_COLUMNS + 1] = "";
		int number_at[POLE_COLUMNS];

		make_row(row, number_at, &seed);
		start(row, POLE_COLUMNS);
		for (size_t width = 1; width <= POLE_COLUMNS; width++)
			if (!keeps_numbers(number_at, width) && wrong++ < 5)
				printf("# '%s' in %zu cells: '%s'\n", row, width,
				       rows_of(&pole.view, width));
	}
	ktap_int(0, wrong, "pole: %d rows keep their numbers whole at every width", ROWS_TRIED);
}

static const struct {
	enum pole_dialect dialect;
	const char *name;
	const char *bytes;
	size_t size;
	const char *rows;
} others[] = {
	{ POLE_EPSON, "the self-test keeps glyphs", BYTES(E "&\1AA\1\177" US "@" E "%\1A"), "*|" },
	{ POLE_LOGIC_CONTROLS, "the last cell", BYTES("\20\47a\20\50b"), "b|" GAP18 " a" },
	{ POLE_LOGIC_CONTROLS, "vertical scroll", BYTES("\22" A20 B20 "c"), B20 "|c" },
	{ POLE_LOGIC_CONTROLS, "parameters are no text", BYTES("\4\100a\3Axxxxxb"), "ab|" },
	{ POLE_AEDEX, "both rows", BYTES("!#9" A20 "b\r"), A20 "|b" },
	{ POLE_AEDEX, "other attention bytes", BYTES("!#8~`\r~`1a!#2b\r!#2c\r"), "a!#2b|c" },
	{ POLE_AEDEX, "text outside a command", BYTES("no!!#2yes\rno"), "|yes" },
	{ POLE_AEDEX, "a marquee outlasts the lower row", BYTES("!#4a\r!#2b\r"), GAP18 " a|b" },
	{ POLE_DSP800, "clearing some cells", BYTES("abcde\4\1C24\27x"), "ax  e|" },
	{ POLE_DSP800, "a national set", BYTES("\4\1I2\27[\4\1S1\27"), "Ä|" },
	{ POLE_UTC, "its standard mode", BYTES("\33\17\rab\20\24c\33d\33uBd\r"), "ab|d" },
};

static void test_dialects(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(others); i++) {
		start("", 0);
		pole.dialect = others[i].dialect;
		pole_feed(&pole, (const uint8_t *)others[i].bytes, others[i].size);
		ktap_str(others[i].rows, rows_of(&pole.view, POLE_COLUMNS), "pole: %s",
			 others[i].name);
	}

	start(BYTES(E "b"));
	for (int i = 0; i < 400 / POLE_COLUMNS; i++)
		pole_feed(&pole, (const uint8_t *)BYTES(A20));
	pole_feed(&pole, (const uint8_t *)BYTES("ok" US "(E\3\0\1IN"));
	ktap_str("ok|", rows_of(&pole.view, POLE_COLUMNS), "pole: a demonstration text is skipped");
	expect_log(&replies, BYTES("\x57\x23" "0\x1f\0"), "the set-up mode's answer");
}

static void test_printer(void)
{
	start(BYTES("no" E "=\1" E "@a" E E "=\2no" E "=\3b" E "QAc\r" E "=\1" GS "VB" E));
	expect_log(&printed, BYTES(E "@a" E "b" E "QAc\r" GS "VB" E),
		   "the printer gets its bytes, to the last, and no ESC =");

	start(BYTES("\20\4\1" E "=\1\20\4\4" GS "r\1" GS "a\377" GS "IC" GS "*\0\0" E "v"));
	expect_log(&replies, BYTES("\22\22\0\20\0\0\0_auxtext\0\0"), "questions are answered");

	start("", 0);
	pole.keeps_questions = true;
	pole_feed(&pole, (const uint8_t *)BYTES(E "=\1a\20\4\1b" GS "r\1c"));
	expect_log(&printed, BYTES("abc"), "and on request kept from the printer");

	start(BYTES(E "~" E "~\7\7\0" US "r1" US "r0" E "=\1" E "z\6"));
	expect_log(&skips, BYTES(E "~\7" US "r"), "each skipped command is told once");

	start(BYTES(E "=\1" GS "v0\0\377\377\377\377"));
	pole_abandon_command(&pole);
	pole_feed(&pole, (const uint8_t *)BYTES(E "=\2ok"));
	ktap_str("ok|", rows_of(&pole.view, POLE_COLUMNS), "pole: a picture can be abandoned");
}

static void test_frames(void)
{
	struct pole_view before;

	start(BYTES("old\n\rtext"));
	before = pole.view;
	pole_feed(&pole, (const uint8_t *)BYTES("\v\30\n\30\vnew"));
	ktap_str("old|text", rows_of(&pole.frame, POLE_COLUMNS), "pole: a frame ends at a clear");
	ktap_ok(pole_is_half_drawn(&pole.view, &before), "pole: the next lacks a row");
	pole_feed(&pole, (const uint8_t *)BYTES("\n\rrow "));
	ktap_ok(!pole_is_half_drawn(&pole.view, &before), "pole: and then is whole");

	start(BYTES(E "QBstays\r" E "QDab\r"));
	pole_step_marquee(&pole);
	ktap_str(GAP18 "ab|stays", rows_of(&pole.view, POLE_COLUMNS), "pole: a marquee comes in");
	for (int i = 0; i < POLE_COLUMNS; i++)
		pole_step_marquee(&pole);
	ktap_str(GAP18 " a|stays", rows_of(&pole.view, POLE_COLUMNS), "pole: and comes again");
	pole_feed(&pole, (const uint8_t *)BYTES("x"));
	pole_step_marquee(&pole);
	ktap_str("x|stays", rows_of(&pole.view, POLE_COLUMNS), "pole: until the next byte");
}

void test_pole(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(streams); i++) {
		start(streams[i].bytes, streams[i].size);
		ktap_str(streams[i].rows, rows_of(&pole.view, POLE_COLUMNS), "pole: %s",
			 streams[i].name);
	}

	for (size_t i = 0; i < ARRAY_SIZE(narrow); i++) {
		char fitted[POLE_COLUMNS];

		start(narrow[i].row, strlen(narrow[i].row));
		snprintf(fitted, sizeof(fitted), "%s|", narrow[i].fitted);
		ktap_str(fitted, rows_of(&pole.view, 16), "pole: 16 cells keep %s", fitted);
	}

	test_numbers();
	test_dialects();
	test_printer();
	test_frames();
}
