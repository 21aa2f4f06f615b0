/* SPDX-License-Identifier: GPL-2.0 */
/* For the tests that play the host themselves. A failure ends the program. */
#ifndef SELFTESTS_WIRE_H
#define SELFTESTS_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <termios.h>

#define WIRE_RESET	0
#define WIRE_RS		1

/* Reads bytes such as "00 38" from *@hex, as far as they go, and returns how many. */
size_t wire_parse(const char **hex, uint8_t *bytes, size_t size);

/* Drives a line of the simulated GPIO controller. */
void wire_gpio(unsigned int line, bool level);

/* Makes a tty raw, with 8 data bits and the further control flags @flags. */
void wire_termios(int fd, speed_t speed, tcflag_t flags);

/* The monotonic clock, which the models' times are on too. */
long long wire_now_ns(void);

#endif /* SELFTESTS_WIRE_H */
