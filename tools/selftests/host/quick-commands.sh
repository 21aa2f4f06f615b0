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

printf 'x\n1\ny\n' | auxtext print -d ./lcd --follow --big 2>warnings
check "--big warns once of lines that it cannot show" "1 1" "$? $(wc -l <warnings)"

finish
