// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The ESC/POS commands of the printer. Its questions are answered here. Of the others only
 * the length matters, so that a parameter or a picture is never taken for ESC =.
 */
#include "command.h"

static void answer(struct pole *pole, char byte)
{
	pole->ops->reply(pole->user, &byte, 1);
}

/* Only the two bits that are always set: on line, no error, and paper. */
static void tell_real_time_status(struct pole *pole, const uint8_t *p)
{
	(void)p;
	answer(pole, 0x12);
}

static void tell_sensors(struct pole *pole, const uint8_t *p)
{
	(void)p;
	answer(pole, 0);
}

/* From 65 on the answer is a string after "_". */
static void tell_identity(struct pole *pole, const uint8_t *p)
{
	static const char name[] = "_auxtext";

	if (p[0] >= 65)
		pole->ops->reply(pole->user, name, sizeof(name));
	else
		answer(pole, 0);
}

/* A printer sends its status as soon as automatic reports are turned on. */
static void start_reports(struct pole *pole, const uint8_t *p)
{
	static const char status[] = { 0x10, 0, 0, 0 };

	if (p[0])
		pole->ops->reply(pole->user, status, sizeof(status));
}

/* Modes 32 and 33 have three bytes a column. */
static void skip_columns(struct pole *pole, const uint8_t *p)
{
	pole->skip = (uint64_t)pole_word(p + 1) * (p[0] & 32 ? 3 : 1);
}

static void skip_raster(struct pole *pole, const uint8_t *p)
{
	pole->skip = (uint64_t)pole_word(p + 2) * pole_word(p + 4);
}

static void skip_download(struct pole *pole, const uint8_t *p)
{
	pole->skip = (uint64_t)p[0] * p[1] * 8;
}

static void skip_data(struct pole *pole, const uint8_t *p)
{
	pole->skip = pole_word(p + 1);
}

static void skip_long_data(struct pole *pole, const uint8_t *p)
{
	pole->skip = pole_word(p + 1) | pole_word(p + 3) << 16;
}

/* The cuts from 65 on feed the paper first, by one more parameter. */
static size_t measure_cut(const struct pole *pole, const uint8_t *p, size_t count)
{
	(void)pole;
	(void)count;
	return p[0] >= 65 ? 2 : 1;
}

const struct pole_command pole_printer_commands[] = {
	{ DLE, "\4", 1, .question = true, .run = tell_real_time_status },
	{ ESC, "v", 0, .question = true, .run = tell_sensors },
	{ ESC, "u", 1, .question = true, .run = tell_sensors },
	{ GS, "r", 1, .question = true, .run = tell_sensors },
	{ GS, "I", 1, .question = true, .run = tell_identity },
	{ GS, "a", 1, .question = true, .run = start_reports },

	{ ESC, "*", 3, .run = skip_columns },
	{ GS, "v", 6, .run = skip_raster },
	{ GS, "*", 2, .run = skip_download },
	{ ESC, "(", 3, .run = skip_data },
	{ FS, "(", 3, .run = skip_data },
	{ GS, "(", 3, .run = skip_data },
	{ GS, "8", 5, .run = skip_long_data },

	{ DLE, "\5", .parameters = 1 },
	{ ESC, " !%-3?EGJMRVadert{", .parameters = 1 },
	{ ESC, "$\\c", .parameters = 2 },
	{ ESC, "p", .parameters = 3 },
	{ GS, "!/BHbfhw", .parameters = 1 },
	{ GS, "$LPW\\", .parameters = 2 },
	{ GS, "V", 1, .measure = measure_cut },
	{ 0 }
};
