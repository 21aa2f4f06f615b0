# SPDX-License-Identifier: GPL-2.0
# For a Makefile that builds the kernel's plain logic in userspace. It sets O and DRIVERS first.

KERNEL_H := $(dir $(lastword $(MAKEFILE_LIST)))kernel.h
KERNEL_TEXT := $(filter-out %-test.c,$(wildcard $(DRIVERS)/text/*.c $(DRIVERS)/text/parse/*.c))

# The kernel itself is built without these warnings.
KERNEL_FLAGS := -include $(KERNEL_H) -I$(O)/include -I$(DRIVERS)/include -I$(DRIVERS)/include/uapi \
	-Wno-sign-compare -Wno-unused-parameter -Wno-missing-field-initializers -Wno-override-init

# Empty files, since kernel.h has all that the sources want from these.
KERNEL_STUBS := $(patsubst %,$(O)/include/linux/%.h,bitfield bitmap bitops bits bsearch build_bug \
	cache ctype export kernel ktime math minmax module nls property sort string)

$(KERNEL_STUBS):
	install -D -m 644 /dev/null $@
