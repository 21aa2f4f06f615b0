// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "driver.h"
#include "text.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"
#define FAIL_NTH	"/proc/self/fail-nth"

int driver_bind(const char *driver, const char *device, bool bound)
{
	return bytes_to_file(text_printf("/sys/bus/%s/%s", driver, bound ? "bind" : "unbind"),
			     device, strlen(device));
}

int driver_load(const char *module, bool loaded)
{
	char *name = text_printf("%s", module);
	struct utsname system;
	int file, error;

	if (!loaded) {
		for (char *dash; (dash = strchr(name, '-'));)
			*dash = '_';
		return syscall(SYS_delete_module, name, O_NONBLOCK) ? errno : 0;
	}
	uname(&system);
	file = open(text_printf("/lib/modules/%s/extra/%s.ko", system.release, name),
		    O_RDONLY | O_CLOEXEC);
	if (file < 0)
		return errno;
	error = syscall(SYS_finit_module, file, "", 0) ? errno : 0;
	close(file);
	return error;
}

void driver_probe_without_memory(const char *node, int (*bind)(bool bound))
{
	int fail_nth = open(FAIL_NTH, O_RDWR | O_CLOEXEC);
	unsigned int nth = 0, failed = 0;
	bool consistent = true;
	char left[16] = "0";

	if (fail_nth < 0) {
		printf("# %s: this kernel cannot fail allocations\n", node);
		return;
	}
	if (bytes_to_file(FAILSLAB "ignore-gfp-wait", BYTES("N")) ||
	    bytes_to_file(FAILSLAB "verbose", BYTES("0")))
		errx(1, "cannot set up failslab");

	while (left[0] == '0') {
		bool bound;

		bind(false);
		dprintf(fail_nth, "%u", ++nth);
		bound = !bind(true);
		if (pread(fail_nth, left, sizeof(left), 0) <= 0 || bytes_to_fd(fail_nth, BYTES("0")))
			err(1, FAIL_NTH);
		failed += !bound;
		consistent &= bound || access(node, F_OK);
	}
	printf("# %u allocations, of which %u stop the probe\n", nth - 1, failed);
	ktap_ok(consistent && failed > 10 && !access(node, F_OK),
		"%s: the probe survives a failure of each allocation", node);
	close(fail_nth);
}
