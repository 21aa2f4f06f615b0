// SPDX-License-Identifier: GPL-2.0
/* Commits one bug on loading, to show that the test kernel and the harness catch it. */
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static char *bug = "";
module_param(bug, charp, 0);
MODULE_PARM_DESC(bug, "warn, use-after-free, bounds or lock-order");

static void provoke_warn(void)
{
	WARN_ON(1);
}

static void provoke_use_after_free(void)
{
	char *block = kzalloc(8, GFP_KERNEL);
	char *stale = block;

	if (!block)
		return;
	OPTIMIZER_HIDE_VAR(stale);
	kfree(block);
	READ_ONCE(*stale);
}

static void provoke_bounds(void)
{
	static struct {
		char array[4];
		char beyond[4];
	} data;
	size_t index = sizeof(data.array);

	OPTIMIZER_HIDE_VAR(index);
	data.array[index]++;
}

static void lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static void provoke_lock_order(void)
{
	static DEFINE_MUTEX(first);
	static DEFINE_MUTEX(second);

	lock_both(&first, &second);
	lock_both(&second, &first);
}

static const struct {
	const char *name;
	void (*provoke)(void);
} bugs[] = {
	{ "warn", provoke_warn },
	{ "use-after-free", provoke_use_after_free },
	{ "bounds", provoke_bounds },
	{ "lock-order", provoke_lock_order },
};

static int __init provoke_init(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(bugs); i++) {
		if (!strcmp(bug, bugs[i].name)) {
			bugs[i].provoke();
			return 0;
		}
	}
	return -EINVAL;
}
module_init(provoke_init);

static void __exit provoke_exit(void)
{
}
module_exit(provoke_exit);

MODULE_DESCRIPTION("Deliberate bugs, for the harness's own test");
MODULE_LICENSE("GPL");
