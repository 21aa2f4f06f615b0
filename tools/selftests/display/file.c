// SPDX-License-Identifier: GPL-2.0
/* Usage: display-file NAME. The file operations and attributes that all displays have. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"

enum kind {
	ST7032 = 1, HD44780 = 2, SAMSUNG = 4, EPSON = 8, GENERIC = 16, AIP31068 = 32, WS0010 = 64,
	VFD = SAMSUNG | EPSON | GENERIC,
	ALL = ST7032 | HD44780 | AIP31068 | WS0010 | VFD,
};

static const struct {
	enum kind kinds;
	const char *name;
	const char *initial;
	const char *bad[4];
} attributes[] = {
	{ ALL, "mode", "clip", { "page", "1" } },
	{ ALL, "encoding", "utf-8", { "latin1" } },
	{ ALL, "refresh_ms", "30000", { "-1", "soon", "99999999999" } },
	{ ST7032, "contrast", "32", { "64", "-1", "256", "99999999999" } },
	{ ST7032, "double_height", "0", { "2", "-1" } },
	{ ST7032, "icons", "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00",
	  { "01", "01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 20",
	    "01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00" } },
	{ VFD, "brightness", "4", { "0", "5", "257" } },
	{ SAMSUNG | EPSON, "blink_ms", "0", { "-1", "12701", "99999999999" } },
	{ SAMSUNG, "annunciators", "00000", { "100000", "xyz", "-1" } },
	{ VFD, "hardware_scroll", "1", { "3" } },
};

static const char *name;
static enum kind kind;

static void test_attributes(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		const char *attribute = attributes[i].name;
		long long bytes = model_number(name, "bytes");

		if (!(attributes[i].kinds & kind)) {
			ktap_int(ENOENT, display_try_set(name, attribute, "1"), "%s: no %s", name,
				 attribute);
			continue;
		}

		for (size_t j = 0; j < ARRAY_SIZE(attributes[i].bad) && attributes[i].bad[j]; j++)
			ktap_int(EINVAL, display_try_set(name, attribute, attributes[i].bad[j]),
				 "%s: %s refuses %s", name, attribute, attributes[i].bad[j]);
		ktap_str(attributes[i].initial, display_get(name, attribute),
			 "%s: %s keeps its default", name, attribute);
		ktap_int(bytes, model_number(name, "bytes"), "%s: and nothing was sent", name);
	}
}

static void test_info(int fd)
{
	struct auxtext_display_info info = display_info(fd);
	unsigned int lcd = AUXTEXT_CAP_CURSOR | AUXTEXT_CAP_KANA |
			   (info.rows == 2 && kind != WS0010 ? AUXTEXT_CAP_SHIFT : 0) |
			   (kind == ST7032 ? AUXTEXT_CAP_DOUBLE_HEIGHT : 0) |
			   (kind & (HD44780 | WS0010) ? AUXTEXT_CAP_BACKLIGHT : 0);
	unsigned int vfd = kind == SAMSUNG ? 0 : AUXTEXT_CAP_KANA;

	ktap_str(text_printf("%s %lldx%lld 5x%d %lld", name, model_number(name, "columns"),
			     model_number(name, "rows"), kind & VFD ? 7 : 8,
			     kind == GENERIC ? 0 : model_number(name, "slots")),
		 text_printf("%s %ux%u %ux%u %u", info.name, info.columns, info.rows,
			     info.cell_width, info.cell_height, info.slots), "%s: geometry", name);
	ktap_int(kind & VFD ? vfd : lcd, info.capabilities, "%s: capabilities", name);
}

static void test_read(int fd)
{
	int columns = (int)model_number(name, "columns");
	const char *text = text_printf("é%*s\n%-*s\n", columns - 1, "", columns, "b");
	int reader = display_open(name, O_RDONLY);

	for (long long row = 2; row < model_number(name, "rows"); row++)
		text = text_printf("%s%*s\n", text, columns, "");
	display_put(fd, "\fé\nb");
	ktap_str(text, text_from_fd(reader), "%s: read gives full rows, then the end", name);
	ktap_int(EBADF, ioctl(reader, AUXTEXT_REFRESH_IOCTL) ? errno : 0,
		 "%s: a reader cannot refresh", name);
	close(reader);

	display_put(fd, "\fabc\033[LL");
	ktap_ok(!strncmp(display_rows(name), "bc|", 3), "%s: read gives the shifted view", name);
}

static void test_openers(int fd)
{
	int other = display_open(name, O_WRONLY);

	display_put(fd, "\fa\033[Lx");
	display_put(other, "b\303");
	display_put(fd, "4;c");
	display_put(other, "\244");
	close(other);
	model_check(name, "ab  cä|", "", 0, "openers share the cursor, but not the parser");
}

static int poll_now(int fd, int timeout)
{
	struct pollfd event = { .fd = fd, .events = POLLOUT };

	poll(&event, 1, timeout);
	return event.revents;
}

static void test_nonblocking(void)
{
	int fd = display_open(name, O_WRONLY | O_NONBLOCK);
	long long bytes = model_number(name, "bytes");

	ktap_int(POLLOUT, poll_now(fd, 0), "%s: POLLOUT while idle", name);
	for (int frame = 0; frame < 100; frame++)
		display_put(fd, text_printf("\f%*d\n%*d", frame % 16, frame, frame % 13, frame));
	ktap_int(0, poll_now(fd, 0), "%s: no POLLOUT while an update is pending", name);
	ktap_int(0, fsync(fd), "%s: fsync", name);
	model_check(name, " 99|      99", "", 0, "after which the newest screen shows");
	ktap_ok(model_number(name, "bytes") - bytes < 1000, "%s: frames are skipped", name);

	display_put(fd, "\fpolled");
	ktap_int(POLLOUT, poll_now(fd, 5000), "%s: poll waits for the update", name);
	model_check(name, "polled|", "", 0, "which then shows");

	close(fd);
}

static void test_errors(int fd)
{
	int poster = display_open(name, O_WRONLY | O_NONBLOCK);

	model_fault(name, "fail 1000");
	display_put(poster, "\flost");
	ktap_int(-1, fsync(poster), "%s: fsync reports a bus error", name);
	ktap_ok(poll_now(poster, 0) & POLLERR, "%s: and so does poll", name);
	close(poster);

	model_fault(name, "fail 1000");
	ktap_ok(bytes_to_fd(fd, BYTES("\flost too")) != 0, "%s: a write reports a bus error", name);
	model_fault(name, "none");
	display_put(fd, "\fback");
	model_check(name, "back|", "", 0, "and the next write is right");

	model_fault(name, "fail-at 3");
	display_put(fd, "\fsecond\ntry");
	model_check(name, "second|try", "faults_pending=0", 0, "one failure is retried");
}

static void test_refresh(int fd)
{
	long long bytes;

	display_put(fd, "\fGrüße\n4,99 €");
	model_read(name, "trace");
	bytes = model_number(name, "bytes");
	ktap_int(0, ioctl(fd, AUXTEXT_REFRESH_IOCTL), "%s: refresh", name);
	ktap_ok(model_number(name, "bytes") - bytes > 2 * model_number(name, "columns"),
		"%s: sends every cell", name);
	ktap_str("", model_read(name, "trace"), "%s: and changes no dot", name);
}

static void test_any_state(int fd)
{
	for (int seed = 1; seed <= 10; seed++) {
		model_fault(name, "scramble %d", seed);
		display_put(fd, "\033[LI{one}\ntwo");
		model_check(name, "{one}|two", "upset=0", 0, "ESC [LI restores a scrambled chip");
	}
}

static void test_removal(int fd)
{
	ktap_int(0, display_rebind(name, name, "none"), "%s: rebind", name);
	ktap_int(ENODEV, bytes_to_fd(fd, BYTES("x")), "%s: an old file gets ENODEV", name);
	ktap_int(POLLHUP | POLLERR, poll_now(fd, 0), "%s: and POLLHUP", name);
}

static enum kind kind_of(const char *model)
{
	const char *controller = model[0] == 'l' ? model_state(model, "controller") : "";

	if (*controller)
		return !strcmp(controller, "st7032") ? ST7032 :
		       !strcmp(controller, "aip31068") ? AIP31068 :
		       !strcmp(controller, "ws0010") ? WS0010 : HD44780;
	if (!strcmp(model_state(model, "model"), "generic"))
		return GENERIC;
	return strcmp(model_state(model, "model"), "dm-d110") ? SAMSUNG : EPSON;
}

int main(int argc, char **argv)
{
	int fd;

	if (argc != 2)
		errx(2, "usage: display-file NAME");
	name = argv[1];
	kind = kind_of(name);
	fd = display_open(name, O_WRONLY);
	display_put(fd, "\033[LI");

	test_attributes();
	test_info(fd);
	test_read(fd);
	test_openers(fd);
	test_nonblocking();
	if (model_can_fail(name))
		test_errors(fd);
	test_refresh(fd);
	test_any_state(fd);
	test_removal(fd);
	return ktap_finish();
}
