// SPDX-License-Identifier: GPL-2.0-or-later
/* Questions to the user. */
#include <ctype.h>
#include <unistd.h>

#include "setup.h"

bool assume_yes;

/* The answer without the spaces round it, which lasts until the next question. */
static const char *read_answer(const char *question, const char *hint)
{
	static char *line;
	static size_t size;
	ssize_t length;

	printf("%s [%s] ", question, hint);
	fflush(stdout);
	length = getline(&line, &size, stdin);
	if (length < 0 || !isatty(STDIN_FILENO))
		putchar('\n');
	if (length < 0)
		die("no answer came; answer on a terminal, or give --yes and the options");

	while (length && isspace((unsigned char)line[length - 1]))
		line[--length] = '\0';
	return line + strspn(line, " \t");
}

const char *ask(const char *usual, const char *format, ...)
{
	const char *answer;
	va_list arguments;
	char *question;

	if (assume_yes)
		return usual;
	va_start(arguments, format);
	question = vformat(format, arguments);
	va_end(arguments);

	answer = read_answer(question, usual);
	free(question);
	return *answer ? answer : usual;
}

bool confirm(bool usual, const char *format, ...)
{
	const char *answer;
	va_list arguments;
	char *question;

	if (assume_yes)
		return true;
	va_start(arguments, format);
	question = vformat(format, arguments);
	va_end(arguments);

	do
		answer = read_answer(question, usual ? "Y/n" : "y/N");
	while (!strchr("YyNn", *answer));
	free(question);
	return *answer ? tolower(*answer) == 'y' : usual;
}

/* Asks for one of @count choices that were listed from 1. Returns its index from 0. */
size_t ask_number(size_t count, const char *question)
{
	for (;;) {
		char *end;
		unsigned long number = strtoul(ask("1", "%s", question), &end, 10);

		if (!*end && number >= 1 && number <= count)
			return number - 1;
		printf("Please type a number from 1 to %zu.\n", count);
	}
}
