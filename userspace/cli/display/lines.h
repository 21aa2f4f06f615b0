/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Following a pipe line by line, in constant memory and at the display's pace. */
#ifndef AUXTEXT_CLI_LINES_H
#define AUXTEXT_CLI_LINES_H

#include "../cli.h"

/* Far more than a row holds, even with colour codes. */
#define LINE_BYTES_MAX	4096

/**
 * struct line - one line of input, without its ending
 * @number: counted from 1
 * @length: the bytes in @bytes, among which may be NULs
 * @cut: it was longer
 * @bytes: with a NUL after them
 */
struct line {
	size_t number;
	size_t length;
	bool cut;
	char bytes[LINE_BYTES_MAX + 1];
};

/**
 * struct follower - what to do with the lines
 * @take: gets every line
 * @show: comes when no more are waiting, and now and then if they never stop
 * @tick: optional; comes when @timer expires or a signal comes, and returns false to end
 * @timer: for @tick
 * @data: for all three
 */
struct follower {
	void (*take)(void *data, const struct line *line);
	void (*show)(void *data);
	bool (*tick)(void *data, bool signalled);
	int timer;
	void *data;
};

/**
 * struct line_decoder - turns lines into text
 * @name: the input's, for messages
 * @encoding: the input's
 * @told_invalid: the user has been told of an invalid byte
 */
struct line_decoder {
	const char *name;
	const char *encoding;
	bool told_invalid;
};

/* decode.c */
struct line_decoder make_line_decoder(const char *path, const char *encoding);
void keep_line(const struct line_decoder *decoder, struct line *kept, const struct line *line);
char *decode_line(struct line_decoder *decoder, const struct line *line);

/* lines.c */
void follow_lines(const char *path, const struct follower *follower);

#endif
