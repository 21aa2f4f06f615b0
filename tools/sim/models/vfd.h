/* SPDX-License-Identifier: GPL-2.0 */
/* The Samsung 20L203DA12. Section numbers are its datasheet's. */
#ifndef AUXTEXT_SIM_VFD_H
#define AUXTEXT_SIM_VFD_H

#include "sim.h"

#define VFD_COLUMNS		20
#define VFD_ROWS		2
#define VFD_CELL_HEIGHT		7
#define VFD_GLYPHS		4
#define VFD_BLINK_DARK		0xff

#define VFD_HOM			0x0b
#define VFD_ESC			0x1b
#define VFD_US			0x1f

/* The bits of ESC = */
#define VFD_SELECT_PRINTER	BIT(0)
#define VFD_SELECT_DISPLAY	BIT(1)

/* As the second byte of US MD1 to US MD3 */
enum vfd_mode {
	VFD_OVERWRITE = 1,
	VFD_VERTICAL,
	VFD_HORIZONTAL,
};

struct vfd_cell {
	struct sim_cell shown;
	u8 code;		/* 0 once cleared */
	bool user_set;		/* written while ESC % 1 was on */
	bool user_glyph;	/* and the code was defined */
};

struct vfd_glyph {
	u8 code;		/* 0 if free */
	bool stray;		/* left by a fault that the host cannot see */
	u64 dots;
};

/* What ESC @ and the self-test reset. */
struct vfd_settings {
	enum vfd_mode mode;
	u8 select;
	u8 page;
	u8 country;
	bool user_set;
	u8 blink;
	u8 brightness;
	u32 annunciators;
	u8 row;
	u8 column;
};

struct vfd_command;

/* How far a command has come. */
struct vfd_parser {
	u8 prefix;				/* ESC or US, or 0 between commands */
	const struct vfd_command *command;	/* NULL until its second byte */
	u8 count;				/* the parameters so far */
	u8 arg[4];
	u8 columns;				/* of the glyph being defined */
	u64 dots;
};

struct sim_vfd {
	struct sim_chip chip;

	/* The jumpers */
	u32 baud;
	enum sim_parity parity;

	/* What the datasheet leaves open */
	bool glyphs_live;
	bool country_live;
	bool character_scrolls;

	struct vfd_parser parser;
	struct vfd_settings set;
	struct vfd_glyph glyphs[VFD_GLYPHS];
	struct vfd_cell cells[VFD_ROWS][VFD_COLUMNS];
	ktime_t busy_until;

	unsigned int abandoned;
	unsigned int clears;
	unsigned int self_tests;
	unsigned int printer_bytes;
};

void vfd_initialise(struct sim_vfd *vfd);
void vfd_interpret(struct sim_vfd *vfd, u8 byte);

#endif
