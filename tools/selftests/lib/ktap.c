// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ktap.h"

static unsigned int results, failures;

static void report(bool passed, const char *name, va_list args)
{
	failures += !passed;
	printf("%s %u ", passed ? "ok" : "not ok", ++results);
	vprintf(name, args);
	putchar('\n');
}

void ktap_note(const char *label, const char *text)
{
	printf("# %8s: \"", label);
	for (; *text; text++)
		printf((unsigned char)*text < ' ' ? "\\%03o" : "%c", *text);
	puts("\"");
}

bool ktap_ok(bool passed, const char *name, ...)
{
	va_list args;

	va_start(args, name);
	report(passed, name, args);
	va_end(args);
	return passed;
}

bool ktap_int(long long expected, long long actual, const char *name, ...)
{
	va_list args;

	if (expected != actual)
		printf("# expected %lld, got %lld\n", expected, actual);

	va_start(args, name);
	report(expected == actual, name, args);
	va_end(args);
	return expected == actual;
}

bool ktap_str(const char *expected, const char *actual, const char *name, ...)
{
	bool passed = strcmp(expected, actual) == 0;
	va_list args;

	if (!passed) {
		ktap_note("expected", expected);
		ktap_note("got", actual);
	}

	va_start(args, name);
	report(passed, name, args);
	va_end(args);
	return passed;
}

int ktap_finish(void)
{
	printf("1..%u\n", results);
	return failures || !results;
}
