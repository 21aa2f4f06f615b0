// SPDX-License-Identifier: GPL-2.0-or-later
/* The code pages come from iconv. */
#include <iconv.h>
#include <search.h>

#include "emulate.h"

struct page {
	const char *charset;
	iconv_t converter;
};

static int compare_pages(const void *a, const void *b)
{
	return strcmp(((const struct page *)a)->charset, ((const struct page *)b)->charset);
}

/* A converter stays open, since a client may change the page with every character. */
static iconv_t find_converter(const char *charset)
{
	static void *pages;
	struct page *page, **known = tfind(&(struct page){ .charset = charset }, &pages,
					   compare_pages);

	if (known)
		return (*known)->converter;

	page = must(malloc(sizeof(*page)));
	*page = (struct page){ charset, iconv_open("WCHAR_T", charset) };
	if ((intptr_t)page->converter == -1)
		complain("iconv lacks %s, so that code page shows as '?'", charset);
	must(tsearch(page, &pages, compare_pages));
	return page->converter;
}

/* Returns 0 for a byte that is no character by itself. @charset must last. */
uint32_t decode_byte(const char *charset, uint8_t byte)
{
	iconv_t converter = find_converter(charset);
	size_t in_left = 1, out_left = sizeof(wchar_t);
	wchar_t c = 0;
	char *in = (char *)&byte, *out = (char *)&c;

	if ((intptr_t)converter == -1)
		return 0;

	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, &in, &in_left, &out, &out_left);
	iconv(converter, NULL, NULL, &out, &out_left);
	return c;
}

/* For --code-page [N=]CHARSET. */
void parse_code_page(struct pole *pole, char *text)
{
	char *charset = strchr(text, '=');
	unsigned int page = POLE_RESET_PAGE;
	char *probe;

	if (charset) {
		*charset++ = '\0';
		page = parse_number("the N of --code-page", text, 0, UINT8_MAX);
	} else {
		charset = text;
	}

	probe = auxtext_decode("", 0, charset, NULL, NULL);
	if (!probe || !*charset || !strcasecmp(charset, "auto"))
		die_encoding(charset);
	free(probe);

	for (unsigned int byte = 0x80; byte <= UINT8_MAX; byte++)
		if (decode_byte(charset, byte))
			pole->charsets[page] = charset;
	if (pole->charsets[page] != charset)
		die_usage("--code-page needs a single-byte charset, and %s is not one", charset);
}
