// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"

#define MODELS		"/sys/kernel/debug/auxtext-sim"
#define CELL_WIDTH	5

const char *model_path(const char *model, const char *file)
{
	return text_printf(MODELS "/%s/%s", model, file);
}

char *model_read(const char *model, const char *file)
{
	return text_from_file(model_path(model, file));
}

static void model_write(const char *model, const char *file, const void *bytes, size_t size)
{
	errno = bytes_to_file(model_path(model, file), bytes, size);
	if (errno)
		err(1, "%s/%s: %.*s", model, file, (int)size, (const char *)bytes);
}

void model_fault(const char *model, const char *format, ...)
{
	char line[64];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	model_write(model, "fault", line, strlen(line));
}

void model_input(const char *model, const void *bytes, size_t size)
{
	model_write(model, "input", bytes, size);
}

const char *model_rows(const char *model)
{
	return text_rows(model_read(model, "text"));
}

const char *model_cell(const char *model, unsigned int row, unsigned int column)
{
	const char *dots = model_read(model, "dots");
	size_t stride = strcspn(dots, "\n") + 1;
	size_t height = strncmp(model, "vfd", 3) == 0 ? 7 : 8;
	size_t left = (size_t)column * CELL_WIDTH;
	char hex[2 * 8 + 1];

	if (left + CELL_WIDTH >= stride || (row + 1) * height * stride > strlen(dots))
		errx(1, "%s has no cell %u, %u", model, row, column);

	for (size_t y = 0; y < height; y++) {
		const char *line = dots + (row * height + y) * stride + left;
		unsigned char bits = 0;

		for (size_t x = 0; x < CELL_WIDTH; x++)
			bits = (unsigned char)(bits << 1 | (line[x] == '#'));
		snprintf(hex + 2 * y, 3, "%02x", bits);
	}
	return text_printf("%s", hex);
}

/* Returns the line of @state that starts with the @length characters of @key and "=". */
static const char *find_line(const char *state, const char *key, size_t length)
{
	for (; *state; state += strcspn(state, "\n") + 1)
		if (strncmp(state, key, length) == 0 && state[length] == '=')
			return state;
	errx(1, "the state has no %.*s", (int)length, key);
}

const char *model_state(const char *model, const char *key)
{
	const char *value = find_line(model_read(model, "state"), key, strlen(key)) +
			    strlen(key) + 1;

	return text_printf("%.*s", (int)strcspn(value, "\n"), value);
}

long long model_number(const char *model, const char *key)
{
	return strtoll(model_state(model, key), NULL, 10);
}

const char *model_pairs(const char *model, const char *pairs)
{
	const char *state = model_read(model, "state"), *found = "";

	while (*pairs) {
		const char *line = find_line(state, pairs, strcspn(pairs, "="));

		found = text_printf("%s%s%.*s", found, *found ? " " : "",
				    (int)strcspn(line, "\n"), line);
		pairs += strcspn(pairs, " ");
		pairs += strspn(pairs, " ");
	}
	return found;
}

const char *model_at(const char *part)
{
	DIR *models = opendir(MODELS);
	const struct dirent *entry;

	if (!models)
		err(1, MODELS);

	while ((entry = readdir(models))) {
		if (entry->d_name[0] != '.' && strstr(model_state(entry->d_name, "node"), part)) {
			const char *name = strdup(entry->d_name);

			closedir(models);
			return name;
		}
	}
	errx(1, "no model at %s", part);
}

unsigned int model_take_violations(const char *model)
{
	unsigned long count = strtoul(model_read(model, "violations"), NULL, 10);

	if (count)
		model_write(model, "violations", BYTES("clear"));
	return (unsigned int)count;
}

/* Adds blank rows to @rows until it has as many as @like. */
static const char *pad_rows(const char *rows, const char *like)
{
	const char *padded = rows;

	for (; (like = strchr(like, '|')); like++) {
		rows = strchrnul(rows, '|');
		if (*rows)
			rows++;
		else
			padded = text_printf("%s|", padded);
	}
	return padded;
}

bool model_check(const char *model, const char *rows, const char *pairs, unsigned int violations,
		 const char *name)
{
	const char *glass = model_rows(model);
	const char *state = model_pairs(model, pairs);

	rows = rows ? pad_rows(rows, glass) : glass;
	return ktap_str(text_printf("%s; %s; %u violations", rows, pairs, violations),
			text_printf("%s; %s; %u violations", glass, state,
				    model_take_violations(model)),
			"%s: %s", model, name);
}

/* GPIO lines have no transfers that could fail. */
bool model_can_fail(const char *model)
{
	return !strstr(model_state(model, "node"), "lcd-gpio");
}

/* Whether the kernel's GPIO calls drive the pins, so that each nibble takes several writes. */
bool model_is_on_gpio(const char *model)
{
	return !model_can_fail(model) || strstr(model_state(model, "node"), "lcd-mcp");
}
