// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "text.h"

static char *keep(char *text)
{
	static __thread char *kept[TEXT_KEPT];
	static __thread unsigned int next;

	next = (next + 1) % TEXT_KEPT;
	free(kept[next]);
	kept[next] = text;
	return text;
}

char *text_printf(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		err(1, "vasprintf");
	va_end(args);
	return keep(text);
}

char *text_from_fd(int fd)
{
	size_t size = 0, used = 0;
	char *text = NULL;
	ssize_t got;

	do {
		if (used == size) {
			char *larger;

			size = size ? 4 * size : 4096;
			larger = realloc(text, size + 1);
			if (!larger)
				err(1, "realloc");
			text = larger;
		}
		got = read(fd, text + used, size - used);
		if (got < 0)
			err(1, "read");
		used += (size_t)got;
	} while (got);

	text[used] = '\0';
	return keep(text);
}

char *text_from_file(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	char *text;

	if (fd < 0)
		err(1, "%s", path);
	text = text_from_fd(fd);
	close(fd);
	return text;
}

char *text_rows(const char *lines)
{
	char *rows = text_printf("%s", lines), *end = rows;

	for (; *lines; lines++) {
		if (*lines != '\n') {
			*end++ = *lines;
			continue;
		}
		while (end > rows && end[-1] == ' ')
			end--;
		if (lines[1])
			*end++ = '|';
	}
	*end = '\0';
	return rows;
}

int bytes_to_fd(int fd, const void *bytes, size_t size)
{
	ssize_t written = write(fd, bytes, size);

	if (written < 0)
		return errno;
	return (size_t)written == size ? 0 : EIO;
}

int bytes_to_file(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC), error;

	if (fd < 0)
		return errno;
	error = bytes_to_fd(fd, bytes, size);
	close(fd);
	return error;
}
