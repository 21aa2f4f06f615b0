/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Telling which characters of the screen do not show as themselves. */
#ifndef AUXTEXT_CLI_QUALITY_H
#define AUXTEXT_CLI_QUALITY_H

#include "field.h"

bool warn_of_losses(const struct auxtext_display *display, const struct field *field,
		    unsigned int height);
void print_inexact_cells(const struct auxtext_display *display);

#endif
