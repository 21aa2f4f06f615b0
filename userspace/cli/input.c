// SPDX-License-Identifier: GPL-2.0-or-later
/* All text comes in through here, from a file, standard input or an argument. */
#include "cli.h"

const char *input_name(const char *path)
{
	return strcmp(path, "-") != 0 ? path : "standard input";
}

static bool has_byte_order_mark(const char *data, size_t size)
{
	return (size >= 2 && (!memcmp(data, "\xff\xfe", 2) || !memcmp(data, "\xfe\xff", 2))) ||
	       (size >= 3 && !memcmp(data, "\xef\xbb\xbf", 3)) ||
	       (size >= 4 && !memcmp(data, "\0\0\xfe\xff", 4));
}

void die_encoding(const char *encoding)
{
	die_usage("there is no encoding '%s'; 'iconv -l' lists them", encoding);
}

static _Noreturn void die_invalid(const char *name, const char *data, size_t size,
				  const char *encoding)
{
	size_t line, byte;

	if (auxtext_decode_locate(data, size, encoding, &line, &byte))
		die("%s: %s", name, strerror(errno));

	if (has_byte_order_mark(data, size))
		die("%s: line %zu, byte %zu: not valid in the encoding of its byte-order mark; %s",
		    name, line, byte, "correct it, or remove the mark and use --encoding");
	if (encoding)
		die("%s: line %zu, byte %zu: not valid %s text; try another --encoding", name, line,
		    byte, strcmp(encoding, "auto") != 0 ? encoding : "UTF-8 or Windows-1252");
	die("%s: line %zu, byte %zu: not valid UTF-8 text; name its encoding, as in --encoding %s",
	    name, line, byte, memchr(data, '\0', size) ? "UTF-16LE" : "CP1252");
}

/*
 * Accepts a text that ends in a NUL, as the device tree's files do: returns the text before @offset
 * if only a NUL follows, and otherwise NULL. UTF-16 without a byte-order mark may end in a NUL too.
 * It is refused because its high bytes decode as control characters.
 */
static char *decode_before_nul(const char *data, size_t size, size_t offset, const char *encoding)
{
	static const char nul[sizeof(uint32_t)];
	char *text;

	if (offset == size || size - offset > sizeof(nul) ||
	    memcmp(data + offset, nul, size - offset) != 0)
		return NULL;

	text = auxtext_decode(data, offset, encoding, NULL, NULL);
	if (text && strpbrk(text, "\1\2\3\4\5\6\16")) {
		free(text);
		return NULL;
	}
	return text;
}

static char *decode(const char *name, const char *data, size_t size, const char *encoding)
{
	size_t offset;
	char *text = auxtext_decode(data, size, encoding, NULL, &offset);

	if (text)
		return text;

	if (errno == EINVAL)
		die_encoding(encoding);
	if (errno == EFBIG)
		die("%s: over the limit of %d bytes; give a part of it, as with 'head'", name,
		    AUXTEXT_INPUT_MAX);
	if (errno != EILSEQ)
		die("%s: %s", name, strerror(errno));

	text = decode_before_nul(data, size, offset, encoding);
	if (!text)
		die_invalid(name, data, size, encoding);
	return text;
}

/* A file, or standard input for "-". */
FILE *open_input(const char *path)
{
	FILE *file = strcmp(path, "-") != 0 ? fopen(path, "re") : stdin;

	if (!file)
		die("%s: cannot open it: %s; check the path", path, strerror(errno));
	return file;
}

/* All of an input, as UTF-8 to free(). */
char *read_text(const char *path, const char *encoding)
{
	FILE *file = open_input(path);
	char *data, *text;
	size_t size;

	/* One byte over the limit is enough to refuse an endless input. */
	data = must(malloc(AUXTEXT_INPUT_MAX + 1));
	size = fread(data, 1, AUXTEXT_INPUT_MAX + 1, file);
	if (ferror(file))
		die("%s: cannot read it: %s; give a text file", input_name(path), strerror(errno));
	if (file != stdin)
		fclose(file);

	text = decode(input_name(path), data, size, encoding);
	free(data);
	return text;
}

char *decode_argument(const char *argument, const char *encoding)
{
	return decode("the text argument", argument, strlen(argument), encoding);
}

/* The text of --file, or else the arguments that are left, joined by spaces. */
char *gather_text(int argc, char **argv, const char *path, const char *encoding)
{
	char **words, *text;
	int count = argc - optind;

	if (path && optind < argc)
		die_usage("give either --file or a text, not both");
	if (path)
		return read_text(path, encoding);
	if (optind == argc)
		die_usage("no text; give it as an argument or with --file; a pipe is '--file -'");

	words = must(calloc(count, sizeof(*words)));
	for (int i = 0; i < count; i++)
		words[i] = decode_argument(argv[optind + i], encoding);
	text = join(words, count, " ");
	while (count--)
		free(words[count]);
	free(words);
	return text;
}

/* Cuts @text into lines, and gives an array to free(). Blank lines at the end do not count. */
char **split_lines(char *text, size_t *count)
{
	size_t total = 1;
	char **lines;

	for (const char *c = text; *c; c++)
		total += *c == '\n';

	lines = must(calloc(total, sizeof(*lines)));
	*count = 0;
	for (size_t i = 0; i < total; i++) {
		lines[i] = strsep(&text, "\n");
		if (lines[i][strspn(lines[i], " \t")])
			*count = i + 1;
	}
	return lines;
}
