// SPDX-License-Identifier: GPL-2.0-or-later
/* Parsing the command line. */
#include <ctype.h>
#include <fnmatch.h>

#include "cli.h"

#define DASHED_TEXT	"put -- before a text that starts like that"

struct graphic_options graphic_options;

static _Noreturn void print_help(void)
{
	printf("Usage: auxtext %s %s\n%c%s.\n\n%s", command->name, command->usage,
	       toupper(command->summary[0]), command->summary + 1, command->help);
	flush_output();
	exit(EXIT_SUCCESS);
}

/* "-5 %" and "-- Total --" are texts, but "-" and "--" keep their meanings. */
static bool is_dashed_text(const char *word)
{
	if (word[0] != '-' || !word[1] || !strcmp(word, "--"))
		return false;

	return !isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

/* getopt_long(), with the dashes of such texts hidden from it. */
static int get_option(int argc, char **argv, const char *letters)
{
	char **hidden = must(calloc(argc, sizeof(*hidden)));
	size_t count = 0;
	int option;

	for (int i = 1; i < argc; i++) {
		if (is_dashed_text(argv[i])) {
			hidden[count++] = argv[i];
			argv[i][0] = ' ';
		}
	}

	option = getopt_long(argc, argv, letters, command->options, NULL);
	while (count--)
		hidden[count][0] = '-';
	free(hidden);
	return option;
}

/*
 * Reports a bad option. In the middle of a word such as -Sale, getopt_long() has not yet advanced
 * optind, so @last may be the valid word before the bad one.
 */
static _Noreturn void die_option(const char *last)
{
	bool is_long = !optopt;

	for (const struct option *o = command->options; o->name; o++)
		is_long |= o->val == optopt && !o->has_arg && !strncmp(last, "--", 2);

	if (is_long)
		die_usage("bad option '%s'; " DASHED_TEXT, last);
	die_usage("bad option '-%c'; " DASHED_TEXT, optopt);
}

/* Returns false for any option but --font and --size. */
static bool take_graphic_option(int option, const char *value)
{
	if (option == OPTION_FONT)
		graphic_options.font = value;
	else if (option == OPTION_SIZE)
		graphic_options.size = parse_size(value);
	return option == OPTION_FONT || option == OPTION_SIZE;
}

/* The val of the running command's next option, or 0. It deals with --help and mistakes. */
int next_option(int argc, char **argv)
{
	/* -h takes the rest of its word, so that "-half price" is an error and no call for help. */
	char letters[2 * 26 + 4] = ":h::";
	char *end = strchr(letters, '\0');
	int option;

	for (const struct option *o = command->options; o->name; o++) {
		if (!islower(o->val) || o->val == 'h')
			continue;
		*end++ = (char)o->val;
		if (o->has_arg)
			*end++ = ':';
	}

	do
		option = get_option(argc, argv, letters);
	while (take_graphic_option(option, optarg));

	if (option == 'h' && optarg)
		die_usage("bad option '-h%s'; " DASHED_TEXT, optarg);
	if (option == 'h')
		print_help();
	if (option == ':')
		die_usage("%s needs a value", argv[optind - 1]);
	if (option == '?')
		die_option(argv[optind - 1]);
	return option < 0 ? 0 : option;
}

/* Checks the number of arguments that are left after the options. */
void expect_arguments(int argc, char **argv, int least, int most)
{
	if (argc - optind < least)
		die_usage("an argument is missing");
	if (argc - optind > most)
		die_usage("'%s' is one argument too many", argv[optind + most]);
}

/* For a command whose only option is --device. */
const char *parse_device_only(int argc, char **argv)
{
	const char *device = NULL;

	while (next_option(argc, argv))
		device = optarg;
	return device;
}

unsigned int parse_number(const char *option, const char *text, unsigned int least,
			  unsigned int most)
{
	char *end;
	unsigned long long number = strtoull(text, &end, 10);

	if (!isdigit((unsigned char)*text) || *end || number < least || number > most)
		die_usage("%s takes a whole number from %u to %u, not '%s'", option, least, most,
			  text);
	return number;
}

unsigned int parse_size(const char *text)
{
	return parse_number("--size", text, 1, AUXTEXT_FONT_SIZE_MAX);
}

/* For --size COLUMNSxROWS. Whoever uses them checks that there is such a display. */
void parse_geometry(const char *text, unsigned int *columns, unsigned int *rows)
{
	char *end;

	if (fnmatch("[1-9]?([0-9])?([0-9])?([0-9])x[1-9]?([0-9])?([0-9])?([0-9])", text,
		    FNM_EXTMATCH))
		die_usage("--size takes the columns and the rows, as in 20x4, not '%s'", text);
	*columns = strtoul(text, &end, 10);
	*rows = strtoul(end + 1, NULL, 10);
}

/* The index of @text among @choices, which may have gaps. */
size_t parse_choice(const char *option, const char *text, const char *const *choices, size_t count)
{
	char list[128] = "";

	for (size_t i = 0; i < count; i++) {
		size_t used = strlen(list);

		if (!choices[i])
			continue;
		if (!strcmp(text, choices[i]))
			return i;
		snprintf(list + used, sizeof(list) - used, "%s%s", used ? "|" : "", choices[i]);
	}
	die_usage("%s takes %s, not '%s'", option, list, text);
}
