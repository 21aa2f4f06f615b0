/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A display's dots, and the ways to draw them. 'auxtext virtual' and the demo share this. */
#ifndef AUXTEXT_CLI_GLASS_H
#define AUXTEXT_CLI_GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum glass_kind { GLASS_LCD, GLASS_VFD, GLASS_OLED };

/**
 * struct glass - what a display shows. A graphic panel is one large cell.
 * @kind: decides the colours
 * @title: its name on a terminal
 * @columns: the cells in a row
 * @rows: the rows
 * @cell_width: the dots across a cell
 * @cell_height: the dots down a cell
 * @dim: its backlight is off, or its brightness is low
 * @dots: a byte each, line by line, with no gaps between the cells
 * @text: its characters, with a newline after each row; or NULL
 */
struct glass {
	enum glass_kind kind;
	char title[64];
	int columns;
	int rows;
	int cell_width;
	int cell_height;
	bool dim;
	uint8_t *dots;
	const char *text;
};

static inline size_t glass_size(const struct glass *glass)
{
	return (size_t)glass->columns * glass->cell_width * glass->rows * glass->cell_height;
}

static inline uint8_t *glass_dot(const struct glass *glass, int row, int column, int x, int y)
{
	return glass->dots + (size_t)(row * glass->cell_height + y) * glass->columns *
	       glass->cell_width + (size_t)column * glass->cell_width + x;
}

/* How a terminal shows a glass, from the roomiest way to the smallest. */
enum glass_style { STYLE_BLOCKS, STYLE_BRAILLE, STYLE_TEXT };

/* terminal.c. The sizes are in characters, with the frame. */
int terminal_width(const struct glass *glass, enum glass_style style);
int terminal_height(const struct glass *glass, enum glass_style style);
void terminal_draw(FILE *out, const struct glass *glass, enum glass_style style, bool colour);

/* picture.c */
int picture_write(FILE *out, const struct glass *glasses, size_t count);

#endif
