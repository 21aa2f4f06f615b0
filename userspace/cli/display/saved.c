// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The file of a display's saved settings. Its format, which is version 1, is a NAME=VALUE on
 * each line. Empty lines, and lines that start with #, say nothing.
 */
#include <ctype.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../board/board.h"
#include "saved.h"

#define FOLDER	"/etc/auxtext"
#define HEADING	"# auxtext settings, format 1: one NAME=VALUE a line, as 'auxtext get' prints them.\n"

/* If the file does not exist, this returns an empty text. */
static char *read_saved(const char *display, char path[PATH_MAX])
{
	make_path(path, FOLDER "/%s.conf", display);
	return access(path, F_OK) && errno == ENOENT ? must(strdup("")) : read_text(path, NULL);
}

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

static bool sets(const char *line, const char *name)
{
	line += strspn(line, " \t");
	if (!starts_with(line, name))
		return false;
	line += strlen(name);
	return line[strspn(line, " \t")] == '=';
}

/* With a @value of NULL, the setting is forgotten. The file's other lines stay. */
void save_setting(const char *display, const char *name, const char *value)
{
	char path[PATH_MAX], *changed, *text = read_saved(display, path);
	size_t size, count;
	FILE *out = must(open_memstream(&changed, &size));
	char **lines = split_lines(text, &count);
	bool found = false;

	if (!*text && count <= 1) {
		fputs(HEADING, out);
		count = 0;
	}
	for (size_t i = 0; i < count; i++) {
		if (sets(lines[i], name))
			found = true;
		else
			fprintf(out, "%s\n", lines[i]);
	}
	if (value)
		fprintf(out, "%s=%s\n", name, value);
	else if (!found)
		die("%s: no value of %s is saved", display, name);
	if (fclose(out))
		must(NULL);

	if ((mkdir(FOLDER, 0755) && errno != EEXIST) || !try_save_file(path, changed, size))
		die("%s: cannot write it: %s; %s", path, strerror(errno),
		    value ? "the setting holds only until the next boot. Use sudo" : "use sudo");
	free(changed);
	free(lines);
	free(text);
}

/* A bad line is reported, and does not keep the others from being applied. */
int restore_settings(struct auxtext_display *display, const char *saved_as)
{
	char path[PATH_MAX], *text = read_saved(saved_as, path);
	int status = EXIT_SUCCESS;
	size_t count;
	char **lines = split_lines(text, &count);

	for (size_t i = 0; i < count; i++) {
		char *value = trim(lines[i]);
		const char *name = trim(strsep(&value, "="));

		if ((!*name && !value) || *name == '#')
			continue;
		if (value && !auxtext_display_set_setting(display, name, trim(value)))
			continue;

		/* The driver keeps a setting that it cannot send yet. */
		if (value && (errno == ENXIO || errno == EREMOTEIO || errno == EIO))
			continue;
		complain("%s, line %zu: %s", path, i + 1,
			 !value ? "it is not NAME=VALUE" :
			 errno == ENOENT ? "the display has no such setting" :
			 errno == EINVAL ? "the setting cannot have that value" : strerror(errno));
		status = EXIT_FAILURE;
	}
	free(lines);
	free(text);
	return status;
}
