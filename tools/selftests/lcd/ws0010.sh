# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A character OLED behind a backpack, which the HD44780's start-up does not bring into step.
# sim: --lcd ws0010 --append suspend.pm_test_delay=0
. ./lib.sh
. ./suites-lib.sh
. ./lcd-lib.sh

suites lcd@27 61
for nibble in 0 1 2 3 4 8 12; do
	echo mid-byte $nibble >"$SIM/lcd/fault"
	printf '\033[LIwarm %s' $nibble >/dev/lcd
	check "it starts after half of a byte, $nibble" "warm $nibble" "$(first_row lcd@27)"
done
finish
