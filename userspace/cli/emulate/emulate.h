/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of 'auxtext emulate' that do I/O. */
#ifndef AUXTEXT_EMULATE_H
#define AUXTEXT_EMULATE_H

#include <limits.h>
#include <termios.h>

#include "../cli.h"
#include "../pole/pole.h"

/* The most bytes that one read of the port gives. */
#define PORT_READ_MAX	4096

/* What can wait for a printer that has stalled, before the client has to. */
#define PRINTER_QUEUE	(1024 * 1024)

/**
 * struct port - the pseudo-terminal that clients open
 * @master: our end
 * @slave: theirs, held open so that their closing it is no hang-up
 * @news: becomes readable when one of them closes it, or changes its permissions
 * @mark: a flag of its settings that alternates
 * @name: the slave's path
 * @link: the user's name for it
 */
struct port {
	int master;
	int slave;
	int news;
	unsigned int mark;
	char name[PATH_MAX];
	const char *link;
};

/**
 * struct printer - where the printer's bytes go
 * @path: NULL if they go nowhere
 * @fd: -1 if it is not open
 * @is_terminal: it is a serial port, whose settings were @found
 * @found: those settings
 * @error: the last that the user was told of, or 0 once a write has worked
 * @chained: it is on a VFD's wire, behind the raw node
 * @selected: the bytes so far tell that VFD to pass bytes on
 * @selected_at: since when
 * @moved: when it last took a byte, or last had none to take
 * @lost: the bytes that were dropped, until the user is told
 * @size: how much of @queue is still to be written
 * @queue: with room for one more read of the port, and for the bytes of ESC = round it
 */
struct printer {
	const char *path;
	int fd;
	bool is_terminal;
	struct termios found;
	int error;
	bool chained;
	bool selected;
	int64_t selected_at;
	int64_t moved;
	size_t lost;
	size_t size;
	uint8_t queue[PRINTER_QUEUE + 2 * PORT_READ_MAX];
};

struct sender;

/* port.c */
void port_open(struct port *port, const char *link);
void port_close(const struct port *port);
size_t port_read(struct port *port, uint8_t bytes[PORT_READ_MAX]);
void port_reply(const struct port *port, const char *bytes, size_t size);
bool port_has_data(const struct port *port);
bool port_handle_news(const struct port *port);

/* printer.c */
void printer_open(struct printer *printer, const char *path);
void printer_close(struct printer *printer);
bool printer_is_full(const struct printer *printer);
void printer_put(struct printer *printer, uint8_t byte);
void printer_deselect(struct printer *printer);
void printer_write(struct printer *printer, short events);
void printer_finish(struct printer *printer, int signals);

/* sender.c */
struct sender *sender_start(struct auxtext_display *display, const char *device);
void sender_show(struct sender *sender, const struct pole_view *view);
void sender_refresh(struct sender *sender);
void sender_check_display(struct sender *sender);
void sender_stop(struct sender *sender, unsigned int wait_ms);

/* draw.c */
int draw_cells(struct auxtext_display *display, const struct pole_view *view);
void read_settings(const struct auxtext_display *display, struct pole_view *view);
void draw_settings(struct auxtext_display *display, const struct pole_view *view,
		   struct pole_view *applied);

/* pages.c */
void parse_code_page(struct pole *pole, char *text);
uint32_t decode_byte(const char *charset, uint8_t byte);

#endif
