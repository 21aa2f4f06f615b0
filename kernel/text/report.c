// SPDX-License-Identifier: GPL-2.0
/* Tells which cells are exact, fallbacks or lost. */

#include <linux/errno.h>
#include <linux/string.h>

#include "report.h"
#include "unicode.h"

static void list_screen(struct auxtext_report_job *job)
{
	const struct auxtext_screen *screen = &job->screen;
	struct auxtext_cells *cells = &job->cells;

	for (unsigned int y = 0; y < auxtext_screen_rows(screen); y++)
		for (unsigned int x = 0; x < cells->columns; x++)
			cells->cells[cells->count++].codepoint =
				auxtext_screen_cell(screen, screen->shift, x, y) & CELL_CHAR;
}

/*
 * Puts the caller's characters on a screen of the largest size, which has room for any list. The
 * panel keeps its ROM and its slots, so the size does not change the answer.
 */
static void fill_screen(struct auxtext_report_job *job)
{
	const struct auxtext_cells *cells = &job->cells;

	job->panel.rows = AUXTEXT_MAX_ROWS;
	job->panel.columns = AUXTEXT_MAX_COLUMNS;
	auxtext_screen_reset(&job->screen);
	for (unsigned int i = 0; i < cells->count; i++)
		job->screen.cells[i / AUXTEXT_MAX_COLUMNS][i % AUXTEXT_MAX_COLUMNS] =
			cells->cells[i].codepoint;
}

/* Checks a caller's list of characters. The cells beyond its count go back as zeros. */
int auxtext_check_cells(struct auxtext_cells *cells)
{
	if (memchr_inv(cells->reserved, 0, sizeof(cells->reserved)))
		return -EINVAL;
	if (cells->count > AUXTEXT_CELLS_MAX)
		return -E2BIG;

	for (unsigned int i = 0; i < cells->count; i++)
		if (cells->cells[i].reserved || !auxtext_is_scalar(cells->cells[i].codepoint))
			return -EINVAL;
	memset(cells->cells + cells->count, 0,
	       (AUXTEXT_CELLS_MAX - cells->count) * sizeof(*cells->cells));
	return 0;
}

/* With @trial the characters are those of @job's cells, and otherwise its screen's. */
void auxtext_report_cells(struct auxtext_report_job *job, struct auxtext_font *font, bool trial)
{
	job->screen.panel = &job->panel;
	job->cells.columns = job->panel.columns;
	if (trial)
		fill_screen(job);
	else
		list_screen(job);

	auxtext_resolve(&job->picture, &job->screen, font);
	for (unsigned int i = 0; i < job->cells.count; i++)
		auxtext_describe_cell(&job->picture, &job->cells.cells[i]);
}
