/* SPDX-License-Identifier: GPL-2.0 */
/* The demo's displays, and their places on the terminal. */
#ifndef DEMO_VIEWER_H
#define DEMO_VIEWER_H

#include "../../../userspace/cli/glass/glass.h"

/* The displays are indexed by their kind. One that the board lacks has no dots. */
#define PANELS		(GLASS_OLED + 1)

/* Sets of panels, with a bit for each. */
#define TEXT_PANELS	(1U << GLASS_LCD | 1U << GLASS_VFD)
#define GRAPHIC_PANELS	(1U << GLASS_OLED)
#define ALL_PANELS	(TEXT_PANELS | GRAPHIC_PANELS)

/* These suit the terminal on standard output, if there is one. */
bool layout_holds_all(const struct glass *panels);
int layout_lines(const struct glass *panels);
void layout_draw(FILE *out, const struct glass *panels, unsigned int set);
void layout_redraw(FILE *out, const struct glass *panels, unsigned int set);

#endif /* DEMO_VIEWER_H */
