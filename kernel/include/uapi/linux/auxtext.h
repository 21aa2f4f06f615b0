/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of the auxtext displays, /dev/lcd and /dev/vfd.
 *
 * Each structure has one layout on 32-bit and 64-bit systems. Reserved fields
 * must be zero on input, and are zero on output.
 */
#ifndef _UAPI_LINUX_AUXTEXT_H
#define _UAPI_LINUX_AUXTEXT_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* The size of a name, with its terminating NUL. */
#define AUXTEXT_NAME_SIZE	32

/* A write of up to this many bytes reaches the glass as one update. */
#define AUXTEXT_UPDATE_MAX	4096

/* The most glyphs in a loaded table. */
#define AUXTEXT_TABLE_MAX	8192

/* The cells of the largest display, 4 rows of 40. */
#define AUXTEXT_CELLS_MAX	160

/* The dots of a glyph. A display with seven rows leaves out the last. */
#define AUXTEXT_GLYPH_WIDTH	5
#define AUXTEXT_GLYPH_HEIGHT	8

/* The line discipline that makes a tty a VFD: N_DEVELOPMENT. */
#define AUXTEXT_VFD_LDISC	29

/*
 * The line discipline starts to drive a 20L203DA12 as soon as it is set. For another model, first
 * put this value in the tty's c_cc[VSWTC], which Linux has no other use for. The discipline then
 * clears the value and waits for AUXTEXT_VFD_SETUP_IOCTL, so that no display gets another model's
 * commands.
 */
#define AUXTEXT_VFD_AWAIT_SETUP	0xBD

/**
 * enum auxtext_capability - what a display can do besides showing text
 * @AUXTEXT_CAP_CURSOR: it can show a steady or blinking cursor
 * @AUXTEXT_CAP_BACKLIGHT: it has a backlight that can be switched
 * @AUXTEXT_CAP_DOUBLE_HEIGHT: it can show one row at double height
 * @AUXTEXT_CAP_SHIFT: it shifts the display itself, so the driver need not
 * @AUXTEXT_CAP_KANA: it has half-width katakana. A voiced kana then takes two
 * cells, and the combining voiced marks U+3099 and U+309A take one.
 */
enum auxtext_capability {
	AUXTEXT_CAP_CURSOR		= 1 << 0,
	AUXTEXT_CAP_BACKLIGHT		= 1 << 1,
	AUXTEXT_CAP_DOUBLE_HEIGHT	= 1 << 2,
	AUXTEXT_CAP_SHIFT		= 1 << 3,
	AUXTEXT_CAP_KANA		= 1 << 4,
};

/**
 * struct auxtext_display_info - the geometry and capabilities of a display
 * @name: its name in /dev and /sys/class/auxtext, such as "lcd"
 * @model: the controller or module, such as "st7032"
 * @columns: the cells in a row
 * @rows: the rows; 1 while the text is at double height
 * @cell_width: the dots across a cell
 * @cell_height: the dots down a cell
 * @slots: how many different glyphs from outside its ROM it shows at once
 * @capabilities: a set of &enum auxtext_capability
 * @table_glyphs: the glyphs in the loaded table
 * @reserved: for future use
 */
struct auxtext_display_info {
	char name[AUXTEXT_NAME_SIZE];
	char model[AUXTEXT_NAME_SIZE];
	__u32 columns;
	__u32 rows;
	__u32 cell_width;
	__u32 cell_height;
	__u32 slots;
	__u32 capabilities;
	__u32 table_glyphs;
	__u32 reserved[9];
};

/**
 * struct auxtext_table_glyph - the dots of one character
 * @codepoint: the character, a Unicode scalar value
 * @rows: its dots, top row first, bit 4 on the left; bits 5 to 7 must be zero
 * @reserved: for future use
 */
struct auxtext_table_glyph {
	__u32 codepoint;
	__u8 rows[AUXTEXT_GLYPH_HEIGHT];
	__u32 reserved;
};

/**
 * struct auxtext_table - glyphs for the characters that a display lacks
 * @glyphs: the address of an array of &struct auxtext_table_glyph, in any
 * order, with no character twice
 * @count: the length of the array, at most %AUXTEXT_TABLE_MAX; 0 unloads
 * @reserved: for future use
 */
struct auxtext_table {
	__aligned_u64 glyphs;
	__u32 count;
	__u32 reserved[5];
};

/**
 * enum auxtext_match - how well a cell shows its character
 * @AUXTEXT_MATCH_EXACT: with its own dots, or an identical letter's
 * @AUXTEXT_MATCH_FALLBACK: as another character, such as the letter without its accent
 * @AUXTEXT_MATCH_LOST: as a question mark
 */
enum auxtext_match {
	AUXTEXT_MATCH_EXACT	= 0,
	AUXTEXT_MATCH_FALLBACK	= 1,
	AUXTEXT_MATCH_LOST	= 2,
};

/**
 * enum auxtext_cell_flag - more about a cell
 * @AUXTEXT_CELL_SLOT: its dots are in a slot, not in the display's ROM
 * @AUXTEXT_CELL_CROWDED: it is not exact only because the slots ran out
 */
enum auxtext_cell_flag {
	AUXTEXT_CELL_SLOT	= 1 << 0,
	AUXTEXT_CELL_CROWDED	= 1 << 1,
};

/**
 * struct auxtext_cell - what becomes of one character
 * @codepoint: the character, a Unicode scalar value; 0 to 7 are the glyphs of ESC [LG
 * @shown: the character that the glass shows for it
 * @match: an &enum auxtext_match
 * @flags: a set of &enum auxtext_cell_flag
 * @reserved: for future use
 */
struct auxtext_cell {
	__u32 codepoint;
	__u32 shown;
	__u16 match;
	__u16 flags;
	__u32 reserved;
};

/**
 * struct auxtext_cells - what becomes of a screen's characters
 * @count: the cells in use, at most %AUXTEXT_CELLS_MAX
 * @columns: the cells in a row of the display
 * @reserved: for future use
 * @cells: row after row, each from the left
 */
struct auxtext_cells {
	__u32 count;
	__u32 columns;
	__u32 reserved[6];
	struct auxtext_cell cells[AUXTEXT_CELLS_MAX];
};

/**
 * struct auxtext_vfd_setup - the display that is connected to a tty
 * @model: its name, such as "dm-d110"
 * @slots: for "generic", the user glyphs that it may be sent; otherwise 0
 * @reserved: for future use
 */
struct auxtext_vfd_setup {
	char model[AUXTEXT_NAME_SIZE];
	__u32 slots;
	__u32 reserved[7];
};

/* Numbers 0x00 to 0x1f are the displays'; the font ROM's start at 0x20. */
#define AUXTEXT_IOCTL_TYPE	0xBD

/* Also works on a tty that has the VFD line discipline. */
#define AUXTEXT_GET_INFO_IOCTL	_IOR(AUXTEXT_IOCTL_TYPE, 0x00, struct auxtext_display_info)

/* Replaces the table and redraws. A refused table leaves the old one in place. */
#define AUXTEXT_SET_TABLE_IOCTL	_IOW(AUXTEXT_IOCTL_TYPE, 0x01, struct auxtext_table)

/* Sends everything again, without flicker, and reports a bus error. */
#define AUXTEXT_REFRESH_IOCTL	_IO(AUXTEXT_IOCTL_TYPE, 0x02)

/* Tells how each cell of the screen is shown. */
#define AUXTEXT_GET_CELLS_IOCTL	_IOR(AUXTEXT_IOCTL_TYPE, 0x03, struct auxtext_cells)

/*
 * Tells the same for a screen that would hold just the given characters, and draws
 * nothing. The caller fills in count and each codepoint.
 */
#define AUXTEXT_TRY_CELLS_IOCTL	_IOWR(AUXTEXT_IOCTL_TYPE, 0x04, struct auxtext_cells)

/*
 * Creates the display on a tty that was marked with AUXTEXT_VFD_AWAIT_SETUP, using the tty's rate
 * and RTS/CTS setting. Fails with ENXIO for an unknown model, and with EINVAL for a rate, RTS/CTS
 * setting or number of slots that the model cannot have.
 */
#define AUXTEXT_VFD_SETUP_IOCTL	_IOW(AUXTEXT_IOCTL_TYPE, 0x10, struct auxtext_vfd_setup)

#endif /* _UAPI_LINUX_AUXTEXT_H */
