// SPDX-License-Identifier: GPL-2.0-or-later
/* An error names the thing, the cause and the next step. */
#include <stdatomic.h>

#include "cli.h"

#define DOCTOR	"'auxtext doctor' says what to do"
#define SILENT	"it does not answer; check its wires and supply, then run 'auxtext doctor'"

static const struct {
	int error;
	const char *text;
} device_errors[] = {
	{ EACCES, "permission denied; use sudo, or " DOCTOR },
	{ ENODEV, "the device is gone; 'auxtext list' shows what is there" },
	{ EBUSY, "it is busy; end the program that holds it, and try again. For a graphic panel, "
		 DOCTOR },
	{ ENOPKG, "there is no font ROM and no font; install fonts-unifont, or give --font" },
	{ ESTALE, "the framebuffer's mode has changed; run the command again" },
	{ EOPNOTSUPP, "this kind of device cannot do that" },
	{ ENXIO, SILENT },
	{ EREMOTEIO, SILENT },
	{ ETIMEDOUT, SILENT },
	{ EIO, SILENT },
};

static atomic_bool had_fault;

/*
 * Returns the length of the UTF-8 character at @text. Returns 0 for a control character, or for a
 * stray byte that a terminal might take for one.
 */
static size_t measure_harmless(const unsigned char *text)
{
	size_t size = 1;

	if (*text < 0xc2)
		return (*text >= ' ' && *text < 0x7f) || *text >= 0xa0;
	while (size < (*text < 0xe0 ? 2U : *text < 0xf0 ? 3U : 4U) && (text[size] & 0xc0) == 0x80)
		size++;
	return *text == 0xc2 && size == 2 && text[1] < 0xa0 ? 0 : size;
}

/* A user's text must not become a command to their terminal, so each control is a '?'. */
void put_harmless(FILE *out, const char *text)
{
	while (*text) {
		size_t size = measure_harmless((const unsigned char *)text);

		if (size)
			fwrite(text, 1, size, out);
		else
			fputc('?', out);
		text += size ? size : 1 + (*text == '\xc2');
	}
}

/* A string to free(). */
char *vformat(const char *format, va_list arguments)
{
	char *text;

	if (vasprintf(&text, format, arguments) >= 0)
		return text;
	fputs("auxtext: there is not enough memory\n", stderr);
	exit(EXIT_FAILURE);
}

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments)
{
	char *text = vformat(format, arguments);

	fflush(stdout);
	flockfile(stderr);
	fputs("auxtext: ", stderr);
	put_harmless(stderr, text);
	fputc('\n', stderr);
	funlockfile(stderr);
	free(text);
}

void complain(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
}

void die(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);

	if (command)
		fprintf(stderr, "Usage: auxtext %s %s\nSee 'auxtext %s --help'.\n", command->name,
			command->usage, command->name);
	else
		fputs("See 'auxtext --help'.\n", stderr);
	exit(EXIT_USAGE);
}

static void complain_of_device(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(device_errors); i++) {
		if (errno == device_errors[i].error) {
			complain("%s: %s", name, device_errors[i].text);
			return;
		}
	}
	complain("%s: %s; " DOCTOR, name, strerror(errno));
}

/* Reports errno after a call to the library. */
void die_device(const char *name)
{
	if (errno == E2BIG)
		die("a line of text is over the limit of %d bytes of UTF-8; shorten it",
		    AUXTEXT_TEXT_MAX);
	complain_of_device(name);
	exit(EXIT_FAILURE);
}

/*
 * Call this after an update has failed. If the fault may pass, as a bus error does, it returns
 * true, and warns the first time. The driver keeps the text, and shows it once it can.
 */
bool outlast(const struct auxtext_display *display)
{
	static const int lasting[] = {
		ENODEV, EACCES, ERANGE, ESTALE, ENOPKG, E2BIG, EILSEQ, ENOMEM, EMEDIUMTYPE,
	};

	for (size_t i = 0; i < ARRAY_SIZE(lasting); i++)
		if (errno == lasting[i])
			return false;
	if (!atomic_exchange(&had_fault, true))
		complain_of_device(auxtext_display_get_name(display));
	return true;
}

/* The status for a command that has run to its end: a failure if outlast() let a fault pass. */
int exit_status(void)
{
	return had_fault ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* Reports that a path which the command has to create exists already. */
void die_taken(const char *path)
{
	die("%s: it exists; end the program that made it, remove it, or choose another", path);
}

void die_display(const struct auxtext_display *display)
{
	die_device(auxtext_display_get_name(display));
}

void die_rom(const struct auxtext_rom *rom)
{
	die_device(auxtext_rom_get_name(rom));
}

void *must(void *allocated)
{
	if (!allocated)
		die("%s", strerror(errno));
	return allocated;
}

char *join(char *const *words, size_t count, const char *separator)
{
	char *joined;
	size_t size;
	FILE *out = must(open_memstream(&joined, &size));

	for (size_t i = 0; i < count; i++)
		fprintf(out, "%s%s", i ? separator : "", words[i]);
	return must(fclose(out) ? NULL : joined);
}

/* Turns one of the library's lists into "a, b, c", and frees it. */
char *join_list(char **names)
{
	size_t count = 0;
	char *joined;

	while (names[count])
		count++;

	joined = join(names, count, ", ");
	free(names);
	return joined;
}

void flush_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write to standard output: %s", strerror(errno));
}
