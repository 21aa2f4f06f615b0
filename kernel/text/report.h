/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_REPORT_H
#define AUXTEXT_REPORT_H

#include "resolve.h"

/**
 * struct auxtext_report_job - what a report is made from; it starts as zeros
 * @cells: the answer, and for a trial the question too
 * @screen: a copy of the display's, which the report uses up
 * @panel: likewise
 * @picture: room for the glyph search
 */
struct auxtext_report_job {
	struct auxtext_cells cells;
	struct auxtext_screen screen;
	struct auxtext_panel panel;
	struct auxtext_picture picture;
};

int auxtext_check_cells(struct auxtext_cells *cells);
void auxtext_report_cells(struct auxtext_report_job *job, struct auxtext_font *font, bool trial);

#endif /* AUXTEXT_REPORT_H */
