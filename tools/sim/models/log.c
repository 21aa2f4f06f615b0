// SPDX-License-Identifier: GPL-2.0
/* A bounded log of whole lines, which says where it had to drop some. */
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static const char overflow[] = "overflow\n";

int sim_log_init(struct sim_log *log, size_t size)
{
	log->text = kvmalloc(size, GFP_KERNEL);
	log->size = size;
	return log->text ? 0 : -ENOMEM;
}

void sim_log_free(struct sim_log *log)
{
	kvfree(log->text);
}

/* Returns the place for @len more characters of the current line, or NULL. */
static char *sim_log_extend(struct sim_log *log, size_t len)
{
	if (log->full)
		return NULL;

	if (log->used + len + sizeof(overflow) > log->size) {
		memcpy(log->text + log->complete, overflow, strlen(overflow));
		log->complete += strlen(overflow);
		log->used = log->complete;
		log->full = true;
		return NULL;
	}

	log->used += len;
	return log->text + log->used - len;
}

/* The last character of a line, a space, becomes its newline. */
void sim_log_add(struct sim_log *log, const char *text, size_t len)
{
	char *to = sim_log_extend(log, len);

	if (to)
		memcpy(to, text, len);
}

void sim_log_hex(struct sim_log *log, const u8 *bytes, size_t len)
{
	char *to = sim_log_extend(log, 3 * len);

	while (to && len--) {
		to = hex_byte_pack(to, *bytes++);
		*to++ = ' ';
	}
}

void sim_log_end_line(struct sim_log *log, bool keep)
{
	if (keep && log->used > log->complete) {
		log->text[log->used - 1] = '\n';
		log->complete = log->used;
	}
	log->used = log->complete;
}

size_t sim_log_take(struct sim_log *log, char *to, size_t size)
{
	size = min(size, log->complete - log->taken);
	memcpy(to, log->text + log->taken, size);
	log->taken += size;

	if (log->taken == log->complete) {
		log->used -= log->complete;
		memmove(log->text, log->text + log->complete, log->used);
		log->taken = 0;
		log->complete = 0;
		log->full = false;
	}
	return size;
}
