// SPDX-License-Identifier: GPL-2.0
/* Parses raw bytes to notice a receipt, or a self-test, during which the module ignores input. */

#include <auxtext/compat.h>
#include <linux/auxtext.h>

#include "commands.h"
#include "watch.h"

static unsigned int parameters_of(u8 prefix, u8 command)
{
	if (prefix == VFD_ESC)
		return command == ESC_USER_GLYPHS || command == ESC_UNDEFINE ||
		       command == ESC_COUNTRY || command == ESC_PAGE;
	if (command == US_MOVE || command == US_ANNUNCIATOR || command == US_CLOCK ||
	    command == US_RUN_MACRO)
		return 2;
	return command == US_BLINK || command == US_BRIGHTNESS || command == US_CURSOR ||
	       command == US_REVERSE || command == US_DTR;
}

/* Takes a byte that the caller has not skipped. Returns true if the command is complete. */
static bool take(struct vfd_watch *watch, u8 byte)
{
	const u8 *command = watch->command;

	watch->command[watch->length++] = byte;
	if (watch->length == 1 && (byte == VFD_ESC || byte == VFD_US))
		return false;

	if (command[0] == VFD_ESC && command[1] == ESC_SELECT) {
		if (watch->length < 3)
			return false;
		watch->deselected = !(byte & SELECT_DISPLAY);
		watch->printing = watch->deselected || (byte & SELECT_PRINTER);
		return true;
	}
	if (watch->deselected)
		return true;

	watch->obeyed = true;
	if (watch->length == 1)
		return true;
	if (command[0] == VFD_ESC && command[1] == ESC_DEFINE) {
		if (watch->length == 5 && command[3] <= command[4])
			watch->glyphs = command[4] - command[3] + 1;
		return watch->length == 5;
	}
	watch->skip = parameters_of(command[0], command[1]);
	return true;
}

/* Returns true if @byte starts a self-test. */
bool auxtext_vfd_watch(struct vfd_watch *watch, u8 byte)
{
	bool self_test = watch->length == 1 && watch->command[0] == VFD_US &&
			 byte == US_SELF_TEST && !watch->deselected;

	if (watch->skip) {
		watch->skip--;
	} else if (watch->glyphs) {
		/* Each glyph starts with its width. A wrong one ends the command. */
		watch->glyphs = byte <= AUXTEXT_GLYPH_WIDTH ? watch->glyphs - 1 : 0;
		watch->skip = byte <= AUXTEXT_GLYPH_WIDTH ? byte : 0;
	} else {
		/* Amid a printer's data, any ESC may be the one that selects the module. */
		if (watch->deselected && byte == VFD_ESC && watch->length < 2)
			watch->length = 0;
		if (take(watch, byte))
			watch->length = 0;
	}
	return self_test;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_vfd_watch);
