// SPDX-License-Identifier: GPL-2.0-or-later
/* The command, which serves the pipe and the library in turn. */
#include <ctype.h>
#include <signal.h>
#include <sys/epoll.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include "virtual.h"

/* A client sends its question as soon as it has connected, unless it has been stopped. */
#define QUESTION_MS	1000

/* The pipe is read in up to this many pieces at a time, which is more than it holds. */
#define PIPE_READS	32

enum event { SIGNALS, RESIZE, PIPE, SOCKET, EVENTS };

/**
 * struct virtual - the state of the command
 * @name: the display's
 * @png: where to keep its picture, or NULL
 * @part: the character display, or NULL for a graphic panel
 * @glass: what it shows
 * @place: its files
 * @backlog: the pipe had more than was read
 * @stale: the pictures may be out of date
 * @timeout: the milliseconds until it changes by itself, or -1
 */
struct virtual {
	const char *name;
	const char *png;
	struct part *part;
	struct glass glass;
	struct place place;
	bool backlog;
	bool stale;
	int timeout;
};

static const char *const models[] = {
	"hd44780", "ws0010", "st7032", "aip31068", "20l203da12", "dm-d110", "generic",
	AX_VIRTUAL_GRAPHIC,
};

static void read_pipe(struct virtual *virtual)
{
	static bool told;
	uint8_t bytes[AUXTEXT_UPDATE_MAX];
	ssize_t size = 1;

	for (int i = 0; i < PIPE_READS && size > 0; i++) {
		size = read(virtual->place.pipe, bytes, sizeof(bytes));
		virtual->stale |= size > 0;
		if (size > 0 && virtual->part)
			part_write(virtual->part, bytes, size);
		else if (!size && virtual->part)
			virtual->stale |= part_end_write(virtual->part);
		else if (size > 0 && !told)
			complain("%s: a graphic panel takes no text from echo; use 'auxtext print'",
				 virtual->place.path);
		told |= size > 0;
	}
	virtual->backlog = size > 0;
}

static void show(struct virtual *virtual)
{
	if (virtual->part) {
		virtual->timeout = part_keep_time(virtual->part, now_ms());
		part_draw(virtual->part, &virtual->glass);
	} else {
		graphic_draw(&virtual->glass, virtual->place.dots);
	}
	view_show(&virtual->glass, virtual->png);
	virtual->stale = false;
}

/* The answer comes after the text in the pipe, and after the pictures, so that both are current. */
static void answer(struct virtual *virtual, int client)
{
	static uint64_t data[AX_VIRTUAL_DATA_MAX / sizeof(uint64_t) + 1];
	uint32_t code;
	struct iovec parts[] = { { &code, sizeof(code) }, { data, AX_VIRTUAL_DATA_MAX } };
	struct msghdr message = { .msg_iov = parts, .msg_iovlen = ARRAY_SIZE(parts) };
	ssize_t size = -1;

	if (poll(&(struct pollfd){ client, POLLIN, 0 }, 1, QUESTION_MS) > 0)
		size = recvmsg(client, &message, MSG_DONTWAIT) - (ssize_t)sizeof(code);
	if (size < 0)
		return;

	read_pipe(virtual);
	memset((char *)data + size, 0, sizeof(data[0]));
	if (virtual->part)
		size = part_answer(virtual->part, code, data, size);
	else
		size = graphic_answer(&virtual->glass, virtual->name, code, data);
	if (virtual->stale || virtual->timeout >= 0 || code == AX_VIRTUAL_WRITE ||
	    code == AX_VIRTUAL_SET || code == AUXTEXT_SET_TABLE_IOCTL ||
	    code == AUXTEXT_REFRESH_IOCTL)
		show(virtual);

	code = size < 0 ? -size : 0;
	parts[1].iov_len = size < 0 ? 0 : size;
	sendmsg(client, &message, MSG_NOSIGNAL | MSG_DONTWAIT);
}

/* A pipe with no writer is always readable, so only its changes must end a wait. */
static int watch_edges(int fd)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };
	int watch = epoll_create1(EPOLL_CLOEXEC);

	if (watch < 0 || epoll_ctl(watch, EPOLL_CTL_ADD, fd, &event))
		die("cannot wait for events: %s", strerror(errno));
	return watch;
}

static int catch_resizing(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGWINCH);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_CLOEXEC);
}

static void serve(struct virtual *virtual, int signals, int resizing)
{
	struct pollfd events[EVENTS] = {
		[SIGNALS] = { signals, POLLIN, 0 },
		[RESIZE] = { resizing, POLLIN, 0 },
		[PIPE] = { watch_edges(virtual->place.pipe), POLLIN, 0 },
		[SOCKET] = { virtual->place.socket, POLLIN, 0 },
	};

	while (!events[SIGNALS].revents) {
		int client;

		poll(events, EVENTS, virtual->backlog ? 0 : virtual->timeout);
		if (events[RESIZE].revents)
			read_signal(events[RESIZE].fd);
		virtual->stale |= events[RESIZE].revents;
		epoll_wait(events[PIPE].fd, &(struct epoll_event){ 0 }, 1, 0);
		read_pipe(virtual);

		client = accept4(virtual->place.socket, NULL, NULL, SOCK_CLOEXEC);
		if (client >= 0) {
			answer(virtual, client);
			close(client);
		}
		if (client < 0 || virtual->stale)
			show(virtual);
	}
}

/* Returns the size of a graphic panel's memory, or 0. */
static size_t make_display(struct virtual *virtual, const struct part_choice *choice)
{
	struct glass *glass = &virtual->glass;
	const char *refusal;
	size_t size = 0;

	if (choice->rom && strcmp(choice->model, "hd44780") != 0 &&
	    (strcmp(choice->model, "ws0010") != 0 || !strcmp(choice->rom, "a02")))
		die_usage("--rom is for the model hd44780, and except for a02, for the ws0010");
	if (!strcmp(choice->model, AX_VIRTUAL_GRAPHIC)) {
		size = graphic_init(glass, choice->columns, choice->rows);
	} else {
		virtual->part = part_new(choice, glass, &refusal);
		if (refusal)
			die_usage("%s", refusal);
		must(virtual->part);
	}

	glass->dots = must(malloc(glass_size(glass)));
	snprintf(glass->title, sizeof(glass->title), "%.31s  %s", choice->name, choice->model);
	for (char *c = glass->title; *c; c++)
		*c = isprint((unsigned char)*c) ? *c : '?';
	return size;
}

static int run(int argc, char **argv)
{
	static struct virtual virtual = { .timeout = -1 };
	struct part_choice choice = { .model = models[0] };
	int option, signals, resizing;
	size_t dots_size;

	while ((option = next_option(argc, argv))) {
		if (option == 'M')
			choice.model = models[parse_choice("--model", optarg, models,
							   ARRAY_SIZE(models))];
		else if (option == 'S')
			parse_geometry(optarg, &choice.columns, &choice.rows);
		else if (option == 'R')
			choice.rom = optarg;
		else
			virtual.png = optarg;
	}
	expect_arguments(argc, argv, 1, 1);
	choice.name = basename(argv[optind]);
	virtual.name = choice.name;
	dots_size = make_display(&virtual, &choice);

	resizing = catch_resizing();
	signals = end_on_signals();
	place_make(&virtual.place, argv[optind], dots_size);
	atexit(view_end);
	show(&virtual);
	place_publish(&virtual.place);
	serve(&virtual, signals, resizing);

	if (virtual.part)
		part_shut_down(virtual.part);
	show(&virtual);
	return EXIT_SUCCESS;
}

const struct command cmd_virtual = {
	.name = "virtual",
	.summary = "be a display, with no hardware and no driver",
	.usage = "[OPTION...] PATH",
	.help = "PATH is a display until a signal comes: write to it with echo, or name it with -d\n"
		"or in AUXTEXT_DISPLAY. It is drawn at the top of the terminal, if there is one.\n\n"
		"      --model MODEL    hd44780 (the default), ws0010, st7032, aip31068,\n"
		"                       20l203da12, dm-d110, generic, or graphic for a panel of dots\n"
		"      --size CxR       its columns and rows (default: 16x2); of a graphic panel,\n"
		"                       its dots (default: 128x64)\n"
		"      --rom ROM        the HD44780's character ROM: a00 (the default), a02 or cyrillic\n"
		"      --png FILE       keep a current picture in FILE\n"
		"\nExamples:\n"
		"  auxtext virtual --size 20x4 /tmp/lcd &\n"
		"  auxtext virtual --model graphic --png panel.png /tmp/oled &\n",
	.options = (const struct option[]){
		{ "model", required_argument, NULL, 'M' },
		{ "size", required_argument, NULL, 'S' },
		{ "rom", required_argument, NULL, 'R' },
		{ "png", required_argument, NULL, 'P' },
		END_OF_OPTIONS
	},
	.run = run,
};
