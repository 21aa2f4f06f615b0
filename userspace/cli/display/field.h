/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The options --row, --column and --width. */
#ifndef AUXTEXT_CLI_FIELD_H
#define AUXTEXT_CLI_FIELD_H

#include "../cli.h"

/* Rows and columns count from 1, which leaves 0 for an option that was not given. */
struct field {
	unsigned int row;
	unsigned int column;
	unsigned int width;
};

#define FIELD_OPTIONS \
	{ "row", required_argument, NULL, 'R' }, \
	{ "column", required_argument, NULL, 'X' }, \
	{ "width", required_argument, NULL, 'N' }

#define FIELD_HELP \
	"      --column N       start at column N, counted from 1, and keep the cells before\n" \
	"      --width N        take N cells, and keep those after (default: to the edge)\n"

void take_field_option(struct field *field, int option, const char *value);
unsigned int field_left(const struct field *field);
unsigned int field_width(const struct field *field, const struct auxtext_display *display);

#endif
