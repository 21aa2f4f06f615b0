// SPDX-License-Identifier: GPL-2.0-or-later
/* Reading config.txt as a Raspberry Pi's firmware does. */
#include <ctype.h>
#include <fnmatch.h>

#include "board.h"

#define CONFIG_INCLUDE_DEPTH	4

/* The filters that pick a board, by the model in the device tree. */
static const struct {
	const char *filter;
	const char *model;
} boards[] = {
	{ "[pi0]", "*Zero*" },
	{ "[pi0w]", "*Zero*W*" },
	{ "[pi02]", "*Zero 2*" },
	{ "[pi1]", "*Pi @(Model|Compute Module Rev)*" },
	{ "[pi2]", "*Pi 2*" },
	{ "[pi3]", "*@(Pi|Module) 3*" },
	{ "[pi3+]", "*@(Pi|Module) 3*Plus*" },
	{ "[pi4]", "*@(Pi|Module) 4*" },
	{ "[pi400]", "*Pi 400*" },
	{ "[cm4]", "*Module 4?( *)" },
	{ "[cm4s]", "*Module 4S*" },
	{ "[pi5]", "*@(Pi|Module) 5*" },
	{ "[pi500]", "*Pi 500*" },
	{ "[cm5]", "*Module 5*" },
};

/**
 * struct config - the lines that may apply to this board, in the firmware's order
 * @lines: the lines
 * @count: their number
 * @filtered: some filter is in force
 * @other_board: a filter has named another board
 * @never: "[none]" is in force
 * @unsure: a filter is in force that cannot be judged, such as a GPIO's level
 */
static struct config {
	struct config_line *lines;
	size_t count;
	bool filtered;
	bool other_board;
	bool never;
	bool unsure;
} config;

/*
 * Since Bookworm, Raspberry Pi OS mounts its boot partition on /boot/firmware. The config.txt in
 * /boot is then only a notice, and must not be used even while that partition is not mounted.
 */
const char *boot_folder(void)
{
	return !exists("/boot", "firmware") && exists("/boot", "config.txt") ?
	       "/boot" : "/boot/firmware";
}

static void apply_filter(const char *filter)
{
	char model[128];

	config.filtered = !starts_with(filter, "[all]");
	if (!config.filtered) {
		config.other_board = config.never = config.unsure = false;
		return;
	}
	if (starts_with(filter, "[none]")) {
		config.never = true;
		return;
	}

	read_property(TREE, "model", model, sizeof(model));
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		if (starts_with(filter, boards[i].filter)) {
			config.other_board = fnmatch(boards[i].model, model, FNM_EXTMATCH);
			return;
		}
	}
	config.unsure = true;
}

static void add_line(const char *file, unsigned int number, const char *raw)
{
	size_t indent = strspn(raw, " \t");
	size_t kept = strnlen(raw, CONFIG_LINE_MAX);

	config.lines = must(reallocarray(config.lines, config.count + 1, sizeof(*config.lines)));
	config.lines[config.count++] = (struct config_line){
		.file = must(strdup(file)),
		.number = number,
		.text = must(strndup(raw + indent, kept > indent ? kept - indent : 0)),
		.lost = must(strdup(raw + kept)),
		.certain = !config.unsure,
	};
}

static void trim_end(char *text)
{
	size_t length = strcspn(text, "#");

	while (length && isspace((unsigned char)text[length - 1]))
		length--;
	text[length] = '\0';
}

static void read_file(const char *name, unsigned int depth)
{
	char path[PATH_MAX], *raw = NULL;
	FILE *file = fopen(make_path(path, "%s/%s", boot_folder(), name), "re");
	size_t size = 0;

	if (!file)
		return;

	for (unsigned int number = 1; getline(&raw, &size, file) >= 0; number++) {
		const char *text;

		trim_end(raw);
		text = raw + strspn(raw, " \t");
		if (*text == '[')
			apply_filter(text);
		else if (!*text || config.other_board || config.never)
			continue;
		else if (starts_with(text, "include ") && depth < CONFIG_INCLUDE_DEPTH)
			read_file(text + strlen("include "), depth + 1);
		else
			add_line(path, number, raw);
	}
	free(raw);
	fclose(file);
}

void read_config(void)
{
	read_file("config.txt", 0);
}

const struct config_line *config_lines(size_t *count)
{
	*count = config.count;
	return config.lines;
}

/*
 * The last line that starts with @start as a whole name, or NULL. The results point into one
 * array, so comparing two tells which line comes later.
 */
const struct config_line *config_find(const char *start)
{
	size_t length = strlen(start);

	for (size_t i = config.count; i--;) {
		const char *text = config.lines[i].text;

		if (starts_with(text, start) && strchr("=,: \t", text[length]))
			return &config.lines[i];
	}
	return NULL;
}

/* Whether the setting @name ends up as a number other than 0. */
bool config_is_set(const char *name)
{
	const struct config_line *line = config_find(name);
	const char *value = line ? strchr(line->text, '=') : NULL;

	return value && strtol(value + 1, NULL, 0);
}

/* Whether a line that is added at the end of config.txt needs [all] before it. */
bool config_ends_in_filter(void)
{
	return config.filtered;
}
