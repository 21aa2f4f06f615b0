// SPDX-License-Identifier: GPL-2.0-or-later
#include <unistd.h>

#include "field.h"
#include "lines.h"

#define UTF8_MARK	"\xef\xbb\xbf"

/* How much of a bad line its warning repeats. */
#define QUOTED_MAX	40

struct bar {
	struct auxtext_display *display;
	char *label;
	struct field field;
	double full;
	double fraction;	/* the last value, or -1 before the first */
	bool failed;
};

/* Digits with an optional point. A comma is refused: 1,000 may be one or a thousand. */
static bool parse_decimal(const char *text, double *value, const char **rest)
{
	char *end;

	*value = strtod(text, &end);
	*rest = end;
	return end > text && (size_t)(end - text) == strspn(text, "0123456789.");
}

/* A value out of range gives an empty or a full bar. */
static bool parse_fraction(const struct bar *bar, const char *text, double *fraction)
{
	bool negative, percent;
	double value;

	text += strspn(text, " \t");
	negative = *text == '-';
	if (!parse_decimal(text + (negative || *text == '+'), &value, &text))
		return false;

	text += strspn(text, " \t");
	percent = *text == '%';
	text += percent;
	if (text[strspn(text, " \t")])
		return false;

	value = negative ? 0 : value / (percent ? 100 : bar->full);
	*fraction = value < 1 ? value : 1;
	return true;
}

/* The label and a space, but never more than half the field. */
static unsigned int label_width(const struct bar *bar)
{
	int most = (int)field_width(&bar->field, bar->display) / 2;
	int cells = bar->label ? auxtext_display_measure(bar->display, bar->label) : 0;

	if (cells < 0)
		die_display(bar->display);
	if (!cells)
		return 0;
	return cells < most ? cells + 1 : most;
}

static void draw(const struct bar *bar)
{
	unsigned int width = field_width(&bar->field, bar->display), x = field_left(&bar->field);
	struct auxtext_update *update = auxtext_update_new(bar->display);
	unsigned int row = bar->field.row - 1, left = label_width(bar);

	if (!update || auxtext_update_put_text(update, row, x, left, "", AUXTEXT_ALIGN_LEFT) ||
	    (left && auxtext_update_put_text(update, row, x, left - 1, bar->label,
					     AUXTEXT_ALIGN_LEFT)) ||
	    auxtext_update_put_bar(update, row, x + left, width - left, bar->fraction) ||
	    (auxtext_update_send(update) && !outlast(bar->display)))
		die_row(bar->display, bar->field.row);

	auxtext_update_free(update);
}

static void warn_of_line(const struct line *line, const char *text)
{
	char quoted[QUOTED_MAX + 1] = "";

	for (size_t i = 0; i < QUOTED_MAX && text + i < line->bytes + line->length; i++)
		quoted[i] = text[i] >= ' ' && text[i] <= '~' ? text[i] : '?';

	complain("standard input: line %zu: '%s' is not a number; %s", line->number, quoted,
		 "write one number on each line, in ASCII, such as 42.5");
}

static void take(void *data, const struct line *line)
{
	bool whole = !line->cut && strlen(line->bytes) == line->length;
	const char *text = line->bytes;
	struct bar *bar = data;

	if (!strncmp(text, UTF8_MARK, strlen(UTF8_MARK)))
		text += strlen(UTF8_MARK);
	if (whole && (!text[strspn(text, " \t")] || parse_fraction(bar, text, &bar->fraction)))
		return;

	warn_of_line(line, text);
	bar->failed = true;
}

static void show(void *data)
{
	const struct bar *bar = data;

	if (bar->fraction >= 0)
		draw(bar);
}

static int run(int argc, char **argv)
{
	const char *device = NULL, *label = NULL, *rest;
	struct bar bar = { .full = 100, .fraction = -1 };
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			device = optarg;
			break;
		case 'L':
			label = optarg;
			break;
		case 'M':
			if (!parse_decimal(optarg, &bar.full, &rest) || *rest || bar.full <= 0)
				die_usage("--max takes a number above 0, not '%s'", optarg);
			break;
		default:
			take_field_option(&bar.field, option, optarg);
			break;
		}
	}

	expect_arguments(argc, argv, isatty(STDIN_FILENO), 1);
	if (optind < argc && !parse_fraction(&bar, argv[optind], &bar.fraction))
		die_usage("'%s' is not a number from 0 to %.15g, such as 42.5", argv[optind],
			  bar.full);

	bar.label = label ? decode_argument(label, NULL) : NULL;
	bar.display = open_display(device);
	if (!bar.field.row)
		bar.field.row = count_rows(bar.display);
	field_width(&bar.field, bar.display);

	if (optind < argc)
		draw(&bar);
	else
		follow_lines("-", &(struct follower){ .take = take, .show = show, .data = &bar });

	auxtext_display_close(bar.display);
	free(bar.label);
	return bar.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command cmd_bar = {
	.name = "bar",
	.summary = "show a progress bar in one row",
	.usage = "[OPTION...] [VALUE]",
	.help = "Without VALUE it follows standard input, one number per line.\n"
		"A value out of range gives an empty or a full bar.\n\n"
		DISPLAY_HELP
		"      --row N          the row, counted from 1 (default: the last)\n"
		FIELD_HELP
		"      --label TEXT     a text to the left of the bar, cut to half the width\n"
		"      --max NUMBER     the value of a full bar (default: 100)\n"
		GRAPHIC_HELP
		"\nExamples:\n"
		"  auxtext bar --label Vol 42.5\n"
		"  pv -n image.img 2>&1 >/dev/null | auxtext bar -d lcd\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		FIELD_OPTIONS,
		{ "label", required_argument, NULL, 'L' },
		{ "max", required_argument, NULL, 'M' },
		END_OF_OPTIONS
	},
	.run = run,
};
