# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An AiP31068 at 100 kHz.
# sim: --lcd aip31068 --lcd-hz 100000 --append suspend.pm_test_delay=0
. ./lib.sh
. ./suites-lib.sh

suites lcd@3e 11
finish
