// SPDX-License-Identifier: GPL-2.0
/* Usage: display-lifetimes TTY. Takes displays and the font ROM away while they are in use. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "lib/display.h"
#include "lib/model.h"
#include "lib/wire.h"

#define ROUNDS	100

struct part {
	const char *name;
	const char *driver;
	const char *device;
	const char *modules[2];	/* in the order of loading */
};

static const struct part lcd = {
	"lcd", "i2c/drivers/auxtext-st7032", "1-003e", { "auxtext-st7032", "auxtext-st7032-i2c" },
}, vfd = {
	"vfd", "serial/drivers/auxtext-vfd", "serial0-0", { "auxtext-vfd-serdev" },
}, rom = {
	"fontrom", "spi/drivers/auxtext-fontrom", "spi0.0", { "auxtext-fontrom" },
};

static const char *tty_name;
static int tty;

static void must(int error, const char *what)
{
	errno = error;
	if (error)
		err(1, "%s", what);
}

static int tell_driver(const struct part *part, const char *file)
{
	return bytes_to_file(text_printf("/sys/bus/%s/%s", part->driver, file), part->device,
			     strlen(part->device));
}

static void rebind(const struct part *part, bool back)
{
	must(tell_driver(part, back ? "bind" : "unbind"), part->name);
}

static void reload(const struct part *part, bool back)
{
	struct utsname system;

	uname(&system);
	for (size_t i = 0; i < ARRAY_SIZE(part->modules); i++) {
		char *name = text_printf("%s", part->modules[back ? i : 1 - i] ?: "");
		int file;

		if (*name && back) {
			file = open(text_printf("/lib/modules/%s/extra/%s.ko", system.release, name),
				    O_RDONLY | O_CLOEXEC);
			must(syscall(SYS_finit_module, file, "", 0) ? errno : 0, name);
			close(file);
		} else if (*name) {
			for (char *dash; (dash = strchr(name, '-'));)
				*dash = '_';
			must(syscall(SYS_delete_module, name, O_NONBLOCK) ? errno : 0, name);
		}
	}
}

static void hang_up(const struct part *part, bool back)
{
	if (back) {
		tty = display_open(tty_name, O_RDWR);
		wire_termios(tty, B9600, 0);
		must(ioctl(tty, TIOCSETD, &(int){ AUXTEXT_VFD_LDISC }) ? errno : 0, part->name);
	} else {
		must(ioctl(tty, TIOCVHANGUP) ? errno : 0, "hang-up");
		close(tty);
	}
}

struct user {
	pthread_t thread;
	int (*act)(int fd, unsigned int turn);
	int fd;
	int error;
};

static int write_text(int fd, unsigned int turn)
{
	return turn % 2 ? bytes_to_fd(fd, BYTES("\fĉ Жук")) : bytes_to_fd(fd, BYTES("\fŝ\033[L*"));
}

static int use_the_rest(int fd, unsigned int turn)
{
	struct auxtext_table table = { 0 };
	char text[8];

	poll(&(struct pollfd){ .fd = fd, .events = POLLOUT }, 1, -1);
	if (pread(fd, text, sizeof(text), 0) < 0 || fsync(fd) ||
	    ioctl(fd, turn % 2 ? AUXTEXT_REFRESH_IOCTL : AUXTEXT_SET_TABLE_IOCTL, &table))
		return errno;
	return 0;
}

static int set_attribute(int fd, unsigned int turn)
{
	return pwrite(fd, turn % 2 ? "3" : "4", 1, 0) < 0 ? errno : 0;
}

static void *use(void *data)
{
	struct user *user = data;

	for (unsigned int turn = 0; !user->error; turn++) {
		user->error = user->act(user->fd, turn);
		usleep(3000);
	}
	return NULL;
}

/* Returns whether every user ended with ENODEV. One that never wakes hangs the test. */
static bool remove_under_load(const struct part *part,
			      void (*change)(const struct part *part, bool back), useconds_t delay)
{
	const char *attribute = text_printf("/sys/class/auxtext/%s/%s", part->name,
					    part == &lcd ? "contrast" : "brightness");
	struct user users[] = {
		{ .act = write_text, .fd = display_open(part->name, O_WRONLY) },
		{ .act = use_the_rest, .fd = display_open(part->name, O_RDWR) },
		{ .act = set_attribute, .fd = open(attribute, O_WRONLY | O_CLOEXEC) },
	};
	bool told = true;

	for (size_t i = 0; i < ARRAY_SIZE(users); i++)
		pthread_create(&users[i].thread, NULL, use, &users[i]);
	usleep(delay);
	change(part, false);
	for (size_t i = 0; i < ARRAY_SIZE(users); i++) {
		pthread_join(users[i].thread, NULL);
		told &= users[i].error == ENODEV;
	}
	change(part, true);
	for (size_t i = 0; i < ARRAY_SIZE(users); i++) {
		told &= users[i].act(users[i].fd, 0) == ENODEV;
		close(users[i].fd);
	}
	return told;
}

static void churn(const struct part *part, void (*change)(const struct part *part, bool back),
		  const char *what)
{
	unsigned int round = 0;

	while (round < ROUNDS && remove_under_load(part, change, round * 397 % 30000))
		round++;
	ktap_int(ROUNDS, round, "%s: %s under load gives its open files ENODEV", part->name, what);
}

static void wakes_from_self_test(void)
{
	long long start = wire_now_ns();

	display_set("vfd", "self_test", "1");
	/* Whether a caller is stuck behind the self-test, which takes 20 s, is not a speed. */
	ktap_ok(remove_under_load(&vfd, rebind, 100000) && wire_now_ns() - start < 10000000000LL,
		"vfd: removal wakes the callers that wait for a self-test");
	sleep(21);
	/* The new driver could not know of the self-test. */
	model_take_violations(model_at("sim-uart0"));
}

static atomic_bool over;

static void *borrow(void *data)
{
	struct user *user = data;

	for (unsigned int turn = 0; !over && !user->error; turn++)
		user->error = write_text(user->fd, turn);
	return NULL;
}

static void rom_comes_and_goes(void (*change)(const struct part *part, bool back), const char *what)
{
	struct user users[] = {
		{ .fd = display_open("lcd", O_WRONLY) }, { .fd = display_open("vfd", O_WRONLY) },
	};

	over = false;
	for (size_t i = 0; i < ARRAY_SIZE(users); i++)
		pthread_create(&users[i].thread, NULL, borrow, &users[i]);
	for (unsigned int round = 0; round < 2 * ROUNDS; round++) {
		usleep(round * 97 % 3000);
		change(&rom, round % 2);
	}
	over = true;
	for (size_t i = 0; i < ARRAY_SIZE(users); i++) {
		pthread_join(users[i].thread, NULL);
		close(users[i].fd);
	}
	ktap_ok(!users[0].error && !users[1].error, "fontrom: %s fails no display's write", what);
}

/* Fails the first allocation of a probe, then the second, and so on until it has no more. */
static void probe_without_memory(const struct part *part)
{
	unsigned int nth = 0, failures = 0;
	bool reached;

	do {
		char number[16];
		int error;

		snprintf(number, sizeof(number), "%u", ++nth);
		rebind(part, false);
		must(bytes_to_file("/proc/thread-self/fail-nth", number, strlen(number)),
		     "fail-nth");
		error = tell_driver(part, "bind");
		reached = !strcmp(text_from_file("/proc/thread-self/fail-nth"), "0\n");
		bytes_to_file("/proc/thread-self/fail-nth", BYTES("0"));
		if (error)
			rebind(part, true);
		failures += !!error;
	} while (reached);
	printf("# %u allocations, of which %u stop the probe\n", nth - 1, failures);
	ktap_ok(failures > 3 && !access(text_printf("/dev/%s", part->name), F_OK),
		"%s: a probe recovers from each failed allocation", part->name);
}

int main(int argc, char **argv)
{
	const struct part attached = { .name = "vfd1" };

	if (argc != 2)
		errx(2, "usage: display-lifetimes TTY");
	tty_name = argv[1];

	churn(&lcd, rebind, "unbinding");
	churn(&lcd, reload, "unloading");
	churn(&vfd, rebind, "unbinding");
	churn(&vfd, reload, "unloading");
	hang_up(&attached, true);
	churn(&attached, hang_up, "hanging up");
	hang_up(&attached, false);
	wakes_from_self_test();

	rom_comes_and_goes(rebind, "unbinding");
	rom_comes_and_goes(reload, "unloading");
	probe_without_memory(&lcd);
	probe_without_memory(&vfd);
	probe_without_memory(&rom);

	display_put(display_open("lcd", O_WRONLY), "\fstill here");
	model_check(model_at("lcd@3e"), "still here|", "", 0, "works after all this");
	display_put(display_open("vfd", O_WRONLY), "\fstill here");
	model_check(model_at("sim-uart0"), "still here|", "", 0, "works after all this");
	return ktap_finish();
}
