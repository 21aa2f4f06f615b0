# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An HD44780 on GPIO lines.
# sim: --lcd hd44780-gpio=20x4 --append suspend.pm_test_delay=0
. ./lib.sh
. ./suites-lib.sh
# shellcheck source=../cli/cli-lib.sh
. ./cli-lib.sh

suites lcd-gpio 97
ktap lcd-hd44780 lcd-gpio
diagnoses "doctor finds it well" 0 "ok *lcd"
rmmod auxtext_hd44780_gpio
diagnoses "or else its module" 1 "LCD at /lcd-gpio: the module auxtext-hd44780-gpio is not loaded"
finish
