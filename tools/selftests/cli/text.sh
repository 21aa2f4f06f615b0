# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --timeout 200 --rom none
# The display commands and their examples, judged by the glass.
. ./lib.sh
. ./cli-lib.sh

check "list names both displays" "lcd 16x2 vfd 20x2" \
	"$(auxtext list | awk '{ print $1, $4 }' | xargs)"
diagnoses "doctor is content without a font ROM" 0 "ok *lcd*ok *vfd*dtoverlay=auxtext-fontrom"
fails "two displays need -d" 2 "choose with -d from: lcd, vfd" auxtext print a
fails "an unknown display" 1 "oled: no such display; choose from" auxtext show -d oled
fails "a path that is no display" 1 "/dev/vfd-raw: not a display" auxtext show -d /dev/vfd-raw
fails "no font ROM" 1 "there is no font ROM" auxtext fonts

# print, show and clear

shows "print" lcd "Crème|½ öre" auxtext print -d /dev/lcd Crème "½ öre"
check "show" "$(printf 'Crème           \n½ öre           ')" "$(auxtext show -d lcd)"
shows "--row leaves the other row" lcd "Crème|             éñü" \
	env LC_ALL=C auxtext print -d lcd --row 2 --align right éñü
shows "a voiced kana takes two cells" lcd "             ｶﾞｽ|" auxtext print -d lcd --align right ガス
shows "Arabic is joined" vfd "ﻡﻼﺳ|" auxtext print -d vfd --align left "سلام"
shows "clear" lcd "|" auxtext clear -d lcd

# What another program left

full=abcdefghijklmnopqrst
for mode in wrap scroll ticker; do
	echo $mode >/sys/class/auxtext/vfd/mode
	printf '\f%s\033[LL\033[Ld' "$full$full" >/dev/vfd
	shows "full rows in the mode $mode" vfd "$full|$full" auxtext print -d vfd $full $full
done
printf '\fleft\033[LC\033[LB\033[Ln' >/dev/lcd
shows "a row on a display of one line" lcd "left|mine" auxtext print -d lcd --row 2 mine
check "the cursor is hidden" "0 0" "$(state lcd cursor) $(state lcd blink)"
auxtext set -d lcd encoding raw
shows "UTF-8 in spite of the encoding raw" lcd "Köln|" auxtext print -d lcd Köln
check "which stays" raw "$(auxtext get -d lcd encoding)"
chmod 666 /dev/lcd
shows "also for a user who may not set it" lcd "Zürich|" as_nobody print -d lcd Zürich
echo utf-8 >/sys/class/auxtext/lcd/encoding
chmod 644 /dev/lcd
fails "a reader cannot print" 1 "lcd: permission denied" as_nobody print -d lcd a
succeeds "but can show" as_nobody show -d lcd
echo unplug >"$SIM/lcd/fault"
fails "a bus error" 1 "lcd: it does not answer" auxtext print -d lcd lost
echo plug >"$SIM/lcd/fault"

# get and set

auxtext set -d lcd contrast 41
check "set reaches the chip, and get reads it" "41 41" \
	"$(state lcd contrast) $(auxtext get -d lcd contrast)"
check "get alone lists the settings" "brightness=4" "$(auxtext get -d vfd | grep bright)"
auxtext get -d vfd >saved
check "and each of them can be set again" "" \
	"$(tr '=' ' ' <saved | xargs -n 2 auxtext set -d vfd 2>&1)"
fails "a bad value" 1 "contrast cannot be '64'; it takes 0 to 63" auxtext set -d lcd contrast 64
fails "an empty value" 1 "cannot be ''" auxtext set -d lcd contrast ""
fails "another display's setting" 1 "no setting 'contrast'; it has: annunciators" \
	auxtext get -d vfd contrast
fails "a path is no setting" 1 "no setting" auxtext get -d vfd ../lcd/contrast
fails "a setting without a value" 1 "no value to read" auxtext get -d vfd self_test
auxtext set -d lcd double_height 1
auxtext print -d lcd TALL
check "print keeps double height" 1 "$(state lcd double_height)"
fails "which has one row" 1 "room for 1" auxtext print -d lcd a b
auxtext set -d lcd double_height 0

# scroll, on the guest's virtual clock

auxtext print -d lcd fixed
auxtext scroll -d lcd --row 2 --interval 2000 "Soup of the day: crème" &
sleep 7
check "scroll is three steps on" "fixed|p of the day: cr" "$(glass lcd)"
sleep 34
check "and comes round" "fixed|me    Soup of th" "$(glass lcd)"
kill $!
ends "a signal ends it" 0 $!
check "at the start of the text" "fixed|Soup of the day:" "$(glass lcd)"
shows "--count ends it" lcd "once|Soup of the day:" auxtext scroll -d lcd --count 1 once

# bar

for dots in 1 4 5 6 80; do
	auxtext bar -d lcd --max 80 $dots
	check "a bar of $dots dots on the LCD" $dots "$(lit lcd)"
done
printf '10\r\n99.9\n\n43%%' | auxtext bar -d vfd
check "a bar follows standard input on the VFD" 43 "$(lit vfd)"
auxtext bar -d vfd --row 1 --label Vol 2.5
check "a second bar has a label" "Vol ##..." "$(glass vfd | cut -c 1-4)$(cell vfd 4 | cut -c 1-5)"
check "and leaves the first" 43 "$(lit vfd)"
printf '5\nfive\n' >numbers
fails "a line that is no number" 1 "line 2: 'five'" auxtext bar -d vfd <numbers

# load-font

cat >snowman.bdf <<-'EOF'
	STARTFONT 2.1
	FONT snowman
	SIZE 7 75 75
	FONTBOUNDINGBOX 5 7 0 0
	CHARS 1
	STARTCHAR snowman
	ENCODING 9731
	SWIDTH 500 0
	DWIDTH 5 0
	BBX 5 7 0 0
	BITMAP
	F8
	80
	C0
	20
	10
	08
	88
	ENDCHAR
	ENDFONT
EOF
snowman='#####|#....|##...|..#..|...#.|....#|#...#'
gzip <snowman.bdf >snowman.bdf.gz
sed 's/ 5 7 0 0/ 6 9 0 0/' snowman.bdf >large.bdf
shows "without a table" lcd "?�|" auxtext print -d lcd ☃Ж
auxtext load-font -d lcd snowman.bdf.gz
check "load-font redraws with the font's dots" "$snowman" "$(cell lcd 0)"
fails "a large font is refused" 1 "large.bdf: its cell is 6x9" auxtext load-font -d lcd large.bdf
check "and the old table stays" "$snowman" "$(cell lcd 0)"
shows "no file leaves the built-in font" lcd "?�|" auxtext load-font -d lcd
auxtext print -d lcd --align left "א"
alef=$(cell lcd 0)
shows "Hebrew reads from the right" lcd "        12 (�) �|" auxtext print -d lcd "א (ב) 12"
check "with its first letter in the last cell" "$alef" "$(cell lcd 15)"
auxtext print -d lcd ☃
auxtext load-font -d lcd snowman.bdf
shows "--unload" lcd "?|" auxtext load-font -d lcd --unload

# The examples

shows "the till" vfd "Crème brûlée, p 4.50|Total          12.80" \
	example-till vfd "Crème brûlée, petite" 4.50 12.80
date -s "2030-01-01 23:59:50" >/dev/null
example-clock vfd &
sleep 15.5
check "the clock" "      00:00:05|Total          12.80" "$(glass vfd)"
kill $!

rmmod auxtext_vfd_serdev
shows "one display needs no -d" lcd "alone|" auxtext print alone

finish
