/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_HD44780_DRIVER_H
#define AUXTEXT_HD44780_DRIVER_H

#include "encode.h"

enum hd44780_chip {
	CHIP_HD44780,
	CHIP_WS0010,	/* the controller of character OLEDs */
};

/**
 * struct hd44780 - a display, as the code that sets its pins hands it over
 * @panel: its description for the core
 * @encoder: the caller sets its wiring, its padding and its max_gap
 * @chip: the controller, which the caller sets
 * @send: from the caller. It puts the encoder's steps on the pins.
 * @restore: from the caller, and optional. It makes the pins outputs again.
 */
struct hd44780 {
	struct auxtext_panel panel;
	struct hd44780_encoder encoder;
	enum hd44780_chip chip;
	int (*send)(struct hd44780 *lcd);
	int (*restore)(struct hd44780 *lcd);
};

int auxtext_hd44780_probe(struct device *dev, struct hd44780 *lcd);

#endif /* AUXTEXT_HD44780_DRIVER_H */
