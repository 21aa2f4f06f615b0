// SPDX-License-Identifier: GPL-2.0-or-later
/* Reading the state of the system: sysfs and the device tree. */
#include <spawn.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

#include "board.h"

char *make_path(char path[PATH_MAX], const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(path, PATH_MAX, format, arguments);
	va_end(arguments);
	return path;
}

bool exists(const char *folder, const char *name)
{
	char path[PATH_MAX];

	return !access(make_path(path, "%s/%s", folder, name), F_OK);
}

/* Whether the link @name in @folder ends at the same place as @target. */
bool leads_to(const char *folder, const char *name, const char *target)
{
	char path[PATH_MAX], one[PATH_MAX], other[PATH_MAX];

	return realpath(make_path(path, "%s/%s", folder, name), one) && realpath(target, other) &&
	       !strcmp(one, other);
}

/* The last part of the place where the link @name in @folder ends, or NULL. */
const char *link_name(const char *folder, const char *name, char target[PATH_MAX])
{
	char path[PATH_MAX];

	return realpath(make_path(path, "%s/%s", folder, name), target) ? basename(target) : NULL;
}

/* Returns the length, or 0 if there is none. The rest of @value becomes zero. */
size_t read_property(const char *node, const char *name, char *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file = fopen(make_path(path, "%s/%s", node, name), "re");
	size_t length;

	memset(value, 0, size);
	if (!file)
		return 0;

	length = fread(value, 1, size - 1, file);
	fclose(file);
	return length;
}

bool is_enabled(const char *node)
{
	char status[16];

	return !read_property(node, "status", status, sizeof(status)) || !strncmp(status, "ok", 2);
}

/* Fills @list with the node's compatibles, and an empty string after them. */
const char *read_compatibles(const char *node, char list[COMPATIBLES_MAX])
{
	list[COMPATIBLES_MAX - 1] = '\0';
	read_property(node, "compatible", list, COMPATIBLES_MAX - 1);
	return list;
}

bool has_compatible(const char *list, const char *compatible)
{
	for (const char *entry = list; *entry; entry += strlen(entry) + 1)
		if (!strcmp(entry, compatible))
			return true;
	return false;
}

/* Returns whether the program exists and succeeds. */
bool run_program(const char *program, const char *argument)
{
	char *const words[] = { (char *)program, (char *)argument, NULL };
	int status;
	pid_t pid;

	fflush(stdout);
	return !posix_spawnp(&pid, program, NULL, NULL, words, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}
