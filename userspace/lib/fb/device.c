// SPDX-License-Identifier: LGPL-2.1-or-later
/* The way to one of the kernel's framebuffers. */
#include <ctype.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "fb.h"

/* Every user can write there, a boot empties it, and unlike /dev/shm a logout does not. */
#define RECORD_PATH	"/run/lock/auxtext-%s"

static int is_framebuffer(const struct dirent *entry)
{
	return !fnmatch("fb+([0-9])", entry->d_name, FNM_EXTMATCH);
}

char **auxtext_framebuffer_list(void)
{
	return ax_list("/sys/class/graphics", is_framebuffer);
}

/* The name of the one framebuffer on I2C or SPI, to free(). ENOENT or ENOTUNIQ otherwise. */
char *ax_find_panel(void)
{
	char **names = auxtext_framebuffer_list(), *found = NULL;
	size_t count = 0;

	if (!names)
		return NULL;
	for (char **name = names; *name; name++)
		if (ax_is_panel(*name) && !count++)
			found = *name;
	found = count == 1 ? strdup(found) : ax_fail_null(count ? ENOTUNIQ : ENOENT);
	free(names);
	return found;
}

static int get_mode(int fd, struct fb_fix_screeninfo *fix, struct fb_var_screeninfo *var)
{
	if (ioctl(fd, FBIOGET_FSCREENINFO, fix) || ioctl(fd, FBIOGET_VSCREENINFO, var))
		return ax_fail(errno == ENODEV ? ENODEV : ENOTTY);
	return 0;
}

char *auxtext_framebuffer_get_format(const char *device)
{
	int fd = device ? ax_open(device, auxtext_framebuffer_list, O_RDONLY) : ax_fail(ENOENT);
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	int result;

	if (fd < 0)
		return NULL;

	result = get_mode(fd, &fix, &var);
	ax_close(fd);
	return result ? NULL : ax_format_name(&fix, &var);
}

/* A framebuffer is most often the monitor's, so it has to be named. */
static int fb_open(struct auxtext_display *display, const char *device)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	struct stat node;

	if (!device)
		return ax_fail(ENOTTY);
	if (ax_open_node(display, device, auxtext_framebuffer_list) || fstat(display->fd, &node) ||
	    get_mode(display->fd, &fix, &var))
		return -1;

	display->backend = &ax_fb_backend;
	snprintf(display->info.name, sizeof(display->info.name), "fb%u", minor(node.st_rdev));
	if (ax_is_panel(display->info.name))
		display->info.capabilities = AUXTEXT_CAP_BACKLIGHT;
	/* One word in lower case, like the other models. */
	for (size_t i = 0; i < sizeof(fix.id) && fix.id[i]; i++)
		display->info.model[i] = (char)(fix.id[i] == ' ' ? '-' : tolower(fix.id[i] & 0x7f));
	return 0;
}

static bool says(const char *folder, const char *name, const char *wanted)
{
	char path[PATH_MAX], value[AX_SETTING_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return ax_read_attribute(path, value) > 0 && !strcmp(value, wanted);
}

/* Whether a connector of a DRM driver is lit. Without sysfs, whether this handle lit it. */
static bool is_lit(const struct auxtext_display *display)
{
	char pattern[PATH_MAX];
	bool lit = false;
	glob_t connectors;

	snprintf(pattern, sizeof(pattern), "/sys/class/graphics/%s/device/drm/card*/card*-*",
		 display->info.name);
	if (glob(pattern, 0, NULL, &connectors))
		return display->fb->unblanked;

	for (size_t i = 0; i < connectors.gl_pathc; i++)
		lit |= says(connectors.gl_pathv[i], "enabled", "enabled") &&
		       says(connectors.gl_pathv[i], "dpms", "On");
	globfree(&connectors);
	return lit;
}

/*
 * Makes the driver send its memory now, and switches the panel on unless it is to stay @dark.
 * fsync() fails with EINVAL where there is nothing to send. DRM sends a whole frame at each
 * unblanking, so a lit panel is left alone. The first time it does so before the chip is set up,
 * so this returns 1 to have the caller write everything again.
 */
static int flush(const struct auxtext_display *display, bool dark)
{
	struct fb_fix_screeninfo fix;
	uint32_t crtc = 0;
	bool drm;

	if ((fsync(display->fd) && errno != EINVAL) ||
	    ioctl(display->fd, FBIOGET_FSCREENINFO, &fix))
		return -1;

	/* No other call tells that a desktop has the panel, and that nothing reaches the glass. */
	drm = ax_is_drm(&fix);
	if (drm && ioctl(display->fd, FBIO_WAITFORVSYNC, &crtc) && errno == EBUSY)
		return -1;
	if (dark || (drm ? is_lit(display) : display->fb->unblanked))
		return 0;

	/* Not every driver can blank. */
	ioctl(display->fd, FBIOBLANK, FB_BLANK_UNBLANK);
	display->fb->unblanked = true;
	return drm;
}

/* The folder is open to all, so the file must come from someone who may draw on the panel. */
static bool is_trusted(const struct stat *file, const struct stat *device)
{
	if (!S_ISREG(file->st_mode) || file->st_nlink != 1)
		return false;
	if (!file->st_uid || file->st_uid == geteuid() || file->st_uid == device->st_uid)
		return true;
	return (device->st_mode & S_IWOTH) ||
	       ((device->st_mode & S_IWGRP) && file->st_gid == device->st_gid);
}

/* The file is open to the same users as the panel. Only its owner and root can see to that. */
static void copy_permissions(int fd, const struct stat *device)
{
	mode_t mode = (device->st_mode & 0066) | S_IRUSR | S_IWUSR;

	if (fchown(fd, geteuid() ? (uid_t)-1 : device->st_uid, device->st_gid))
		mode = (mode & ~S_IRWXG) | (mode & S_IRWXO) << 3;
	fchmod(fd, mode);
}

static int open_trusted(const char *path, int access, const struct stat *device)
{
	int fd = open(path, access | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
	struct stat file;

	if (fd >= 0 && (fstat(fd, &file) || !is_trusted(&file, device))) {
		close(fd);
		return -1;
	}
	return fd;
}

/* If someone else has taken the record's name, it gets a random ending. */
static int open_renamed(const char *path, int access, const struct stat *device)
{
	char other[PATH_MAX + sizeof(".XXXXXX")];
	glob_t found;
	int fd = -1;

	snprintf(other, sizeof(other), "%s.*", path);
	if (!glob(other, 0, NULL, &found))
		for (size_t i = 0; i < found.gl_pathc && fd < 0; i++)
			fd = open_trusted(found.gl_pathv[i], access, device);
	globfree(&found);
	if (fd >= 0 || access != O_WRONLY)
		return fd;

	fd = open(path, O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
	snprintf(other, sizeof(other), "%s.XXXXXX", path);
	return fd < 0 ? mkostemp(other, O_CLOEXEC) : fd;
}

static int open_record(const struct auxtext_display *display, int access)
{
	char path[PATH_MAX];
	struct stat device;
	int fd;

	if (fstat(display->fd, &device))
		return -1;

	snprintf(path, sizeof(path), RECORD_PATH, display->info.name);
	fd = open_trusted(path, access, &device);
	if (fd < 0)
		fd = open_renamed(path, access, &device);
	if (fd >= 0 && access == O_WRONLY)
		copy_permissions(fd, &device);
	return fd;
}

const struct ax_transport ax_fb_transport = {
	.open = fb_open,
	.control = ax_control_node,
	.flush = flush,
	.open_record = open_record,
	.list_settings = ax_fb_list_settings,
	.get_setting = ax_fb_get_setting,
	.set_setting = ax_fb_set_setting,
};
