/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. Only names that start with auxtext_ are exported. */
#ifndef AUXTEXT_INTERNAL_H
#define AUXTEXT_INTERNAL_H

#include <dirent.h>
#include <errno.h>
#include <linux/auxtext.h>

#include "auxtext.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

#define AX_DISPLAY_CLASS	"/sys/class/auxtext"

struct auxtext_display {
	int fd;
	bool writable;
	struct auxtext_display_info info;	/* as at opening; the rows may have changed */
};

static inline int ax_fail(int error)
{
	errno = error;
	return -1;
}

static inline void *ax_fail_null(int error)
{
	errno = error;
	return NULL;
}

/* device.c */
char **ax_list(const char *folder, int (*wanted)(const struct dirent *entry));
int ax_open(const char *device, char **(*list)(void), int access);
void ax_close(int fd);

/* stream.c */
void ax_put_char(FILE *stream, uint32_t c);
char *ax_finish_string(FILE *stream, char **string);

#endif
