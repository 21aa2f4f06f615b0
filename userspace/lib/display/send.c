// SPDX-License-Identifier: LGPL-2.1-or-later
/* Turning an update into one write of text and escapes. */
#include "update.h"

#define ESCAPE	"\033[L"

/* The last of the shapes. */
#define FULL_BAR	(AX_CELL_BAR + AUXTEXT_GLYPH_WIDTH)

/*
 * What the driver is sent for a cell. A shape is a glyph of ESC [LG: 0 to 2 for the
 * strokes, 3 to 7 for bars. All programs define them alike, so they can share a display.
 */
uint32_t ax_code_of(uint32_t c)
{
	if (c < AX_CELL_DOTS)
		return c;
	if (c < AX_CELL_TOP)
		return c - AX_CELL_DOTS;
	return c - AX_CELL_TOP - (c > AX_CELL_BAR);
}

static bool has_cell(const struct auxtext_update *update, uint32_t c)
{
	for (unsigned int i = 0; i < update->rows * update->columns; i++)
		if (update->cells[i].c == c)
			return true;
	return false;
}

static unsigned int row_of_dots(const struct auxtext_update *update, uint32_t shape, unsigned int y)
{
	unsigned int dots = 0;

	if (shape < AX_CELL_TOP)
		return update->glyphs[shape - AX_CELL_DOTS][y];

	for (unsigned int x = 0; x < AUXTEXT_GLYPH_WIDTH; x++)
		dots = dots << 1 | ax_shape_has_dot(shape, x, y, update->display->info.cell_height);
	return dots;
}

static void define_shape(FILE *out, const struct auxtext_update *update, uint32_t shape)
{
	fprintf(out, ESCAPE "G%u", ax_code_of(shape));
	for (unsigned int y = 0; y < AUXTEXT_GLYPH_HEIGHT; y++)
		fprintf(out, "%02x", row_of_dots(update, shape, y));
	fputc(';', out);
}

/* Each run starts with a move, so no mode ever gets to wrap or scroll. */
static void put_row(FILE *out, const struct auxtext_update *update, unsigned int row, bool cleared)
{
	const struct ax_cell *cells = &update->cells[(size_t)row * update->columns];
	unsigned int end = update->columns;

	while (cleared && end && cells[end - 1].c == ' ')
		end--;

	for (unsigned int x = 0; x < end; x++) {
		uint32_t voiced = x + 1 < end ? ax_join_kana(cells[x].c, cells[x + 1].c) : 0;

		if (cells[x].c == AX_CELL_KEPT)
			continue;
		if (!x || cells[x - 1].c == AX_CELL_KEPT)
			fprintf(out, ESCAPE "x%uy%u;", x, row);

		if (ax_may_join(cells[x].c))
			ax_put_char(out, AX_NON_JOINER);
		ax_put_char(out, voiced ? voiced : ax_code_of(cells[x].c));
		x += !!voiced;
	}
}

/* The bytes to free(), of which there are @size: glyph 0 is a NUL. */
char *ax_update_encode(const struct auxtext_update *update, size_t *size)
{
	bool whole = !has_cell(update, AX_CELL_KEPT);
	char *bytes;
	FILE *out;

	out = open_memstream(&bytes, size);
	if (!out)
		return NULL;

	/* UTF-8, display on, no cursor. Double height stays. */
	fputs("\033%G" ESCAPE "D" ESCAPE "c" ESCAPE "b", out);
	if (update->rows > 1)
		fputs(ESCAPE "N", out);

	/* Another writer may be in the middle of a row. */
	fputs(ESCAPE "s", out);

	/* Clearing also undoes a shift, which nothing else can. */
	if (whole)
		fputc('\f', out);
	for (uint32_t shape = AX_CELL_DOTS; shape <= FULL_BAR; shape++)
		if (has_cell(update, shape))
			define_shape(out, update, shape);
	for (unsigned int row = 0; row < update->rows; row++)
		put_row(out, update, row, whole);

	if (update->cursor) {
		size_t index = update->cursor - update->cells;

		fprintf(out, ESCAPE "x%zuy%zu;" ESCAPE "%c", index % update->columns,
			index / update->columns, update->blink ? 'B' : 'C');
	} else {
		fputs(update->home || (whole && update->rows > 1) ? "\033[H" : ESCAPE "u", out);
	}
	return ax_finish_string(out, &bytes);
}
