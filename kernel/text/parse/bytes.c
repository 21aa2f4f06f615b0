// SPDX-License-Identifier: GPL-2.0
/* Turns bytes into changes of the screen: the encodings, and the control characters. */

#include <auxtext/compat.h>
#include <auxtext/hd44780.h>

#include "../unicode.h"
#include "internal.h"

#define LAST_C1			0x9f
#define DEGREE_SIGN		0x00b0
#define HALF_WIDTH_HA		0xff8a
#define HALF_WIDTH_HO		0xff8e
#define HALF_WIDTH_SEMI_VOICED	0xff9f

static bool parse_control(struct auxtext_parser *parser, struct auxtext_screen *screen,
			  enum auxtext_encoding encoding, u8 byte)
{
	switch (byte) {
	case ASCII_ESC:
		parser->escape = (struct auxtext_escape){ .state = ESCAPE_START };
		break;
	case '\b':
		auxtext_screen_backspace(screen);
		break;
	case '\t':
		auxtext_screen_put(screen, ' ');
		break;
	case '\n':
		auxtext_screen_newline(screen);
		break;
	case '\f':
		auxtext_screen_clear(screen);
		break;
	case '\r':
		/* On charlcd, CR LF erases the row. */
		if (encoding == ENCODING_RAW)
			auxtext_screen_move(screen, 0, screen->cursor.y);
		else
			auxtext_screen_return(screen);
		break;
	default:
		return false;
	}
	return true;
}

static bool is_control(u32 ch)
{
	return (ch >= AUXTEXT_USER_GLYPHS && ch < ' ') || (ch >= ASCII_DEL && ch <= LAST_C1);
}

static void put_char(struct auxtext_screen *screen, u32 ch)
{
	/* These choose among a terminal's character sets, and "tput sgr0" sends one. */
	if (ch == ASCII_SO || ch == ASCII_SI)
		return;
	if (is_control(ch) || !auxtext_is_scalar(ch))
		ch = UNICODE_REPLACEMENT;
	auxtext_compose(screen, ch);
}

/*
 * The ROM's semi-voiced mark doubles as its degree sign. Take it as the mark only after one of the
 * five kana that can carry it.
 */
static u32 decode_hd44780(const struct auxtext_screen *screen, u8 code)
{
	u32 ch = auxtext_hd44780_a00[code], base = screen->cursor.base;

	if (ch == HALF_WIDTH_SEMI_VOICED && (base < HALF_WIDTH_HA || base > HALF_WIDTH_HO))
		return DEGREE_SIGN;
	return ch;
}

static void parse_code(struct auxtext_screen *screen, enum auxtext_encoding encoding, u8 code)
{
	if (code < 2 * AUXTEXT_USER_GLYPHS)	/* an HD44780 has each glyph twice */
		auxtext_screen_put(screen, code % AUXTEXT_USER_GLYPHS);
	else if (encoding == ENCODING_HD44780)
		auxtext_screen_put(screen, decode_hd44780(screen, code));
	else
		auxtext_screen_put_code(screen, code);
}

static void parse_utf8_lead(struct auxtext_parser *parser, struct auxtext_screen *screen, u8 byte)
{
	static const u32 least[] = { 0, 0x80, 0x800, 0x10000 };

	if (byte < 0x80) {
		put_char(screen, byte);
	} else if (byte < 0xc0 || byte >= 0xf8) {
		auxtext_screen_put(screen, UNICODE_REPLACEMENT);
	} else {
		parser->missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
		parser->ch = byte & (0x3f >> parser->missing);
		parser->least = least[parser->missing];
	}
}

/* Ends the input. Returns true if that left a replacement mark for half a character. */
bool auxtext_parse_end(struct auxtext_parser *parser, struct auxtext_screen *screen)
{
	if (!parser->missing)
		return false;
	parser->missing = 0;
	auxtext_screen_put(screen, UNICODE_REPLACEMENT);
	return true;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_parse_end);

static void parse_byte(struct auxtext_parser *parser, struct auxtext_screen *screen, u8 byte)
{
	enum auxtext_encoding encoding = parser->utf8 ? ENCODING_UTF8 : screen->encoding;

	if (parser->missing && (byte & 0xc0) == 0x80) {
		parser->ch = parser->ch << 6 | (byte & 0x3f);
		if (!--parser->missing)
			put_char(screen, parser->ch < parser->least ? UNICODE_REPLACEMENT :
								      parser->ch);
		return;
	}
	auxtext_parse_end(parser, screen);

	if (parser->escape.state != ESCAPE_NONE && auxtext_parse_escape(parser, screen, byte))
		return;
	if (parse_control(parser, screen, encoding, byte))
		return;

	if (encoding == ENCODING_UTF8)
		parse_utf8_lead(parser, screen, byte);
	else if (encoding == ENCODING_LATIN1)
		put_char(screen, byte);
	else
		parse_code(screen, encoding, byte);
}

void auxtext_parse(struct auxtext_parser *parser, struct auxtext_screen *screen, const u8 *bytes,
		   size_t count)
{
	for (size_t i = 0; i < count; i++)
		parse_byte(parser, screen, bytes[i]);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_parse);
