#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The tests of the library and the CLI that need no device.
. ./lib.sh

ktap make -s -C ../../userspace check
finish
