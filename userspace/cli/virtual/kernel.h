/* SPDX-License-Identifier: GPL-2.0 */
/* Stands in for the kernel's headers, so that the drivers' plain logic builds in userspace. */
#ifndef AUXTEXT_KERNEL_H
#define AUXTEXT_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int64_t ktime_t;

struct device;

struct list_head {
	struct list_head *next, *prev;
};

#undef static_assert
#define static_assert(truth)	_Static_assert(truth, #truth)
#define __user
#define __init
#define __exit			__attribute__((unused))
#define __ro_after_init
#define fallthrough		__attribute__((fallthrough))
#define U16_MAX			UINT16_MAX
#define U32_MAX			UINT32_MAX
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(BIT(high) - BIT(low) + BIT(high))
#define FIELD_GET(mask, word)	(((word) & (mask)) >> __builtin_ctzl(mask))
#define FIELD_PREP(mask, value)	((unsigned long)(value) << __builtin_ctzl(mask))
#define WRITE_ONCE(to, value)	((to) = (value))
#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define rounddown(n, step)	((n) / (step) * (step))
#define hweight8		__builtin_popcount
#define hweight32		__builtin_popcount
#define BUILD_BUG_ON_ZERO(bad)	((int)sizeof(char[1 - 2 * !!(bad)]) - 1)

#define AUXTEXT_COMPAT_H
#define EXPORT_SYMBOL_IF_KUNIT(symbol)	extern __typeof__(symbol) symbol
#define EXPORT_SYMBOL_GPL(symbol)	extern __typeof__(symbol) symbol

/* Of all the modules, only that of the pole displays has code that runs as it is loaded. */
int load_vfd_module(void);
#define module_init(function)		int load_vfd_module(void) { return function(); } struct device
#define module_exit(function)		struct device
#define MODULE_SOFTDEP(modules)		struct device
#define pr_warn(...)			fprintf(stderr, "auxtext: " __VA_ARGS__)

#define DECLARE_BITMAP(name, size)	unsigned long name[((size) + LONG_BIT - 1) / LONG_BIT]
#define test_bit(bit, map)		((map)[(bit) / LONG_BIT] >> (bit) % LONG_BIT & 1)
#define __set_bit(bit, map)		((map)[(bit) / LONG_BIT] |= BIT((bit) % LONG_BIT))
#define for_each_set_bit(bit, map, size) \
	for ((bit) = 0; (bit) < (size); (bit)++) \
		if (test_bit(bit, map))

bool device_property_present(struct device *dev, const char *name);
int device_property_read_u32(struct device *dev, const char *name, u32 *value);

static inline void sort(void *base, size_t count, size_t size,
			int (*compare)(const void *, const void *), const void *swap)
{
	if (count && !swap)
		qsort(base, count, size, compare);
}

static inline void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		to[count] = value;
}

static inline void memset32(u32 *to, u32 value, size_t count)
{
	while (count--)
		to[count] = value;
}

static inline const void *memchr_inv(const void *start, int byte, size_t size)
{
	for (const u8 *at = start; size; size--, at++)
		if (*at != byte)
			return at;
	return NULL;
}

static inline int hex2bin(u8 *to, const char *hex, size_t count)
{
	for (; count; count--, hex += 2) {
		if (!isxdigit(hex[0]) || !isxdigit(hex[1]))
			return -EINVAL;
		*to++ = strtoul((const char[]){ hex[0], hex[1], '\0' }, NULL, 16);
	}
	return 0;
}

/* The program defines these, if the sources that it builds use them. */
struct nls_table {
	int (*char2uni)(const u8 *bytes, int count, wchar_t *ch);
};

struct nls_table *load_nls(const char *charset);
void unload_nls(struct nls_table *table);
int utf32_to_utf8(u32 ch, u8 *to, int room);

#endif /* AUXTEXT_KERNEL_H */
