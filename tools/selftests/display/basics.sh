# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Both displays as the project's overlays wire them, judged by the models' glass.
. ./lib.sh

for name in lcd vfd; do
	printf '\fHello\nLCD 42' >/dev/$name
	check "printf on /dev/$name" "Hello|LCD 42|" \
		"$(sed 's/ *$//' "$SIM/$name/text" | tr '\n' '|')"
	ktap display-file $name
	ktap display-text $name
	ktap display-streams $name
	ktap display-idle $name
done

ktap lcd-st7032 lcd@3e
check "the driver uses every instruction of the ST7032" unused= "$(grep ^unused= "$SIM/lcd/state")"

ktap vfd-settings
ktap vfd-waits
ktap vfd-raw
ktap vfd-commands sim-uart0 /dev/vfd-raw
ktap display-rom lcd@3e sim-uart0
ktap display-glyphs
finish
