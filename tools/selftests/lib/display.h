/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's node and attributes, by its name such as "lcd". Strings last as text.h
 * says. A failure that is not returned ends the program.
 */
#ifndef SELFTESTS_DISPLAY_H
#define SELFTESTS_DISPLAY_H

#include <linux/auxtext.h>

#include "text.h"

int display_open(const char *name, int flags);
struct auxtext_display_info display_info(int fd);
void display_put(int fd, const char *text);

/* What read() gives, as "first row|second row" without trailing spaces. */
const char *display_rows(const char *name);

/* An attribute, without its newline. */
const char *display_get(const char *name, const char *attribute);
void display_set(const char *name, const char *attribute, const char *value);

/* Returns 0 or an errno value. */
int display_try_set(const char *name, const char *attribute, const char *value);

/* The display whose device-tree node has @part in its path. The name lasts. */
const char *display_at(const char *part);

/* Unbinds the driver, writes @fault to @model, and binds it again. Returns 0 or an errno value. */
int display_rebind(const char *name, const char *model, const char *fault);

#endif /* SELFTESTS_DISPLAY_H */
