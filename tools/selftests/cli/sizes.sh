# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --timeout 200 --rom none --lcd hd44780=20x4 --vfd generic
# The commands on four rows, and on a display without slots.
. ./lib.sh
. ./cli-lib.sh
. ./big-lib.sh

shows "print fills four rows" lcd "one|two|three|four" auxtext print -d lcd one two three four
fails "and no more" 1 "5 rows of text, but room for 4" auxtext print -d lcd 1 2 3 4 5
fails "--row ends there too" 1 "its last is --row 4" auxtext print -d lcd --row 5 a
shows "scroll takes any row" lcd "one|two|moves|four" \
	auxtext scroll -d lcd --row 3 --count 1 --interval 1 moves
auxtext bar -d lcd 37
check "bar takes the last" "37 one two moves" \
	"$(lit lcd) $(auxtext show -d lcd | head -n 3 | xargs)"
seq 9 >numbers
shows "--follow keeps four lines" lcd "6|7|8|9" auxtext print -d lcd --follow --file numbers

reads_all_digits "big digits over four rows" lcd
auxtext print -d lcd Time "" "" Alarm
area="8 16" reads_all_digits "or over two with --row" lcd --row 2
check "which leaves the others" "Time Alarm" "$(auxtext show -d lcd | sed -n '1p; 4p' | xargs)"
fails "but needs the row below" 1 "rows 4 and 5, but its last is --row 4" \
	auxtext print -d lcd --big --row 4 1
auxtext print -d lcd --big 12:34:56
check "seconds that have no room get small" "12 :56" \
	"$(digits lcd | cut -c 1-2) $(glass lcd | tail -c 3)"
fails "other digits are cut" 0 "row 1 is cut from 23 cells to 20" auxtext print -d lcd --big 123456
printf '11\n42\n' | auxtext print -d lcd --big --follow
check "--follow --big shows the last line" 42 "$(digits lcd)"

shows "without slots, big digits are blocks of the ROM" vfd "█▀█ █▄█ █≡█|█▄█   █ █▄█" \
	auxtext print -d vfd --big 048
shows "and so is a bar" vfd "█▀█ █▄█ █≡█|███████" auxtext bar -d vfd 33
shows "and signs are spelled out" vfd "Rs 120|RUB 5" auxtext print -d vfd '₹ 120' '₽ 5'

finish
