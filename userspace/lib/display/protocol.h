/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * How the library talks to 'auxtext virtual'. The display's path is a named pipe, and the files
 * below are in a folder beside it. Each call is one connection, with one message each way.
 */
#ifndef AUXTEXT_PROTOCOL_H
#define AUXTEXT_PROTOCOL_H

#include <linux/auxtext.h>
#include <stdint.h>

#define AX_VIRTUAL_FOLDER	"%s.virtual"
#define AX_VIRTUAL_SOCKET	"socket"
#define AX_VIRTUAL_DOTS		"dots"		/* a graphic panel's memory */
#define AX_VIRTUAL_RECORD	"text"		/* and the library's record of its text */

/* The model that is a framebuffer, and answers FBIOGET_FSCREENINFO and FBIOGET_VSCREENINFO. */
#define AX_VIRTUAL_GRAPHIC	"graphic"

/* The most data in a message, which is a glyph table. */
#define AX_VIRTUAL_DATA_MAX	(AUXTEXT_TABLE_MAX * sizeof(struct auxtext_table_glyph))

/*
 * A message is a 32-bit code, and then data. A question's code is one of these, or an ioctl's
 * number with the ioctl's structure as data; AUXTEXT_SET_TABLE_IOCTL has the glyphs themselves.
 * An answer's code is 0 or an errno value.
 */
enum ax_virtual_question {
	AX_VIRTUAL_WRITE = 1,	/* the bytes for the display */
	AX_VIRTUAL_READ,	/* gives the screen */
	AX_VIRTUAL_LIST,	/* gives the settings that can be set, each with a NUL after it */
	AX_VIRTUAL_GET,		/* a name; gives its value */
	AX_VIRTUAL_SET,		/* a name, a NUL and a value */
};

#endif
