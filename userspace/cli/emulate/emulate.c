// SPDX-License-Identifier: GPL-2.0-or-later
/* The command 'auxtext emulate'. It decides when the emulated screen goes to the display. */
#include <libgen.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <unistd.h>

#include "emulate.h"

/* A client that is silent for this long in the middle of a command is taken to have died. */
#define ABANDON_MS	10000

/* A pause this long ends a receipt. */
#define PAUSE_MS	200

/* A receipt whose bytes only trickle in makes way for text this often. */
#define TRICKLE_MS	10000

/* More bytes than a client writes for one screen, but fewer than in one piece of a picture. */
#define SCREEN_BYTES	256

/* The longest status request. */
#define QUESTION_BYTES	3

/* How long the last screen may take, once the command is told to end and any receipt is done. */
#define LAST_SCREEN_MS	500

/*
 * A row that is cleared and not yet written stays on the glass until the port has been quiet for
 * this long. pyposdisplay pauses for 50 ms after each command and each row.
 */
#define CLEARED_ROW_MS	150

#define MARQUEE_STEP_MS	250

/* How many reads the port may still have when the command is told to end. */
#define LAST_READS	32

/* A view goes out once the port has been quiet for @quiet_ms, or has waited for @most_ms. */
struct patience {
	unsigned int quiet_ms;
	unsigned int most_ms;
};

/* After a clear the text is probably on its way, and to show the gap would be flicker. */
static const struct patience usual = { 5, 40 }, after_clear = { 40, 500 };

static const char *const dialects[POLE_DIALECTS] = {
	[POLE_EPSON] = "epson",
	[POLE_LOGIC_CONTROLS] = "logic-controls",
	[POLE_AEDEX] = "aedex",
	[POLE_DSP800] = "dsp800",
	[POLE_UTC] = "utc",
};

enum event { SIGNALS, NEWS, PORT, PRINTER, DEVICES, SETTLED, MARQUEE, RECEIPT, EVENTS };

/**
 * struct emulator - the state of the command
 * @pole: the display that clients see
 * @port: where they write
 * @printer: the device behind it
 * @sender: the real display
 * @shown: the last view that it was given
 * @waiting: the pole's view has changed since
 * @waiting_since: when it first did
 * @changed_at: when it last did
 * @heard: when the port was last read, or last could not be for the printer's sake
 * @command_began: when the last read came that did not start inside a command
 * @closed: a client has closed the port, but some of its bytes may be unread
 * @new_client: the next read is the first since that client's last
 * @orphaned: the client that began the open command has closed the port
 * @events: by &enum event
 */
struct emulator {
	struct pole pole;
	struct port port;
	struct printer printer;
	struct sender *sender;
	struct pole_view shown;
	bool waiting;
	int64_t waiting_since;
	int64_t changed_at;
	int64_t heard;
	int64_t command_began;
	bool closed;
	bool new_client;
	bool orphaned;
	struct pollfd events[EVENTS];
};

static uint32_t decode(void *user, const char *charset, uint8_t byte)
{
	(void)user;
	return decode_byte(charset, byte);
}

static void print(void *user, uint8_t byte)
{
	printer_put(&((struct emulator *)user)->printer, byte);
}

static void reply(void *user, const char *bytes, size_t size)
{
	port_reply(&((struct emulator *)user)->port, bytes, size);
}

static void skipped(void *user, const uint8_t *bytes, size_t size)
{
	const char *link = ((struct emulator *)user)->port.link;

	if (size > 1)
		complain("%s: skipping the command %02X %02X", link, bytes[0], bytes[1]);
	else
		complain("%s: skipping the command %02X", link, bytes[0]);
}

static const struct pole_ops ops = { decode, print, reply, skipped };

static void show(struct emulator *emulator, const struct pole_view *view)
{
	emulator->shown = *view;
	emulator->waiting = false;
	sender_show(emulator->sender, view);
}

/*
 * Decides when to show a change. If the client never pauses, each of its frames is still shown, at
 * the moment when the client clears it for the next.
 */
static void schedule(struct emulator *emulator)
{
	struct pole *pole = &emulator->pole;
	const struct patience *patience;
	struct pole_view interim = pole->view;
	int64_t now = now_ms(), left;
	bool kept;

	if (emulator->waiting && pole->has_frame)
		show(emulator, &pole->frame);
	if (!emulator->waiting)
		emulator->waiting_since = now;
	emulator->waiting = true;
	pole->has_frame = false;
	pole->changed = false;

	emulator->changed_at = now;
	kept = pole_keep_cleared_rows(&interim, &emulator->shown);
	patience = pole_is_half_drawn(&interim, &emulator->shown) ? &after_clear : &usual;
	left = emulator->waiting_since + (kept ? &after_clear : patience)->most_ms - now;
	if (left > 0)
		start_timer(emulator->events[SETTLED].fd, MIN(left, patience->quiet_ms), false);
	else
		show(emulator, &pole->view);
	start_timer(emulator->events[MARQUEE].fd, pole_has_marquee(pole) ? MARQUEE_STEP_MS : 0,
		    false);
}

/* The port has gone quiet. New text shows now, and a row that has none yet goes blank later. */
static void settle(struct emulator *emulator)
{
	int64_t left = emulator->changed_at + CLEARED_ROW_MS - now_ms();
	struct pole_view interim = emulator->pole.view;

	if (left <= 0 || !pole_keep_cleared_rows(&interim, &emulator->shown)) {
		show(emulator, &emulator->pole.view);
		return;
	}
	show(emulator, &interim);
	emulator->waiting = true;
	start_timer(emulator->events[SETTLED].fd, left, false);
}

/*
 * Whether these bytes, which came in the middle of a command, are really from a client that has
 * started afresh. Any bytes could be the data of a picture, so we require some sign of a new start,
 * and no more bytes than a screen takes.
 */
static bool starts_afresh(const struct emulator *emulator, const uint8_t *bytes, size_t size)
{
	bool is_old = now_ms() - emulator->command_began > ABANDON_MS;

	if (emulator->pole.dialect != POLE_EPSON)
		return is_old;
	if (size > SCREEN_BYTES)
		return false;
	if (is_old && (emulator->orphaned || emulator->pole.selected == POLE_DISPLAY))
		return true;
	if (now_ms() - emulator->heard < PAUSE_MS || size < 2)
		return false;
	return !memcmp(bytes, "\033=", 2) || !memcmp(bytes, "\033@", 2) ||
	       (emulator->orphaned && memmem(bytes, size, "\033=\2", 3));
}

static void abandon_command(struct emulator *emulator)
{
	if (pole_is_mid_command(&emulator->pole))
		complain("%s: a client stopped inside a command, so the command is abandoned%s",
			 emulator->port.link,
			 emulator->pole.selected & POLE_PRINTER ? "; a receipt is incomplete" : "");
	pole_abandon_command(&emulator->pole);
}

static void check_selection(const struct emulator *emulator, const uint8_t *bytes, size_t size)
{
	static bool told;

	if (told || size <= QUESTION_BYTES || emulator->pole.selected != POLE_PRINTER ||
	    pole_is_mid_command(&emulator->pole) || memmem(bytes, size, "\033=", 2))
		return;
	complain("%s: a new client's text goes to the printer, which the last one left selected; %s",
		 emulator->port.link, "a client selects the display with ESC = 2");
	told = true;
}

/* Returns whether there was anything to read. */
static bool read_port(struct emulator *emulator)
{
	struct pole *pole = &emulator->pole;
	uint8_t bytes[PORT_READ_MAX];
	size_t size = port_read(&emulator->port, bytes);

	if (!size)
		return false;

	emulator->orphaned |= emulator->new_client;
	if (now_ms() - emulator->heard > ABANDON_MS || starts_afresh(emulator, bytes, size))
		abandon_command(emulator);
	if (!pole_is_mid_command(pole)) {
		emulator->command_began = now_ms();
		emulator->orphaned = false;
	}
	if (emulator->new_client)
		check_selection(emulator, bytes, size);
	emulator->new_client = false;

	/*
	 * Keep status requests from a printer behind a VFD. Its answers could not come back through
	 * the VFD, and each request would delay the VFD's text.
	 */
	pole->keeps_questions = emulator->printer.chained;
	pole_feed(pole, bytes, size);
	emulator->heard = now_ms();
	return true;
}

static bool has_expired(const struct emulator *emulator, enum event timer)
{
	return emulator->events[timer].revents && read_timer(emulator->events[timer].fd);
}

/* A VFD shows no text while its printer is selected. */
static void end_receipt(struct emulator *emulator)
{
	int64_t now = now_ms();

	if (now - emulator->heard > ABANDON_MS)
		abandon_command(emulator);
	if (pole_is_mid_command(&emulator->pole) ||
	    (now - emulator->heard < PAUSE_MS && now - emulator->printer.selected_at < TRICKLE_MS))
		return;

	/*
	 * A VFD obeys ESC = even inside a picture, and then shows the rest of the picture as text.
	 * The refresh wipes that away.
	 */
	printer_deselect(&emulator->printer);
	sender_refresh(emulator->sender);
}

/* The timer runs while there is something to come back to: a receipt, or bytes that wait. */
static void serve_printer(struct emulator *emulator)
{
	struct printer *printer = &emulator->printer;

	read_timer(emulator->events[RECEIPT].fd);
	printer_write(printer, emulator->events[PRINTER].revents);
	if (printer->selected && !printer->size)
		end_receipt(emulator);
	start_timer(emulator->events[RECEIPT].fd, printer->selected || printer->size ? PAUSE_MS : 0,
		    false);
}

static void handle_events(struct emulator *emulator)
{
	const struct pollfd *events = emulator->events;

	if (printer_is_full(&emulator->printer))
		emulator->heard = now_ms();
	if (events[NEWS].revents)
		emulator->closed |= port_handle_news(&emulator->port);
	if (events[PORT].revents)
		read_port(emulator);
	if (emulator->closed && !port_has_data(&emulator->port)) {
		emulator->closed = false;
		emulator->new_client = true;
	}
	if (has_expired(emulator, MARQUEE))
		pole_step_marquee(&emulator->pole);

	if (emulator->pole.changed)
		schedule(emulator);
	if (has_expired(emulator, SETTLED) && emulator->waiting)
		settle(emulator);

	if (events[DEVICES].revents) {
		read_watch(events[DEVICES].fd);
		sender_check_display(emulator->sender);
	}

	serve_printer(emulator);
}

/* A printer that is far behind holds the client up, as it would on a wire. */
static void serve(struct emulator *emulator)
{
	const struct printer *printer = &emulator->printer;
	struct pollfd *events = emulator->events;

	while (!events[SIGNALS].revents) {
		events[PORT].fd = printer_is_full(printer) ? -1 : emulator->port.master;
		events[PRINTER] = (struct pollfd){ printer->fd, printer->size ? POLLOUT : 0, 0 };
		wait_for(events, EVENTS);
		handle_events(emulator);
	}
}

/* What a client wrote just before the signal still counts. */
static void finish(struct emulator *emulator)
{
	struct printer *printer = &emulator->printer;

	for (int i = 0; i < LAST_READS && !printer_is_full(printer) && read_port(emulator); i++)
		printer_write(printer, 0);
	if (emulator->waiting || emulator->pole.changed)
		show(emulator, &emulator->pole.view);

	pole_abandon_command(&emulator->pole);
	read_signal(emulator->events[SIGNALS].fd);
	printer_finish(printer, emulator->events[SIGNALS].fd);
	sender_stop(emulator->sender, LAST_SCREEN_MS);
}

static void clean_up(int status, void *data)
{
	struct emulator *emulator = data;

	(void)status;
	if (emulator->port.link)
		port_close(&emulator->port);
	printer_close(&emulator->printer);
}

/* Becomes readable when a display may have come back. */
static int watch_devices(const char *device)
{
	char *path = must(strdup(is_virtual(device) ? device : "/dev/any"));
	int watch = watch_path(dirname(path), IN_CREATE | IN_ATTRIB);

	free(path);
	return watch;
}

static int run(int argc, char **argv)
{
	static struct emulator emulator;
	const char *device = NULL, *printer = NULL;
	struct pollfd *events = emulator.events;
	struct auxtext_display *display;
	int option;

	pole_init(&emulator.pole, &ops, &emulator);
	while ((option = next_option(argc, argv))) {
		if (option == 'd')
			device = optarg;
		else if (option == 'D')
			emulator.pole.dialect = parse_choice("--dialect", optarg, dialects,
							     ARRAY_SIZE(dialects));
		else if (option == 'C')
			parse_code_page(&emulator.pole, optarg);
		else
			printer = optarg;
	}
	expect_arguments(argc, argv, 1, 1);
	if (printer && emulator.pole.dialect != POLE_EPSON)
		die_usage("only the dialect epson passes bytes on to a printer");

	display = open_display(device);
	if (!auxtext_display_is_writable(display)) {
		errno = EACCES;
		die_display(display);
	}
	printer_open(&emulator.printer, printer);
	on_exit(clean_up, &emulator);
	read_settings(display, &emulator.pole.view);

	/* The thread must inherit the blocked signals, but not the port's priority. */
	events[SIGNALS].fd = catch_signals();
	events[DEVICES].fd = watch_devices(choose_device(device));
	events[SETTLED].fd = make_timer();
	events[MARQUEE].fd = make_timer();
	events[RECEIPT].fd = make_timer();
	emulator.sender = sender_start(display, choose_device(device));

	port_open(&emulator.port, argv[optind]);
	events[NEWS].fd = emulator.port.news;
	for (int i = 0; i < EVENTS; i++)
		events[i].events = POLLIN;

	serve(&emulator);
	finish(&emulator);
	return EXIT_SUCCESS;
}

const struct command cmd_emulate = {
	.name = "emulate",
	.summary = "be a pole display on a serial port, for till programs",
	.usage = "[OPTION...] PATH",
	.help = "PATH becomes a link to a port that takes a pole display's commands,\n"
		"until a signal comes. The group dialout may open it, if root or one of its\n"
		"members runs this.\n\n"
		DISPLAY_HELP
		"      --dialect NAME   epson (the default, with the CD5220's), logic-controls,\n"
		"                       aedex, dsp800 or utc\n"
		"      --code-page [N=]CHARSET  the charset of page N, as in 'iconv -l'; without\n"
		"                       N, of the page that is selected after a reset. Repeatable\n"
		"      --printer FILE   pass the printer's bytes on to FILE (default: drop them)\n"
		"\nExamples:\n"
		"  auxtext emulate -d lcd /tmp/pole &\n"
		"  auxtext emulate -d vfd --printer /dev/usb/lp0 /tmp/pole &\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		{ "dialect", required_argument, NULL, 'D' },
		{ "code-page", required_argument, NULL, 'C' },
		{ "printer", required_argument, NULL, 'P' },
		END_OF_OPTIONS
	},
	.run = run,
};
