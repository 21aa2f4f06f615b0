/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_VFD_WATCH_H
#define AUXTEXT_VFD_WATCH_H

#include <linux/types.h>

/**
 * struct vfd_watch - where the module is in a stream of raw commands; starts as zeros
 * @command: the open command's bytes, as far as they matter
 * @length: how many
 * @skip: the parameters that are still to come
 * @glyphs: the glyphs that ESC & still has to bring
 * @deselected: the module ignores all but ESC =
 * @printing: the bytes are for a printer, whether or not the module obeys them too
 * @obeyed: the module has heard something other than ESC =
 */
struct vfd_watch {
	u8 command[5];
	u8 length;
	u8 skip;
	u8 glyphs;
	bool deselected;
	bool printing;
	bool obeyed;
};

bool auxtext_vfd_watch(struct vfd_watch *watch, u8 byte);

#endif /* AUXTEXT_VFD_WATCH_H */
