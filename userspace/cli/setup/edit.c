// SPDX-License-Identifier: GPL-2.0-or-later
/* Changing config.txt. Every byte that is not part of the change stays as it is. */
#include <unistd.h>

#include "setup.h"

#define CONFIG_MAX	(1 << 20)

#define CHANGED_MEANWHILE "%s has been edited meanwhile, so it was left alone; run setup again"

static char *read_whole(const char *path)
{
	char *text = must(malloc(CONFIG_MAX + 1));
	FILE *file = fopen(path, "re");
	size_t size = file ? fread(text, 1, CONFIG_MAX + 1, file) : 0;

	if (!file || ferror(file))
		die("%s: cannot read it: %s", path, strerror(errno));
	fclose(file);
	if (size > CONFIG_MAX)
		die("%s: it is over the limit of 1 MiB, so it was left alone", path);

	/* Such as UTF-16, or lines that end in CR alone */
	text[size] = '\0';
	if (strlen(text) != size || (strchr(text, '\r') && !strchr(text, '\n')))
		die("%s: it is not plain text as the firmware reads it, so it was left alone",
		    path);
	return text;
}

static void add_lines(FILE *out, const char *lines, const char *line_end)
{
	while (*lines) {
		int length = (int)strcspn(lines, "\n");

		fprintf(out, "%.*s%s", length, lines, line_end);
		printf("  + %.*s\n", length, lines);
		lines += length + !!lines[length];
	}
}

static const char *find_line(const char *text, unsigned int number)
{
	while (--number && strchr(text, '\n'))
		text = strchr(text, '\n') + 1;
	return text;
}

static bool is_still_there(const char *text, const struct config_line *old)
{
	const char *start = find_line(text, old->number);

	return starts_with(start + strspn(start, " \t"), old->text);
}

/* The old line stays as a comment, and the new ones follow it, under the same filter. */
static char *change(const char *text, const struct config_line *old, const char *lines,
		    const char *setting, size_t *size)
{
	const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
	char *changed;
	FILE *out = must(open_memstream(&changed, size));

	if (old && lines) {
		const char *start = find_line(text, old->number), *end = strchrnul(start, '\n');

		fprintf(out, "%.*s#%.*s%s", (int)(start - text), text, (int)(end - start), start,
			*end ? "\n" : line_end);
		fputs("  - ", stdout);
		put_harmless(stdout, old->text);
		putchar('\n');
		add_lines(out, lines, line_end);
		text = end + !!*end;
		lines = NULL;
	}
	fputs(text, out);

	if (lines || setting) {
		if (*text && text[strlen(text) - 1] != '\n')
			fputs(line_end, out);
		add_lines(out, config_ends_in_filter() ? "[all]" : "", line_end);
		add_lines(out, setting ? setting : "", line_end);
		add_lines(out, lines ? lines : "", line_end);
	}
	if (fclose(out))
		must(NULL);
	return changed;
}

static void back_up(const char *path, const char *text)
{
	char backup[PATH_MAX];

	for (unsigned int n = 1; !access(make_path(backup, "%s.auxtext-%u", path, n), F_OK);)
		n++;
	save_file(backup, text, strlen(text));
	printf("The old file is kept as %s.\n", backup);
}

/*
 * Puts @lines in the place of @old, or at the end, and @setting at the end. Each may be NULL.
 * Returns whether the file was changed.
 */
bool edit_config(const struct config_line *old, const char *lines, const char *setting)
{
	char path[PATH_MAX];
	char *text, *changed, *now;
	size_t size;

	make_path(path, "%s/config.txt", boot_folder());
	if (!lines && !setting) {
		printf("%s is right as it is.\n", path);
		return false;
	}
	if (old && lines && strcmp(old->file, path) != 0)
		die("setup changes no included file; replace line %u of %s with: %s", old->number,
		    old->file, lines);

	text = read_whole(path);
	if (old && lines && !is_still_there(text, old))
		die(CHANGED_MEANWHILE, path);
	printf("\nThis change to %s makes it last:\n", path);
	changed = change(text, old, lines, setting, &size);
	if (!confirm(true, "Make the change?"))
		die("%s was not changed, so the next boot will not set this part up", path);

	now = read_whole(path);
	if (strcmp(now, text) != 0)
		die(CHANGED_MEANWHILE, path);
	free(now);

	back_up(path, text);
	save_file(path, changed, size);
	free(changed);
	free(text);
	return true;
}
