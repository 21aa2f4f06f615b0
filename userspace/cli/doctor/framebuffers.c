// SPDX-License-Identifier: GPL-2.0-or-later
/* The framebuffers on I2C and SPI. A monitor's is none of doctor's business. */
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

#define GRAPHICS	"/sys/class/graphics"

/* A panel with room for 40 columns may well be meant for the console. */
#define CONSOLE_WIDTH	320

static size_t panels;

static bool is_panel(const char *name)
{
	char device[PATH_MAX];

	make_path(device, GRAPHICS "/%s/device", name);
	return leads_to(device, "subsystem", "/sys/bus/i2c") ||
	       leads_to(device, "subsystem", "/sys/bus/spi");
}

static enum verdict verdict_for(const char *name)
{
	char folder[PATH_MAX], size[32];

	read_property(make_path(folder, GRAPHICS "/%s", name), "virtual_size", size, sizeof(size));
	return strtoul(size, NULL, 10) < CONSOLE_WIDTH ? VERDICT_PROBLEM : VERDICT_NOTE;
}

/* Finds the folder of the framebuffer console, if that is bound. */
static bool find_console(char folder[PATH_MAX])
{
	bool found = false;
	glob_t consoles;

	if (glob("/sys/class/vtconsole/vtcon*", 0, NULL, &consoles))
		return false;

	for (size_t i = 0; i < consoles.gl_pathc && !found; i++) {
		char kind[64], bound[4];

		make_path(folder, "%s", consoles.gl_pathv[i]);
		read_property(folder, "name", kind, sizeof(kind));
		read_property(folder, "bind", bound, sizeof(bound));
		found = strstr(kind, "frame buffer") && bound[0] == '1';
	}
	globfree(&consoles);
	return found;
}

static bool has_terminal(const char *path, unsigned long index)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	struct fb_con2fbmap map = { .console = 1 };
	bool found = false;

	if (fd < 0)
		return false;

	for (; !found && !ioctl(fd, FBIOGET_CON2FBMAP, &map); map.console++)
		found = map.framebuffer == index;
	close(fd);
	return found;
}

/* DRM refuses this call while another program is its master. */
static bool is_held(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	uint32_t crtc = 0;
	bool held = fd >= 0 && ioctl(fd, FBIO_WAITFORVSYNC, &crtc) && errno == EBUSY;

	if (fd >= 0)
		close(fd);
	return held;
}

static void check_text(const char *name)
{
	struct auxtext_display *display = auxtext_display_open(name);

	if (!display) {
		report(verdict_for(name), name, "it cannot be drawn on");
		advise("'auxtext list' says why.");
		return;
	}

	/* Naming the size opens its fonts. */
	if (auxtext_display_set_font(display, NULL, 16) && errno == ERANGE) {
		report(verdict_for(name), name, "there is no font ROM and no font");
		advise("Run: sudo apt install fonts-unifont");
	} else {
		report(VERDICT_OK, name, "a framebuffer with room for %dx%u characters",
		       auxtext_display_get_columns(display), count_rows(display));
	}
	auxtext_display_close(display);
}

static void check_framebuffer(const char *name)
{
	char path[PATH_MAX], console[PATH_MAX];

	if (!is_panel(name))
		return;

	panels++;
	if (access(make_path(path, "/dev/%s", name), R_OK | W_OK)) {
		report(verdict_for(name), name, "you have no permission to use %s", path);
		advise("Run 'sudo usermod -aG video $USER', and log in again.");
	} else if (is_held(path)) {
		report(verdict_for(name), name,
		       "a desktop or another program holds it, so no text shows");
		advise("Boot to the console, which 'sudo raspi-config' can choose. Or put this line in\n"
		       "/etc/udev/rules.d/72-panel.rules and reboot, so that the desktop leaves it:\n"
		       "SUBSYSTEM==\"drm\", SUBSYSTEMS==\"i2c|spi\", ENV{ID_SEAT}=\"seat-panel\"");
	} else if (find_console(console) &&
		   has_terminal(path, strtoul(name + strlen("fb"), NULL, 10))) {
		report(verdict_for(name), name, "the console is bound to it, and draws over text");
		advise("Run: echo 0 | sudo tee %s/bind\n"
		       "To keep it off, add fbcon=map:9 to %s/cmdline.txt.\n"
		       "Either takes the console off a monitor too.", console, boot_folder());
	} else {
		check_text(name);
	}
}

size_t check_framebuffers(void)
{
	visit_list(must(auxtext_framebuffer_list()), check_framebuffer);
	return panels;
}
