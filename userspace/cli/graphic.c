// SPDX-License-Identifier: GPL-2.0-or-later
/* --font and --size, which the commands that lay out text on a display take. */
#include "cli.h"

static _Noreturn void die_font(const char *font, unsigned int size)
{
	switch (errno) {
	case ENOENT:
		die("%s: no such font, family or file; 'fc-list : family' lists the families, and "
		    "'auxtext fonts' the fonts of a font ROM", font);
	case EBADMSG:
		die("%s: it is no font, or it is damaged; give a TrueType, OpenType, BDF, PCF or "
		    "PSF file", font);
	case EILSEQ:
		die("%s: its character codes cannot be mapped to Unicode; choose another font",
		    font);
	case ERANGE:
		if (size)
			die("%s: it is not made for --size %u; leave that out", font, size);
		die("%s: it has no usable size; choose another font", font);
	default:
		die("%s: cannot read it: %s", font, strerror(errno));
	}
}

void apply_graphic_options(struct auxtext_display *display)
{
	const char *name = auxtext_display_get_name(display), *font = graphic_options.font;
	unsigned int size = graphic_options.size;

	if ((!font && !size) || !auxtext_display_set_font(display, font, size))
		return;

	if (errno == EOPNOTSUPP)
		die("%s: --font and --size are for framebuffers; a character display has fixed "
		    "cells, and takes glyphs from 'auxtext load-font'", name);
	if (errno == EOVERFLOW)
		die("%s: one character would be larger than the panel; give a smaller --size, or "
		    "another font", name);
	if (font)
		die_font(font, size);
	if (errno == ERANGE)
		die("%s: no font is %u dots high; install fonts-unifont and xfonts-base, "
		    "which cover every size from 6 dots up", name, size);
	die_display(display);
}
