// SPDX-License-Identifier: LGPL-2.1-or-later
/* Measuring a text, and breaking it into rows. */
#include <stdlib.h>

#include "line.h"

#define LEFT_TO_RIGHT_MARK	0x200e
#define RIGHT_TO_LEFT_MARK	0x200f

int auxtext_display_measure(const struct auxtext_display *display, const char *text)
{
	struct ax_line line;
	size_t cells;

	if (ax_line_init_for(&line, text, display, NULL))
		return -1;

	cells = ax_line_count_cells(&line);
	ax_line_release(&line);
	return (int)cells;
}

/* The cell after the row that starts at @first. */
static size_t find_break(const struct ax_line *line, size_t first, size_t width)
{
	size_t end = first + ax_line_fit(line, first, width);

	if (end == line->length)
		return end;

	for (size_t i = end; i > first; i--)
		if (line->cells[i].c == ' ' && line->cells[i - 1].c != ' ')
			return i;
	return end > first ? end : first + 1;
}

static size_t source_index(const struct ax_line *line, size_t cell)
{
	return cell ? line->cells[cell - 1].end : 0;
}

static void put_row(FILE *out, const struct ax_line *line, size_t first, size_t end)
{
	ax_put_char(out, line->rtl ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK);
	for (size_t i = source_index(line, first); i < source_index(line, end); i++)
		ax_put_char(out, line->source[i]);
}

/* On a panel, a row by itself may get another font than it had in its paragraph. */
static bool is_too_wide(const struct auxtext_display *display, const struct ax_line *line,
			size_t first, size_t end, unsigned int width)
{
	size_t size;
	char *row;
	FILE *out = open_memstream(&row, &size);
	bool wide;

	if (!out)
		return false;
	put_row(out, line, first, end);
	if (!ax_finish_string(out, &row))
		return false;
	wide = auxtext_display_measure(display, row) > (long long)width;
	free(row);
	return wide;
}

char *auxtext_display_wrap_field(const struct auxtext_display *display, const char *text,
				 unsigned int width)
{
	struct ax_line line;
	size_t size, cell = 0;
	char *rows;
	FILE *out;

	if (!width)
		return ax_fail_null(EINVAL);
	if (ax_line_init_for(&line, text, display, NULL))
		return NULL;

	out = open_memstream(&rows, &size);
	if (!out) {
		ax_line_release(&line);
		return NULL;
	}

	do {
		size_t room = width, end = find_break(&line, cell, room);

		while (--room && is_too_wide(display, &line, cell, end, width))
			end = find_break(&line, cell, room);
		put_row(out, &line, cell, end);
		fputc('\n', out);

		for (cell = end; cell < line.length && line.cells[cell].c == ' '; cell++)
			;
	} while (cell < line.length);

	ax_line_release(&line);
	return ax_finish_string(out, &rows);
}

char *auxtext_display_wrap(const struct auxtext_display *display, const char *text)
{
	return auxtext_display_wrap_field(display, text, display->info.columns);
}
