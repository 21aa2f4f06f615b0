// SPDX-License-Identifier: GPL-2.0-or-later
#include <unistd.h>

#include "lines.h"

/* How long a pipe that never runs dry is read between two updates. */
#define DRAIN_MS	50

struct reader {
	const struct follower *follower;
	int signals;
	struct line line;
	bool after_cr;
	bool unshown;
};

static void end_line(struct reader *reader)
{
	struct line *line = &reader->line;

	line->bytes[line->length] = '\0';
	line->number++;
	reader->follower->take(reader->follower->data, line);
	reader->unshown = true;
	line->length = 0;
	line->cut = false;
}

/* A carriage return ends a line too, since progress is often printed that way. */
static void add_byte(struct reader *reader, char byte)
{
	bool second_half = reader->after_cr && byte == '\n';
	struct line *line = &reader->line;

	reader->after_cr = byte == '\r';
	if (second_half)
		return;

	if (byte == '\n' || byte == '\r')
		end_line(reader);
	else if (line->length < LINE_BYTES_MAX)
		line->bytes[line->length++] = byte;
	else
		line->cut = true;
}

/* Returns false if the follower wants to end. */
static bool wait_for_input(const struct reader *reader, int input)
{
	const struct follower *follower = reader->follower;
	struct pollfd fds[] = {
		{ input, POLLIN, 0 }, { follower->timer, POLLIN, 0 },
		{ reader->signals, POLLIN, 0 },
	};

	do {
		wait_for(fds, follower->tick ? ARRAY_SIZE(fds) : 1);
		if (follower->tick && (fds[1].revents || fds[2].revents) &&
		    !follower->tick(follower->data, fds[2].revents))
			return false;
	} while (!fds[0].revents);
	return true;
}

/* Waits for bytes and takes them in. Returns false at the end of the input. */
static bool read_some(struct reader *reader, struct pollfd *input, const char *path)
{
	char bytes[BUFSIZ];
	ssize_t size;

	if (!wait_for_input(reader, input->fd))
		return false;
	size = read(input->fd, bytes, sizeof(bytes));
	if (size < 0 && errno != EINTR && errno != EAGAIN)
		die("%s: cannot read it: %s", input_name(path), strerror(errno));

	for (ssize_t i = 0; i < size; i++)
		add_byte(reader, bytes[i]);
	if (!size && reader->line.length)
		end_line(reader);
	return size;
}

/* Returns at the end of the file, which is standard input for "-". */
void follow_lines(const char *path, const struct follower *follower)
{
	FILE *file = open_input(path);
	struct pollfd input = { .fd = fileno(file), .events = POLLIN };
	struct reader reader = {
		.follower = follower, .signals = follower->tick ? end_on_signals() : -1,
	};
	bool more = read_some(&reader, &input, path);

	for (;;) {
		int64_t due = now_ms() + DRAIN_MS;

		while (more && now_ms() < due && poll(&input, 1, 0) > 0)
			more = read_some(&reader, &input, path);

		if (reader.unshown)
			follower->show(follower->data);
		reader.unshown = false;
		if (!more)
			break;
		more = read_some(&reader, &input, path);
	}

	if (file != stdin)
		fclose(file);
}
