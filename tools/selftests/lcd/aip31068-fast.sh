# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An AiP31068 at 400 kHz.
# sim: --lcd aip31068 --lcd-hz 400000 --append suspend.pm_test_delay=0
. ./lib.sh
. ./suites-lib.sh

ktap display-updates lcd@3e 40
finish
