// SPDX-License-Identifier: GPL-2.0-or-later
#include "field.h"
#include "lines.h"

/**
 * struct marquee - a text that runs through a field
 * @display: the display
 * @field: the field
 * @interval_ms: the time for a step
 * @rounds: how often a text runs through, or 0 for no end
 * @follow: each line of the input is a new text
 * @decoder: for those lines
 * @newest: the last of them
 * @text: the text, or NULL before the first line
 * @timer: counts the steps
 * @step: how far the text has moved
 * @end: the step at which it stops, or 0
 */
struct marquee {
	struct auxtext_display *display;
	struct field field;
	unsigned int interval_ms;
	unsigned int rounds;
	bool follow;
	struct line_decoder decoder;
	struct line newest;
	char *text;
	int timer;
	uint64_t step;
	uint64_t end;
};

/* Returns the steps in one round. */
static uint64_t show(const struct marquee *marquee)
{
	struct auxtext_update *update = auxtext_update_new(marquee->display);
	const struct field *field = &marquee->field;
	int steps;

	if (!update)
		die_display(marquee->display);

	steps = auxtext_update_put_marquee(update, field->row - 1, field_left(field),
					   field_width(field, marquee->display), marquee->text,
					   marquee->step);
	if (steps < 0 || (auxtext_update_send(update) && !outlast(marquee->display)))
		die_row(marquee->display, field->row);

	auxtext_update_free(update);
	return steps;
}

static void start(struct marquee *marquee)
{
	int width = (int)field_width(&marquee->field, marquee->display);
	bool stands = marquee->follow &&
		      auxtext_display_measure(marquee->display, marquee->text) <= width;

	marquee->step = 0;
	marquee->end = show(marquee) * marquee->rounds;
	start_timer(marquee->timer, stands ? 0 : marquee->interval_ms, true);
}

/* The start of the text stays on the screen. */
static void stop(struct marquee *marquee)
{
	start_timer(marquee->timer, 0, false);
	marquee->step = 0;
	if (marquee->text)
		show(marquee);
}

/* Returns false if the command is to end. */
static bool tick(void *data, bool signalled)
{
	struct marquee *marquee = data;

	/* On a bus too slow for the rate, this leaves steps out. */
	marquee->step += read_timer(marquee->timer);
	if (signalled)
		return false;
	if (!marquee->end || marquee->step < marquee->end)
		show(marquee);
	else if (marquee->follow)
		stop(marquee);
	else
		return false;
	return true;
}

static void take_line(void *data, const struct line *line)
{
	struct marquee *marquee = data;

	keep_line(&marquee->decoder, &marquee->newest, line);
}

static void trim_end(char *text, const char *bytes)
{
	for (size_t length = strlen(text); length && strchr(bytes, text[length - 1]); length--)
		text[length - 1] = '\0';
}

/* A music player may send the same title again. The text then keeps moving, with no restart. */
static void show_line(void *data)
{
	struct marquee *marquee = data;
	char *text = decode_line(&marquee->decoder, &marquee->newest);
	bool is_new;

	trim_end(text, " \t");
	is_new = !marquee->text || strcmp(text, marquee->text) != 0;
	free(marquee->text);
	marquee->text = text;
	if (is_new)
		start(marquee);
	else
		show(marquee);
}

static void scroll_lines(struct marquee *marquee, const char *path, const char *encoding)
{
	marquee->decoder = make_line_decoder(path, encoding);
	if (marquee->field.row > count_rows(marquee->display)) {
		errno = ERANGE;
		die_row(marquee->display, marquee->field.row);
	}
	follow_lines(path, &(struct follower){
		.take = take_line, .show = show_line, .tick = tick, .timer = marquee->timer,
		.data = marquee,
	});
}

static void scroll_text(struct marquee *marquee)
{
	struct pollfd fds[] = { { end_on_signals(), POLLIN, 0 }, { marquee->timer, POLLIN, 0 } };

	start(marquee);
	do
		wait_for(fds, ARRAY_SIZE(fds));
	while (tick(marquee, fds[0].revents));
}

static int run(int argc, char **argv)
{
	static struct marquee marquee = { .field.row = 1, .interval_ms = 300 };
	const char *device = NULL, *encoding = NULL, *file = NULL;
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			device = optarg;
			break;
		case 'I':
			marquee.interval_ms = parse_number("--interval", optarg, 1, 60000);
			break;
		case 'C':
			marquee.rounds = parse_number("--count", optarg, 1, 1000000);
			break;
		case 'E':
			encoding = optarg;
			break;
		case 'F':
			file = optarg;
			break;
		case 'W':
			marquee.follow = true;
			break;
		default:
			take_field_option(&marquee.field, option, optarg);
			break;
		}
	}

	if (marquee.follow && optind < argc)
		die_usage("--follow reads a pipe or --file, and takes no text");
	if (!marquee.follow) {
		marquee.text = gather_text(argc, argv, file, encoding);
		if (file)
			strip_colours(marquee.text);
		trim_end(marquee.text, "\n");
	}

	marquee.display = open_display(device);
	marquee.timer = make_timer();
	field_width(&marquee.field, marquee.display);
	if (marquee.follow)
		scroll_lines(&marquee, file ? file : "-", encoding);
	else
		scroll_text(&marquee);
	stop(&marquee);

	auxtext_display_close(marquee.display);
	free(marquee.text);
	return marquee.decoder.told_invalid ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command cmd_scroll = {
	.name = "scroll",
	.summary = "run a text through one row",
	.usage = "[OPTION...] --follow | --file FILE | TEXT...",
	.help = "It runs until a signal such as Ctrl-C, and leaves the start of the text.\n\n"
		DISPLAY_HELP
		"      --row N          the row, counted from 1 (default: 1)\n"
		FIELD_HELP
		"      --follow         take each new line of the input as the text, until the\n"
		"                       input ends; a text that fits stands still\n"
		"      --interval MS    the time for a step of one cell (default: 300)\n"
		"      --count N        end after N rounds\n"
		"      --file FILE      take the text from FILE; - is standard input\n"
		ENCODING_HELP
		GRAPHIC_HELP
		"\nExamples:\n"
		"  auxtext scroll --row 2 \"Today: two coffees for the price of one\" &\n"
		"  auxtext scroll --count 1 --interval 150 --file news.txt\n"
		"  tail -F titles.txt | auxtext scroll --follow\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		FIELD_OPTIONS,
		{ "follow", no_argument, NULL, 'W' },
		{ "interval", required_argument, NULL, 'I' },
		{ "count", required_argument, NULL, 'C' },
		{ "encoding", required_argument, NULL, 'E' },
		{ "file", required_argument, NULL, 'F' },
		END_OF_OPTIONS
	},
	.run = run,
};
