/* SPDX-License-Identifier: GPL-2.0 */
/* The dots of the two display models, and the ways to draw them. */
#ifndef DEMO_GLASS_H
#define DEMO_GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define PANELS		2
#define CELL_WIDTH	5
#define CELL_PITCH	(CELL_WIDTH + 1)
#define COLUMNS_MAX	40
#define ROWS		2
#define DOT_ROWS_MAX	(ROWS * 8)

/* Colours are 0xRRGGBB in a picture, and of the 256-colour palette on a terminal. */
struct look {
	const char *name;
	const char *title;
	int cell_height;
	uint32_t glass, unlit, lit;
	int terminal_glass, terminal_lit;
};

struct panel {
	const struct look *look;
	int columns;
	char dots[DOT_ROWS_MAX][COLUMNS_MAX * CELL_WIDTH + 2];
};

static inline bool panel_dot(const struct panel *panel, int row, int column, int x, int y)
{
	return x < CELL_WIDTH && y < panel->look->cell_height &&
	       panel->dots[row * panel->look->cell_height + y][column * CELL_WIDTH + x] == '#';
}

/* Both fit the terminal on standard output, if there is one. */
int terminal_lines(const struct panel *panels);
void terminal_draw(FILE *out, const struct panel *panels);

void picture_write(FILE *out, const struct panel *panels);

#endif /* DEMO_GLASS_H */
