// SPDX-License-Identifier: GPL-2.0
/* Any bytes into the pole display of 'auxtext emulate'. The first gives its width and dialect. */
#include <assert.h>
#include <string.h>

#include "../../userspace/cli/pole/pole.h"

/* How much of the input the printer has had, or has been passed over. */
static const uint8_t *unprinted, *fed;

static uint32_t decode(void *user, const char *charset, uint8_t byte)
{
	(void)user;
	assert(*charset && byte >= 0x80);
	return byte;
}

/* The printer gets only bytes of the input, in their order, and each once. */
static void print(void *user, uint8_t byte)
{
	(void)user;
	unprinted = memchr(unprinted, byte, fed - unprinted);
	assert(unprinted);
	unprinted++;
}

static void reply(void *user, const char *bytes, size_t size)
{
	char copy[16];

	(void)user;
	assert(size && size <= sizeof(copy));
	memcpy(copy, bytes, size);
}

static void skipped(void *user, const uint8_t *bytes, size_t size)
{
	(void)user;
	assert(bytes[0] && (size == 1 || size == 2));
}

static bool has_same_text(const struct pole_view *a, const struct pole_view *b)
{
	for (unsigned int y = 0; y < POLE_ROWS; y++)
		for (unsigned int x = 0; x < POLE_COLUMNS; x++)
			if (a->cells[y][x].c != b->cells[y][x].c)
				return false;
	return true;
}

static void check_row(const struct pole_view *view, unsigned int row, size_t width)
{
	uint8_t from[POLE_COLUMNS];
	size_t count = pole_fit(view, row, width, from);

	assert(count <= width && count <= POLE_COLUMNS);
	for (size_t x = 0, next = 0; x < count; x++) {
		uint32_t c;

		if (from[x] == POLE_GAP)
			continue;
		assert(from[x] < POLE_COLUMNS && from[x] >= next);
		next = from[x] + 1U;
		c = view->cells[row][from[x]].c;
		assert(!c || (c >= ' ' && c < 0x7f) || c >= 0xa0);
	}
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const struct pole_ops ops = { decode, print, reply, skipped };
	static struct pole pole;

	pole_init(&pole, &ops, NULL);
	pole.dialect = size ? data[0] % POLE_DIALECTS : POLE_EPSON;
	unprinted = data;
	for (size_t i = 1; i < size; i++) {
		bool for_printer = pole.selected == POLE_PRINTER;
		struct pole_view before = pole.view;

		pole.changed = false;
		fed = data + i + 1;
		pole_feed(&pole, data + i, 1);
		assert(!for_printer || !pole.changed);
		assert(pole.changed || has_same_text(&before, &pole.view));
		assert(pole.view.x < POLE_COLUMNS && pole.view.y < POLE_ROWS);
		assert(pole.view.brightness >= 1 && pole.view.brightness <= POLE_BRIGHTEST);
		if (!data[i])
			pole_step_marquee(&pole);
	}

	for (unsigned int row = 0; size && row < POLE_ROWS; row++)
		check_row(&pole.view, row, data[0] % 41);
	return 0;
}
