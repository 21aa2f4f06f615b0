// SPDX-License-Identifier: LGPL-2.1-or-later
/* How well a screen shows its text. */
#include <stdlib.h>

#include "internal.h"

struct auxtext_report {
	unsigned int columns;
	unsigned int rows;
	struct auxtext_cell cells[];
};

struct auxtext_report *auxtext_display_inspect(const struct auxtext_display *display)
{
	size_t room = ax_max_cells(display);
	struct auxtext_report *report;
	int count;

	report = calloc(1, sizeof(*report) + room * sizeof(report->cells[0]));
	if (!report)
		return NULL;

	count = display->backend->get_cells(display, report->cells);
	if (count < 0) {
		free(report);
		return NULL;
	}

	report->columns = display->info.columns;
	report->rows = count / report->columns;
	return report;
}

void auxtext_report_free(struct auxtext_report *report)
{
	free(report);
}

unsigned int auxtext_report_get_rows(const struct auxtext_report *report)
{
	return report->rows;
}

unsigned int auxtext_report_get_columns(const struct auxtext_report *report)
{
	return report->columns;
}

static const struct auxtext_cell *find_cell(const struct auxtext_report *report, unsigned int row,
					    unsigned int column)
{
	if (row >= report->rows || column >= report->columns)
		return ax_fail_null(ERANGE);

	return &report->cells[row * report->columns + column];
}

/* As in auxtext_display_read(). */
static int32_t as_text(uint32_t c)
{
	return c < ' ' || c > AX_LAST_CHAR ? '#' : (int32_t)c;
}

int32_t auxtext_report_get_char(const struct auxtext_report *report, unsigned int row,
				unsigned int column)
{
	const struct auxtext_cell *cell = find_cell(report, row, column);

	return cell ? as_text(cell->codepoint) : -1;
}

int32_t auxtext_report_get_shown(const struct auxtext_report *report, unsigned int row,
				 unsigned int column)
{
	const struct auxtext_cell *cell = find_cell(report, row, column);

	return cell ? as_text(cell->shown) : -1;
}

int auxtext_report_get_quality(const struct auxtext_report *report, unsigned int row,
			       unsigned int column)
{
	const struct auxtext_cell *cell = find_cell(report, row, column);

	if (!cell)
		return -1;
	if (cell->match == AUXTEXT_MATCH_EXACT)
		return AUXTEXT_QUALITY_EXACT;
	return cell->match == AUXTEXT_MATCH_LOST ? AUXTEXT_QUALITY_LOST : AUXTEXT_QUALITY_FALLBACK;
}

bool auxtext_report_lacks_slot(const struct auxtext_report *report, unsigned int row,
			       unsigned int column)
{
	const struct auxtext_cell *cell = find_cell(report, row, column);

	return cell && (cell->flags & AUXTEXT_CELL_CROWDED);
}

bool auxtext_report_lacks_shaping(const struct auxtext_report *report, unsigned int row,
				  unsigned int column)
{
	const struct auxtext_cell *cell = find_cell(report, row, column);

	return cell && (cell->flags & AX_CELL_UNSHAPED);
}
