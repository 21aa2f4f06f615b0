// SPDX-License-Identifier: LGPL-2.1-or-later
/* Fields of text, standing or moving. */
#include <stdlib.h>
#include <string.h>

#include "layout.h"

/* The blank cells between the end of a marquee and its start. */
#define MARQUEE_GAP	4

static const struct ax_cell blank = { .c = ' ' };

/* The blank cells on the left of a text. */
size_t ax_indent(enum auxtext_align align, bool rtl, size_t spare)
{
	if (align == AUXTEXT_ALIGN_CENTER)
		return spare / 2;

	return align == AUXTEXT_ALIGN_RIGHT || (align == AUXTEXT_ALIGN_START && rtl) ? spare : 0;
}

/* Spaces at the end are no loss. */
static bool is_too_long(const struct ax_line *line, size_t width)
{
	for (size_t i = ax_line_fit(line, 0, width); i < line->length; i++)
		if (line->cells[i].c != ' ')
			return true;
	return false;
}

static int cut_and_order(struct ax_line *line, size_t width)
{
	line->length = ax_line_fit(line, 0, width);
	return ax_line_reorder(line);
}

static struct ax_cell cell_at(const struct ax_field *field, const struct ax_line *line, size_t x)
{
	size_t start = ax_indent(field->align, line->rtl, field->width - line->length);
	struct ax_cell cell = x >= start && x - start < line->length ? line->cells[x - start] :
								       blank;

	cell.field = field;
	return cell;
}

static int fill(struct ax_field *field, const struct auxtext_display *display)
{
	struct ax_line line;
	int result;

	if (ax_line_init_for(&line, field->text, display, NULL))
		return -1;

	field->cut = is_too_long(&line, field->width);
	result = cut_and_order(&line, field->width);
	for (size_t x = 0; !result && x < field->width; x++)
		field->cells[x] = cell_at(field, &line, x);

	ax_line_release(&line);
	return result;
}

/*
 * Lays the field out again without the characters @avoided, in the cells that no later
 * field has covered. It stays as it is if that would push its end out: a price with
 * a question mark is better than one that lacks a digit.
 */
int ax_field_respell(const struct ax_field *field, const struct auxtext_display *display,
		     const uint32_t *avoided)
{
	struct ax_line line;
	bool fits;
	int result;

	if (ax_line_init_for(&line, field->text, display, avoided))
		return -1;

	fits = field->cut || !is_too_long(&line, field->width);
	result = cut_and_order(&line, field->width);
	for (size_t x = 0; fits && !result && x < field->width; x++)
		if (field->cells[x].field == field)
			field->cells[x] = cell_at(field, &line, x);

	ax_line_release(&line);
	return result;
}

/* Draws a text on a graphic panel. If its glyphs keep to the cells, align it by whole cells. */
static int draw_text(struct auxtext_update *update, struct ax_cell *cells, unsigned int width,
		     const char *text, enum auxtext_align align)
{
	struct ax_line line;
	int result;

	if (ax_line_init_for(&line, text, update->display, NULL))
		return -1;

	result = cut_and_order(&line, width);
	if (!result) {
		size_t spare = (size_t)width * line.unit - ax_line_width(&line);
		size_t step = line.off_grid ? 1 : line.unit;
		long x = (long)(ax_indent(align, line.rtl, spare / step) * step);

		result = update->display->backend->draw_line(update, cells - update->cells, width,
							     &line, &x, 1);
	}
	ax_line_release(&line);
	return result;
}

int auxtext_update_put_text(struct auxtext_update *update, unsigned int row, unsigned int column,
			    unsigned int width, const char *text, enum auxtext_align align)
{
	struct ax_cell *cells = ax_find_cells(update, row, column, width);
	size_t size = strlen(text) + 1;
	struct ax_field *field;

	if ((unsigned int)align > AUXTEXT_ALIGN_RIGHT)
		return ax_fail(EINVAL);
	if (!cells)
		return -1;
	if (update->display->backend->draw_line)
		return draw_text(update, cells, width, text, align);

	field = malloc(sizeof(*field) + size);
	if (!field)
		return -1;

	*field = (struct ax_field){
		.next = update->fields, .cells = cells, .width = width, .align = align,
	};
	memcpy(field->text, text, size);
	if (fill(field, update->display)) {
		free(field);
		return -1;
	}

	update->fields = field;
	return 0;
}

static void move_cells(struct ax_cell *cells, unsigned int width, const struct ax_line *line,
		       size_t moved, size_t round)
{
	for (size_t i = 0; i < width; i++) {
		/* Both count from the side where reading starts. */
		size_t from = (moved + i) % round;
		size_t to = line->rtl ? width - 1 - i : i;

		if (from < line->length)
			cells[to] = line->cells[line->rtl ? line->length - 1 - from : from];
		else
			cells[to] = blank;
	}
}

/* The text is drawn twice: where it has moved to, and where it comes round again. */
static int move_dots(struct auxtext_update *update, struct ax_cell *cells, unsigned int width,
		     const struct ax_line *line, size_t moved, size_t round)
{
	long places[] = { -(long)(moved * line->unit), (long)((round - moved) * line->unit) };

	for (size_t i = 0; line->rtl && i < ARRAY_SIZE(places); i++)
		places[i] = (long)width * (long)line->unit - (long)ax_line_width(line) - places[i];
	return update->display->backend->draw_line(update, cells - update->cells, width, line,
						   places, ARRAY_SIZE(places));
}

int auxtext_update_put_marquee(struct auxtext_update *update, unsigned int row,
			       unsigned int column, unsigned int width, const char *text,
			       uint64_t step)
{
	struct ax_cell *cells = ax_find_cells(update, row, column, width);
	struct ax_line line;
	size_t round;
	int result;

	if (!cells || ax_line_init_for(&line, text, update->display, NULL))
		return -1;

	/* A short text must not show twice. */
	round = ax_line_count_cells(&line) + MARQUEE_GAP;
	round = round > width ? round : width;
	result = ax_line_reorder(&line);
	if (!result && update->display->backend->draw_line)
		result = move_dots(update, cells, width, &line, step % round, round);
	else if (!result)
		move_cells(cells, width, &line, step % round, round);

	ax_line_release(&line);
	return result ? result : (int)round;
}
