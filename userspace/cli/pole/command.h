/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files of the pole display share. */
#ifndef AUXTEXT_POLE_COMMAND_H
#define AUXTEXT_POLE_COMMAND_H

#include "pole.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

enum pole_control {
	STX = 0x02, ETX = 0x03, BS = 0x08, HT = 0x09, LF = 0x0a, HOM = 0x0b, CLR = 0x0c, CR = 0x0d,
	DLE = 0x10, DC1 = 0x11, DC3 = 0x13, ETB = 0x17, CAN = 0x18,
	ESC = 0x1b, FS = 0x1c, GS = 0x1d, US = 0x1f, DEL = 0x7f,
};

/* A command's name is a control, which for most is a prefix to a key. */
#define POLE_NAME_SIZE	2

/**
 * struct pole_command - one command, or several that differ only in their key
 * @prefix: its first byte
 * @keys: each is the second byte of one
 * @parameters: the bytes after that; with @measure, the fewest
 * @text: a text up to CR follows the parameters
 * @question: it only asks for an answer, which @run gives
 * @run: is given the parameters, with a NUL after them. Without it the command has no effect.
 * @measure: optional; all the parameters, as far as the @count that have come tell
 */
struct pole_command {
	enum pole_control prefix;
	const char *keys;
	unsigned int parameters;
	bool text;
	bool question;
	void (*run)(struct pole *pole, const uint8_t *p);
	size_t (*measure)(const struct pole *pole, const uint8_t *p, size_t count);
};

/* Each list ends with an entry that has no keys. */
extern const struct pole_command pole_display_commands[];
extern const struct pole_command pole_printer_commands[];

static inline uint8_t pole_key(const struct pole *pole)
{
	return pole->bytes[1];
}

/* The two bytes at @p, low one first. */
static inline uint32_t pole_word(const uint8_t *p)
{
	return p[0] | p[1] << 8;
}

/* Tells of the command in the pole's buffer, the first time. */
static inline void pole_report(struct pole *pole, size_t size)
{
	bool *reported = &pole->reported[pole->bytes[0] % ' '][size > 1 ? pole_key(pole) : 0];

	if (!*reported)
		pole->ops->skipped(pole->user, pole->bytes, size);
	*reported = true;
}

/* charset.c */
bool pole_has_page(const struct pole *pole, uint8_t page);
bool pole_has_country(uint8_t country);
struct pole_cell pole_cell_of(const struct pole *pole, uint8_t code);

/* dialects.c */
void pole_take_other_dialect(struct pole *pole, uint8_t byte);

/* display.c */
void pole_run_control(struct pole *pole, uint8_t control);

/* screen.c */
void pole_reset(struct pole *pole);
void pole_clear(struct pole *pole, unsigned int row, unsigned int rows);
void pole_move_to(struct pole *pole, unsigned int x, unsigned int y);
void pole_move_across(struct pole *pole, bool right);
void pole_move_vertically(struct pole *pole, bool down);
void pole_put(struct pole *pole, uint8_t code);
void pole_replace_row(struct pole *pole, unsigned int row, const uint8_t *text);
void pole_start_marquee(struct pole *pole, const uint8_t *text);
void pole_stop_marquee(struct pole *pole);

#endif
