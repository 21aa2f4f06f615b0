// SPDX-License-Identifier: GPL-2.0-or-later
#include "cli.h"

static const struct command *const commands[] = {
	&cmd_setup, &cmd_list, &cmd_doctor, &cmd_print, &cmd_show, &cmd_clear, &cmd_get, &cmd_set,
	&cmd_scroll, &cmd_bar, &cmd_page, &cmd_load_font, &cmd_attach, &cmd_emulate, &cmd_virtual,
	&cmd_fonts, &cmd_glyph, &cmd_render, &cmd_dump,
};

const struct command *command;

static void print_help(FILE *out)
{
	fputs("Usage: auxtext COMMAND [OPTION...] [ARGUMENT...]\n"
	      "Text in any language on small displays, and glyphs from font ROMs.\n\n"
	      "Commands:\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-10s %s\n", commands[i]->name, commands[i]->summary);
	fputs("\nExamples:\n"
	      "  auxtext print -d vfd \"Καφές\" \"3,50 €\"\n"
	      "  auxtext glyph 美\n\n"
	      "'auxtext COMMAND --help' explains a command.\n"
	      "'auxtext --version' gives the version.\n"
	      "Exit status: 0 done, 1 failed, 2 wrong usage.\n", out);
}

static int run(int argc, char **argv)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(argv[0], commands[i]->name)) {
			command = commands[i];
			return command->run(argc, argv);
		}
	}

	if (argv[0][0] == '-')
		die_usage("the command comes first, before '%s'", argv[0]);
	die_usage("there is no command '%s'", argv[0]);
}

int main(int argc, char **argv)
{
	int status = EXIT_SUCCESS;

	/* So that a message is one write, and so one record of a log. */
	setvbuf(stderr, NULL, _IOLBF, 0);
	if (argc < 2) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	if (!strcmp(argv[1], "help") && argc > 2)
		status = run(2, (char *[]){ argv[2], "--help", NULL });
	else if (!strcmp(argv[1], "help") || !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h"))
		print_help(stdout);
	else if (!strcmp(argv[1], "--version"))
		printf("auxtext %s\n", auxtext_version());
	else
		status = run(argc - 1, argv + 1);

	flush_output();
	return status ? status : exit_status();
}
