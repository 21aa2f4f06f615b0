/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef AUXTEXT_DOCTOR_H
#define AUXTEXT_DOCTOR_H

#include "../board/board.h"

#define FIRMWARE_LOG_ADVICE \
	"If this stays, 'sudo vclog -m' shows what the firmware refused."
#define BLANK_ROM_ADVICE \
	"Check its supply, MISO and chip select, and tie HOLD# high. A flash chip in its\n" \
	"place needs an image first."

enum verdict { VERDICT_OK, VERDICT_NOTE, VERDICT_PROBLEM };

/* report.c */
PRINTF_LIKE(3) void report(enum verdict verdict, const char *subject, const char *format, ...);
PRINTF_LIKE(1) void advise(const char *format, ...);
size_t count_problems(void);

/* tree.c: what the device tree declares. Returns the number of parts. */
size_t check_tree(void);

/* probe.c: why a declared part has no driver */
void explain_missing_module(const char *subject, const char *module);
void explain_failed_probe(const char *subject, const char *bus, const char *device);
void report_no_ack(const char *subject, const char *device);

/* uart.c */
bool check_uart(const char *subject, const char *node);
void check_attached_port(const char *subject, const char *folder);
void report_bluetooth(const char *subject);

/* devices.c: the devices that exist. Returns their number. */
size_t check_devices(void);

/* framebuffers.c: the graphic panels. Returns their number. */
size_t check_framebuffers(void);

#endif
