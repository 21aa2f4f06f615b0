/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The files of a chip model such as "lcd" or "vfd1"; see Documentation/models.rst.
 * Strings last as text.h says. A failure ends the program.
 */
#ifndef SELFTESTS_MODEL_H
#define SELFTESTS_MODEL_H

#include <stddef.h>

#include "text.h"

/* What "text" holds for a user glyph. */
#define MODEL_GLYPH	"\uFFFD"

const char *model_path(const char *model, const char *file);
char *model_read(const char *model, const char *file);
PRINTF(2) void model_fault(const char *model, const char *format, ...);
void model_input(const char *model, const void *bytes, size_t size);

/* The glass as "first row|second row", without trailing spaces. */
bool model_can_fail(const char *model);
bool model_is_on_gpio(const char *model);
const char *model_rows(const char *model);

/* The dots of one cell as in "trace": two hex digits a row, top row first, bit 4 left. */
const char *model_cell(const char *model, unsigned int row, unsigned int column);

/* One value of "state". */
const char *model_state(const char *model, const char *key);
long long model_number(const char *model, const char *key);

/* For @pairs such as "shift=1 cursor=0", the same keys with the values that "state" has. */
const char *model_pairs(const char *model, const char *pairs);

/* The model whose device-tree node has @part in its path. The name lasts. */
const char *model_at(const char *part);

/* Returns the count of violations, and clears it. */
unsigned int model_take_violations(const char *model);

/*
 * One result for the glass, unless @rows is NULL, the state and the violations, which it
 * clears. Rows that @rows leaves out must be blank.
 */
bool model_check(const char *model, const char *rows, const char *pairs, unsigned int violations,
		 const char *name);

#endif /* SELFTESTS_MODEL_H */
