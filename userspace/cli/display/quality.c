// SPDX-License-Identifier: GPL-2.0-or-later
#include <endian.h>

#include "quality.h"

/* The most characters that one warning names. */
#define NAMED_MAX	8

/*
 * The different characters that are lost for one reason. The extra entry is never printed: it only
 * shows that there are more than NAMED_MAX.
 */
struct losses {
	int32_t chars[NAMED_MAX + 1];
	size_t count;
};

static void print_char(FILE *out, int32_t c)
{
	/* Put a byte-order mark first, so that @c itself is never taken for one. */
	const uint32_t bytes[] = { htole32(0xfeff), htole32(c) };
	char *text = must(auxtext_decode(bytes, sizeof(bytes), NULL, NULL, NULL));

	fprintf(out, "'%s'", *text == '\n' ? " " : text);
	free(text);
}

static void add_loss(struct losses *losses, int32_t c)
{
	for (size_t i = 0; i < losses->count; i++)
		if (losses->chars[i] == c)
			return;

	if (losses->count < ARRAY_SIZE(losses->chars))
		losses->chars[losses->count++] = c;
}

static void warn(const struct auxtext_display *display, const struct losses *losses,
		 const char *cause, const char *help)
{
	char *names;
	size_t size;
	FILE *out;

	if (!losses->count)
		return;

	out = must(open_memstream(&names, &size));
	for (size_t i = 0; i < losses->count && i < NAMED_MAX; i++) {
		fputs(i ? ", " : "", out);
		print_char(out, losses->chars[i]);
		fprintf(out, " (U+%04X)", losses->chars[i]);
	}
	must(fclose(out) ? NULL : names);

	complain("%s: %s %s%s; %s", auxtext_display_get_name(display), cause, names,
		 losses->count > NAMED_MAX ? " and more" : "", help);
	free(names);
}

/* Warns of lost characters in @height rows of @field. Returns whether there were any. */
bool warn_of_losses(const struct auxtext_display *display, const struct field *field,
		    unsigned int height)
{
	struct auxtext_report *report = auxtext_display_inspect(display);
	unsigned int left = field_left(field), right = left + field_width(field, display);
	unsigned int top = field->row ? field->row - 1 : 0;
	struct losses no_font = { 0 }, no_slot = { 0 }, unshaped = { 0 };

	/* The text is on the screen, so a driver that cannot tell is no failure. */
	if (!report)
		return false;

	for (unsigned int y = top; y < top + height; y++) {
		for (unsigned int x = left; x < right; x++) {
			int32_t c = auxtext_report_get_char(report, y, x);

			if (auxtext_report_lacks_shaping(report, y, x))
				add_loss(&unshaped, c);
			else if (auxtext_report_get_quality(report, y, x) == AUXTEXT_QUALITY_LOST)
				add_loss(auxtext_report_lacks_slot(report, y, x) ?
					 &no_slot : &no_font, c);
		}
	}
	auxtext_report_free(report);

	warn(display, &no_font, "no font has",
	     "add one that does: a font ROM, 'auxtext load-font', or on a framebuffer --font");
	warn(display, &no_slot, "no glyph slot is left for",
	     auxtext_display_get_slots(display) ?
	     "show fewer different characters at a time, or use a display with more slots" :
	     "this display can show only the characters of its own ROM");
	warn(display, &unshaped, "the words are drawn wrong, since no font can shape",
	     "install the packages fonts-noto-core, libharfbuzz0b and libfontconfig1");
	return no_font.count || no_slot.count || unshaped.count;
}

static void print_cell(const struct auxtext_report *report, unsigned int y, unsigned int x)
{
	bool lost = auxtext_report_get_quality(report, y, x) == AUXTEXT_QUALITY_LOST;
	int32_t c = auxtext_report_get_char(report, y, x);

	printf("%u:%u %s U+%04X ", y + 1, x + 1, lost ? "lost" : "fallback", c);
	print_char(stdout, c);
	if (!lost) {
		fputs(" as ", stdout);
		print_char(stdout, auxtext_report_get_shown(report, y, x));
	}
	puts(auxtext_report_lacks_slot(report, y, x) ? " (no slot)" :
	     auxtext_report_lacks_shaping(report, y, x) ? " (not shaped)" : " (no font)");
}

void print_inexact_cells(const struct auxtext_display *display)
{
	struct auxtext_report *report = auxtext_display_inspect(display);
	int columns = auxtext_display_get_columns(display);

	if (!report && errno == ENOTTY)
		die("%s: its driver is too old for --quality; load the modules of this version",
		    auxtext_display_get_name(display));
	if (!report && errno == EDOM)
		die("%s: the text was drawn at another size; give the same --size and --font",
		    auxtext_display_get_name(display));
	if (!report)
		die_display(display);

	for (unsigned int y = 0; y < auxtext_report_get_rows(report); y++)
		for (int x = 0; x < columns; x++)
			if (auxtext_report_get_quality(report, y, x) != AUXTEXT_QUALITY_EXACT)
				print_cell(report, y, x);
	auxtext_report_free(report);
}
