/* SPDX-License-Identifier: GPL-2.0 */
/* The values of the settings that all displays have, as users write them. */
#ifndef AUXTEXT_NAMES_H
#define AUXTEXT_NAMES_H

#include "screen.h"

#define ONE_DAY_MS	(24 * 60 * 60 * 1000)

static const char *const mode_names[] = {
	[MODE_CLIP]	= "clip",
	[MODE_WRAP]	= "wrap",
	[MODE_SCROLL]	= "scroll",
	[MODE_TICKER]	= "ticker",
};

static const char *const encoding_names[] = {
	[ENCODING_UTF8]		= "utf-8",
	[ENCODING_RAW]		= "raw",
	[ENCODING_LATIN1]	= "latin-1",
	[ENCODING_HD44780]	= "hd44780",
};

static const char *const at_shutdown_names[] = {
	[AT_SHUTDOWN_KEEP]	= "keep",
	[AT_SHUTDOWN_CLEAR]	= "clear",
	[AT_SHUTDOWN_OFF]	= "off",
};

#endif /* AUXTEXT_NAMES_H */
