// SPDX-License-Identifier: GPL-2.0
/* The key is only the glyph's address, since fonts that share a glyph also share its format. */
#include <linux/list.h>
#include <linux/string.h>

#include <auxtext/compat.h>

#include "cache.h"

void auxtext_rom_cache_init(struct fontrom_cache *cache)
{
	hash_init(cache->buckets);
	INIT_LIST_HEAD(&cache->by_age);
	for (unsigned int i = 0; i < FONTROM_CACHE_GLYPHS; i++) {
		INIT_HLIST_NODE(&cache->entries[i].bucket);
		list_add_tail(&cache->entries[i].age, &cache->by_age);
	}
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_cache_init);

/* The bytes stay valid until the next auxtext_rom_cache_add(). */
u8 *auxtext_rom_cache_find(struct fontrom_cache *cache, u32 address)
{
	struct fontrom_cache_entry *entry;

	hash_for_each_possible(cache->buckets, entry, bucket, address) {
		if (entry->address == address) {
			list_move_tail(&entry->age, &cache->by_age);
			return entry->raw;
		}
	}
	return NULL;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_cache_find);

void auxtext_rom_cache_add(struct fontrom_cache *cache, u32 address, const u8 *raw, size_t len)
{
	struct fontrom_cache_entry *entry = list_first_entry(&cache->by_age, typeof(*entry), age);

	hash_del(&entry->bucket);
	entry->address = address;
	memcpy(entry->raw, raw, len);
	hash_add(cache->buckets, &entry->bucket, address);
	list_move_tail(&entry->age, &cache->by_age);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_cache_add);
