#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The host tests of the library and of mkrom.
. ./lib.sh

top=$(realpath ../..)
for folder in userspace tools/mkrom; do
	if grep -q '^check:' "$top/$folder/Makefile"; then
		ktap make -s -C "$top/$folder" O="$top/build/check/${folder##*/}" check
	fi
done
finish
