// SPDX-License-Identifier: GPL-2.0-or-later
#include "doctor.h"

static void check_config(void)
{
	size_t count;
	const struct config_line *lines = config_lines(&count);
	bool ours = false;

	for (size_t i = 0; i < count; i++) {
		const struct config_line *line = &lines[i];

		/* A dtparam= line belongs to the overlay before it. */
		if (starts_with(line->text, "dtoverlay="))
			ours = starts_with(line->text, "dtoverlay=auxtext-");
		if (!*line->lost)
			continue;

		report(ours && starts_with(line->text, "dt") ? VERDICT_PROBLEM : VERDICT_NOTE,
		       line->file, "line %u is longer than %d characters", line->number,
		       CONFIG_LINE_MAX);
		advise("The firmware ignores its end, '%s'.\n"
		       "An overlay's further parameters go on dtparam= lines after it.",
		       line->lost);
	}
}

static int run(int argc, char **argv)
{
	size_t found, problems;

	next_option(argc, argv);
	expect_arguments(argc, argv, 0, 0);

	read_config();
	check_config();
	found = check_devices();
	found += check_framebuffers();
	found += check_tree();
	if (!found && !count_problems()) {
		report(VERDICT_PROBLEM, "auxtext", "no display or font ROM is set up");
		advise("Run 'sudo auxtext setup', or add the overlay of each part as above.");
	}

	problems = count_problems();
	if (problems)
		complain("found %zu problem%s", problems, problems == 1 ? "" : "s");
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command cmd_doctor = {
	.name = "doctor",
	.summary = "find out why nothing shows",
	.usage = "",
	.help = "It checks config.txt, the overlays, buses, modules, UART and permissions, and\n"
		"tries each device without changing what it shows. It exits 0 if the parts that\n"
		"are set up are well. Run it as the user who has the trouble.\n"
		"\nExample:\n"
		"  auxtext doctor\n",
	.options = (const struct option[]){ END_OF_OPTIONS },
	.run = run,
};
