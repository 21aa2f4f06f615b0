// SPDX-License-Identifier: GPL-2.0-or-later
/* From a code to its cell, by Epson's numbers for the code pages and the national sets. */
#include <string.h>
#include <uchar.h>

#include "command.h"
#include "own-pages.h"

#define UNDEFINED	'?'
#define FIRST_BLANK_PAGE 254

/* Page 31 has the capitals of the small letters that page 30 has from code A8h on. */
#define VIETNAMESE_CAPITALS	31
#define VIETNAMESE_SMALL	0xa8

/*
 * The names are iconv's. A display has pages 0 to 5 and 16 to 19. The others are those of
 * Epson's printers, which python-escpos sends to a display too: its euro sign is in page 15.
 */
static const char *const pages[] = {
	[0] = "IBM437",		[1] = "SHIFT_JIS",	[2] = "IBM850",		[3] = "IBM860",
	[4] = "IBM863",		[5] = "IBM865",		[11] = "IBM851",	[13] = "IBM857",
	[14] = "CP737",		[15] = "ISO-8859-7",	[16] = "CP1252",	[17] = "IBM866",
	[18] = "IBM852",	[19] = "IBM858",	[21] = "CP874",		[33] = "CP775",
	[34] = "IBM855",	[35] = "IBM861",	[36] = "IBM862",	[37] = "IBM864",
	[38] = "IBM869",	[39] = "ISO-8859-2",	[40] = "ISO-8859-15",	[42] = "CP774",
	[43] = "CP772",		[44] = "CP1125",	[45] = "CP1250",	[46] = "CP1251",
	[47] = "CP1253",	[48] = "CP1254",	[49] = "CP1255",	[50] = "CP1256",
	[51] = "CP1257",	[52] = "CP1258",	[53] = "RK1048",
	[30] = "TCVN5712-1",	[VIETNAMESE_CAPITALS] = "TCVN5712-1",
};

/* The codes that a national set changes, and what each set has there. */
static const char national_codes[] = "#$@[\\]^`{|}~";
static const char32_t countries[][sizeof(national_codes)] = {
	U"#$@[\\]^`{|}~",	/* USA */
	U"#$à°ç§^`éùè¨",	/* France */
	U"#$§ÄÖÜ^`äöüß",	/* Germany */
	U"£$@[\\]^`{|}~",	/* UK */
	U"#$@ÆØÅ^`æøå~",	/* Denmark I */
	U"#¤ÉÄÖÅÜéäöåü",	/* Sweden */
	U"#$@°\\é^ùàòèì",	/* Italy */
	U"₧$@¡Ñ¿^`¨ñ}~",	/* Spain I */
	U"#$@[¥]^`{|}~",	/* Japan */
	U"#¤ÉÆØÅÜéæøåü",	/* Norway */
	U"#$ÉÆØÅÜéæøåü",	/* Denmark II */
	U"#$á¡Ñ¿é`íñóú",	/* Spain II */
	U"#$á¡Ñ¿éüíñóú",	/* Latin America */
	U"#$@[₩]^`{|}~",	/* Korea */
};

bool pole_has_page(const struct pole *pole, uint8_t page)
{
	return pole->charsets[page] || page >= FIRST_BLANK_PAGE ||
	       (page < ARRAY_SIZE(pages) && pages[page]) ||
	       (page < ARRAY_SIZE(own_pages) && own_pages[page]);
}

bool pole_has_country(uint8_t country)
{
	return country < ARRAY_SIZE(countries);
}

static uint32_t decode(const struct pole *pole, unsigned int page, uint8_t code)
{
	uint32_t c;

	if (page == POLE_RESET_PAGE && !pole->charsets[page])
		page = 0;
	if (pole->charsets[page])
		return pole->ops->decode(pole->user, pole->charsets[page], code);
	if (page >= FIRST_BLANK_PAGE)
		return ' ';
	if (!pages[page])
		return own_pages[page][code - 0x80];

	c = pole->ops->decode(pole->user, pages[page], code);
	if (page != VIETNAMESE_CAPITALS || code < VIETNAMESE_SMALL || c < U'à')
		return c;
	return c - (c <= U'ÿ' ? U'à' - U'À' : 1);
}

static uint32_t character_of(const struct pole *pole, uint8_t code)
{
	const struct pole_settings *settings = &pole->settings;
	const char *national = strchr(national_codes, code);
	uint32_t c;

	if (code < DEL)
		return national ? countries[settings->country][national - national_codes] : code;
	if (code == DEL)
		return ' ';

	/* The ISO pages have controls below their no-break space. */
	c = decode(pole, settings->page, code);
	return c < ' ' || (c >= DEL && c < 0xa0) ? UNDEFINED : c;
}

/* A later change of the page, the set or the glyph leaves the cell as it is. */
struct pole_cell pole_cell_of(const struct pole *pole, uint8_t code)
{
	struct pole_cell cell = { .c = code < ' ' ? ' ' : character_of(pole, code) };

	if (pole->settings.user_glyphs)
		cell.glyph = pole->settings.glyphs[code];
	return cell;
}
