/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_ST7032_H
#define AUXTEXT_ST7032_H

#include "encode.h"

/* Execution times with the slowest oscillator, 350 kHz. A byte that comes sooner is lost. */
#define ST7032_BYTE_NS		28600
#define ST7032_SLOW_US		2000	/* Clear and Home take 1170 */

/* The AiP31068's 43 us and 1.53 ms at 270 kHz, with its slowest oscillator, 190 kHz. */
#define AIP31068_BYTE_NS	61200
#define AIP31068_SLOW_US	2300

/**
 * struct st7032_bus - a way to reach the controller
 * @send: sends a batch, and leaves the controller its time for each byte
 * @max_gap: as in &struct auxtext_lcd
 * @basic: as in &struct st7032_settings
 */
struct st7032_bus {
	int (*send)(struct st7032_bus *bus, const struct auxtext_lcd_batch *batch);
	u8 max_gap;
	bool basic;
};

int auxtext_st7032_probe(struct device *dev, struct st7032_bus *bus);

#endif /* AUXTEXT_ST7032_H */
