/* SPDX-License-Identifier: GPL-2.0 */
/* The stored bytes of the glyphs that were used last. The caller does the locking. */
#ifndef FONTROM_CACHE_H
#define FONTROM_CACHE_H

#include <linux/auxtext_fontrom.h>
#include <linux/hashtable.h>
#include <linux/types.h>

/* Large enough that a repeat of the largest batch needs no read from the chip. */
#define FONTROM_CACHE_GLYPHS	AUXTEXT_FONTROM_BATCH_MAX
#define FONTROM_CACHE_HASH_BITS	9

/* The largest stride of any font. */
#define FONTROM_STRIDE_MAX	74

struct fontrom_cache_entry {
	struct hlist_node bucket;
	struct list_head age;
	u32 address;
	u8 raw[FONTROM_STRIDE_MAX];
};

struct fontrom_cache {
	DECLARE_HASHTABLE(buckets, FONTROM_CACHE_HASH_BITS);
	struct list_head by_age;	/* the entry to reuse next comes first */
	struct fontrom_cache_entry entries[FONTROM_CACHE_GLYPHS];
};

void auxtext_rom_cache_init(struct fontrom_cache *cache);
u8 *auxtext_rom_cache_find(struct fontrom_cache *cache, u32 address);
void auxtext_rom_cache_add(struct fontrom_cache *cache, u32 address, const u8 *raw, size_t len);

#endif /* FONTROM_CACHE_H */
