/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The back end for graphic panels. */
#ifndef AUXTEXT_FB_H
#define AUXTEXT_FB_H

#include "record.h"

struct ax_fb {
	struct ax_grid grid;
	struct ax_fonts *fonts;		/* NULL until they are needed */
	bool unblanked;
};

/* paint.c */
int ax_paint(const struct auxtext_update *update, struct ax_fonts *fonts,
	     const struct ax_format *format);

#endif
