/* SPDX-License-Identifier: GPL-2.0 */
/* Drivers that come and go. A driver is named by its folder under /sys/bus. */
#ifndef SELFTESTS_DRIVER_H
#define SELFTESTS_DRIVER_H

#include <stdbool.h>

/* These return 0 or an errno value. A module is named as its file, without ".ko". */
int driver_bind(const char *driver, const char *device, bool bound);
int driver_load(const char *module, bool loaded);

/*
 * Fails the first allocation of a probe, then the second, and so on until it has no
 * more, and prints one result. @bind returns 0 or an errno value. The test's script then
 * looks for leaks.
 */
void driver_probe_without_memory(const char *node, int (*bind)(bool bound));

#endif /* SELFTESTS_DRIVER_H */
