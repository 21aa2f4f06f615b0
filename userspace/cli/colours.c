// SPDX-License-Identifier: GPL-2.0-or-later
/* Removing what programs write to colour a terminal. Any other escape stays, to show as text. */
#include "cli.h"

#define ESC		"\033"
#define SHIFT_IN	'\017'

/* The length of a colour code, or of the ESC [K that grep sends with its colours; or else 0. */
static size_t control_length(const char *text)
{
	size_t length = strlen(ESC "[");

	length += strspn(text + length, "0123456789;:");
	if (text[length] != 'm' && text[length] != 'K')
		return 0;

	/* On the Linux console, "tput sgr0" ends with the control character SI. */
	return length + 1 + (text[length + 1] == SHIFT_IN);
}

/* The start or end of a link, as from systemctl and ls. */
static size_t link_length(const char *text)
{
	size_t length = 1 + strcspn(text + 1, ESC "\a\n");

	if (text[length] == '\a')
		return length + 1;
	return starts_with(text + length, ESC "\\") ? length + 2 : 0;
}

/* The bytes of the code at the start of @text, or 0 if there is none. */
static size_t code_length(const char *text)
{
	if (starts_with(text, ESC "["))
		return control_length(text);
	if (starts_with(text, ESC "]8;"))
		return link_length(text);

	/* That is part of "tput sgr0" on an xterm. */
	return starts_with(text, ESC "(B") ? strlen(ESC "(B") : 0;
}

void strip_colours(char *text)
{
	char *out = text;

	while (*text) {
		size_t length = code_length(text);

		if (length)
			text += length;
		else
			*out++ = *text++;
	}
	*out = '\0';
}
