/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. Only names that start with auxtext_ are exported. */
#ifndef AUXTEXT_INTERNAL_H
#define AUXTEXT_INTERNAL_H

#include <dirent.h>
#include <errno.h>
#include <linux/auxtext.h>

#include "auxtext.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define AX_LAST_CHAR		0x10ffff

/* The glyphs of ESC [LG. */
#define AX_GLYPHS		8

#define AX_DISPLAY_CLASS	"/sys/class/auxtext"

/**
 * struct ax_backend - one kind of display, behind the interface of auxtext.h
 * @shares_slots: all cells share a few slots, so a glyph in one field can change another
 * @list: the names of the devices of this kind
 * @init: fills in the handle's info, once its file is open
 * @release: optional; undoes @init, even one that failed
 * @get_rows: optional, where the rows can change or the device can go
 * @count_cells: optional; the cells that a character takes, 1 or 2. A display
 * that has it also draws combining marks over their letter.
 * @send: shows an update's fields
 * @read: as auxtext_display_read()
 * @get_cells: optional; fills in the screen's cells, at most ax_max_cells(), and
 * returns how many
 * @try_cells: optional; answers for a screen of the @count characters or shapes in
 * @cells. Without it every character counts as exact.
 * @refresh: as auxtext_display_refresh()
 * @set_font: optional; as auxtext_display_set_font()
 */
struct ax_backend {
	bool shares_slots;
	char **(*list)(void);
	int (*init)(struct auxtext_display *display);
	void (*release)(struct auxtext_display *display);
	int (*get_rows)(const struct auxtext_display *display);
	int (*count_cells)(const struct auxtext_display *display, uint32_t c);
	int (*send)(const struct auxtext_update *update);
	char *(*read)(struct auxtext_display *display);
	int (*get_cells)(const struct auxtext_display *display, struct auxtext_cell *cells);
	int (*try_cells)(const struct auxtext_display *display, struct auxtext_cell *cells,
			 size_t count);
	int (*refresh)(struct auxtext_display *display);
	int (*set_font)(struct auxtext_display *display, const char *font, unsigned int height);
};

/* The displays of this project's drivers, and the kernel's framebuffers. */
extern const struct ax_backend ax_chardev_backend, ax_fb_backend;

struct auxtext_display {
	const struct ax_backend *backend;
	int fd;
	bool writable;
	struct auxtext_display_info info;	/* as at opening; the rows may have changed */
	uint8_t glyphs[AX_GLYPHS][AUXTEXT_CELL_ROWS];	/* as this handle last defined them */
	unsigned int defined;			/* a bit for each of those */
	struct ax_fb *fb;			/* a framebuffer's own data */
};

/* A display that was opened at double height may have more rows by now. */
static inline size_t ax_max_cells(const struct auxtext_display *display)
{
	size_t count = (size_t)display->info.rows * display->info.columns;

	return count > AUXTEXT_CELLS_MAX ? count : AUXTEXT_CELLS_MAX;
}

static inline int ax_fail(int error)
{
	errno = error;
	return -1;
}

static inline void *ax_fail_null(int error)
{
	errno = error;
	return NULL;
}

/* device.c */
char **ax_list(const char *folder, int (*wanted)(const struct dirent *entry));
int ax_open(const char *device, char **(*list)(void), int access);
void ax_close(int fd);

/* stream.c */
void ax_put_char(FILE *stream, uint32_t c);
char *ax_finish_string(FILE *stream, char **string);

#endif
