/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of 'auxtext virtual' that do I/O. */
#ifndef AUXTEXT_CLI_VIRTUAL_H
#define AUXTEXT_CLI_VIRTUAL_H

#include "../cli.h"
#include "display/protocol.h"
#include "part.h"

/**
 * struct place - the files by which programs find the display
 * @path: the named pipe
 * @folder_path: the folder beside it
 * @folder: that folder, open
 * @pipe: our end of the pipe
 * @socket: listens for the library
 * @dots: a graphic panel's memory
 */
struct place {
	const char *path;
	char *folder_path;
	int folder;
	int pipe;
	int socket;
	int dots;
};

/* place.c */
void place_make(struct place *place, const char *path, size_t dots_size);
void place_publish(const struct place *place);

/* graphic.c */
size_t graphic_init(struct glass *glass, unsigned int width, unsigned int height);
ssize_t graphic_answer(const struct glass *glass, const char *name, uint32_t question, void *data);
void graphic_draw(struct glass *glass, int dots);

/* view.c */
void view_show(const struct glass *glass, const char *png);
void view_end(void);

#endif
