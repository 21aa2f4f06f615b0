// SPDX-License-Identifier: GPL-2.0-or-later
/* Trying each display and font ROM that has a driver. */
#include <glob.h>
#include <grp.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "doctor.h"

#define DISPLAYS	"/sys/class/auxtext"
#define CHARLCD		"/sys/class/misc/lcd"

/* Every chip starts with a font, so this much holds dots and gaps. */
#define ROM_SAMPLE	4096

/* Settings that make a working display look broken. */
static const struct {
	const char *name;
	const char *value;
	const char *effect;
	const char *remedy;
} odd_settings[] = {
	{ "contrast", "0", "so the glass may look blank", "32" },
	{ "encoding", "raw", "so UTF-8 from echo is garbled", "utf-8" },
	{ "encoding", "latin-1", "so UTF-8 from echo is garbled", "utf-8" },
	{ "encoding", "hd44780", "so UTF-8 from echo is garbled", "utf-8" },
};

static void advise_access(const struct stat *status, mode_t needed)
{
	const struct group *group = getgrgid(status->st_gid);

	if (status->st_gid && group && (status->st_mode & needed) == needed)
		advise("Run 'sudo usermod -aG %s $USER', and log in again.", group->gr_name);
	else
		advise("Use sudo, or add the udev rule with 'sudo make install' and reboot.");
}

/* Mainline's charlcd names its node lcd too. @device is the other one's folder in sysfs. */
static void report_rival(enum verdict verdict, const char *name, const char *finding,
			 const char *device)
{
	char target[PATH_MAX];
	const char *driver = link_name(device, "device/driver", target);

	if (!driver)
		driver = leads_to(device, ".", CHARLCD) ? "charlcd" : "unknown";
	report(verdict, name, "another driver (%s) %s /dev/%s", driver, finding, name);
	advise("Take its overlay, such as hd44780-lcd, out of %s/config.txt, or\n"
	       "blacklist its module. Then reboot.", boot_folder());
}

/* @folder is the device's in sysfs. */
static bool check_node(const char *name, const char *folder, bool writes)
{
	char path[PATH_MAX], number[PATH_MAX];
	struct stat status;

	if (stat(make_path(path, "/dev/%s", name), &status) || !S_ISCHR(status.st_mode)) {
		report(VERDICT_PROBLEM, name, "%s is missing, or is a plain file", path);
		advise("A write before the driver loads leaves such a file. Remove it, then\n"
		       "reboot. A container needs the device passed in.");
		return false;
	}

	make_path(number, "/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
	if (!leads_to(number, ".", folder)) {
		report_rival(VERDICT_PROBLEM, name, "holds", number);
		return false;
	}
	if (!strcmp(name, "lcd") && exists(CHARLCD, "."))
		report_rival(VERDICT_PROBLEM, name, "may at any boot take", CHARLCD);

	if (access(path, writes ? R_OK | W_OK : R_OK)) {
		report(VERDICT_PROBLEM, name, "you have no permission to use %s", path);
		advise_access(&status, writes ? S_IRGRP | S_IWGRP : S_IRGRP);
		return false;
	}
	return true;
}

static void report_error(const char *name)
{
	char device[PATH_MAX];

	if (errno == ENXIO || errno == EREMOTEIO) {
		report_no_ack(name, make_path(device, DISPLAYS "/%s/device", name));
	} else {
		report(VERDICT_PROBLEM, name, "its bus fails: %s", strerror(errno));
		advise("Check its wires and supply, and read 'sudo dmesg'.");
	}
}

static void check_settings(const struct auxtext_display *display, const char *name)
{
	char path[PATH_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(odd_settings); i++) {
		char *value = auxtext_display_get_setting(display, odd_settings[i].name);

		if (value && !strcmp(value, odd_settings[i].value)) {
			report(VERDICT_NOTE, name, "%s is %s, %s", odd_settings[i].name, value,
			       odd_settings[i].effect);
			advise("Run: auxtext set -d %s %s %s", name, odd_settings[i].name,
			       odd_settings[i].remedy);
		}
		free(value);
	}

	if (access(make_path(path, DISPLAYS "/%s/mode", name), W_OK))
		report(VERDICT_NOTE, name, "'auxtext set' needs sudo");
}

static bool has_status(const struct auxtext_display *display, const char *wanted)
{
	char *status = auxtext_display_get_setting(display, "status");
	bool same = status && !strcmp(status, wanted);

	free(status);
	return same;
}

/* Gives the folder in /proc of a process that holds the wire through @path. */
static bool find_holder(const char *path, char folder[PATH_MAX])
{
	char target[PATH_MAX], info[256];
	bool found = false;
	glob_t files;

	if (glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files))
		return false;

	for (size_t i = 0; i < files.gl_pathc && !found; i++) {
		char *file = files.gl_pathv[i], *number = strrchr(file, '/') + 1;

		if (!realpath(file, target) || strcmp(target, path) != 0)
			continue;
		make_path(folder, "%.*s", (int)(number - file - strlen("/fd/")), file);
		read_property(folder, make_path(target, "fdinfo/%s", number), info, sizeof(info));
		found = strstr(info, "holds-wire:\t1");
	}
	globfree(&files);
	return found;
}

static void report_busy(const char *name)
{
	char raw[PATH_MAX], folder[PATH_MAX], program[32], state[512];

	if (!find_holder(make_path(raw, "/dev/%s-raw", name), folder)) {
		report(VERDICT_NOTE, name, "text waits for a self-test, or for bytes from %s", raw);
		advise("A self-test takes 22 s. If this lasts longer, 'sudo auxtext doctor' names\n"
		       "the program that holds the wire.");
		return;
	}

	read_property(folder, "comm", program, sizeof(program));
	read_property(folder, "status", state, sizeof(state));
	report(VERDICT_PROBLEM, name, "text waits, since %.*s (process %s)%s has %s open",
	       (int)strcspn(program, "\n"), program, folder + strlen("/proc/"),
	       strstr(state, "State:\tT") ? ", which is stopped," : "", raw);
	advise("That is normal while a receipt prints. If it lasts, end that program.");
}

static void check_display(const char *name)
{
	bool vfd = !strncmp(name, "vfd", 3);
	struct auxtext_display *display;
	char folder[PATH_MAX];

	check_attached_port(name, make_path(folder, DISPLAYS "/%s", name));
	if (!check_node(name, folder, true))
		return;

	/* A refresh gets no answer from a VFD, and would wipe what came through its raw node. */
	display = auxtext_display_open(name);
	if (display && has_status(display, "busy")) {
		report_busy(name);
	} else if (!display ||
		   ((!vfd || has_status(display, "error")) && auxtext_display_refresh(display))) {
		report_error(name);
	} else {
		report(VERDICT_OK, name, "updates reach the %s with no error",
		       auxtext_display_get_model(display));
		if (vfd)
			advise("A VFD never answers. If it stays dark or garbled, check its\n"
			       "supply, RS-232 converter, and baud rate and parity jumpers.");
		check_settings(display, name);
	}
	auxtext_display_close(display);
}

static void check_fonts(const struct auxtext_rom *rom, const char *name)
{
	size_t count = auxtext_rom_get_font_count(rom), unmapped = 0;

	for (size_t i = 0; i < count; i++) {
		const struct auxtext_font *font = auxtext_rom_get_font(rom, i);

		unmapped += !auxtext_font_has_unicode(font) &&
			    strcmp(auxtext_font_get_encoding(font), "chip") != 0;
	}

	report(VERDICT_OK, name, "the %s answers, with %zu fonts", auxtext_rom_get_model(rom),
	       count);
	if (unmapped) {
		report(VERDICT_NOTE, name, "%zu of its fonts cannot be looked up by Unicode",
		       unmapped);
		advise("The kernel lacks NLS modules, which 'sudo dmesg | grep nls_' names.");
	}
}

static void report_look_alike(const struct auxtext_rom *rom, const char *name)
{
	char folder[PATH_MAX], model[NAME_MAX];

	report(VERDICT_PROBLEM, name, "its contents do not look like those of the %s",
	       auxtext_rom_get_model(rom));
	read_property(make_path(folder, "/sys/class/misc/%s", name), "detected_model", model,
		      sizeof(model));
	model[strcspn(model, "\n")] = '\0';
	if (*model && strcmp(model, "unknown") != 0)
		advise("They fit the %s. Give the overlay chip=%s, and reboot.", model, model);
	else
		advise("Check the overlay's chip= against the part, or try a lower speed=.");
}

static void check_rom(const char *name)
{
	uint8_t sample[ROM_SAMPLE];
	struct auxtext_rom *rom;
	char folder[PATH_MAX];

	if (!check_node(name, make_path(folder, "/sys/class/misc/%s", name), false))
		return;

	rom = auxtext_rom_open(name);
	if (!rom || auxtext_rom_read(rom, 0, sample, sizeof(sample))) {
		report_error(name);
	} else if (!memcmp(sample, sample + 1, sizeof(sample) - 1)) {
		report(VERDICT_PROBLEM, name, "the ROM is blank or absent: it reads all %02Xh",
		       sample[0]);
		advise(BLANK_ROM_ADVICE);
	} else if (auxtext_rom_is_mismatched(rom)) {
		report_look_alike(rom, name);
	} else {
		check_fonts(rom, name);
	}
	auxtext_rom_close(rom);
}

static bool check_virtual(const char *path)
{
	struct auxtext_display *display = is_virtual(path) ? auxtext_display_open(path) : NULL;

	if (display) {
		report(VERDICT_OK, path, "AUXTEXT_DISPLAY names this virtual display");
	} else if (is_virtual(path)) {
		report(VERDICT_PROBLEM, path, "AUXTEXT_DISPLAY names it, but it does not answer");
		advise("Start it again with 'auxtext virtual', or unset AUXTEXT_DISPLAY.");
	}
	auxtext_display_close(display);
	return is_virtual(path);
}

size_t check_devices(void)
{
	size_t count = visit_list(must(auxtext_display_list()), check_display);

	count += check_virtual(choose_device(NULL));
	if (exists(CHARLCD, ".") && !exists(DISPLAYS, "lcd"))
		report_rival(VERDICT_NOTE, "lcd", "holds", CHARLCD);

	return count + visit_list(must(auxtext_rom_list()), check_rom);
}
