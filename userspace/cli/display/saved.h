/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef AUXTEXT_SAVED_H
#define AUXTEXT_SAVED_H

#include "../cli.h"

void save_setting(const char *display, const char *name, const char *value);
int restore_settings(struct auxtext_display *display, const char *saved_as);

#endif
