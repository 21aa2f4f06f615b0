/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The reader of BDF, PCF and PSF files, for glyph tables and for graphic panels alike. */
#ifndef AUXTEXT_READER_H
#define AUXTEXT_READER_H

#include <iconv.h>

#include "internal.h"

/* The limit on a glyph's width, height, offsets and advance. */
#define AX_GLYPH_DOTS_MAX	1024

/**
 * struct ax_dots - one glyph, to free()
 * @left: where its first column is, from the pen
 * @top: where its first line is, from the top of the cell
 * @width: the dots across it
 * @height: the dots down it
 * @advance: how far it moves the pen
 * @dots: a byte each, line by line
 */
struct ax_dots {
	int left;
	int top;
	unsigned int width;
	unsigned int height;
	unsigned int advance;
	uint8_t dots[];
};

/**
 * struct ax_parse - a font that is being read
 * @begin: is given the size of the font's cell, before any glyph
 * @add: is given each glyph that can show, with the code that the file has for it
 * @reason: if not NULL, gets why the font is refused
 * @reason_size: the room in @reason
 * @count: the glyphs so far
 * @legacy: the file's codes are not Unicode
 * @high_bits: the bits to set in a code of two bytes before it is converted
 * @converter: maps the file's codes to Unicode, if @legacy is set
 */
struct ax_parse {
	int (*begin)(struct ax_parse *parse, unsigned long width, unsigned long height);
	int (*add)(struct ax_parse *parse, uint32_t c, unsigned long code,
		   const struct ax_dots *glyph);
	char *reason;
	size_t reason_size;
	size_t count;
	bool legacy;
	unsigned int high_bits;
	iconv_t converter;
};

/* glyph.c */
struct ax_dots *ax_dots_new(unsigned int width, unsigned int height, const uint8_t *bits,
			    size_t pitch);
bool ax_is_blank_letter(uint32_t c, const struct ax_dots *glyph);
__attribute__((format(printf, 3, 4)))
int ax_refuse(struct ax_parse *parse, int error, const char *format, ...);
int ax_choose_charset(struct ax_parse *parse, const char *registry, const char *encoding);
int ax_add_glyph(struct ax_parse *parse, unsigned long code, const struct ax_dots *glyph);

/* One for each format */
int ax_parse_psf1(struct ax_parse *parse, const uint8_t *data, size_t size);
int ax_parse_psf2(struct ax_parse *parse, const uint8_t *data, size_t size);
int ax_parse_bdf(struct ax_parse *parse, const uint8_t *data, size_t size);
int ax_parse_pcf(struct ax_parse *parse, const uint8_t *data, size_t size);

/* file.c */
bool ax_is_bitmap_font(const char *path);
int ax_parse_font(struct ax_parse *parse, const void *data, size_t size);
int ax_read_font(struct ax_parse *parse, const char *path);

#endif
