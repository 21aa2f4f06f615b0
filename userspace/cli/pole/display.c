// SPDX-License-Identifier: GPL-2.0-or-later
/* The display's commands. The two dialects differ only on ESC W, so one table has both. */
#include <ctype.h>
#include <string.h>

#include "command.h"

/* ESC & s n m, before each glyph's width and columns. */
#define DEFINE_HEAD	3

#define SET_UP_MAX	32
#define DEMO_BYTES	400

void pole_run_control(struct pole *pole, uint8_t control)
{
	switch (control) {
	case BS:
	case HT:
		pole_move_across(pole, control == HT);
		break;
	case LF:
		pole_move_vertically(pole, true);
		break;
	case HOM:
		pole_move_to(pole, 0, 0);
		break;
	case CR:
		pole_move_to(pole, 0, pole->view.y);
		break;
	case CLR:
		pole_clear(pole, 0, POLE_ROWS);
		break;
	case CAN:
		pole_clear(pole, pole->view.y, 1);
		break;
	default:
		pole_report(pole, 1);
	}
}

static void reset(struct pole *pole, const uint8_t *p)
{
	(void)p;
	pole_reset(pole);
}

/* The self-test ends in a reset that keeps the user's glyphs. */
static void self_test(struct pole *pole, const uint8_t *p)
{
	struct pole_settings before = pole->settings;

	reset(pole, p);
	memcpy(pole->settings.glyphs, before.glyphs, sizeof(before.glyphs));
}

static void skip_demo_text(struct pole *pole, const uint8_t *p)
{
	(void)p;
	pole->skip = DEMO_BYTES;
	pole_report(pole, POLE_NAME_SIZE);
}

/* Aures's set-up commands end in ETX. */
static size_t measure_set_up(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)pole;
	return p[count - 1] == ETX || count == SET_UP_MAX ? count : count + 1;
}

/* @way is the last byte of the CD5220's ESC [. */
static void move(struct pole *pole, uint8_t way)
{
	switch (way) {
	case 'A':
	case 'B':
		pole_move_vertically(pole, way == 'B');
		break;
	case 'C':
	case 'D':
		pole_move_across(pole, way == 'C');
		break;
	case 'H':
		pole_move_to(pole, 0, 0);
		break;
	case 'L':
		pole_move_to(pole, 0, pole->view.y);
		break;
	case 'R':
		pole_move_to(pole, POLE_COLUMNS - 1, pole->view.y);
		break;
	case 'K':
		pole_move_to(pole, POLE_COLUMNS - 1, POLE_ROWS - 1);
		break;
	default:
		pole_report(pole, POLE_NAME_SIZE);
	}
}

static void move_cd5220(struct pole *pole, const uint8_t *p)
{
	move(pole, p[0]);
}

static void move_epson(struct pole *pole, const uint8_t *p)
{
	(void)p;
	if (pole_key(pole) == LF)
		move(pole, 'A');
	else
		move(pole, pole_key(pole) == CR ? 'R' : 'K');
}

/*
 * LCDproc 0.5 sends the column and the row as two ASCII digits each. That is unambiguous, because
 * the codes of digits are out of range as binary positions.
 */
static size_t measure_place(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)pole;
	(void)count;
	return isdigit(p[0]) && isdigit(p[1]) ? 4 : 2;
}

static unsigned int decimal(const uint8_t *p)
{
	return isdigit(p[0]) && isdigit(p[1]) ? (p[0] - '0') * 10 + p[1] - '0' : 0;
}

static void place(struct pole *pole, const uint8_t *p)
{
	if (pole_key(pole) == '$' && decimal(p))
		pole_move_to(pole, decimal(p) - 1, decimal(p + 2) - 1);
	else
		pole_move_to(pole, p[0] - 1U, p[1] - 1U);
}

/* The keys are 1 to 3 after US, and DC1 to DC3 after ESC. */
static void set_mode(struct pole *pole, const uint8_t *p)
{
	(void)p;
	pole->cd5220 = pole->bytes[0] == ESC;
	pole->settings.mode = pole_key(pole) - (pole->cd5220 ? DC1 : 1);
}

static void write_string(struct pole *pole, const uint8_t *p)
{
	if (p[0] == 'A' || p[0] == 'B')
		pole_replace_row(pole, p[0] - 'A', p + 1);
	else if (p[0] == 'D')
		pole_start_marquee(pole, p + 1);
	else
		pole_report(pole, POLE_NAME_SIZE);
}

/* A cell has no room for the period or comma beside the character. */
static void write_with_mark(struct pole *pole, const uint8_t *p)
{
	pole_put(pole, p[0]);
	pole_report(pole, POLE_NAME_SIZE);
}

static void set_page(struct pole *pole, const uint8_t *p)
{
	if (pole_has_page(pole, p[0]))
		pole->settings.page = p[0];
	else
		pole_report(pole, POLE_NAME_SIZE);
}

static void set_country(struct pole *pole, const uint8_t *p)
{
	if (pole_has_country(p[0]))
		pole->settings.country = p[0];
	else
		pole_report(pole, POLE_NAME_SIZE);
}

/* ASCII, Japanese, Russian and Slavonic. */
static void set_page_by_letter(struct pole *pole, const uint8_t *p)
{
	static const uint8_t pages[] = { 0, 1, 17, 18 };
	static const char letters[sizeof(pages)] = { 'A', 'J', 'R', 'L' };
	const char *letter = memchr(letters, p[0], sizeof(letters));

	if (letter)
		pole->settings.page = pages[letter - letters];
	else
		pole_report(pole, POLE_NAME_SIZE);
}

/* The letters are in the order of Epson's numbers. */
static void set_country_by_letter(struct pole *pole, const uint8_t *p)
{
	static const char letters[] = "AFGUDWISJNE";
	const char *letter = p[0] ? strchr(letters, p[0]) : NULL;

	if (letter)
		pole->settings.country = letter - letters;
	else
		pole_report(pole, POLE_NAME_SIZE);
}

/* Epson's codes end at 7Eh, and the CD5220's at FFh. */
static bool is_good_head(const uint8_t *p)
{
	return p[0] == 1 && p[1] >= ' ' && p[1] <= p[2];
}

/* One glyph at a time. A number that is out of range ends the command. */
static size_t measure_glyph(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)pole;
	if (!is_good_head(p))
		return DEFINE_HEAD;
	if (count == DEFINE_HEAD || p[DEFINE_HEAD] > POLE_GLYPH_WIDTH)
		return DEFINE_HEAD + 1;
	return DEFINE_HEAD + 1 + p[DEFINE_HEAD];
}

static void define_glyph(struct pole *pole, const uint8_t *p)
{
	struct pole_glyph glyph = { .defined = true };
	uint8_t *next_code = &pole->bytes[POLE_NAME_SIZE + 1];

	if (!is_good_head(p) || p[DEFINE_HEAD] > POLE_GLYPH_WIDTH) {
		pole_report(pole, POLE_NAME_SIZE);
		return;
	}

	memcpy(glyph.columns, p + DEFINE_HEAD + 1, p[DEFINE_HEAD]);
	pole->settings.glyphs[p[1]] = glyph;
	if (p[1] < p[2]) {
		++*next_code;
		pole->count = POLE_NAME_SIZE + DEFINE_HEAD;
	}
}

static void cancel_glyph(struct pole *pole, const uint8_t *p)
{
	pole->settings.glyphs[p[0]] = (struct pole_glyph){ 0 };
}

static void use_glyphs(struct pole *pole, const uint8_t *p)
{
	pole->settings.user_glyphs = p[0] & 1;
}

static void show_cursor(struct pole *pole, const uint8_t *p)
{
	pole->view.cursor = p[0] & 1;
}

static void set_brightness(struct pole *pole, const uint8_t *p)
{
	if (p[0] >= 1 && p[0] <= POLE_BRIGHTEST)
		pole->view.brightness = p[0];
}

static void set_blink(struct pole *pole, const uint8_t *p)
{
	pole->view.blink = p[0];
}

/* Column 0 stands for all. */
static void set_annunciator(struct pole *pole, const uint8_t *p)
{
	uint32_t mask;

	if (p[1] > POLE_COLUMNS)
		return;

	mask = p[1] ? 1U << (p[1] - 1) : (1U << POLE_COLUMNS) - 1;
	if (p[0] & 1)
		pole->view.annunciators |= mask;
	else
		pole->view.annunciators &= ~mask;
}

/*
 * Epson's is "number, 0" or "number, 1" and two corners. The CD5220's is "0 or 1", two
 * columns and a row. Where both fit, the dialect of the last change of mode decides.
 */
static size_t measure_window(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)count;
	if (!p[0] || (p[0] == 1 && p[1] >= (pole->cd5220 ? 1 : 2) && p[1] <= POLE_COLUMNS))
		return 4;
	return p[1] & 1 ? 6 : 2;
}

/* A letter, the length of the data, and the data, whose first byte is a function. */
static size_t measure_extended(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)pole;
	(void)count;
	return pole_word(p + 1) ? 4 : 3;
}

/* The questions get answers of the right form, with no information in them. */
static void run_extended(struct pole *pole, const uint8_t *p)
{
	static const char notice[] = "\x57\x20" "0" "\x1f";
	static const char set_up[] = "\x57\x23" "0" "\x1f";
	static const char switches[] = "\x57\x24" "0" "\x1f" "00000000";
	uint32_t size = pole_word(p + 1);

	pole->skip = size ? size - 1 : 0;
	if (p[0] == 'B' && p[3] == 48)
		pole->ops->reply(pole->user, notice, sizeof(notice));
	else if (p[0] == 'E' && p[3] == 1)
		pole->ops->reply(pole->user, set_up, sizeof(set_up));
	else if (p[0] == 'E' && p[3] == 4)
		pole->ops->reply(pole->user, switches, sizeof(switches));
	else
		pole_report(pole, POLE_NAME_SIZE);
}

const struct pole_command pole_display_commands[] = {
	/* Both dialects */
	{ ESC, "@", 0, .run = reset },
	{ ESC, "%", 1, .run = use_glyphs },
	{ ESC, "&", DEFINE_HEAD, .run = define_glyph, .measure = measure_glyph },
	{ ESC, "?", 1, .run = cancel_glyph },
	{ ESC, "W", 2, .measure = measure_window },

	/* Epson's */
	{ ESC, "R", 1, .run = set_country },
	{ ESC, "t", 1, .run = set_page },
	{ US, "\1\2\3", 0, .run = set_mode },
	{ US, "\n\rB", 0, .run = move_epson },
	{ US, "$", 2, .run = place, .measure = measure_place },
	{ US, "C", 1, .run = show_cursor },
	{ US, "E", 1, .run = set_blink },
	{ US, "X", 1, .run = set_brightness },
	{ US, "#", 2, .run = set_annunciator },
	{ US, ".,;", 1, .run = write_with_mark },
	{ US, "(", 3, .run = run_extended, .measure = measure_extended },
	{ US, "@", 0, .run = self_test },
	{ US, ":U", .parameters = 0 },		/* a macro's ends; the clock */
	{ US, "rv", .parameters = 1 },		/* reverse; DTR */
	{ US, "T^", .parameters = 2 },		/* the clock's time; running the macro */

	/* The CD5220's */
	{ ESC, "\21\22\23", 0, .run = set_mode },
	{ ESC, "[", 1, .run = move_cd5220 },
	{ ESC, "l", 2, .run = place },
	{ ESC, "Q", 0, .run = write_string, .text = true },
	{ ESC, "_", 1, .run = show_cursor },
	{ ESC, "*", 1, .run = set_brightness },
	{ ESC, "c", 1, .run = set_page_by_letter },
	{ ESC, "f", 1, .run = set_country_by_letter },
	{ ESC, "#ds", .parameters = 1 },	/* another dialect; glyphs in the EEPROM */
	{ ESC, "b", 0, .run = skip_demo_text },

	/* Aures's */
	{ STX, "\5", 1, .measure = measure_set_up },
	{ 0 }
};
