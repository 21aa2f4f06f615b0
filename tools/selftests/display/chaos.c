// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: display-chaos ROUNDS
 *
 * In each round, processes send text, raw bytes and receipts and change settings, amid faults,
 * kills and unbinding. Once that stops, the glass must come to equal the screen by itself.
 */
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"
#include "../lib/pole.h"
#include "../lib/walk.h"

#define ACTORS		6
#define EVENTS		12

/* The default refresh_ms, after a self-test or a receipt that emulate has to give up. */
#define SETTLE_S	70

static const char *const names[] = { "lcd", "vfd" };

/* Any error is allowed here, since the display may be gone or failing. */
static void put(const char *path, int flags, const char *text)
{
	int fd = open(path, O_WRONLY | O_NOCTTY | flags);

	bytes_to_fd(fd, text, strlen(text));
	close(fd);
}

static int random_mode(struct walk *walk)
{
	return walk_random(walk, 2) ? O_NONBLOCK : 0;
}

static void write_text(struct walk *walk)
{
	put(text_printf("/dev/%s", names[walk_random(walk, 2)]), random_mode(walk),
	    text_printf("%sItem %u\n%s", walk_random(walk, 3) ? "\f" : "\033[H",
			walk_random(walk, 1000), walk_random(walk, 2) ? "Total" : ""));
}

static void write_receipt(struct walk *walk)
{
	int fd = open("/dev/vfd-raw", O_WRONLY | random_mode(walk));

	bytes_to_fd(fd, BYTES("\033=\1"));
	for (unsigned int lines = walk_random(walk, 8); lines; lines--) {
		bytes_to_fd(fd, BYTES("Coffee                  3.50\n"));
		usleep(walk_random(walk, 50000));
	}
	if (walk_random(walk, 3))
		bytes_to_fd(fd, BYTES("\033=\2"));
	close(fd);
}

static void write_raw(struct walk *walk)
{
	put("/dev/vfd-raw", random_mode(walk), "\033=\2\fraw bytes");
}

static void write_to_port(struct walk *walk)
{
	static const char *const streams[] = {
		"\033=\2\fFrom the till", "\033=\1Receipt\n\033=\2", "\033=\1\20\4\1",
		"\033=\1\035v0\1\1\1\1\1half a picture",
	};

	put(POLE_PORT, O_NONBLOCK, streams[walk_random(walk, ARRAY_SIZE(streams))]);
}

static void change_setting(struct walk *walk)
{
	static const char *const settings[][2] = {
		{ "idle_ms", "30" }, { "idle_ms", "0" }, { "brightness", "2" }, { "contrast", "40" },
		{ "at_shutdown", "off" }, { "at_shutdown", "clear" },
	};
	const char *const *setting = settings[walk_random(walk, ARRAY_SIZE(settings))];

	put(text_printf("/sys/class/auxtext/%s/%s", names[walk_random(walk, 2)], setting[0]), 0,
	    setting[1]);
}

static pid_t start_actor(struct walk *walk, bool with_raw)
{
	static void (*const acts[])(struct walk *walk) = {
		write_text, write_text, write_receipt, write_to_port, change_setting, write_raw,
	};
	struct walk own = { .seed = 1 + walk_random(walk, 1000000) };
	pid_t pid = fork();

	if (pid)
		return pid;
	for (;;) {
		acts[walk_random(&own, ARRAY_SIZE(acts) - !with_raw)](&own);
		usleep(walk_random(&own, 100000));
	}
}

/* It holds the raw node open, so every other run leaves that to the actors. */
static pid_t start_emulate(struct walk *walk)
{
	const char *printer = walk_random(walk, 2) ? "/dev/vfd-raw" : "/dev/null";
	pid_t pid = fork();

	if (pid)
		return pid;
	dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
	execlp("auxtext", "auxtext", "emulate", "-d", "vfd", "--printer", printer, POLE_PORT, NULL);
	_exit(EXIT_FAILURE);
}

static void end(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

static void upset(struct walk *walk, pid_t *actors, pid_t *emulate, bool with_raw)
{
	const char *name = names[walk_random(walk, 2)];
	pid_t *actor = &actors[walk_random(walk, ACTORS)];

	switch (walk_random(walk, 8)) {
	case 0:
		model_fault(name, "fail-at %u %u", 1 + walk_random(walk, 80), 1 + walk_random(walk, 4));
		break;
	case 1:
		model_fault(name, "power-cycle");
		break;
	case 2:
		if (display_rebind(name, name, "none"))
			errx(1, "%s does not bind again", name);
		break;
	case 3:
		end(*emulate);
		*emulate = start_emulate(walk);
		break;
	case 4:
		kill(*actor, SIGSTOP);
		break;
	default:
		end(*actor);
		*actor = start_actor(walk, with_raw);
		break;
	}
}

static bool is_right(const char *name, unsigned int round)
{
	const char *screen = display_rows(name), *glass = model_rows(name);
	const char *status = display_get(name, "status");

	/* The kills have cut raw commands short, which is no fault of the driver's. */
	model_take_violations(name);
	if (!strcmp(screen, glass) && !strcmp(status, "ok"))
		return true;
	printf("# round %u: %s is '%s' with '%s', not '%s'\n", round, name, status, glass, screen);
	return false;
}

static bool play(unsigned int round)
{
	struct walk walk = { .seed = round };
	pid_t actors[ACTORS], emulate = start_emulate(&walk);
	bool with_raw = round % 2, right;

	for (size_t i = 0; i < ACTORS; i++)
		actors[i] = start_actor(&walk, with_raw);
	for (unsigned int i = 0; i < EVENTS; i++) {
		usleep(walk_random(&walk, 400000));
		upset(&walk, actors, &emulate, with_raw);
	}
	for (size_t i = 0; i < ACTORS; i++)
		end(actors[i]);

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		model_fault(names[i], "none");
		display_try_set(names[i], "idle_ms", "0");
	}
	/* What raw bytes show stays until the next text. */
	if (with_raw) {
		sleep(1);
		put("/dev/vfd", 0, "\033[H");
	}
	sleep(SETTLE_S);
	right = is_right("lcd", round);
	right &= is_right("vfd", round);
	end(emulate);
	return right;
}

int main(int argc, char **argv)
{
	unsigned int rounds = argc == 2 ? strtoul(argv[1], NULL, 10) : 0, right = 0;

	if (!rounds)
		errx(2, "usage: display-chaos ROUNDS");
	setvbuf(stdout, NULL, _IOLBF, 0);
	for (unsigned int round = 1; round <= rounds; round++)
		right += play(round);
	ktap_int(rounds, right, "the glass comes to equal the screen after each of %u rounds", rounds);
	return ktap_finish();
}
