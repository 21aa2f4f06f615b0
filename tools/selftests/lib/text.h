/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Short-lived strings, and files as strings. The caller frees nothing: a string
 * lasts until its thread has made TEXT_KEPT more.
 */
#ifndef SELFTESTS_TEXT_H
#define SELFTESTS_TEXT_H

#include <stddef.h>

#include "ktap.h"

#define TEXT_KEPT	64

/* The two arguments for a string literal that may hold NULs. */
#define BYTES(literal)	literal, sizeof(literal) - 1

PRINTF(1) char *text_printf(const char *format, ...);

/* These read to the end. A failure ends the program. */
char *text_from_fd(int fd);
char *text_from_file(const char *path);

/* Lines as "first|second", without the spaces at the end of each. */
char *text_rows(const char *lines);

/* These return 0 or an errno value; a short write is EIO. */
int bytes_to_fd(int fd, const void *bytes, size_t size);
int bytes_to_file(const char *path, const void *bytes, size_t size);

#endif /* SELFTESTS_TEXT_H */
