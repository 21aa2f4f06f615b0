# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The Cyrillic ROM.
# sim: --lcd hd44780 --dt cyrillic.dtso
. ./lib.sh
. ./lcd-lib.sh

# Each Russian letter, or the Latin one that the tables of other firmware send for it.
for node in russian-lcd russian-oled; do
	printf '\f%s\n%s' АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ абвгдеёжзийклмнопрстуфхцчшщъыьэюя \
		>"/dev/$(display $node)"
	check "$node shows Russian from its ROM, with no slot" \
		"AБBГДEЁЖЗИЙKЛMHOПPCTУФXЦЧШЩЪЫbЭЮЯ aбвгдeёжзийклмнoпpcтyфxцчшщъыьэюя" \
		"$(xargs <"$(model $node)/text")"
	check "and reports each letter as exact" "" \
		"$(auxtext show -d "$(display $node)" --quality | grep '^[0-9]*:[0-9]* ')"
	ktap display-rom $node
done
finish
