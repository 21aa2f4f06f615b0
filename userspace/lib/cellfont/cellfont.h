/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef AUXTEXT_CELLFONT_H
#define AUXTEXT_CELLFONT_H

#include "internal.h"

struct auxtext_cellfont {
	size_t count;
	struct auxtext_table_glyph glyphs[AUXTEXT_TABLE_MAX];	/* sorted by code point */
};

#endif
