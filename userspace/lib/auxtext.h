/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * libauxtext: text in any language on small displays, and glyphs from font ROMs.
 *
 * Text is UTF-8, whatever the locale. Rows and columns count from 0.
 *
 * A function that fails returns -1 or NULL and sets errno; besides the values
 * named here, any that the kernel gives may come, such as ENODEV once a device
 * is removed. The library prints nothing and has no global state. Threads may
 * use different objects at once. The functions that free accept NULL.
 */
#ifndef AUXTEXT_H
#define AUXTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most bytes in the text of one row or paragraph; more is E2BIG. */
#define AUXTEXT_TEXT_MAX	16384

/* The most bytes in a text file; more is EFBIG. */
#define AUXTEXT_INPUT_MAX	1048576

/** auxtext_version() - the library's version, such as "1.0.0" */
const char *auxtext_version(void);

/**
 * auxtext_decode() - turn the bytes of a text file into UTF-8
 * @data: the bytes
 * @size: how many
 * @encoding: an iconv name; or NULL for UTF-8, or the UTF-16 or UTF-32 that a
 * byte-order mark shows, or unmarked UTF-16 that is mostly ASCII
 * @bad_line: if not NULL, gets the line of the invalid sequence, from 1
 * @bad_offset: if not NULL, gets its offset in @data
 *
 * The byte-order mark goes, and each kind of line ending becomes "\n".
 *
 * Return: a string to free(). EILSEQ for an invalid sequence or a NUL, EINVAL
 * for an unknown encoding.
 */
char *auxtext_decode(const void *data, size_t size, const char *encoding, size_t *bad_line,
		     size_t *bad_offset);

/*
 * Displays
 *
 * A text for a display is one row, and never a command: a tab or a line break
 * in it shows as a space, any other control character as "?". It is normalised
 * to NFC, its Arabic is joined, and it is put in the order of reading. What
 * does not fit is cut from its logical end. Invalid UTF-8 is EILSEQ.
 */
struct auxtext_display;

/**
 * enum auxtext_align - where a text stands in a wider space
 * @AUXTEXT_ALIGN_START: on the left; on the right if it reads right to left
 * @AUXTEXT_ALIGN_LEFT: on the left
 * @AUXTEXT_ALIGN_CENTER: in the middle, with an odd spare cell on the right
 * @AUXTEXT_ALIGN_RIGHT: on the right
 */
enum auxtext_align {
	AUXTEXT_ALIGN_START,
	AUXTEXT_ALIGN_LEFT,
	AUXTEXT_ALIGN_CENTER,
	AUXTEXT_ALIGN_RIGHT,
};

/**
 * auxtext_display_list() - the names of all displays, such as "lcd"
 *
 * Return: a sorted array that ends with NULL. One free() releases all of it.
 */
char **auxtext_display_list(void);

/**
 * auxtext_display_open() - open a display
 * @device: its name, its path, or NULL for the only display
 *
 * With permission to read only, it opens, and changes fail with EACCES.
 *
 * Return: a handle. ENOENT if there is no such display, ENOTTY if @device is
 * something else, ENOTUNIQ if @device is NULL and there are several.
 */
struct auxtext_display *auxtext_display_open(const char *device);

/** auxtext_display_close() - free the handle; the screen stays */
void auxtext_display_close(struct auxtext_display *display);

/** auxtext_display_get_name() - its name, such as "lcd" */
const char *auxtext_display_get_name(const struct auxtext_display *display);

/** auxtext_display_get_model() - its controller or module, such as "st7032" */
const char *auxtext_display_get_model(const struct auxtext_display *display);

/** auxtext_display_get_columns() - the cells in a row */
int auxtext_display_get_columns(const struct auxtext_display *display);

/** auxtext_display_get_rows() - the rows at this moment: 1 at double height */
int auxtext_display_get_rows(const struct auxtext_display *display);

/**
 * auxtext_display_print() - replace the screen, in one update
 * @display: the display
 * @rows: a text for each row from the top; the rows after them become blank
 * @count: how many; 0 clears the screen
 * @align: where the texts stand
 *
 * Return: 0. ERANGE for too many rows; see also auxtext_update_send().
 */
int auxtext_display_print(struct auxtext_display *display, const char *const *rows, size_t count,
			  enum auxtext_align align);

/** auxtext_display_print_row() - replace one row and leave the others alone */
int auxtext_display_print_row(struct auxtext_display *display, unsigned int row, const char *text,
			      enum auxtext_align align);

/** auxtext_display_measure() - the cells that a text needs on this display */
int auxtext_display_measure(const struct auxtext_display *display, const char *text);

/**
 * auxtext_display_wrap() - break a paragraph into rows that fit, at spaces if it can
 *
 * Return: a string to free(), with "\n" after each row; there is at least one.
 * A row starts with an invisible mark that keeps the paragraph's direction.
 */
char *auxtext_display_wrap(const struct auxtext_display *display, const char *text);

/**
 * auxtext_display_read() - the screen from left to right, one line a row
 *
 * Return: a string to free(). A glyph of ESC [LG, as in a bar, reads as "#".
 */
char *auxtext_display_read(struct auxtext_display *display);

/** auxtext_display_refresh() - send everything again, which shows whether the bus works */
int auxtext_display_refresh(struct auxtext_display *display);

/** auxtext_display_list_settings() - the names of its settings, as auxtext_display_list() */
char **auxtext_display_list_settings(const struct auxtext_display *display);

/**
 * auxtext_display_get_setting() - read a setting, such as "contrast"
 *
 * Return: its value, to free(). ENOENT if the display has no such setting,
 * ENODATA if it can only be written.
 */
char *auxtext_display_get_setting(const struct auxtext_display *display, const char *name);

/**
 * auxtext_display_set_setting() - change a setting
 *
 * Return: 0. ENOENT if the display has no such setting, EINVAL for a bad value.
 */
int auxtext_display_set_setting(struct auxtext_display *display, const char *name,
				const char *value);

/*
 * Updates
 *
 * An update collects fields, and shows them all at once. A field is @width
 * cells from @column of @row; one that leaves the screen is ERANGE. A later
 * field covers an earlier one, and cells outside all fields keep what they show.
 */
struct auxtext_update;

/** auxtext_update_new() - start an update; @display must outlive it */
struct auxtext_update *auxtext_update_new(struct auxtext_display *display);

/** auxtext_update_free() - free an update, sent or not */
void auxtext_update_free(struct auxtext_update *update);

/** auxtext_update_put_text() - fill a field with a text and spaces */
int auxtext_update_put_text(struct auxtext_update *update, unsigned int row, unsigned int column,
			    unsigned int width, const char *text, enum auxtext_align align);

/**
 * auxtext_update_put_marquee() - fill a field with a text that has moved @step cells
 *
 * Step 0 shows its start. It moves against its direction of reading, and comes
 * round again after a gap.
 *
 * Return: the number of steps in one round.
 */
int auxtext_update_put_marquee(struct auxtext_update *update, unsigned int row,
			       unsigned int column, unsigned int width, const char *text,
			       uint64_t step);

/**
 * auxtext_update_put_bar() - fill a field with a bar, to the nearest column of dots
 *
 * Bars redefine the glyphs 3 to 7 of ESC [LG.
 *
 * Return: 0. EINVAL unless @fraction is from 0 to 1.
 */
int auxtext_update_put_bar(struct auxtext_update *update, unsigned int row, unsigned int column,
			   unsigned int width, double fraction);

/**
 * auxtext_update_send() - show the fields, in one write; the update then has none
 *
 * Whatever another program left, the display is on afterwards, not shifted, and
 * shows no cursor. If its encoding is "raw" and the text needs "utf-8", the
 * setting is changed for the time of the write.
 *
 * Return: 0. EPROTO if that setting may not be changed.
 */
int auxtext_update_send(struct auxtext_update *update);

#ifdef __cplusplus
}
#endif

#endif /* AUXTEXT_H */
