# SPDX-License-Identifier: GPL-2.0
# Builds what the emulated Pi carries, for tools/sim/run. Each part becomes an
# initramfs archive that depends on every source file and folder behind it, so a
# run with nothing stale starts no other make.
#
# KERNEL and SYSROOT are folders of the cache, and TRIPLET names their compiler.

SHELL := /bin/bash
MAKEFLAGS += --no-builtin-rules

top := $(abspath ../..)
out := $(top)/build/sim
kout := $(out)/$(notdir $(KERNEL))
uout := $(out)/$(notdir $(SYSROOT))
release := $(notdir $(wildcard $(KERNEL)/lib/modules/*))

sources = Makefile $(shell find $(addprefix $(top)/,$(1)) ! -name '*.sh')
kbuild = $(top)/tools/kbuild $(KERNEL)/build $(top)/$(1) $(basename $@) \
	 ARCH=$(if $(filter arm-%,$(TRIPLET)),arm,arm64) CROSS_COMPILE=$(TRIPLET)-
cross = CC=$(SYSROOT)/cc PKG_CONFIG=$(SYSROOT)/pkg-config $(MAKE) -C $(top)/$(1) O=$(basename $@)
say = echo "  BUILD   $(1)" >&2

# A recipe fills the folder $(root) between $(start) and $(archive).
root = $(basename $@).root
start = rm -rf $(root) && mkdir -p $(root)
archive = cd $(root) && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0 >$@

module_sets := drivers models $(if $(filter debug-%,$(notdir $(KERNEL))),test-modules)

.PHONY: all
.DELETE_ON_ERROR:
all: $(kout)/modules.cpio $(uout)/programs.cpio $(out)/roms.cpio
	$(MAKE) -C $(top)/dt-overlays O=$(out)/overlays

$(kout)/drivers.done: $(call sources,kernel)
	$(call say,the drivers for $(release))
	+$(call kbuild,kernel)
	touch $@

$(out)/model-fonts.done: $(call sources,tools/sim/models tools/mkrom)
	$(MAKE) -C $(top)/tools/sim/models O=$(basename $@)
	touch $@

$(kout)/models.done: $(out)/model-fonts.done
	$(call say,the models for $(release))
	+$(call kbuild,tools/sim/models) AUXTEXT_SIM_GEN=$(basename $<)
	touch $@

$(kout)/test-modules.done: $(call sources,tools/selftests/modules)
	$(call say,the test modules)
	+$(call kbuild,tools/selftests/modules)
	touch $@

$(kout)/modules.cpio: moddir = $(root)/lib/modules/$(release)
$(kout)/modules.cpio: $(module_sets:%=$(kout)/%.done)
	$(start) $(moddir)/extra
	cp -r $(KERNEL)/lib/modules/$(release)/{kernel,modules.order,modules.builtin*} $(moddir)
	find $(basename $^) -name '*.ko' -exec cp -t $(moddir)/extra {} +
	$(TRIPLET)-strip --strip-debug $(moddir)/extra/*
	depmod -b $(root) $(release)
	$(archive)

$(uout)/userspace.done: $(call sources,userspace kernel dt-overlays)
	$(call say,the library and the CLI)
	+$(call cross,userspace) all
	touch $@

# The 32-bit programs are left out until their compiler is installed.
ifneq ($(shell command -v arm-linux-gnueabihf-gcc),)
$(uout)/selftests.done: $(out)/has-32-bit-compiler
endif

$(out)/has-32-bit-compiler:
	touch $@

$(uout)/selftests.done: $(call sources,tools/selftests kernel/include/uapi) $(uout)/userspace.done
	$(call say,the test programs)
	+$(call cross,tools/selftests) LIBAUXTEXT=$(uout)/userspace \
		$(if $(filter arm-%,$(TRIPLET)),CC32=$(SYSROOT)/cc)
	touch $@

$(uout)/programs.cpio: $(uout)/selftests.done
	$(start) $(root)/usr/{bin,lib/python3/dist-packages}
	cp -r $(top)/userspace/python/auxtext $(root)/usr/lib/python3/dist-packages
	find $(uout)/selftests -maxdepth 1 -type f -executable -exec cp -t $(root)/usr/bin {} +
	cp $(uout)/userspace/auxtext $(root)/usr/bin
	cp -a $(uout)/userspace/libauxtext.so* $(root)/usr/lib
	find $(uout)/userspace/examples -type f -executable -printf '%f\n' | \
		xargs -I{} cp $(uout)/userspace/examples/{} $(root)/usr/bin/example-{}
	$(archive)

$(out)/roms.cpio: $(call sources,tools/mkrom)
	$(call say,the font ROM images)
	$(start) $(root)/lib/firmware/auxtext-sim
	$(MAKE) -C $(top)/tools/mkrom O=$(out)/mkrom
	for chip in $$($(out)/mkrom/mkrom --list); do \
		$(out)/mkrom/mkrom $$chip $(root)/lib/firmware/auxtext-sim/$$chip.bin || exit; \
	done
	$(archive)
