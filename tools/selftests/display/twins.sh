# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# auxtext virtual beside each real driver. A font ROM would give the real ones more glyphs.
# sim: --kernel stock --rom none --dt twins.dtso
. ./lib.sh

modprobe auxtext-hd44780
# shellcheck disable=SC2046 # a list of names
ktap display-twin $(ls /sys/class/auxtext)
check "every model was compared" "20l203da12 dm-d110 generic hd44780 hd44780 st7032" \
	"$(sort /sys/class/auxtext/*/model | xargs)"
finish
