// SPDX-License-Identifier: GPL-2.0-or-later
/* Cutting the stream into commands, and sharing it between the display and the printer. */
#include <string.h>

#include "command.h"

static void select_devices(struct pole *pole, const uint8_t *p)
{
	unsigned int devices = p[0] & (POLE_PRINTER | POLE_DISPLAY);

	if (devices)
		pole->selected = devices;
}

static const struct pole_command selection[] = {
	{ ESC, "=", 1, .run = select_devices },
	{ 0 }
};

void pole_init(struct pole *pole, const struct pole_ops *ops, void *user)
{
	*pole = (struct pole){ .ops = ops, .user = user, .selected = POLE_DISPLAY };
	pole_reset(pole);
}

static bool is_prefix(const struct pole *pole, uint8_t byte)
{
	if (byte == US || byte == STX)
		return pole->selected & POLE_DISPLAY;
	return byte == ESC || byte == GS || byte == FS || byte == DLE;
}

static const struct pole_command *find_in(const struct pole_command *list, uint8_t prefix,
					  uint8_t key)
{
	for (; key && list->keys; list++)
		if (list->prefix == prefix && strchr(list->keys, key))
			return list;
	return NULL;
}

/* A printer's command that is sent to the display is skipped whole too. */
static const struct pole_command *find(const struct pole *pole, uint8_t key, bool *for_display)
{
	const struct pole_command *command = find_in(pole_display_commands, pole->bytes[0], key);

	*for_display = command && (pole->selected & POLE_DISPLAY);
	if (*for_display)
		return command;

	command = find_in(selection, pole->bytes[0], key);
	return command ? command : find_in(pole_printer_commands, pole->bytes[0], key);
}

static void print(struct pole *pole, uint8_t byte)
{
	if (pole->selected & POLE_PRINTER)
		pole->ops->print(pole->user, byte);
}

static void print_command(struct pole *pole)
{
	while (pole->printed < pole->count)
		print(pole, pole->bytes[pole->printed++]);
}

static void touch_display(struct pole *pole)
{
	pole_stop_marquee(pole);
	pole->changed = true;
}

/* A command's @run may set the count again, to take more of its parameters. */
static void run(struct pole *pole, const struct pole_command *command, bool for_display)
{
	/* The printer gets a command only once it is whole, since it must not hear ESC =. */
	if (command != selection && !(command && command->question && pole->keeps_questions))
		print_command(pole);
	pole->bytes[pole->count] = '\0';
	pole->count = 0;
	if (for_display)
		touch_display(pole);

	if (command && command->run)
		command->run(pole, pole->bytes + POLE_NAME_SIZE);
	else if (for_display || pole->selected == POLE_DISPLAY)
		pole_report(pole, POLE_NAME_SIZE);
	pole->printed = pole->count;
}

static bool is_complete(const struct pole *pole, const struct pole_command *command)
{
	size_t count = pole->count - POLE_NAME_SIZE;

	if (command->text || count < command->parameters)
		return false;
	return !command->measure ||
	       count >= command->measure(pole, pole->bytes + POLE_NAME_SIZE, count);
}

static void append(struct pole *pole, uint8_t byte)
{
	if (pole->count < POLE_COMMAND_MAX) {
		pole->bytes[pole->count++] = byte;
		return;
	}
	print_command(pole);
	print(pole, byte);
}

/*
 * Whether @byte is the second byte (the key) of a command that we do not know. On a display, only
 * ESC and US are sure to be followed by a key. A byte that starts a command is never a key.
 */
static bool is_unknown_key(const struct pole *pole, uint8_t byte)
{
	return (pole->bytes[0] == ESC || pole->bytes[0] == US) && !is_prefix(pole, byte);
}

/* Returns false if @byte ends the command but is no part of it. */
static bool continue_command(struct pole *pole, uint8_t byte)
{
	bool for_display, has_key = pole->count > 1;
	const struct pole_command *command = find(pole, has_key ? pole_key(pole) : byte,
						  &for_display);

	if (!command && !is_unknown_key(pole, byte)) {
		if (pole->selected == POLE_DISPLAY)
			pole_report(pole, 1);
		pole_abandon_command(pole);
		return false;
	}

	if (has_key && command && command->text && byte < ' ') {
		run(pole, command, for_display);
		if (byte == CR)
			print(pole, byte);
		return byte == CR;
	}

	append(pole, byte);
	if (!command || is_complete(pole, command))
		run(pole, command, for_display);
	return true;
}

static void take(struct pole *pole, uint8_t byte)
{
	if (pole->skip) {
		pole->skip--;
		print(pole, byte);
		return;
	}
	if (pole->count && continue_command(pole, byte))
		return;
	if (is_prefix(pole, byte)) {
		append(pole, byte);
		return;
	}

	/* NUL is padding: LCDproc sends one after each row. */
	print(pole, byte);
	if (!byte || !(pole->selected & POLE_DISPLAY))
		return;

	touch_display(pole);
	pole->bytes[0] = byte;
	if (byte < ' ')
		pole_run_control(pole, byte);
	else
		pole_put(pole, byte);
}

void pole_feed(struct pole *pole, const uint8_t *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		if (pole->dialect == POLE_EPSON)
			take(pole, bytes[i]);
		else
			pole_take_other_dialect(pole, bytes[i]);
	}
}

bool pole_is_mid_command(const struct pole *pole)
{
	return pole->count || pole->skip;
}

/* The next byte starts afresh. The printer still gets what was held back. */
void pole_abandon_command(struct pole *pole)
{
	print_command(pole);
	pole->count = 0;
	pole->printed = 0;
	pole->skip = 0;
}
