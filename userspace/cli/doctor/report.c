// SPDX-License-Identifier: GPL-2.0-or-later
/* Printing the findings. */
#include "doctor.h"

#define INDENT	9

static size_t problems;

void report(enum verdict verdict, const char *subject, const char *format, ...)
{
	static const char *const words[] = {
		[VERDICT_OK] = "ok", [VERDICT_NOTE] = "note", [VERDICT_PROBLEM] = "PROBLEM",
	};
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = vformat(format, arguments);
	va_end(arguments);

	problems += verdict == VERDICT_PROBLEM;
	printf("%-*s", INDENT, words[verdict]);
	put_harmless(stdout, subject);
	fputs(": ", stdout);
	put_harmless(stdout, text);
	putchar('\n');
	free(text);
}

/* What to do about the last report. */
void advise(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = vformat(format, arguments);
	va_end(arguments);

	for (char *rest = text; rest;) {
		printf("%*s", INDENT, "");
		put_harmless(stdout, strsep(&rest, "\n"));
		putchar('\n');
	}
	free(text);
}

size_t count_problems(void)
{
	return problems;
}
