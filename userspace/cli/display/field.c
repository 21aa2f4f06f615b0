// SPDX-License-Identifier: GPL-2.0-or-later
#include "field.h"

#define COLUMN_MAX	9999

void take_field_option(struct field *field, int option, const char *value)
{
	if (option == 'R')
		field->row = parse_row(value);
	else if (option == 'X')
		field->column = parse_number("--column", value, 1, COLUMN_MAX);
	else
		field->width = parse_number("--width", value, 1, COLUMN_MAX);
}

/* The first column, as the library counts. */
unsigned int field_left(const struct field *field)
{
	return field->column ? field->column - 1 : 0;
}

/* Returns the field's width. Exits with an error if the field does not fit on the display. */
unsigned int field_width(const struct field *field, const struct auxtext_display *display)
{
	unsigned int columns = auxtext_display_get_columns(display), left = field_left(field);
	const char *name = auxtext_display_get_name(display);

	if (left >= columns)
		die("%s: there is no column %u; its last is --column %u", name, left + 1, columns);
	if (field->width > columns - left)
		die("%s: from column %u it has room for --width %u, not %u", name, left + 1,
		    columns - left, field->width);
	return field->width ? field->width : columns - left;
}
