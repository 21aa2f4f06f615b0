#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Checks the HD44780's model with a driver that has run on real modules for years:
# mainline's hd44780, on gpio-pcf857x or with the argument "gpio" on GPIO lines. It must
# show the right screens, and break no rule.
set -euo pipefail
# shellcheck source=tools/sim/common.sh
. "$(dirname "$0")/../../sim/common.sh"

cd "$top/tools/selftests"
modules=$("$top/tools/sim/mainline-lcd")
"$top/tools/sim/run" --no-load --dt "lcd/mainline${1:+-$1}.dtso" --dt lcd/mainline-20x4.dtso \
	--add lib.sh --add cli/cli-lib.sh --add lcd/lcd-lib.sh --add "$modules" \
	--log /dev/null <<'END'
. ./lib.sh
. ./cli-lib.sh
. ./lcd-lib.sh
model=$(model peer-)

# shows DESCRIPTION PRINTF-FORMAT ROWS
shows() {
	printf "$2" >/dev/lcd
	check "$1" "$3" "$(sed 's/ *$//' "$model/text" | tr '\n' '|')"
}

state() {
	sed -n "s/^$1=//p" "$model/state"
}

for module in gpio-pcf857x charlcd hd44780_common hd44780; do
	insmod mainline-lcd/$module.ko
done
shows "four rows" '\033[Lc\033[Lb\fone\ntwo\nthree\nfour' "one|two|three|four|"
check "on 4 bits and two lines" "4 2" "$(state bits) $(state lines)"
row=0123456789abcdefghij
shows "full rows" "\f$row\n$row\n$row\n$row" "$row|$row|$row|$row|"
shows "a position" '\f\033[Lx18y3;ab\033[Lx1y2;c' "|| c|                  ab|"
shows "the cursor's moves" '\fabcd\033[Ll\033[Ll\033[Llx\033[Lry' "axcy||||"
shows "a shift moves the third row into the first" '\f\n\nab\033[LL' "                   a||b||"
shows "display off" '\fab\033[Ld' "||||"
shows "and on" '\033[LD' "ab||||"
shows "ROM codes" '\f\261\134\176\364' "ｱ¥→Ω||||"

printf '\f\033[LG21f10101e10101001;\002\033[LC' >/dev/lcd
check "a glyph, and the cursor beside it" \
	"#####..... #......... #......... ####...... #......... #......... #......... ....######" \
	"$(head -n 8 "$model/dots" | cut -c1-10 | xargs)"
printf '\033[L-' >/dev/lcd
check "backlight off" 0 "$(state backlight)"
printf '\033[L+' >/dev/lcd
check "backlight on" 1 "$(state backlight)"

echo mid-byte 0 >"$model/fault"
printf '\033[LI' >/dev/lcd
shows "its start-up mends swapped halves" '\033[Lc\033[Lb\fagain' "again||||"

# While this driver is here: doctor names it, and sees that it is in the way of ours.
diagnoses "doctor notes mainline's /dev/lcd" 1 "note *lcd: another driver (charlcd) holds"
modprobe auxtext-st7032-i2c
diagnoses "and that it hides ours" 1 "PROBLEM  lcd: another driver (charlcd) holds /dev/lcd"
finish
END
