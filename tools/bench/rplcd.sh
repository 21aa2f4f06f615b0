# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# sim: --debian --lcd hd44780 --add rplcd.py
./rplcd "$@"
