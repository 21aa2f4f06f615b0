// SPDX-License-Identifier: GPL-2.0-or-later
#include <unistd.h>

#include "target.h"

static const char *const alignments[] = {
	[AUXTEXT_ALIGN_LEFT] = "left",
	[AUXTEXT_ALIGN_CENTER] = "center",
	[AUXTEXT_ALIGN_RIGHT] = "right",
};

struct request {
	const char *device;
	const char *encoding;
	const char *file;
	struct target target;
};

static void parse(struct request *request, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			request->device = optarg;
			break;
		case 'A':
			request->target.align = parse_choice("--align", optarg, alignments,
							     ARRAY_SIZE(alignments));
			break;
		case 'E':
			request->encoding = optarg;
			break;
		case 'F':
			request->file = optarg;
			break;
		case 'B':
			request->target.big = true;
			break;
		case 'W':
			request->target.follow = true;
			break;
		case 'P':
			request->target.wrap = true;
			break;
		default:
			take_field_option(&request->target.field, option, optarg);
			break;
		}
	}

	if (request->file && optind < argc)
		die_usage("give either --file or rows, not both");
	if (request->target.follow && optind < argc)
		die_usage("--follow reads a pipe or --file, and takes no rows");
	if (request->target.big && argc - optind > 1)
		die_usage("--big takes one text; put it in quotes");
	if (request->target.big && request->target.wrap)
		die_usage("give either --big or --wrap, not both");
	if (request->target.field.row && !request->target.wrap && argc - optind > 1)
		die_usage("--row takes one row of text; put it in quotes");
	if (!request->file && optind == argc) {
		if (!request->target.follow && isatty(STDIN_FILENO))
			die_usage("no text; give rows, --file, or a pipe");
		request->file = "-";
	}
}

static void print_rows(struct request *request, char **rows, size_t count)
{
	struct target *target = &request->target;
	unsigned int room;

	target->display = open_display(request->device);
	room = target_room(target);
	if (count > room && !target->wrap)
		die("%s: %zu rows of text, but room for %u; %s",
		    auxtext_display_get_name(target->display), count, room,
		    request->file ? "use 'head', or 'auxtext page'" :
				    "each argument is a row, so put its words in quotes");

	target_show(target, rows, count);
}

static void print_file(struct request *request)
{
	char *text = read_text(request->file, request->encoding);
	size_t count;
	char **rows;

	strip_colours(text);
	rows = split_lines(text, &count);
	print_rows(request, rows, count);
	free(rows);
	free(text);
}

static void print_arguments(struct request *request, char **arguments, unsigned int count)
{
	char **rows = must(calloc(count, sizeof(*rows)));

	for (size_t i = 0; i < count; i++)
		rows[i] = decode_argument(arguments[i], request->encoding);
	print_rows(request, rows, count);

	for (size_t i = 0; i < count; i++)
		free(rows[i]);
	free(rows);
}

static int run(int argc, char **argv)
{
	struct request request = { .target.align = AUXTEXT_ALIGN_START };
	int status = EXIT_SUCCESS;

	parse(&request, argc, argv);
	if (request.target.follow) {
		request.target.display = open_display(request.device);
		status = follow(&request.target, request.file, request.encoding);
	} else if (request.file) {
		print_file(&request);
	} else {
		print_arguments(&request, argv + optind, argc - optind);
	}

	auxtext_display_close(request.target.display);
	return status;
}

const struct command cmd_print = {
	.name = "print",
	.summary = "replace the screen, or one row",
	.usage = "[OPTION...] [--file FILE | ROW...]",
	.help = "Each argument is a row. With none, the rows are the lines of standard input.\n"
		"A row that is too long is cut, with a warning. Too many rows are an error.\n\n"
		DISPLAY_HELP
		"      --row N          replace only row N, counted from 1\n"
		FIELD_HELP
		"      --wrap           break each text at spaces, over the rows from --row on\n"
		"      --align WHERE    left, center or right (default: left, or right for\n"
		"                       text that reads right to left)\n"
		"      --file FILE      take the rows from FILE; - is standard input\n"
		"      --follow         show lines as they come: in --row, or else scrolling\n"
		"      --big            draw numbers over two rows, or four, as in 21,5°C\n"
		ENCODING_HELP
		GRAPHIC_HELP
		"\nExamples:\n"
		"  auxtext print -d vfd \"Καφές\" \"3,50 €\"\n"
		"  date +%T | auxtext print --row 2 --align right\n"
		"  auxtext print --big --align center 12:34\n"
		"  tail -f log | auxtext print --follow\n"
		"  auxtext print --encoding CP1251 --file menu.txt\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		FIELD_OPTIONS,
		{ "wrap", no_argument, NULL, 'P' },
		{ "align", required_argument, NULL, 'A' },
		{ "encoding", required_argument, NULL, 'E' },
		{ "file", required_argument, NULL, 'F' },
		{ "follow", no_argument, NULL, 'W' },
		{ "big", no_argument, NULL, 'B' },
		END_OF_OPTIONS
	},
	.run = run,
};
