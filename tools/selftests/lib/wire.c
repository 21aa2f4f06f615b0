// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "text.h"
#include "wire.h"

#define GPIO_LINES	8

size_t wire_parse(const char **hex, uint8_t *bytes, size_t size)
{
	size_t count;

	for (count = 0; count < size; count++) {
		char *end;
		unsigned long value = strtoul(*hex, &end, 16);

		if (end == *hex)
			break;
		bytes[count] = (uint8_t)value;
		*hex = end;
	}
	return count;
}

static int request_output(unsigned int line, bool level)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.num_lines = 1,
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT,
			.num_attrs = 1,
			.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
			.attrs[0].attr.values = level,
			.attrs[0].mask = 1,
		},
	};
	glob_t found;
	int chip;

	if (glob("/sys/devices/platform/sim-gpio/gpiochip*", 0, NULL, &found))
		errx(1, "no simulated GPIO controller");
	chip = open(text_printf("/dev/%s", basename(found.gl_pathv[0])), O_RDWR | O_CLOEXEC);
	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "GPIO line %u", line);
	close(chip);
	globfree(&found);
	return request.fd;
}

void wire_gpio(unsigned int line, bool level)
{
	static int lines[GPIO_LINES];
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	if (!lines[line])
		lines[line] = request_output(line, level);
	else if (ioctl(lines[line], GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "GPIO line %u", line);
}

void wire_termios(int fd, speed_t speed, tcflag_t flags)
{
	struct termios termios = { .c_cflag = CS8 | CREAD | CLOCAL | flags, .c_cc[VMIN] = 1 };

	if (cfsetspeed(&termios, speed) || tcsetattr(fd, TCSANOW, &termios))
		err(1, "tcsetattr");
}

long long wire_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}
