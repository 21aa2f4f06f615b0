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

/** auxtext_version() - the library's version, such as "1.2.0" */
const char *auxtext_version(void);

/**
 * auxtext_decode() - turn the bytes of a text file into UTF-8
 * @data: the bytes
 * @size: how many
 * @encoding: an iconv name; or NULL for UTF-8, or UTF-16 that is mostly ASCII. With "auto",
 * a line that is not valid UTF-8 is taken for Windows-1252.
 * A byte-order mark of UTF-8, UTF-16 or UTF-32 overrides it.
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

/**
 * auxtext_decode_locate() - find what auxtext_decode() refuses, as an editor counts
 * @data: the bytes
 * @size: how many
 * @encoding: as for auxtext_decode()
 * @line: gets the line of the first invalid sequence, from 1
 * @byte: gets its first byte's place in that line, from 1
 *
 * Return: 0. ENOENT if all is valid.
 */
int auxtext_decode_locate(const void *data, size_t size, const char *encoding, size_t *line,
			  size_t *byte);

/*
 * Displays
 *
 * A text for a display is one row, and never a command: a tab or a line break
 * in it shows as a space, any other control character as "?". It is normalised
 * to NFC, its Arabic is joined, and it is put in the order of reading. What
 * does not fit is cut from its logical end. Invalid UTF-8 is EILSEQ.
 *
 * An emoji sequence takes one cell. A character that the display cannot draw
 * is spelled out if there is a way, before the text is measured and cut: the
 * ligature fi as two letters, the rupee sign as "Rs", kana in Latin letters.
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
 * auxtext_display_list() - the names of all displays but framebuffers, such as "lcd"
 *
 * Return: a sorted array that ends with NULL. One free() releases all of it.
 */
char **auxtext_display_list(void);

/**
 * auxtext_display_open() - open a display
 * @device: its name or its path, which may be that of 'auxtext virtual'. With NULL it is
 * the display that the variable AUXTEXT_DISPLAY names, or else the only one in
 * auxtext_display_list(). A name that is not in /dev also finds the display of
 * AUXTEXT_DISPLAY, if that is a path that ends in the name.
 *
 * With permission to read only, it opens, and changes fail with EACCES.
 *
 * Return: a handle. ENOENT if there is no such display, ENOTTY if @device is
 * something else, ENOTUNIQ if @device is NULL and there are several,
 * EMEDIUMTYPE for a framebuffer whose format is unknown.
 */
struct auxtext_display *auxtext_display_open(const char *device);

/** auxtext_display_close() - free the handle; the screen stays */
void auxtext_display_close(struct auxtext_display *display);

/** auxtext_display_get_name() - its name, such as "lcd" */
const char *auxtext_display_get_name(const struct auxtext_display *display);

/** auxtext_display_get_model() - its controller or module, such as "st7032" */
const char *auxtext_display_get_model(const struct auxtext_display *display);

/** auxtext_display_is_writable() - false if the user may only read it */
bool auxtext_display_is_writable(const struct auxtext_display *display);

/** auxtext_display_get_columns() - the cells in a row */
int auxtext_display_get_columns(const struct auxtext_display *display);

/** auxtext_display_get_rows() - the rows at this moment: 1 at double height */
int auxtext_display_get_rows(const struct auxtext_display *display);

/** auxtext_display_get_cell_width() - the dots across a cell */
unsigned int auxtext_display_get_cell_width(const struct auxtext_display *display);

/** auxtext_display_get_cell_height() - the dots down a cell */
unsigned int auxtext_display_get_cell_height(const struct auxtext_display *display);

/** auxtext_display_get_slots() - how many different glyphs from outside its ROM it shows at once */
unsigned int auxtext_display_get_slots(const struct auxtext_display *display);

/**
 * enum auxtext_display_capability - what a display can do besides showing text
 * @AUXTEXT_DISPLAY_CURSOR: it can show a cursor
 * @AUXTEXT_DISPLAY_BACKLIGHT: it has the setting "backlight"
 * @AUXTEXT_DISPLAY_DOUBLE_HEIGHT: it has the setting "double_height"
 * @AUXTEXT_DISPLAY_KANA: its ROM has katakana
 * @AUXTEXT_DISPLAY_GRAPHIC: it is a panel of dots, and takes auxtext_display_set_font()
 */
enum auxtext_display_capability {
	AUXTEXT_DISPLAY_CURSOR		= 1 << 0,
	AUXTEXT_DISPLAY_BACKLIGHT	= 1 << 1,
	AUXTEXT_DISPLAY_DOUBLE_HEIGHT	= 1 << 2,
	AUXTEXT_DISPLAY_KANA		= 1 << 3,
	AUXTEXT_DISPLAY_GRAPHIC		= 1 << 4,
};

/** auxtext_display_get_capabilities() - a set of enum auxtext_display_capability */
unsigned int auxtext_display_get_capabilities(const struct auxtext_display *display);

/**
 * auxtext_display_print() - replace the screen, in one update
 * @display: the display
 * @rows: a text for each row from the top; the rows after them become blank
 * @count: how many; 0 clears the screen
 * @align: where the texts stand
 *
 * The cursor goes home, so that what is next written to the device shows.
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

/** auxtext_display_wrap_field() - the same for rows of @width cells; EINVAL if that is 0 */
char *auxtext_display_wrap_field(const struct auxtext_display *display, const char *text,
				 unsigned int width);

/**
 * auxtext_display_read() - the screen from left to right, one line a row
 *
 * Return: a string to free(). A glyph of ESC [LG, as in a bar, reads as "#".
 */
char *auxtext_display_read(struct auxtext_display *display);

/**
 * auxtext_display_refresh() - send everything again, which shows whether the bus works
 *
 * Like any update, it replaces what came through a VFD's raw node.
 */
int auxtext_display_refresh(struct auxtext_display *display);

/** auxtext_display_list_settings() - the names that can be set, as auxtext_display_list() */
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
 * Return: 0. ENOENT if the display has no such setting, EROFS if it can only be
 * read, EINVAL for a bad value.
 */
int auxtext_display_set_setting(struct auxtext_display *display, const char *name,
				const char *value);

/*
 * Framebuffers
 *
 * A framebuffer such as "fb0" is a display too, with cells of 8x16 dots. The name "panel"
 * opens the one on I2C or SPI, whatever its number. Rows and fields are in cells. Within a
 * field, a proportional font has its own widths, and scripts that need it are shaped. Glyphs
 * come from the font ROMs, and else from Debian's fonts.
 *
 * Sending fails with EBUSY while a desktop holds the panel.
 * Sending fails with ENOPKG if there is no font at all, and with ESTALE if the
 * mode or the font has changed the cells since the update began. A cell that this
 * library did not draw reads as U+FFFD, or as a space if it is dark.
 */

/* The most dots down a cell. */
#define AUXTEXT_FONT_SIZE_MAX	255

/** auxtext_framebuffer_list() - the names of all framebuffers, as auxtext_display_list() */
char **auxtext_framebuffer_list(void);

/** auxtext_framebuffer_get_format() - a string to free(), such as "8-bit pseudocolor" */
char *auxtext_framebuffer_get_format(const char *device);

/**
 * auxtext_display_set_font() - choose this handle's font, and so its columns and rows
 * @display: the display
 * @font: a font ROM's font, the path of a font file, the name of a family; or NULL.
 * What it lacks comes from the usual fonts.
 * @height: in dots; or 0 for the font's own, and 16 if it has none
 *
 * Return: 0. EOPNOTSUPP unless @display is a framebuffer, ENOENT if there is no such
 * font, EBADMSG if the file is no font, EILSEQ if it has no Unicode mapping, ERANGE
 * if no font has that height, EOVERFLOW if a cell would not fit on the panel.
 */
int auxtext_display_set_font(struct auxtext_display *display, const char *font,
			     unsigned int height);

/*
 * Reports
 *
 * A report tells how well each cell showed its character at one moment. What the
 * library has spelled out is text like any other by then. A cell outside the
 * screen is ERANGE.
 */
struct auxtext_report;

/**
 * enum auxtext_quality - how well a cell shows its character
 * @AUXTEXT_QUALITY_EXACT: with its own dots, or an identical letter's
 * @AUXTEXT_QUALITY_FALLBACK: as another character, such as the letter without its accent
 * @AUXTEXT_QUALITY_LOST: not at all, but as a mark such as "?"
 */
enum auxtext_quality {
	AUXTEXT_QUALITY_EXACT,
	AUXTEXT_QUALITY_FALLBACK,
	AUXTEXT_QUALITY_LOST,
};

/**
 * auxtext_display_inspect() - report on the screen
 *
 * It fails with ENOTTY if the driver is too old, and with EDOM if a framebuffer
 * was last drawn in cells of another size.
 */
struct auxtext_report *auxtext_display_inspect(const struct auxtext_display *display);

/** auxtext_report_free() - free a report; it may outlive its display */
void auxtext_report_free(struct auxtext_report *report);

/** auxtext_report_get_rows() - the rows that the display had */
unsigned int auxtext_report_get_rows(const struct auxtext_report *report);

/** auxtext_report_get_columns() - the cells that each of them had */
unsigned int auxtext_report_get_columns(const struct auxtext_report *report);

/** auxtext_report_get_quality() - a cell's enum auxtext_quality */
int auxtext_report_get_quality(const struct auxtext_report *report, unsigned int row,
			       unsigned int column);

/** auxtext_report_get_char() - the code point in a cell, as auxtext_display_read() gives it */
int32_t auxtext_report_get_char(const struct auxtext_report *report, unsigned int row,
				unsigned int column);

/** auxtext_report_get_shown() - the code point whose dots the cell has */
int32_t auxtext_report_get_shown(const struct auxtext_report *report, unsigned int row,
				 unsigned int column);

/** auxtext_report_lacks_slot() - whether a cell would be exact if the display had more slots */
bool auxtext_report_lacks_slot(const struct auxtext_report *report, unsigned int row,
			       unsigned int column);

/**
 * auxtext_report_lacks_shaping() - whether a cell's letter is of a script that needs shaping,
 * and no font on this system can do that. Its quality is then not AUXTEXT_QUALITY_EXACT.
 */
bool auxtext_report_lacks_shaping(const struct auxtext_report *report, unsigned int row,
				  unsigned int column);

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
 * Bars redefine the glyphs 3 to 7 of ESC [LG. A display without slots gets whole cells.
 *
 * Return: 0. EINVAL unless @fraction is from 0 to 1.
 */
int auxtext_update_put_bar(struct auxtext_update *update, unsigned int row, unsigned int column,
			   unsigned int width, double fraction);

/**
 * auxtext_update_put_big() - fill @height rows of a field with big digits
 *
 * Digits are three cells wide, and the colons, points, commas, minus signs and spaces
 * between them are big too. Other text is of ordinary size, in the last row. If room is
 * short, all is of ordinary size from a colon, a point or a comma on, or else it is cut.
 * At two rows, big digits redefine the glyphs 0 to 2 of ESC [LG.
 *
 * Return: the cells across that all of @text needs. EINVAL unless @height is 2 or 4.
 */
int auxtext_update_put_big(struct auxtext_update *update, unsigned int row, unsigned int column,
			   unsigned int width, unsigned int height, const char *text,
			   enum auxtext_align align);

/**
 * auxtext_update_put_char() - fill one cell, for a program that lays out its text itself
 *
 * Nothing is joined, reordered or spelled out. A combining mark or an invisible
 * character leaves the cell blank.
 *
 * Return: 0. EINVAL for a control, a voiced kana, or a number that is no character.
 */
int auxtext_update_put_char(struct auxtext_update *update, unsigned int row, unsigned int column,
			    uint32_t codepoint);

/**
 * auxtext_update_put_dots() - fill one cell with AUXTEXT_CELL_ROWS rows of dots
 *
 * Each different picture redefines a glyph of ESC [LG that no other cell uses, so put
 * bars and big digits first. If the cells that the update keeps have too many of the
 * glyphs, sending fails with ENOSPC.
 *
 * Return: 0. EINVAL for a dot outside the cell, ENOSPC once all 8 glyphs are in use.
 */
int auxtext_update_put_dots(struct auxtext_update *update, unsigned int row, unsigned int column,
			    const uint8_t *dots);

/** auxtext_update_put_cursor() - leave the cursor in a cell, and show it if the display can */
int auxtext_update_put_cursor(struct auxtext_update *update, unsigned int row, unsigned int column);

/** auxtext_update_put_blinking_cursor() - the same with a blinking block, not an underline */
int auxtext_update_put_blinking_cursor(struct auxtext_update *update, unsigned int row,
				       unsigned int column);

/**
 * auxtext_update_send() - show the fields, in one write; the update then has none
 *
 * Whatever another program left, the display is on afterwards and shows no
 * cursor but the update's own. Only an update of every cell undoes a shift. The
 * setting "encoding" does not matter. A hidden cursor keeps its place, unless the
 * update fills a whole screen of several rows: then it goes home.
 *
 * If the screen has more glyphs than the display has slots, signs in its texts are
 * spelled out where their fields have the room.
 */
int auxtext_update_send(struct auxtext_update *update);

/*
 * Glyph tables
 *
 * A cell font has dots for the characters that a display lacks.
 */
struct auxtext_cellfont;

/* The most bytes in a font file, before and after decompression. */
#define AUXTEXT_CELLFONT_FILE_MAX	16777216

/* A cell has this many rows of dots, each a byte with bit 4 on the left. */
#define AUXTEXT_CELL_ROWS	8

/**
 * auxtext_cellfont_parse() - read a BDF, PCF or PSF font, which may be gzipped
 * @data: the bytes of the file
 * @size: how many
 * @reason: if not NULL, gets a sentence that says why the font is refused
 * @reason_size: the room in @reason
 *
 * Return: a font. EBADMSG if it is damaged or no font, EOVERFLOW if its cell is
 * over 5x8, EILSEQ if its codes cannot be mapped to Unicode, E2BIG if it has
 * more glyphs than a display takes, EFBIG if the file is too large.
 */
struct auxtext_cellfont *auxtext_cellfont_parse(const void *data, size_t size, char *reason,
						size_t reason_size);

/** auxtext_cellfont_load() - auxtext_cellfont_parse() on a file */
struct auxtext_cellfont *auxtext_cellfont_load(const char *path, char *reason, size_t reason_size);

/** auxtext_cellfont_free() - free a font; a display keeps its own copy */
void auxtext_cellfont_free(struct auxtext_cellfont *font);

/** auxtext_cellfont_get_count() - the number of its characters */
size_t auxtext_cellfont_get_count(const struct auxtext_cellfont *font);

/** auxtext_cellfont_get_dots() - a character's AUXTEXT_CELL_ROWS rows, or NULL and ENOENT */
const uint8_t *auxtext_cellfont_get_dots(const struct auxtext_cellfont *font, uint32_t codepoint);

/** auxtext_display_set_cellfont() - replace the display's glyph table; NULL unloads it */
int auxtext_display_set_cellfont(struct auxtext_display *display,
				 const struct auxtext_cellfont *font);

/*
 * A VFD on a serial port
 */
struct auxtext_attachment;

enum auxtext_parity {
	AUXTEXT_PARITY_NONE,
	AUXTEXT_PARITY_ODD,
	AUXTEXT_PARITY_EVEN,
};

/* The highest rate of auxtext_attach(). */
#define AUXTEXT_ATTACH_BAUD_MAX	19200

/**
 * auxtext_attach() - make a display of the 20L203DA12 on a tty, until auxtext_detach()
 * @tty: the port's path, such as "/dev/ttyUSB0"
 * @baud: 2400, 4800, 9600 or 19200, as the module's jumpers are set
 * @parity: likewise
 *
 * Return: a handle. EINVAL for another rate, ENOTTY if @tty is no serial port,
 * EOPNOTSUPP if it cannot do that rate or parity, EBUSY if it is attached
 * already, ENOPKG if the driver is not loaded, EPERM without CAP_SYS_ADMIN.
 */
struct auxtext_attachment *auxtext_attach(const char *tty, unsigned int baud,
					  enum auxtext_parity parity);

/**
 * auxtext_attach_model() - auxtext_attach() for any model
 * @tty: the port's path
 * @baud: a standard rate from 2400 to 115200, if the model has it
 * @parity: as the display's switches are set
 * @flow_control: the display's DTR is wired to the port's CTS
 * @model: such as "dm-d110", or "generic" for another make with Epson's commands
 * @slots: for "generic", the user glyphs that it may be sent; otherwise 0
 *
 * Return: as auxtext_attach(). Also ENXIO for an unknown model, EINVAL for a
 * setting that it cannot have, ETIMEDOUT if CTS never comes.
 */
struct auxtext_attachment *auxtext_attach_model(const char *tty, unsigned int baud,
						enum auxtext_parity parity, bool flow_control,
						const char *model, unsigned int slots);

/** auxtext_detach() - remove the display, and give the port its old settings */
void auxtext_detach(struct auxtext_attachment *attachment);

/** auxtext_attachment_get_name() - the new display's name, such as "vfd1" */
const char *auxtext_attachment_get_name(const struct auxtext_attachment *attachment);

/** auxtext_attachment_is_connected() - false once the port is unplugged or hung up */
bool auxtext_attachment_is_connected(const struct auxtext_attachment *attachment);

/*
 * Font ROMs
 */
struct auxtext_rom;
struct auxtext_font;	/* one font of a ROM, valid while that is open */
struct auxtext_glyphs;	/* the answer to a lookup; its ROM must outlive it */
struct auxtext_glyph;	/* one entry of that answer */
struct auxtext_bitmap;	/* a picture in black and white */

/** auxtext_rom_list() - the names of all font ROMs, as auxtext_display_list() */
char **auxtext_rom_list(void);

/** auxtext_rom_open() - open a font ROM, as auxtext_display_open() */
struct auxtext_rom *auxtext_rom_open(const char *device);

/** auxtext_rom_close() - free the handle and its fonts */
void auxtext_rom_close(struct auxtext_rom *rom);

/** auxtext_rom_get_name() - its name, such as "fontrom" */
const char *auxtext_rom_get_name(const struct auxtext_rom *rom);

/** auxtext_rom_get_model() - its chip, such as "lm6063n" */
const char *auxtext_rom_get_model(const struct auxtext_rom *rom);

/** auxtext_rom_get_size() - the bytes in the chip */
size_t auxtext_rom_get_size(const struct auxtext_rom *rom);

/** auxtext_rom_is_mismatched() - whether its contents did not look like its model's */
bool auxtext_rom_is_mismatched(const struct auxtext_rom *rom);

/** auxtext_rom_read() - read exactly @size bytes at @address; ERANGE past the chip's end */
int auxtext_rom_read(struct auxtext_rom *rom, size_t address, void *buffer, size_t size);

/** auxtext_rom_get_font_count() - the number of its fonts */
size_t auxtext_rom_get_font_count(const struct auxtext_rom *rom);

/** auxtext_rom_get_font() - a font by its index, or NULL and ERANGE */
const struct auxtext_font *auxtext_rom_get_font(const struct auxtext_rom *rom, size_t index);

/** auxtext_font_get_name() - its name, such as "ascii-8x16" */
const char *auxtext_font_get_name(const struct auxtext_font *font);

/** auxtext_font_get_encoding() - what its own codes are, such as "unicode" or "gb2312" */
const char *auxtext_font_get_encoding(const struct auxtext_font *font);

/** auxtext_font_get_width() - the dots across a glyph; in a proportional font, the most */
unsigned int auxtext_font_get_width(const struct auxtext_font *font);

/** auxtext_font_get_height() - the dots down a glyph */
unsigned int auxtext_font_get_height(const struct auxtext_font *font);

/** auxtext_font_get_glyph_count() - the number of its codes */
size_t auxtext_font_get_glyph_count(const struct auxtext_font *font);

/** auxtext_font_is_proportional() - whether each glyph has its own width */
bool auxtext_font_is_proportional(const struct auxtext_font *font);

/** auxtext_font_has_unicode() - whether lookups by text work, and not only by its own codes */
bool auxtext_font_has_unicode(const struct auxtext_font *font);

/** auxtext_font_is_unconfirmed() - whether its datasheet is unclear on the order of the dots */
bool auxtext_font_is_unconfirmed(const struct auxtext_font *font);

/** auxtext_rom_select_font() - make later lookups use this font; ENOENT if there is none */
int auxtext_rom_select_font(struct auxtext_rom *rom, const char *name);

/**
 * auxtext_rom_select_size() - make later lookups use all fonts of a height
 *
 * The first that has a character gives it. A new handle has the height 16.
 *
 * Return: 0. ENOENT if no font has that height.
 */
int auxtext_rom_select_size(struct auxtext_rom *rom, unsigned int height);

/**
 * auxtext_rom_lookup_text() - look up each character of a text, in its order
 *
 * A letter and its combining marks count as their composed form, if they have
 * one. Nothing else is changed: Arabic is not joined.
 *
 * Return: the glyphs. They hold the text's code points, and each different glyph
 * once. One that the chip lacks is marked, and is no error. E2BIG for more than
 * AUXTEXT_INPUT_MAX bytes.
 */
struct auxtext_glyphs *auxtext_rom_lookup_text(struct auxtext_rom *rom, const char *text);

/**
 * auxtext_rom_visit_text() - the same lookup in constant memory, for a text of any length
 * @rom: the ROM
 * @text: the text
 * @visit: is called with each glyph, which lasts until it returns
 * @data: is passed on to @visit
 *
 * Return: 0; or the first result of @visit that is not 0, which ends the lookup.
 */
int auxtext_rom_visit_text(struct auxtext_rom *rom, const char *text,
			   int (*visit)(const struct auxtext_glyph *glyph, void *data), void *data);

/** auxtext_rom_lookup_codes() - look up the font's own codes, such as 0xb0a1 in GB2312 */
struct auxtext_glyphs *auxtext_rom_lookup_codes(struct auxtext_rom *rom, const uint32_t *codes,
						size_t count);

/** auxtext_glyphs_free() - free an answer and its entries */
void auxtext_glyphs_free(struct auxtext_glyphs *glyphs);

/** auxtext_glyphs_get_count() - the number of its entries */
size_t auxtext_glyphs_get_count(const struct auxtext_glyphs *glyphs);

/** auxtext_glyphs_get() - an entry by its index, or NULL and ERANGE */
const struct auxtext_glyph *auxtext_glyphs_get(const struct auxtext_glyphs *glyphs, size_t index);

/** auxtext_glyph_get_font() - the font that has it, or NULL if it is missing */
const struct auxtext_font *auxtext_glyph_get_font(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_char() - its character as a string, or NULL if it has none */
const char *auxtext_glyph_get_char(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_code() - its own code in the font; if it is missing, what was asked for */
uint32_t auxtext_glyph_get_code(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_address() - where it is in the chip */
size_t auxtext_glyph_get_address(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_raw() - its bytes as the chip stores them, and in @size how many */
const uint8_t *auxtext_glyph_get_raw(const struct auxtext_glyph *glyph, size_t *size);

/** auxtext_glyph_get_width() - the dots across it */
unsigned int auxtext_glyph_get_width(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_height() - the dots down it */
unsigned int auxtext_glyph_get_height(const struct auxtext_glyph *glyph);

/** auxtext_glyph_get_dot() - whether a dot is set, counted from the top left; false outside */
bool auxtext_glyph_get_dot(const struct auxtext_glyph *glyph, unsigned int x, unsigned int y);

/**
 * auxtext_rom_render() - draw a text with the selected font or size
 *
 * Each line is prepared as for a display, but a combining mark that the chip
 * has is drawn over its letter. A missing sign or ligature is spelled out if there
 * is a way, as "-" for a dash. Any other missing character is an empty box.
 *
 * Return: the picture. ENODATA if the text draws nothing, EFBIG if the picture
 * would have more than 2^24 dots.
 */
struct auxtext_bitmap *auxtext_rom_render(struct auxtext_rom *rom, const char *text);

/** auxtext_bitmap_free() - free a picture */
void auxtext_bitmap_free(struct auxtext_bitmap *bitmap);

/** auxtext_bitmap_get_width() - the dots across it */
unsigned int auxtext_bitmap_get_width(const struct auxtext_bitmap *bitmap);

/** auxtext_bitmap_get_height() - the dots down it */
unsigned int auxtext_bitmap_get_height(const struct auxtext_bitmap *bitmap);

/** auxtext_bitmap_get_dot() - whether a dot is set, counted from the top left; false outside */
bool auxtext_bitmap_get_dot(const struct auxtext_bitmap *bitmap, unsigned int x, unsigned int y);

/** auxtext_bitmap_get_missing() - the characters that are drawn as boxes, or "" */
const char *auxtext_bitmap_get_missing(const struct auxtext_bitmap *bitmap);

/** auxtext_bitmap_write_pbm() - write it as a binary PBM file, black on white */
int auxtext_bitmap_write_pbm(const struct auxtext_bitmap *bitmap, FILE *file);

/** auxtext_bitmap_write_png() - write it as a PNG file, black on white */
int auxtext_bitmap_write_png(const struct auxtext_bitmap *bitmap, FILE *file);

#ifdef __cplusplus
}
#endif

#endif /* AUXTEXT_H */
