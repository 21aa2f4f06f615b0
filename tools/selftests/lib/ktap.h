/* SPDX-License-Identifier: GPL-2.0 */
/* The results of a test program. Each check prints one, and returns whether it passed. */
#ifndef SELFTESTS_KTAP_H
#define SELFTESTS_KTAP_H

#include <stdbool.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(position)	__attribute__((format(printf, position, (position) + 1)))

PRINTF(2) bool ktap_ok(bool passed, const char *name, ...);
PRINTF(3) bool ktap_int(long long expected, long long actual, const char *name, ...);
PRINTF(3) bool ktap_str(const char *expected, const char *actual, const char *name, ...);

/* Prints a comment with @text quoted, and its control characters in octal. */
void ktap_note(const char *label, const char *text);

/* Prints the plan, and returns the exit status. */
int ktap_finish(void);

#endif /* SELFTESTS_KTAP_H */
