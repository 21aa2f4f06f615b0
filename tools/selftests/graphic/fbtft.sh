# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --kernel stock --oled-driver fbtft --rom none --add /usr/share/unifont/unifont.hex
# An SSD1306 on SPI, through fbtft, whose framebuffer has 16 bits a dot.
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh

# The lit dots of a narrow Unifont glyph's lines, as the hexadecimal digits of unifont.hex.
cell() {
	sed -n "$1,$(($1 + 15))p" "$SIM/oled/dots" | cut -c 1-8 | tr '.#' 01 | while read -r line; do
		printf %02X "$(echo "ibase=2; $line" | bc)"
	done
}

succeeds "print takes the panel" auxtext print -d panel Ж R
check "the first row has Unifont's dots" "$(sed -n 's/^0416://p' unifont.hex)" "$(cell 1)"
check "and so has the second" "$(sed -n 's/^0052://p' unifont.hex)" "$(cell 17)"
check "show reads them back" "Ж R" "$(auxtext show -d panel | xargs)"
auxtext set -d panel backlight 0
check "it can be switched off" 0 "$(state oled on)"

finish
