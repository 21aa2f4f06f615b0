// SPDX-License-Identifier: GPL-2.0-or-later
/* The dialects that conflict with Epson's. A real display has a switch to choose one. */
#include <string.h>

#include "command.h"

#define CELLS		(POLE_ROWS * POLE_COLUMNS)

/* The DSP-800 counts cells and levels from this byte, and answers each command. */
#define DSP800_FIRST	0x31
#define ACK		"\x06"

/**
 * struct other_command - one command, or several that differ only in their key
 * @start: the bytes before the key. An empty entry ends a table.
 * @keys: each is the next byte of one
 * @parameters: how many bytes follow the key, whatever they are
 * @end: the byte that ends the command after those and any text, or 0
 * @run: gets the key and what follows, with a NUL in the place of @end. Without it the command
 * has no effect.
 */
struct other_command {
	const char *start;
	const char *keys;
	unsigned int parameters;
	uint8_t end;
	void (*run)(struct pole *pole, const uint8_t *p);
};

static void run_control(struct pole *pole, const uint8_t *p)
{
	pole_run_control(pole, p[0]);
}

static void reset(struct pole *pole, const uint8_t *p)
{
	(void)p;
	pole_reset(pole);
}

static void move_to_cell(struct pole *pole, unsigned int cell)
{
	pole_move_to(pole, cell % POLE_COLUMNS, cell / POLE_COLUMNS);
}

static void place_from_0(struct pole *pole, const uint8_t *p)
{
	move_to_cell(pole, p[1]);
}

static void set_mode(struct pole *pole, const uint8_t *p)
{
	pole->settings.mode = p[0] == DC1 ? POLE_OVERWRITE : POLE_VERTICAL_SCROLL;
}

static void show_cursor(struct pole *pole, const uint8_t *p)
{
	pole->view.cursor = p[0] == DC3;
}

/* The four levels are 20h, 40h, 60h and FFh. */
static void set_duty(struct pole *pole, const uint8_t *p)
{
	pole->view.brightness = 1 + (p[1] > 0x20) + (p[1] > 0x40) + (p[1] > 0x60);
}

static void start_marquee(struct pole *pole, const uint8_t *p)
{
	pole_start_marquee(pole, p + 1);
}

static void scroll_once(struct pole *pole, const uint8_t *p)
{
	pole_start_marquee(pole, p + 1);
	pole->settings.marquee_once = true;
}

static void write_upper(struct pole *pole, const uint8_t *p)
{
	pole_replace_row(pole, 0, p + 1);
}

static void write_lower(struct pole *pole, const uint8_t *p)
{
	pole_replace_row(pole, 1, p + 1);
}

static void write_both(struct pole *pole, const uint8_t *p)
{
	write_upper(pole, p);
	write_lower(pole, p + strnlen((const char *)p + 1, POLE_COLUMNS));
}

static void set_attention(struct pole *pole, const uint8_t *p)
{
	if (p[1] >= ' ' && p[2] >= ' ')
		memcpy(pole->settings.attention, p + 1, sizeof(pole->settings.attention));
}

static void place_from_31h(struct pole *pole, const uint8_t *p)
{
	move_to_cell(pole, p[1] - (unsigned int)DSP800_FIRST);
}

static void clear_cells(struct pole *pole, const uint8_t *p)
{
	unsigned int first = p[1] - (unsigned int)DSP800_FIRST, last = p[2] - DSP800_FIRST;

	if (first > last || last >= CELLS)
		return;
	if (last - first == CELLS - 1)
		pole_clear(pole, 0, POLE_ROWS);
	for (unsigned int cell = first; cell <= last; cell++)
		pole->view.cells[cell / POLE_COLUMNS][cell % POLE_COLUMNS] =
			(struct pole_cell){ 0 };
	move_to_cell(pole, first);
}

static void set_level(struct pole *pole, const uint8_t *p)
{
	if (p[1] >= DSP800_FIRST && p[1] < DSP800_FIRST + POLE_BRIGHTEST)
		pole->view.brightness = p[1] - DSP800_FIRST + 1;
}

static void set_country(struct pole *pole, const uint8_t *p)
{
	if (p[1] >= '0' && pole_has_country(p[1] - '0'))
		pole->settings.country = p[1] - '0';
}

static void set_blink(struct pole *pole, const uint8_t *p)
{
	pole->view.blink = p[1];
}

/* UTC's standard mode has these too. */
static const struct other_command logic_controls[] = {
	{ "", "\b\t\n\r", .run = run_control },
	{ "", "\x1f", .run = reset },
	{ "", "\x10", 1, .run = place_from_0 },
	{ "", "\x11\x12", .run = set_mode },
	{ "", "\x13\x14", .run = show_cursor },
	{ "", "\x04", 1, .run = set_duty },
	{ "", "\x05", .end = CR, .run = start_marquee },
	{ "", "\x03", .parameters = 6 },		/* a user's glyph */
	{ "\x1b", "\x06\x07\x0b", .end = CR },		/* the other marquees */
	{ 0 }
};

static const struct other_command aedex[] = {
	{ "!#", "1", .end = CR, .run = write_upper },
	{ "!#", "2B", .end = CR, .run = write_lower },
	{ "!#", "4A", .end = CR, .run = start_marquee },
	{ "!#", "6", .end = CR, .run = scroll_once },
	{ "!#", "8", .end = CR, .run = set_attention },
	{ "!#", "9", .end = CR, .run = write_both },
	{ "!#", "357", .end = CR },		/* the clock, and two that makes differ on */
	{ 0 }
};

static const struct other_command dsp800[] = {
	{ "", "\b\t\n\v\f\r", .run = run_control },
	{ "\4\1", "P", 1, ETB, place_from_31h },
	{ "\4\1", "C", 2, ETB, clear_cells },
	{ "\4\1", "A", 1, ETB, set_level },
	{ "\4\1", "I", 1, ETB, set_country },
	{ "\4\1", "F", 1, ETB, set_blink },
	{ "\4\1", "%", 0, ETB, reset },
	{ "\4\1", "BDHSTV=@", .end = ETB },		/* stored screens, and the set-up */
	{ 0 }
};

static const struct other_command utc[] = {
	{ "\033u", "A", .end = CR, .run = write_upper },
	{ "\033u", "B", .end = CR, .run = write_lower },
	{ "\033u", "D", .end = CR, .run = start_marquee },
	{ "\033u", "F", .end = CR, .run = scroll_once },
	{ "\033u", "H", .end = CR, .run = set_attention },
	{ "\033u", "I", .end = CR, .run = write_both },
	{ "\033u", "E", .end = CR },			/* the clock */
	{ "\033", "\x0f\x1e", .end = CR },		/* to the standard mode, */
	{ "\033", "d", .parameters = 0 },		/* and back; here both work at once */
	{ 0 }
};

static const struct other_command *const tables[POLE_DIALECTS][3] = {
	[POLE_LOGIC_CONTROLS] = { logic_controls },
	[POLE_AEDEX] = { aedex },
	[POLE_DSP800] = { dsp800 },
	[POLE_UTC] = { utc, logic_controls },
};

/*
 * Whether the bytes so far may be the start of @command. A client can choose other bytes to start
 * its commands with. The usual ones still work, since the next client will not know that choice.
 */
static bool may_be(const struct pole *pole, const struct other_command *command)
{
	const uint8_t *chosen = pole->settings.attention;
	size_t size = strlen(command->start), known = pole->count < size ? pole->count : size;

	if (memcmp(pole->bytes, command->start, known) != 0 &&
	    !(size == 2 && *chosen && !memcmp(pole->bytes, chosen, known)))
		return false;
	return pole->count <= size ||
	       (pole->bytes[size] && strchr(command->keys, pole->bytes[size]));
}

static const struct other_command *find(const struct pole *pole)
{
	for (const struct other_command *const *table = tables[pole->dialect]; *table; table++)
		for (const struct other_command *command = *table; command->start; command++)
			if (may_be(pole, command))
				return command;
	return NULL;
}

static bool is_complete(const struct pole *pole, const struct other_command *command)
{
	size_t fixed = strlen(command->start) + 1 + command->parameters;

	if (!command->end)
		return pole->count == fixed;
	return pole->count > fixed && pole->bytes[pole->count - 1] == command->end;
}

static void run(struct pole *pole, const struct other_command *command)
{
	size_t size = strlen(command->start);

	pole->bytes[pole->count - !!command->end] = '\0';
	pole->count = 0;
	pole->changed = true;
	if (command->run != write_lower)
		pole_stop_marquee(pole);
	if (command->end == ETB)
		pole->ops->reply(pole->user, ACK, strlen(ACK));

	if (command->run) {
		command->run(pole, pole->bytes + size);
		return;
	}
	pole->bytes[1] = pole->bytes[size];
	pole_report(pole, size ? POLE_NAME_SIZE : 1);
}

/* An AEDEX shows only what is inside a command. */
static void drop_first_byte(struct pole *pole)
{
	uint8_t byte = pole->bytes[0];

	if (byte && byte < ' ' && byte != CR && byte != LF) {
		pole_report(pole, 1);
	} else if (byte >= ' ' && pole->dialect != POLE_AEDEX) {
		pole_stop_marquee(pole);
		pole_put(pole, byte);
		pole->changed = true;
	}
	memmove(pole->bytes, pole->bytes + 1, --pole->count);
}

void pole_take_other_dialect(struct pole *pole, uint8_t byte)
{
	const struct other_command *command = NULL;

	/* A text that is too long loses its end. */
	pole->count -= pole->count == POLE_COMMAND_MAX;
	pole->bytes[pole->count++] = byte;

	while (pole->count && !(command = find(pole)))
		drop_first_byte(pole);
	if (command && is_complete(pole, command))
		run(pole, command);
}
