/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/fontrom. read(), pread() and lseek() give the chip's bytes.
 *
 * Each structure has one layout on 32-bit and 64-bit systems. Reserved fields
 * must be zero on input, and are zero on output. Once the chip is unbound,
 * reads and ioctls on a file that is still open fail with ENODEV.
 */
#ifndef _UAPI_LINUX_AUXTEXT_FONTROM_H
#define _UAPI_LINUX_AUXTEXT_FONTROM_H

#include <linux/auxtext.h>
#include <linux/ioctl.h>
#include <linux/types.h>

/* The most glyphs in one batch; more is E2BIG. */
#define AUXTEXT_FONTROM_BATCH_MAX	1024

/* No glyph is wider or higher than this many dots. */
#define AUXTEXT_FONTROM_DOTS_MAX	32

/* No glyph takes more than this many bytes in the chip. */
#define AUXTEXT_FONTROM_RAW_MAX		136

/**
 * enum auxtext_fontrom_chip_flag - what the driver found and chose
 * @AUXTEXT_FONTROM_CHIP_MISMATCH: the contents do not look like the chip that
 * the device tree declares, so glyphs are probably garbled
 * @AUXTEXT_FONTROM_CHIP_FAST_READ: the driver reads with command 0Bh, not 03h
 */
enum auxtext_fontrom_chip_flag {
	AUXTEXT_FONTROM_CHIP_MISMATCH	= 1 << 0,
	AUXTEXT_FONTROM_CHIP_FAST_READ	= 1 << 1,
};

/**
 * struct auxtext_fontrom_info - a font ROM
 * @name: its name in /dev, such as "fontrom"
 * @model: the chip, such as "lm6063n"
 * @size: the bytes in the chip
 * @fonts: the number of fonts
 * @speed_hz: the highest SPI clock that the driver asks for
 * @flags: a set of &enum auxtext_fontrom_chip_flag
 * @reserved: for future use
 */
struct auxtext_fontrom_info {
	char name[AUXTEXT_NAME_SIZE];
	char model[AUXTEXT_NAME_SIZE];
	__u32 size;
	__u32 fonts;
	__u32 speed_hz;
	__u32 flags;
	__u32 reserved[12];
};

/**
 * enum auxtext_fontrom_font_flag - the properties of a font
 * @AUXTEXT_FONTROM_FONT_PROPORTIONAL: each glyph has its own width
 * @AUXTEXT_FONTROM_FONT_UNCONFIRMED: the datasheet leaves the order of the
 * stored dots open, so the stored bytes may be right where the rows are not
 * @AUXTEXT_FONTROM_FONT_UNICODE: its glyphs can be looked up by Unicode. Not set for a "chip"
 * encoding without a chart, or if an NLS module is missing; its own codes still work.
 */
enum auxtext_fontrom_font_flag {
	AUXTEXT_FONTROM_FONT_PROPORTIONAL	= 1 << 0,
	AUXTEXT_FONTROM_FONT_UNCONFIRMED	= 1 << 1,
	AUXTEXT_FONTROM_FONT_UNICODE		= 1 << 2,
};

/**
 * struct auxtext_fontrom_font - one font of a chip
 * @index: set by the caller: which font, from 0; EINVAL past the last
 * @flags: a set of &enum auxtext_fontrom_font_flag
 * @name: its name, such as "ascii-8x16"
 * @encoding: what its own codes are: "unicode", "iso8859-N", "gb2312", "euc-kr",
 * "euc-jp", or "chip" for a numbering that only the datasheet's chart gives
 * @width: the dots across a glyph; in a proportional font, the most
 * @height: the dots down a glyph
 * @glyphs: the number of codes that it has
 * @first: its lowest code
 * @last: its highest code; there may be gaps in between
 * @reserved: for future use
 */
struct auxtext_fontrom_font {
	__u32 index;
	__u32 flags;
	char name[AUXTEXT_NAME_SIZE];
	char encoding[AUXTEXT_NAME_SIZE];
	__u32 width;
	__u32 height;
	__u32 glyphs;
	__u32 first;
	__u32 last;
	__u32 reserved[9];
};

/**
 * enum auxtext_fontrom_query_flag - how to read a query
 * @AUXTEXT_FONTROM_QUERY_OWN_CODE: the code is the font's own, not Unicode. A
 * two-byte code has its first byte on top, as in 0xB0A1.
 */
enum auxtext_fontrom_query_flag {
	AUXTEXT_FONTROM_QUERY_OWN_CODE	= 1 << 0,
};

/**
 * struct auxtext_fontrom_query - which glyph is wanted
 * @code: a Unicode code point, or the font's own code
 * @flags: a set of &enum auxtext_fontrom_query_flag
 * @font: the index of a font; must be zero if @size is not
 * @size: 0 to look in @font. Otherwise a height in dots, which picks the first
 * font of that height that has @code.
 * @reserved: for future use
 */
struct auxtext_fontrom_query {
	__u32 code;
	__u32 flags;
	__u32 font;
	__u32 size;
	__u32 reserved[4];
};

/**
 * enum auxtext_fontrom_glyph_flag - the outcome of a lookup
 * @AUXTEXT_FONTROM_GLYPH_MISSING: in a batch, the chip lacks this glyph. Every
 * other field but the query is zero.
 * @AUXTEXT_FONTROM_GLYPH_BAD_WIDTH: the stored width is more than the font's,
 * or zero though there are dots, so the glyph is given the font's width
 */
enum auxtext_fontrom_glyph_flag {
	AUXTEXT_FONTROM_GLYPH_MISSING	= 1 << 0,
	AUXTEXT_FONTROM_GLYPH_BAD_WIDTH	= 1 << 1,
};

/**
 * struct auxtext_fontrom_glyph - a query and its answer
 * @query: set by the caller and left unchanged; the driver fills in the rest
 * @flags: a set of &enum auxtext_fontrom_glyph_flag
 * @font: the index of the font that has the glyph
 * @code: the glyph's own code in that font
 * @codepoint: its Unicode character, or 0 if it has none
 * @address: where @raw is in the chip
 * @width: the dots across it; may be 0 for an empty slot of a proportional font
 * @height: the dots down it
 * @raw_size: the bytes in @raw
 * @reserved: for future use
 * @rows: the dots, top row first, bit 31 on the left; zero outside the glyph
 * @raw: the bytes as the chip stores them, with the width if that is stored
 */
struct auxtext_fontrom_glyph {
	struct auxtext_fontrom_query query;
	__u32 flags;
	__u32 font;
	__u32 code;
	__u32 codepoint;
	__u32 address;
	__u32 width;
	__u32 height;
	__u32 raw_size;
	__u32 reserved[6];
	__u32 rows[AUXTEXT_FONTROM_DOTS_MAX];
	__u8 raw[AUXTEXT_FONTROM_RAW_MAX];
};

/**
 * struct auxtext_fontrom_batch - many lookups in one call
 * @glyphs: the address of an array of &struct auxtext_fontrom_glyph
 * @count: the length of the array, at most %AUXTEXT_FONTROM_BATCH_MAX
 * @reserved: for future use
 */
struct auxtext_fontrom_batch {
	__aligned_u64 glyphs;
	__u32 count;
	__u32 reserved[5];
};

#define AUXTEXT_FONTROM_GET_INFO_IOCTL	_IOR(AUXTEXT_IOCTL_TYPE, 0x20, struct auxtext_fontrom_info)
#define AUXTEXT_FONTROM_GET_FONT_IOCTL	_IOWR(AUXTEXT_IOCTL_TYPE, 0x21, struct auxtext_fontrom_font)

/*
 * ENOENT if the chip lacks the glyph, or has no font of that size. EINVAL for a
 * font that it does not have, an unknown flag or a reserved field that is set.
 */
#define AUXTEXT_FONTROM_GET_GLYPH_IOCTL \
	_IOWR(AUXTEXT_IOCTL_TYPE, 0x22, struct auxtext_fontrom_glyph)

/*
 * A missing glyph only marks its entry. Any other error ends the call, with the
 * entries before the failed one filled in.
 */
#define AUXTEXT_FONTROM_GET_GLYPHS_IOCTL \
	_IOW(AUXTEXT_IOCTL_TYPE, 0x23, struct auxtext_fontrom_batch)

#endif /* _UAPI_LINUX_AUXTEXT_FONTROM_H */
