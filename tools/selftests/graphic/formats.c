// SPDX-License-Identifier: GPL-2.0
/*
 * The formats of vfb, as /dev/fb1. The SSD1306's glass shows the same text, and
 * says which dots are lit. vfb is left at 8 bits a dot.
 */
#include <auxtext.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../lib/model.h"

#define WIDTH		128
#define HEIGHT		64
#define PADDING		32	/* dots after each line */
#define HIDDEN		16	/* lines above the visible ones */
#define UNTOUCHED	0x5a
#define BYTES_MAX	((WIDTH + PADDING) * (HEIGHT + HIDDEN) * 4)

/* vfb's monochrome has 1 for black, and its 32 bits have alpha on top. */
static const struct format {
	unsigned int bits;
	uint8_t lit[4];
	uint8_t dark[4];
} formats[] = {
	{ 1, { 0 }, { 1 } },
	{ 16, { 0xff, 0xff }, { 0, 0 } },
	{ 24, { 0xff, 0xff, 0xff }, { 0, 0, 0 } },
	{ 32, { 0xff, 0xff, 0xff, 0xff }, { 0, 0, 0, 0xff } },
};

static const char *const rows[] = { "温度 21°C", "안녕" };
static int fb;

/* Returns the bytes of a line. */
static size_t set_mode(unsigned int bits, unsigned int width)
{
	struct fb_var_screeninfo var = {
		.xres = width, .xres_virtual = WIDTH + PADDING,
		.yres = HEIGHT, .yres_virtual = HEIGHT + HIDDEN, .yoffset = HIDDEN,
		.bits_per_pixel = bits,
	};
	struct fb_fix_screeninfo fix;

	if (ioctl(fb, FBIOPUT_VSCREENINFO, &var) || ioctl(fb, FBIOGET_FSCREENINFO, &fix))
		err(1, "%u bits", bits);
	return fix.line_length;
}

static struct auxtext_display *open_panel(void)
{
	struct auxtext_display *display = auxtext_display_open("/dev/fb1");

	if (!display)
		err(1, "/dev/fb1");
	return display;
}

static void expect_line(const struct format *format, const char *dots, uint8_t *line)
{
	size_t bytes = format->bits / 8;

	memset(line, 0, WIDTH * format->bits / 8);
	for (size_t x = 0; x < WIDTH; x++) {
		const uint8_t *value = dots[x] == '#' ? format->lit : format->dark;

		if (bytes)
			memcpy(&line[x * bytes], value, bytes);
		else
			line[x / 8] |= *value << x % 8;
	}
}

static void test_format(const struct format *format)
{
	static uint8_t expected[BYTES_MAX], actual[BYTES_MAX];
	size_t pitch = set_mode(format->bits, WIDTH), size = pitch * (HEIGHT + HIDDEN);
	struct auxtext_display *display = open_panel();
	const char *dots = model_read("oled", "dots");
	char *text;

	memset(expected, UNTOUCHED, size);
	if (pwrite(fb, expected, size, 0) != (ssize_t)size ||
	    auxtext_display_print(display, rows, ARRAY_SIZE(rows), AUXTEXT_ALIGN_START) ||
	    pread(fb, actual, size, 0) != (ssize_t)size)
		err(1, "%u bits", format->bits);

	for (size_t y = 0; y < HEIGHT; y++)
		expect_line(format, &dots[y * (WIDTH + 1)], &expected[(HIDDEN + y) * pitch]);
	ktap_ok(!memcmp(expected, actual, size),
		"at %u bits it draws the visible dots, and not the padding", format->bits);

	text = auxtext_display_read(display);
	ktap_str("温度 21°C|안녕||", text ? text_rows(text) : "", "and reads them back");
	free(text);
	auxtext_display_close(display);
}

static void test_new_mode(void)
{
	struct auxtext_display *display = open_panel();

	set_mode(16, WIDTH);
	ktap_int(0, auxtext_display_print(display, rows, 1, AUXTEXT_ALIGN_START),
		 "a handle follows a new depth");
	set_mode(16, WIDTH / 2);
	ktap_int(ESTALE, auxtext_display_print(display, rows, 1, AUXTEXT_ALIGN_START) ? errno : 0,
		 "and refuses a new size");
	auxtext_display_close(display);
}

/* Two updates that read, change and write the same lines at once would lose one. */
static void test_turns(void)
{
	int status = -1;
	pid_t child;

	fcntl(fb, F_SETLK, &(struct flock){ .l_type = F_WRLCK });
	child = fork();
	if (!child)
		_exit(!!auxtext_display_print_row(open_panel(), 0, "A", AUXTEXT_ALIGN_START));

	sleep(1);
	ktap_int(0, waitpid(child, &status, WNOHANG), "an update waits for another's lock");
	fcntl(fb, F_SETLK, &(struct flock){ .l_type = F_UNLCK });
	waitpid(child, &status, 0);
	ktap_int(0, status, "and then succeeds");
}

int main(void)
{
	fb = open("/dev/fb1", O_RDWR | O_CLOEXEC);
	if (fb < 0)
		err(1, "/dev/fb1");

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		test_format(&formats[i]);
	test_new_mode();
	test_turns();
	set_mode(8, WIDTH);
	return ktap_finish();
}
