// SPDX-License-Identifier: GPL-2.0-or-later
#include "../button/button.h"

enum key { KEY_NEXT, KEY_PREVIOUS, KEY_QUIT, KEYS };

struct request {
	const char *device;
	const char *encoding;
	const char *lines[KEYS];
	struct button_wiring wiring;
};

struct book {
	struct auxtext_display *display;
	char *text;		/* holds the rows */
	char **rows;
	size_t count;
	size_t rows_per_page;
};

static void parse(struct request *request, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			request->device = optarg;
			break;
		case 'N':
			request->lines[KEY_NEXT] = optarg;
			break;
		case 'P':
			request->lines[KEY_PREVIOUS] = optarg;
			break;
		case 'Q':
			request->lines[KEY_QUIT] = optarg;
			break;
		case 'C':
			request->wiring.chip = optarg;
			break;
		case 'B':
			request->wiring.debounce_ms = parse_number("--debounce", optarg, 1, 1000);
			break;
		case 'H':
			request->wiring.active_high = true;
			break;
		case 'E':
			request->encoding = optarg;
			break;
		}
	}

	expect_arguments(argc, argv, 1, 1);
	if (!request->lines[KEY_NEXT])
		die_usage("name the button's GPIO line, as in --next GPIO17");
}

static void typeset(struct book *book, const char *path, char *text)
{
	size_t count, size;
	char **paragraphs = split_lines(text, &count);
	FILE *out = must(open_memstream(&book->text, &size));

	if (!count)
		die("%s: it is empty; give a file with text", input_name(path));

	for (size_t i = 0; i < count; i++) {
		char *rows = auxtext_display_wrap(book->display, paragraphs[i]);

		if (!rows && errno == E2BIG)
			die("%s: line %zu is over the limit of %d bytes of UTF-8; %s",
			    input_name(path), i + 1, AUXTEXT_TEXT_MAX, "break it, as with 'fmt'");
		fputs(must(rows), out);
		free(rows);
	}

	book->rows = split_lines(must(fclose(out) ? NULL : book->text), &book->count);
	book->rows_per_page = count_rows(book->display);
	free(paragraphs);
}

static void show(const struct book *book, size_t page)
{
	size_t first = page * book->rows_per_page;
	size_t left = book->count - first;

	if (auxtext_display_print(book->display, (const char *const *)&book->rows[first],
				  left < book->rows_per_page ? left : book->rows_per_page,
				  AUXTEXT_ALIGN_START) &&
	    !outlast(book->display))
		die_row(book->display, book->rows_per_page);
}

/* @fds holds each key's descriptors, then that of the signals. */
static enum key wait_for_key(struct button *const *buttons, struct pollfd *fds)
{
	for (;;) {
		wait_for(fds, KEYS * BUTTON_FDS + 1);
		if (fds[KEYS * BUTTON_FDS].revents)
			return KEY_QUIT;

		for (enum key key = 0; key < KEYS; key++)
			if (buttons[key] &&
			    button_was_pressed(buttons[key], &fds[key * BUTTON_FDS]))
				return key;
	}
}

static void browse(const struct book *book, const struct request *request)
{
	size_t page = 0, last = (book->count - 1) / book->rows_per_page;
	struct pollfd fds[KEYS * BUTTON_FDS + 1];
	struct button *buttons[KEYS] = { NULL };
	enum key key;

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = (struct pollfd){ .fd = -1, .events = POLLIN };
	fds[KEYS * BUTTON_FDS].fd = end_on_signals();
	for (key = 0; key < KEYS; key++)
		if (request->lines[key])
			buttons[key] = button_open(&request->wiring, request->lines[key],
						   &fds[key * BUTTON_FDS]);

	do {
		show(book, page);
		key = wait_for_key(buttons, fds);
		if (key == KEY_PREVIOUS && page)
			page--;
		else if (key == KEY_NEXT && page < last)
			page++;
		else if (key == KEY_NEXT && !buttons[KEY_PREVIOUS])
			page = 0;
	} while (key != KEY_QUIT);

	for (key = 0; key < KEYS; key++)
		button_close(buttons[key]);
}

static int run(int argc, char **argv)
{
	struct request request = { .wiring.debounce_ms = 20 };
	struct book book;
	char *text;

	parse(&request, argc, argv);
	text = read_text(argv[optind], request.encoding);
	strip_colours(text);
	book.display = open_display(request.device);
	typeset(&book, argv[optind], text);
	free(text);

	browse(&book, &request);
	auxtext_display_close(book.display);
	free(book.rows);
	free(book.text);
	return EXIT_SUCCESS;
}

const struct command cmd_page = {
	.name = "page",
	.summary = "page through a file with push buttons",
	.usage = "[OPTION...] --next LINE [--prev LINE] [--quit LINE] FILE",
	.help = "LINE is a GPIO line's name or offset; its button connects it to ground. Long\n"
		"lines of FILE wrap at spaces. Without --prev, the first page follows the last.\n\n"
		DISPLAY_HELP
		"      --next LINE      the button for the next page\n"
		"      --prev LINE      the button for the previous page\n"
		"      --quit LINE      the button that ends it, as a signal does\n"
		"      --chip CHIP      the lines' chip (default: any for names, 0 for offsets)\n"
		"      --debounce MS    ignore presses and releases shorter than MS (default: 20)\n"
		"      --active-high    the buttons connect to 3.3 V instead\n"
		ENCODING_HELP
		GRAPHIC_HELP
		"\nExamples:\n"
		"  auxtext page --next GPIO17 --prev GPIO27 menu.txt\n"
		"  ip -brief address | auxtext page --chip gpiochip0 --next 17 -\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		{ "next", required_argument, NULL, 'N' },
		{ "prev", required_argument, NULL, 'P' },
		{ "quit", required_argument, NULL, 'Q' },
		{ "chip", required_argument, NULL, 'C' },
		{ "debounce", required_argument, NULL, 'B' },
		{ "active-high", no_argument, NULL, 'H' },
		{ "encoding", required_argument, NULL, 'E' },
		END_OF_OPTIONS
	},
	.run = run,
};
