#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The display commands on virtual displays, wherever the kernel plays no part.
# shellcheck source=tools/selftests/host/virtual-lib.sh
. ./host/virtual-lib.sh

start_virtual lcd --model st7032
start_virtual vfd --model 20l203da12

# print

shows "one row replaces the screen" lcd "      mitte|" auxtext print -d ./lcd --align center " mitte"
shows "controls are text" lcd "a?[2Jb c d?|?[Ld" \
	auxtext print -d ./lcd "$(printf 'a\033[2Jb\fc\nd\b')" "$(printf '\033[Ld')"
shows "a text may start with a dash" lcd "-- Sale --|-5.00" auxtext print "-- Sale --" -5.00 -d ./lcd
fails "a long row is cut, with a warning" 0 "row 1 is cut from 17 cells to 16" \
	auxtext print -d ./lcd ééééééééééééééééX kept
fails "too many rows" 1 "3 rows of text, but room for 2" auxtext print -d ./lcd a b c
fails "a row that is not there" 1 "no row 3" auxtext print -d ./lcd --row 3 a
fails "invalid UTF-8" 1 "--encoding" auxtext print -d ./lcd a "$(printf 'Gr\374n')"
check "the errors leave the screen" "éééééééééééééééé|kept" "$(glass lcd)"

while IFS='|' read -r form options bytes; do
	printf '\f' >vfd
	# shellcheck disable=SC2059 # the bytes are octal escapes
	printf "$bytes" >saved.txt
	# shellcheck disable=SC2086 # no option, or one
	shows "a file $form" vfd "Café|5 £" auxtext print -d ./vfd $options <saved.txt
done <<-'EOF'
	in UTF-8|--file=saved.txt|Café\n5 £\n
	on standard input, with no final newline||Café\n5 £
	with a mark, CRLF and a blank line||\357\273\277Café\r\n5 £\r\n\r\n
	decomposed, with CR||Cafe\314\201\r5 £\r
	in UTF-16||\377\376C\0a\0f\0\351\0\r\0\n\0005\0 \0\243\0
	in a named encoding|--encoding=CP437|Caf\202\n5 \234\n
EOF

# The cursor

for d in lcd vfd; do
	auxtext print -d ./$d Hello World
	echo Next >$d
	check "$d: echo after print shows" "Next|World" "$(glass $d)"

	printf '\fa' >$d
	echo 50 | auxtext bar -d ./$d
	auxtext scroll -d ./$d --row 2 --count 1 --interval 1 y
	auxtext print -d ./$d --row 2 x
	printf b >$d
	check "$d: a row update leaves the cursor" "ab|x" "$(glass $d)"
done
printf '\fT=\0337--\nfan' >lcd
auxtext print -d ./lcd --row 2 pump
printf '\03382' >lcd
check "and the one that ESC 7 has saved" "T=2-|pump" "$(glass lcd)"

# Pipes

while IFS='|' read -r what wanted bytes; do
	# shellcheck disable=SC2059 # the bytes are octal escapes
	printf "$bytes" >piped
	shows "print takes $what" vfd "$wanted|" auxtext print -d ./vfd <piped
done <<-'EOF'
	colours|active|\033[32mactive\033[0m\n
	those of grep|a match|a \033[01;31m\033[Kmatch\033[m\033[K\n
	those of tput|ab|\033[1ma\033(B\033[m\033[38:5:9mb\033[m\017\n
	a link|unit|\033]8;;file:///etc/unit\007unit\033]8;;\033\\\n
	a final NUL|Pi 4 Model B|Pi 4 Model B\0
	a final NUL in UTF-16|Pi|\377\376P\0i\0\0\0
	commands as text|?[2J?[Ld?[H|\033[2J\033[Ld\033\033[m[H
EOF
printf '\033[32mgreen\033[0m\0' >piped
shows "so does scroll" lcd "green|pump" auxtext scroll -d ./lcd --count 1 --interval 1 --file - <piped

# print --follow

mkfifo pipe
auxtext print -d ./lcd --follow <pipe 2>warnings &
exec 3>pipe
while IFS='|' read -r what top bottom bytes; do
	# shellcheck disable=SC2059 # the bytes are octal escapes
	printf "$bytes" >&3
	comes_to "--follow: $what" lcd "$top|$bottom"
done <<-'EOF'
	a line shows as it comes|one||one\r
	half a line waits|one||\ntw\303
	until it ends|one|twö|\266\n
	the rows scroll|twö|three|\033[1mthree\033[m\n
	an invalid byte is a mark|three|Gr?n|Gr\374n\n
	a long line is cut|Gr?n|abcdefghijklmnop|abcdefghijklmnopq\n
EOF
printf '%09000d\nlast' 0 >&3
exec 3>&-
ends "the invalid byte fails it at the end" 1 $!
check "which shows a last line without a newline" "0000000000000000|last" "$(glass lcd)"
check "each warning came once" "line 4, byte 3|row 2 is cut" \
	"$(grep -o 'line 4, byte 3\|row . is cut' warnings | paste -sd '|')"

printf 'Caf\303\251 del Sol\nGr\374ne Wiese \200\n' >mixed
shows "--encoding auto judges each line" lcd "Café del Sol|Grüne Wiese €" \
	auxtext print -d ./lcd --follow --encoding auto <mixed
shows "of a file too" vfd "Café del Sol|Grüne Wiese €" auxtext print -d ./vfd --encoding auto <mixed
shows "and each argument" lcd "é ü|Grüne Wiese €" \
	auxtext scroll -d ./lcd --count 1 --interval 1 --encoding auto é "$(printf '\374')"

# Fields

auxtext print -d ./lcd Volume xxxxxxxxxxxxxxxx
auxtext bar -d ./lcd --row 1 --column 13 50
shows "a label, a value and a bar share a row" lcd "Volume  50% ##|xxxxxxxxxxxxxxxx" \
	auxtext print -d ./lcd --row 1 --column 8 --width 4 --align right 50%
shows "a marquee keeps to its field" lcd "Volume  50% ##|xxabcxxxxxxxxxxx" \
	auxtext scroll -d ./lcd --row 2 --column 3 --width 3 --count 1 --interval 1 abcdef
shows "a field without a row is in every row" lcd "a lume  50% ##|  abcxxxxxxxxxxx" \
	auxtext print -d ./lcd --width 2 a
fails "a text is cut to its field" 0 "cut from 3 cells to 2" auxtext print -d ./lcd --width 2 abc
fails "a column that is not there" 1 "no column 17" auxtext bar -d ./lcd --column 17 1
fails "a field that leaves the row" 1 "room for --width 2, not 3" \
	auxtext scroll -d ./lcd --column 15 --width 3 a

shows "--wrap breaks at spaces" lcd "Please close the|door behind you" \
	auxtext print -d ./lcd --wrap "Please close the door behind you"
shows "and within a field" lcd "Please cone two|door behthree" \
	auxtext print -d ./lcd --wrap --column 9 "one two three"
fails "what is left over is named" 0 "cut from 2 rows to 1" \
	auxtext print -d ./lcd --wrap --row 2 "Please close the door"
shows "a log shows its end" lcd "Please close the|door" \
	auxtext print -d ./lcd --wrap --follow < <(printf 'old\nPlease close the door\n')

# Big digits. A cell of one is a user glyph or a block, and stands as # here.

big() {
	auxtext print -d ./vfd --big "$1" && glass vfd | sed 's/█/#/g'
}

check "a decimal comma, and a unit of ordinary size" "### ##    ###|### ### , ###°C" "$(big 21,5°C)"
check "a per cent sign" "### ###|  # ###%" "$(big 45%)"
check "text before a number, which keeps its minus" "  ## ###|T      #" "$(big 'T -7')"
check "a text with no digit" "|n/a" "$(big n/a)"

# scroll --follow

auxtext print -d ./lcd "" kept
auxtext scroll -d ./lcd --follow --interval 100 <pipe &
exec 3>pipe
echo "A title that is too long" >&3
comes_to "scroll --follow runs a long title" lcd "that is too long|kept"
echo Short >&3
comes_to "takes the next line" lcd "Short|kept"
check "which fits, and so stands still" "Short|kept" \
	"$(for _ in 1 2 3 4 5; do sleep 0.06 && glass lcd; done | uniq)"
echo "Another title that is long" >&3
exec 3>&-
ends "and ends with its input" 0 $!
check "leaving the start of the text" "Another title th|kept" "$(glass lcd)"

# emulate

while IFS='|' read -r what options bytes top bottom; do
	auxtext print -d ./vfd stale
	# shellcheck disable=SC2086 # a list of options
	auxtext emulate -d ./vfd $options port 2>/dev/null &
	waits_for test -e port
	# shellcheck disable=SC2059 # the bytes are octal escapes
	printf "$bytes" >port
	comes_to "emulate: $what" vfd "$top|$bottom"
	kill $! && wait $!
done <<-'EOF'
	Logic Controls|--dialect logic-controls|\037\021\024\020\000Milk\020\024Total 1.09|Milk|Total 1.09
	DSP-800|--dialect dsp800|old text\004\001C1X\027\004\001P1\027Tea\004\001PE\027Total 2.10|Tea|Total 2.10
	AEDEX|--dialect aedex|!#1Butter 2.49\r!#2Total 7.80\r|Butter 2.49|Total 7.80
	UTC|--dialect utc|\033uAPears 1.20\r\033uBDue 5.60\r|Pears 1.20|Due 5.60
	Aures's set-up commands||\f\002\005C1\003Till 2|Till 2|
	another make's page|--code-page 9=CP852|\033@\033t\011Mas\210o 7,20 z\210|Masło 7,20 zł|
	Latin-1 from the start|--code-page ISO-8859-1|\fK\374che 21\260C\033t\0\201|Küche 21°Cü|
	Vietnamese||\033t\036Ph\353 b\337 \033t\037\353\255\252\337 5\033t\064\376|Phở bò ỞƯÊÒ 5₫|
	PC853||\033t\014\206\230\347|ĉİĦ|
EOF

finish
