// SPDX-License-Identifier: GPL-2.0
/* Suspends a port's output, and leaves it so. */
#include <err.h>
#include <fcntl.h>
#include <termios.h>

int main(int argc, char **argv)
{
	if (argc != 2 || tcflow(open(argv[1], O_RDWR | O_NOCTTY), TCOOFF))
		err(1, "cannot suspend the port");
	return 0;
}
