// SPDX-License-Identifier: GPL-2.0-or-later
/* The commands get and set. */
#include "saved.h"

/* Only for messages: the driver decides which settings and values exist. */
static const struct {
	const char *name;
	const char *values;
} hints[] = {
	{ "mode", "clip, wrap, scroll or ticker" },
	{ "encoding", "utf-8, latin-1, hd44780 or raw" },
	{ "refresh_ms", "0 for never, or a time in milliseconds up to 86400000" },
	{ "idle_ms", "0 for never, or a time in milliseconds up to 86400000" },
	{ "at_shutdown", "keep, clear or off" },
	{ "backlight", "0 or 1" },
	{ "contrast", "0 to 63" },
	{ "double_height", "0 or 1" },
	{ "icons", "16 hexadecimal values from 00 to 1f, as one argument" },
	{ "brightness", "1 to 4" },
	{ "blink_ms", "0, or a time in milliseconds up to 3302" },
	{ "annunciators", "a hexadecimal mask up to fffff" },
	{ "hardware_scroll", "0, 1 or 2" },
	{ "self_test", "1" },
};

static const char *values_of(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(name, hints[i].name))
			return hints[i].values;
	return "what 'man auxtext' lists";
}

static _Noreturn void die_value(const struct auxtext_display *display, const char *name,
				const char *value)
{
	const char *device = auxtext_display_get_name(display);
	char *most = NULL;

	/* That limit differs from model to model. */
	if (!strcmp(name, "blink_ms"))
		most = auxtext_display_get_setting(display, "blink_max_ms");
	if (most)
		die("%s: %s cannot be '%s'; it takes 0, or a time in milliseconds up to %s", device,
		    name, value, most);
	die("%s: %s cannot be '%s'; it takes %s", device, name, value, values_of(name));
}

static _Noreturn void die_setting(const struct auxtext_display *display, const char *name)
{
	const char *device = auxtext_display_get_name(display);

	if (errno == ENOENT) {
		const char *names = join_list(must(auxtext_display_list_settings(display)));

		die("%s: no setting '%s'; it has: %s", device, name, *names ? names : "none");
	}
	if (errno == ENODATA)
		die("%s: %s has no value to read; use 'auxtext set'", device, name);
	if (errno == EROFS)
		die("%s: %s is read-only, and cannot be set", device, name);
	die_display(display);
}

static void print_all(const struct auxtext_display *display)
{
	char **names = must(auxtext_display_list_settings(display));

	for (char **name = names; *name; name++) {
		char *value = auxtext_display_get_setting(display, *name);

		if (value)
			printf("%s=%s\n", *name, value);
		else if (errno != ENODATA)
			die_setting(display, *name);
		free(value);
	}
	free(names);
}

static int run_get(int argc, char **argv)
{
	const char *device = parse_device_only(argc, argv);
	struct auxtext_display *display;

	expect_arguments(argc, argv, 0, 1);
	display = open_display(device);
	if (optind < argc) {
		char *value = auxtext_display_get_setting(display, argv[optind]);

		if (!value)
			die_setting(display, argv[optind]);
		puts(value);
		free(value);
	} else {
		print_all(display);
	}

	auxtext_display_close(display);
	return EXIT_SUCCESS;
}

/* A framebuffer's number may change at the next boot, so its settings are saved as "panel". */
static const char *saved_as(const char *name)
{
	return starts_with(name, "fb") ? "panel" : name;
}

static void set(struct auxtext_display *display, const char *name, const char *value, bool save)
{
	char *kept = save ? auxtext_display_get_setting(display, name) : NULL;

	if (save && !kept && errno == ENODATA)
		die("%s is an action, so it has no value to save", name);
	free(kept);

	if (auxtext_display_set_setting(display, name, value)) {
		if (errno == EINVAL)
			die_value(display, name, value);
		die_setting(display, name);
	}
	if (!save)
		return;

	/* Save the value as the driver spells it, which is always one line. */
	kept = auxtext_display_get_setting(display, name);
	if (!kept)
		die_setting(display, name);
	save_setting(saved_as(auxtext_display_get_name(display)), name, kept);
	free(kept);
}

static int run_set(int argc, char **argv)
{
	int option, action = 0, count, status = EXIT_SUCCESS;
	struct auxtext_display *display;
	const char *device = NULL;

	while ((option = next_option(argc, argv))) {
		if (option == 'd')
			device = optarg;
		else if (action && action != option)
			die_usage("give only one of --save, --forget and --restore");
		else
			action = option;
	}
	count = action == 'R' ? 0 : action == 'F' ? 1 : 2;
	expect_arguments(argc, argv, count, count);

	if (action && is_virtual(choose_device(device)))
		die("%s: a virtual display has no saved settings", choose_device(device));

	/* Do not open the display: its saved settings exist even while it is unplugged. */
	if (action == 'F' && device && !strchr(device, '/')) {
		save_setting(saved_as(device), argv[optind], NULL);
		return status;
	}

	display = open_display(device);
	if (action == 'R')
		status = restore_settings(display, saved_as(auxtext_display_get_name(display)));
	else if (action == 'F')
		save_setting(saved_as(auxtext_display_get_name(display)), argv[optind], NULL);
	else
		set(display, argv[optind], argv[optind + 1], action == 'S');
	auxtext_display_close(display);
	return status;
}

const struct command cmd_get = {
	.name = "get",
	.summary = "print a setting, or all of them",
	.usage = "[-d DEVICE] [NAME]",
	.help = DISPLAY_HELP
		"\nExamples:\n"
		"  auxtext get -d lcd contrast\n"
		"  auxtext get -d vfd\n",
	.options = (const struct option[]){ DEVICE_OPTION, END_OF_OPTIONS },
	.run = run_get,
};

const struct command cmd_set = {
	.name = "set",
	.summary = "change a setting",
	.usage = "[-d DEVICE] [--save] NAME VALUE | --forget NAME | --restore",
	.help = "'auxtext get' lists a display's settings, and 'man auxtext' their values.\n\n"
		DISPLAY_HELP
		"      --save           also keep it in /etc/auxtext, for each boot and replugging\n"
		"      --forget         take a setting out of that file again\n"
		"      --restore        apply that file now, as udev does when the display appears\n"
		"\nExamples:\n"
		"  auxtext set -d lcd contrast 40\n"
		"  sudo auxtext set -d vfd --save mode scroll\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		{ "save", no_argument, NULL, 'S' },
		{ "forget", no_argument, NULL, 'F' },
		{ "restore", no_argument, NULL, 'R' },
		END_OF_OPTIONS
	},
	.run = run_set,
};
