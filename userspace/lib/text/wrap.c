// SPDX-License-Identifier: LGPL-2.1-or-later
/* Measuring a text, and breaking it into rows. */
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
		size_t end = find_break(&line, cell, width);

		ax_put_char(out, line.rtl ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK);
		for (size_t i = source_index(&line, cell); i < source_index(&line, end); i++)
			ax_put_char(out, line.source[i]);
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
