# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A 16x4 with the row addresses of a 20x4, as mainline's property internal-buffer-width says.
# sim: --lcd hd44780-gpio=16x4 --dt fold.dtso
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh

shows "the rows are in their places" lcd "one|two|three|four" auxtext print -d lcd one two three four
printf '\033[LC\033[4;3H' >/dev/lcd
check "and so is the cursor, at 40h + 20 + 2" 86 "$(state lcd address)"
finish
