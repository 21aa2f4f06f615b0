# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Python package and its examples on the real drivers.
# sim: --kernel stock --debian --lcd hd44780 --rom nhd-multifont --dt python.dtso --add data
# sim: --add ../../../userspace/python/examples --oled
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh

ktap python3 data/drivers.py

shows "till.py" vfd "Crème brûlée, 4.50 �|Total        12.80 �" examples/till.py vfd
check "rom_glyph.py" "R is at the address 400 of the nhd-multifont" "$(examples/rom_glyph.py vfd)"
check "which mirrors the glyph" "$(auxtext glyph --font ascii-5x7 R | grep '^[.#]*$' | grep . | rev |
	paste -sd '|')" "$(cell vfd 12)"
examples/now_playing.py lcd
check "now_playing.py" "0:10 ###########" "$(auxtext show -d lcd | tail -n 1)"
date -s "2030-01-01 00:00:00" >/dev/null
timeout 3 examples/clock.py vfd
check "clock.py" ":0" "$(glass vfd | grep -o ':0')"
AUXTEXT_DISPLAY=panel python3 -c 'from auxtext.rplcd import CharLCD
CharLCD("PCF8574", 0x20).backlight_enabled = False'
check "a program for RPLCD switches an OLED off" "0 0" "$? $(state oled on)"
finish
