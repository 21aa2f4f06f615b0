/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. Only names that start with auxtext_ are exported. */
#ifndef AUXTEXT_INTERNAL_H
#define AUXTEXT_INTERNAL_H

#include <dirent.h>
#include <errno.h>
#include <linux/auxtext.h>
#include <sys/types.h>

#include "auxtext.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define AX_LAST_CHAR		0x10ffff

/* The glyphs of ESC [LG. */
#define AX_GLYPHS		8

/* Beside the driver's flags of a cell: its letter needs shaping, and no font can do that. */
#define AX_CELL_UNSHAPED	0x80

/* What sysfs takes or gives in one go, on the smallest page size. */
#define AX_SETTING_MAX		4096

struct ax_line;
struct ax_repertoire;

/**
 * struct ax_transport - one way to reach displays: a driver, a framebuffer, or 'auxtext virtual'
 * @open: fills in the handle's back end, files, name and model. Fails with ENOTTY if
 * @device is not of this kind.
 * @control: an ioctl, whose structure has @size bytes
 * @write: for a character display: one write of text and escapes
 * @read: for a character display: its screen
 * @flush: for a graphic panel: brings what was written to its memory to the glass. Unless it is
 * to stay @dark, it switches the panel on, and returns 1 if all must then be written again.
 * @open_record: for a graphic panel: opens the file that notes its text
 * @list_settings: as auxtext_display_list_settings()
 * @get_setting: gives a value without a NUL, and returns its size
 * @set_setting: as auxtext_display_set_setting()
 */
struct ax_transport {
	int (*open)(struct auxtext_display *display, const char *device);
	int (*control)(const struct auxtext_display *display, unsigned long request, void *data,
		       size_t size);
	int (*write)(const struct auxtext_display *display, const char *bytes, size_t size);
	ssize_t (*read)(const struct auxtext_display *display, char *bytes, size_t room);
	int (*flush)(const struct auxtext_display *display, bool dark);
	int (*open_record)(const struct auxtext_display *display, int access);
	char **(*list_settings)(const struct auxtext_display *display);
	ssize_t (*get_setting)(const struct auxtext_display *display, const char *name,
			       char value[AX_SETTING_MAX]);
	int (*set_setting)(const struct auxtext_display *display, const char *name,
			   const char *value);
};

extern const struct ax_transport ax_driver_transport, ax_fb_transport, ax_virtual_transport;

/**
 * struct ax_backend - one kind of display: of character cells, or of dots
 * @capabilities: those of &enum auxtext_display_capability that the whole kind has
 * @shares_slots: all cells share a few slots, so a glyph in one field can change another
 * @init: optional; fills in the rest of the handle's info
 * @release: optional; undoes @init, even one that failed or was not reached
 * @get_rows: as auxtext_display_get_rows()
 * @make_line: as ax_line_init(), in this display's cells
 * @draw_line: for a graphic panel: fills @width of an update's cells, from the one at @index,
 * with an ordered line at each of @count @places, which are dots from the field's left edge
 * @send: shows an update's fields
 * @read: as auxtext_display_read()
 * @get_cells: fills in the screen's cells, at most ax_max_cells(), and returns how many
 * @try_cells: answers for a screen of the @count characters or shapes in @cells
 * @refresh: as auxtext_display_refresh()
 * @set_font: optional; as auxtext_display_set_font()
 * @set_table: optional; replaces the glyph table
 */
struct ax_backend {
	unsigned int capabilities;
	bool shares_slots;
	int (*init)(struct auxtext_display *display);
	void (*release)(struct auxtext_display *display);
	int (*get_rows)(const struct auxtext_display *display);
	int (*make_line)(struct ax_line *line, const char *text,
			 const struct auxtext_display *display, struct ax_repertoire *repertoire);
	int (*draw_line)(struct auxtext_update *update, size_t index, unsigned int width,
			 const struct ax_line *line, const long *places, size_t count);
	int (*send)(struct auxtext_update *update);
	char *(*read)(struct auxtext_display *display);
	int (*get_cells)(const struct auxtext_display *display, struct auxtext_cell *cells);
	int (*try_cells)(const struct auxtext_display *display, struct auxtext_cell *cells,
			 size_t count);
	int (*refresh)(struct auxtext_display *display);
	int (*set_font)(struct auxtext_display *display, const char *font, unsigned int height);
	int (*set_table)(struct auxtext_display *display, struct auxtext_table *table);
};

extern const struct ax_backend ax_cells_backend, ax_fb_backend;

struct auxtext_display {
	const struct ax_transport *transport;
	const struct ax_backend *backend;
	int fd;					/* the device, or a virtual panel's memory; or -1 */
	int folder;				/* a virtual display's; or -1 */
	bool writable;
	struct auxtext_display_info info;	/* as at opening; the rows may have changed */
	uint8_t glyphs[AX_GLYPHS][AUXTEXT_CELL_ROWS];	/* as this handle last defined them */
	unsigned int defined;			/* a bit for each of those */
	struct ax_fb *fb;			/* a graphic panel's own data */
};

static inline int ax_control(const struct auxtext_display *display, unsigned long request,
			     void *data, size_t size)
{
	return display->transport->control(display, request, data, size);
}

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
int ax_open_node(struct auxtext_display *display, const char *device, char **(*list)(void));
int ax_control_node(const struct auxtext_display *display, unsigned long request, void *data,
		    size_t size);
ssize_t ax_read_attribute(const char *path, char value[AX_SETTING_MAX]);
int ax_write_attribute(const char *path, const char *value);

/* fb/device.c */
char *ax_find_panel(void);

/* stream.c */
void ax_put_char(FILE *stream, uint32_t c);
char *ax_finish_string(FILE *stream, char **string);

#endif
