#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The built-in font's table is what its art gives, and mistakes in the art are named.
. ./lib.sh

out=$(realpath ../..)/build/mkfont
succeeds "the art builds" make -s -C ../mkfont O="$out" "$out"/{font-data,rom-font}.h
succeeds "the virtual display's table is current" \
	cmp "$out/rom-font.h" ../../userspace/cli/virtual/rom-font.h
succeeds "the table is current (else run 'make -C tools/mkfont')" \
	cmp "$out/font-data.h" ../../kernel/text/font-data.h

# refuses MESSAGE ART
refuses() {
	fails "$1" 1 "$1" "$out/mkfont" table <(printf '%b' "$2")
}

refuses "2: '####' is not 5 dots" 'below 0323\n\t####\n'
refuses "2: expected row 1 of 2 drawings" 'below 0323 0327\n\t..#..\n'
refuses "3: '0323' is drawn twice" 'below 0323\n\t..#..\nbelow 0323\n'
refuses "1: 'ab' is no character" 'same ab a\n'
refuses "1: 'A' needs seven rows first" 'draw8 A\n'
refuses "its base is not drawn yet" 'compose é\n'
refuses "1: unknown keyword 'paint'" 'paint A\n'
finish
