// SPDX-License-Identifier: GPL-2.0-or-later
/* print --follow. Text is decoded only if it gets to show, so a fast pipe costs little. */
#include "lines.h"
#include "target.h"

/**
 * struct tail - the last lines of the input
 * @target: shows them
 * @decoder: for the input
 * @lines: a ring
 * @room: its size
 * @total: the lines so far
 */
struct tail {
	struct target *target;
	struct line_decoder decoder;
	struct line *lines;
	size_t room;
	size_t total;
};

static void take(void *data, const struct line *line)
{
	struct tail *tail = data;

	keep_line(&tail->decoder, &tail->lines[tail->total++ % tail->room], line);
}

static void show(void *data)
{
	struct tail *tail = data;
	size_t count = tail->total < tail->room ? tail->total : tail->room;
	size_t room = target_room(tail->target);
	char **texts;

	/* At double height the display has fewer rows than it had. */
	if (count > room)
		count = room;
	if (!count)
		return;

	texts = must(calloc(count, sizeof(*texts)));
	for (size_t i = 0; i < count; i++)
		texts[i] = decode_line(&tail->decoder,
				       &tail->lines[(tail->total - count + i) % tail->room]);
	target_show(tail->target, texts, count);

	for (size_t i = 0; i < count; i++)
		free(texts[i]);
	free(texts);
}

/* Returns the exit status. */
int follow(struct target *target, const char *path, const char *encoding)
{
	struct tail tail = {
		.target = target,
		.decoder = make_line_decoder(path, encoding),
		.room = target_room(target),
	};

	tail.lines = must(calloc(tail.room, sizeof(*tail.lines)));
	follow_lines(path, &(struct follower){ .take = take, .show = show, .data = &tail });
	free(tail.lines);
	return tail.decoder.told_invalid ? EXIT_FAILURE : EXIT_SUCCESS;
}
