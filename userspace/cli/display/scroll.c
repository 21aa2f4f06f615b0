// SPDX-License-Identifier: GPL-2.0-or-later
#include "../cli.h"

struct marquee {
	struct auxtext_display *display;
	char *text;
	unsigned int row;
	unsigned int interval_ms;
	unsigned int rounds;	/* 0 for no end */
};

/* Returns the steps in one round. */
static uint64_t show(const struct marquee *marquee, uint64_t step)
{
	struct auxtext_update *update = auxtext_update_new(marquee->display);
	int steps;

	if (!update)
		die_display(marquee->display);

	steps = auxtext_update_put_marquee(update, marquee->row - 1, 0,
					   auxtext_display_get_columns(marquee->display),
					   marquee->text, step);
	if (steps < 0 || (auxtext_update_send(update) && !outlast(marquee->display)))
		die_row(marquee->display, marquee->row);

	auxtext_update_free(update);
	return steps;
}

static void scroll(const struct marquee *marquee)
{
	struct pollfd fds[] = { { end_on_signals(), POLLIN, 0 }, { make_timer(), POLLIN, 0 } };
	uint64_t end = show(marquee, 0) * marquee->rounds;
	uint64_t step = 0;

	start_timer(fds[1].fd, marquee->interval_ms, true);
	for (;;) {
		wait_for(fds, ARRAY_SIZE(fds));

		/* On a bus too slow for the rate, this leaves steps out. */
		step += read_timer(fds[1].fd);
		if (fds[0].revents || (end && step >= end))
			break;
		show(marquee, step);
	}
	show(marquee, 0);
}

static int run(int argc, char **argv)
{
	struct marquee marquee = { .row = 1, .interval_ms = 300 };
	const char *device = NULL, *encoding = NULL, *file = NULL;
	size_t length;
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			device = optarg;
			break;
		case 'R':
			marquee.row = parse_row(optarg);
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
		}
	}

	marquee.text = gather_text(argc, argv, file, encoding);
	if (file)
		strip_colours(marquee.text);
	for (length = strlen(marquee.text); length && marquee.text[length - 1] == '\n'; length--)
		marquee.text[length - 1] = '\0';

	marquee.display = open_display(device);
	scroll(&marquee);
	auxtext_display_close(marquee.display);
	free(marquee.text);
	return EXIT_SUCCESS;
}

const struct command cmd_scroll = {
	.name = "scroll",
	.summary = "run a text through one row",
	.usage = "[OPTION...] --file FILE | TEXT...",
	.help = "It runs until a signal such as Ctrl-C, and leaves the start of the text.\n\n"
		DISPLAY_HELP
		"      --row N          the row, counted from 1 (default: 1)\n"
		"      --interval MS    the time for a step of one cell (default: 300)\n"
		"      --count N        end after N rounds\n"
		"      --file FILE      take the text from FILE; - is standard input\n"
		ENCODING_HELP
		GRAPHIC_HELP
		"\nExamples:\n"
		"  auxtext scroll --row 2 \"Today: two coffees for the price of one\" &\n"
		"  auxtext scroll --count 1 --interval 150 --file news.txt\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		{ "row", required_argument, NULL, 'R' },
		{ "interval", required_argument, NULL, 'I' },
		{ "count", required_argument, NULL, 'C' },
		{ "encoding", required_argument, NULL, 'E' },
		{ "file", required_argument, NULL, 'F' },
		END_OF_OPTIONS
	},
	.run = run,
};
