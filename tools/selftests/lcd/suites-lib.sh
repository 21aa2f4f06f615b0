# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh

# suites NODE STEP: the text and fault suites of every display, on /dev/lcd.
suites() {
	ktap display-file lcd
	ktap display-text lcd
	ktap display-streams lcd
	ktap display-updates "$1" 40
	ktap display-faults "$1" "$2"
	ktap display-soak 150 "$1"
	ktap display-rom "$1"
}
