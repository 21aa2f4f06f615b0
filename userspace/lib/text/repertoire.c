// SPDX-License-Identifier: LGPL-2.1-or-later
/* A line for one display, made of the characters that it has. */
#include "line.h"

/* The size of the cache of answers. Each question is a system call, and texts repeat letters. */
#define KNOWN		128

struct display_repertoire {
	struct ax_repertoire repertoire;
	const struct auxtext_display *display;
	const uint32_t *avoided;
	struct {
		uint32_t c;
		enum auxtext_match match;
	} known[KNOWN];
};

/*
 * How @display would show @c on an otherwise empty screen. If the display cannot tell, @c counts as
 * exact, and so is sent unchanged.
 */
enum auxtext_match ax_match(const struct auxtext_display *display, uint32_t c)
{
	struct auxtext_cell cell = { .codepoint = c };

	if (display->backend->try_cells(display, &cell, 1))
		return AUXTEXT_MATCH_EXACT;
	return cell.match;
}

static bool is_avoided(const uint32_t *avoided, uint32_t c)
{
	for (; avoided && *avoided; avoided++)
		if (*avoided == c || (ax_is_native_digit(*avoided) && ax_is_native_digit(c)))
			return true;
	return false;
}

static enum auxtext_match match(struct ax_repertoire *repertoire, uint32_t c)
{
	struct display_repertoire *own = (struct display_repertoire *)repertoire;
	size_t i = c % KNOWN;

	if (is_avoided(own->avoided, c))
		return AUXTEXT_MATCH_LOST;

	if (own->known[i].c != c) {
		own->known[i].c = c;
		own->known[i].match = ax_match(own->display, c);
	}
	return own->known[i].match;
}

/*
 * As ax_line_init(). @avoided is NULL, or characters that get their fallbacks in any
 * case, ending with 0. A digit there stands for all that are not ASCII.
 */
int ax_line_init_for(struct ax_line *line, const char *text, const struct auxtext_display *display,
		     const uint32_t *avoided)
{
	struct display_repertoire own = { { match }, .display = display, .avoided = avoided };

	return display->backend->make_line(line, text, display, &own.repertoire);
}
