// SPDX-License-Identifier: GPL-2.0
/* Who gets the wire of /dev/vfd: receipts, non-blocking raw writes and self-tests. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"

#define PRINTER		"\033=\001"
#define DISPLAY		"\033=\002"
#define BOTH		"\033=\003"
#define QUEUE		4096

static int poll_out(int fd, int timeout)
{
	struct pollfd event = { .fd = fd, .events = POLLOUT };

	poll(&event, 1, timeout);
	return event.revents;
}

static void test_receipt(int vfd)
{
	int raw = display_open("vfd-raw", O_WRONLY);

	display_put(raw, PRINTER "Milk");
	model_read("vfd", "wire");
	display_put(vfd, "\fTOTAL\n1.09");
	display_set("vfd", "brightness", "3");
	ktap_int(EBUSY, display_try_set("vfd", "self_test", "1"), "no self-test in a receipt");
	sleep(60);
	ktap_str("", model_read("vfd", "wire"), "text, settings and refreshes wait for it");
	ktap_int(0, poll_out(vfd, 0), "with no POLLOUT");
	ktap_str("busy", display_get("vfd", "status"), "and status says so");
	display_put(raw, " 1.09");
	ktap_str("20 31 2e 30 39\n", model_read("vfd", "wire"), "between its writes too");
	display_put(raw, DISPLAY);
	model_check("vfd", "TOTAL|1.09", "brightness=3", 0, "they show when it ends");
	ktap_str("ok", display_get("vfd", "status"), "and status is ok again");

	display_put(raw, PRINTER "Tea");
	display_put(vfd, "\fThanks");
	close(raw);
	model_check("vfd", "Thanks|", "select=2", 0, "or when the raw node is closed");
	display_set("vfd", "brightness", "4");
}

/* A receipt leaves the glass alone, so the refresh has to go on. */
static void test_refresh(int vfd)
{
	static const char *const receipts[] = { PRINTER "Milk" DISPLAY, PRINTER "Milk" };

	display_put(vfd, "\fWelcome");
	for (size_t i = 0; i < ARRAY_SIZE(receipts); i++) {
		bytes_to_file("/dev/vfd-raw", receipts[i], strlen(receipts[i]));
		model_fault("vfd", "power-cycle");
		sleep(31);
		model_check("vfd", "Welcome|", "", 0, "the refresh mends a power cut after a receipt");
	}

	model_fault("vfd", "power-cycle");
	for (unsigned int i = 0; i < 64; i++) {
		bytes_to_file("/dev/vfd-raw", receipts[i < 32], strlen(receipts[i < 32]));
		sleep(1);
		if (i % 32 < 31)
			continue;
		model_check("vfd", "Welcome|", "", 0, "also if there is one every second");
		display_put(vfd, "\fWelcome");
		if (i < 32)
			model_fault("vfd", "power-cycle");
	}
	model_read("vfd", "wire");
	bytes_to_file("/dev/vfd-raw", receipts[0], strlen(receipts[0]));
	display_put(vfd, "\fWelcome");
	ktap_str("1b 3d 01 4d 69 6c 6b 1b 3d 02\n", model_read("vfd", "wire"),
		 "and text needs no restart after one");

	/* The refresh falls due in the first part. */
	bytes_to_file("/dev/vfd-raw", text_printf(PRINTER "%35000s", ""), 35003);
	sleep(1);
	model_check("vfd", "Welcome|", "select=1", 0, "a receipt can go on in the next open");
	bytes_to_file("/dev/vfd-raw", BYTES(DISPLAY "\fraw"));
	sleep(100);
	model_check("vfd", "raw|", "", 0, "no refresh wipes out what raw bytes show");
}

static void test_shutdown(void)
{
	int raw = display_open("vfd-raw", O_WRONLY);

	bytes_to_file("/dev/vfd", BYTES("\fstale"));
	display_set("vfd", "at_shutdown", "clear");
	display_put(raw, PRINTER "Milk");
	bytes_to_file("/sys/bus/serial/drivers/auxtext-vfd/unbind", BYTES("serial0-0"));
	model_check("vfd", "|", "select=2", 0, "at_shutdown applies in an open receipt");
	ktap_int(ENODEV, bytes_to_fd(raw, BYTES("x")), "whose writer is told");
	close(raw);
	bytes_to_file("/sys/bus/serial/drivers/auxtext-vfd/bind", BYTES("serial0-0"));
}

static void test_other_receipts(int vfd)
{
	int raw = display_open("vfd-raw", O_WRONLY);

	display_put(raw, BOTH "Milk");
	model_read("vfd", "wire");
	display_put(vfd, "\fTOTAL");
	ktap_str("", model_read("vfd", "wire"), "a receipt that the display shows too is one");
	display_put(raw, DISPLAY);
	model_check("vfd", "TOTAL|", "", 0, "and the text follows it");

	display_put(raw, "\037@");
	display_put(raw, PRINTER);
	sleep(30);
	model_read("vfd", "wire");
	display_put(vfd, "\fThanks");
	ktap_str("", model_read("vfd", "wire"), "the end of a self-test ends no receipt");
	close(raw);
	model_take_violations("vfd");
	model_check("vfd", "Thanks|", "", 0, "but the close does");
}

/* What text has left behind must not spoil raw bytes. */
static void test_raw_after_text(int vfd)
{
	int raw = display_open("vfd-raw", O_WRONLY);
	int other = display_open("vfd", O_WRONLY);

	display_put(vfd, "\fĉĝĥĵ");
	display_put(raw, "\f!\"#$");
	model_check("vfd", "!\"#$|", "", 0, "no glyph hides a raw letter");

	display_put(vfd, "\fKettle\n97 C");
	display_put(other, "\fMettle\n");
	display_put(raw, "\fraw");
	usleep(200000);
	close(other);
	model_check("vfd", "raw|", "", 0, "no late blanking wipes raw bytes out");

	display_set("vfd", "idle_ms", "5000");
	sleep(6);
	display_put(raw, "\fawake");
	sleep(4);
	model_check("vfd", "awake|", "", 0, "they light an idle display");
	sleep(2);
	model_check("vfd", "|", "", 0, "which then goes dark again");

	display_put(raw, PRINTER);
	sleep(6);
	display_put(raw, DISPLAY "\fTOTAL");
	model_check("vfd", "TOTAL|", "", 0, "idleness in a receipt wipes out nothing after it");

	sleep(6);
	fcntl(raw, F_SETFL, O_NONBLOCK);
	display_put(raw, "\funseen");
	fsync(raw);
	display_set("vfd", "idle_ms", "0");
	model_check("vfd", "Mettle|", "", 0, "a display that stayed dark can still be lit");
	close(raw);
}

static void test_nonblocking(void)
{
	int raw = display_open("vfd-raw", O_WRONLY | O_NONBLOCK);
	long long printed = model_number("vfd", "printer_bytes");
	const char *paper = text_printf("%*s", QUEUE + 1000, "");
	ssize_t taken;

	display_put(raw, PRINTER);
	ktap_int(0, fsync(raw), "fsync() waits for a non-blocking raw write");
	taken = write(raw, paper, QUEUE + 1000);
	ktap_int(QUEUE, taken, "which takes what fits the queue");
	ktap_ok(model_number("vfd", "printer_bytes") - printed < 1000, "and does not wait for it");
	while (write(raw, paper, 1) == 1)
		taken++;
	ktap_int(EAGAIN, errno, "a full queue is EAGAIN");
	ktap_int(POLLOUT, poll_out(raw, 1000), "until POLLOUT");
	display_put(raw, DISPLAY);
	close(raw);
	sleep(6);
	ktap_int(taken + 3, model_number("vfd", "printer_bytes") - printed, "close() loses nothing");

	raw = display_open("vfd-raw", O_WRONLY | O_NONBLOCK);
	model_fault("vfd", "fail 1000");
	display_put(raw, "lost");
	ktap_int(-1, fsync(raw), "fsync() reports a stalled wire");
	model_fault("vfd", "none");
	close(raw);
}

static void test_self_test(int vfd)
{
	int raw = display_open("vfd-raw", O_WRONLY | O_NONBLOCK);
	int half = display_open("vfd", O_WRONLY);

	display_put(half, "\fx\303");
	display_set("vfd", "self_test", "1");
	close(half);
	model_check("vfd", NULL, "self_test=1", 0, "close() after half a character does not wait");
	ktap_int(EAGAIN, bytes_to_fd(raw, BYTES("x")), "a self-test is EAGAIN for the raw node");
	ktap_int(POLLOUT, poll_out(raw, 30000), "until POLLOUT");
	fsync(vfd);
	model_check("vfd", "x?|", "self_test=0", 0, "the half character shows after it");
	close(raw);
}

int main(void)
{
	int vfd = display_open("vfd", O_WRONLY);

	test_receipt(vfd);
	test_refresh(vfd);
	test_other_receipts(vfd);
	test_raw_after_text(vfd);
	test_nonblocking();
	test_self_test(vfd);
	ktap_int(-1, open("/dev/vfd-raw", O_RDONLY), "a reader cannot hold the raw node");
	test_shutdown();
	return ktap_finish();
}
