/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the commands share. A helper that cannot do its job says why and exits. */
#ifndef AUXTEXT_CLI_H
#define AUXTEXT_CLI_H

#include <auxtext.h>
#include <errno.h>
#include <getopt.h>
#include <poll.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(n)		__attribute__((format(printf, n, (n) + 1)))

#define EXIT_USAGE	2

#define OTHER_FONTS	"'auxtext fonts' lists the fonts and sizes to choose from"

static inline bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/**
 * struct command - one command of auxtext
 * @name: what the user types
 * @summary: its line in the list of commands
 * @usage: its options and arguments
 * @help: the rest of its --help, with examples
 * @options: its long options. One whose val is a lower-case letter has that
 * short form too. The last entry is END_OF_OPTIONS.
 * @run: returns the exit status; argv[0] is @name
 */
struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *help;
	const struct option *options;
	int (*run)(int argc, char **argv);
};

#define DEVICE_OPTION		{ "device", required_argument, NULL, 'd' }

/* next_option() takes these in, and open_display() applies them. */
enum { OPTION_FONT = 1, OPTION_SIZE };
#define GRAPHIC_OPTIONS \
	{ "font", required_argument, NULL, OPTION_FONT }, \
	{ "size", required_argument, NULL, OPTION_SIZE }

extern struct graphic_options {
	const char *font;
	unsigned int size;
} graphic_options;

#define END_OF_OPTIONS		{ "help", no_argument, NULL, 'h' }, { 0 }

#define DISPLAY_HELP \
	"  -d, --device DEVICE  a name such as lcd, or a path; not needed with one display\n"
#define GRAPHIC_HELP \
	"      --font FONT      on a framebuffer: a font of 'auxtext fonts', a font file, or a\n" \
	"                       family such as 'DejaVu Sans'\n" \
	"      --size DOTS      on a framebuffer: the height of a row (default: 16)\n"
#define ROM_HELP \
	"  -d, --device DEVICE  a name such as fontrom1, or a path; not needed with one ROM\n"
#define FONT_HELP \
	"      --font NAME      use this font; 'auxtext fonts' lists them\n" \
	"      --size DOTS      use the fonts of this height (default: 16)\n"
#define ENCODING_HELP \
	"      --encoding NAME  the text's encoding, as in 'iconv -l' (default: UTF-8); auto\n" \
	"                       reads each line that is not UTF-8 as Windows-1252\n"

extern const struct command cmd_attach, cmd_bar, cmd_clear, cmd_doctor, cmd_dump, cmd_emulate,
	cmd_fonts, cmd_get, cmd_glyph, cmd_list, cmd_load_font, cmd_page, cmd_print, cmd_render,
	cmd_scroll, cmd_set, cmd_setup, cmd_show, cmd_virtual;

/* The command that is running, or NULL before one is chosen. */
extern const struct command *command;

/* Each file calls only those above it. */

/* message.c */
PRINTF_LIKE(1) void complain(const char *format, ...);
PRINTF_LIKE(1) _Noreturn void die(const char *format, ...);
PRINTF_LIKE(1) _Noreturn void die_usage(const char *format, ...);
_Noreturn void die_device(const char *name);
_Noreturn void die_taken(const char *path);
_Noreturn void die_display(const struct auxtext_display *display);
_Noreturn void die_rom(const struct auxtext_rom *rom);
bool outlast(const struct auxtext_display *display);
int exit_status(void);
void put_harmless(FILE *out, const char *text);
void *must(void *allocated);
__attribute__((format(printf, 1, 0))) char *vformat(const char *format, va_list arguments);
char *join(char *const *words, size_t count, const char *separator);
char *join_list(char **names);
void flush_output(void);

/* options.c */
int next_option(int argc, char **argv);
void expect_arguments(int argc, char **argv, int least, int most);
const char *parse_device_only(int argc, char **argv);
unsigned int parse_number(const char *option, const char *text, unsigned int least,
			  unsigned int most);
unsigned int parse_size(const char *text);
void parse_geometry(const char *text, unsigned int *columns, unsigned int *rows);
size_t parse_choice(const char *option, const char *text, const char *const *choices, size_t count);

/* graphic.c */
void apply_graphic_options(struct auxtext_display *display);

/* devices.c */
const char *choose_device(const char *device);
bool is_virtual(const char *device);
struct auxtext_display *open_display(const char *device);
struct auxtext_rom *open_rom(const char *device);
struct auxtext_rom *open_font(const char *device, const char *font, unsigned int size);
size_t visit_list(char **names, void (*visit)(const char *name));
unsigned int count_rows(const struct auxtext_display *display);
unsigned int parse_row(const char *text);
_Noreturn void die_row(const struct auxtext_display *display, unsigned int row);

/* input.c */
const char *input_name(const char *path);
_Noreturn void die_encoding(const char *encoding);
FILE *open_input(const char *path);
char *read_text(const char *path, const char *encoding);
char *decode_argument(const char *argument, const char *encoding);
char *gather_text(int argc, char **argv, const char *path, const char *encoding);
char **split_lines(char *text, size_t *count);

/* colours.c */
void strip_colours(char *text);

/* output.c */
bool try_save_file(const char *path, const void *data, size_t size);
void save_file(const char *path, const void *data, size_t size);

/* events.c */
int catch_signals(void);
void read_signal(int signals);
int end_on_signals(void);
int64_t now_ms(void);
int make_timer(void);
void start_timer(int timer, unsigned int ms, bool repeat);
uint64_t read_timer(int timer);
int watch_path(const char *path, uint32_t events);
uint32_t read_watch(int watch);
void wait_for(struct pollfd *fds, size_t count);

#endif
