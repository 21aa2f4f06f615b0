#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Font files, letter widths and shaping, on a virtual graphic panel. Pillow is the judge.
# shellcheck source=tools/selftests/host/virtual-lib.sh
. ./host/virtual-lib.sh

x11=/usr/share/fonts/X11
helvetica=$x11/100dpi/helvB10-ISO8859-1.pcf.gz

start_virtual oled --model graphic --size 256x96
start_virtual lcd --png lcd.png
export AUXTEXT_DISPLAY=./oled

judge() {
	/usr/bin/python3 "$top/tools/selftests/host/panel-dots.py" "$1" oled "${@:2}"
}

# drawn PRINT-ARGUMENT...: the dots of a panel that shows nothing else, and any message.
drawn() {
	auxtext clear
	auxtext print "$@" 2>&1
	judge dots
}

# ink PRINT-ARGUMENT...: the lit lines of the first cell, as in "#....|.###.".
ink() {
	drawn "$@" | cut -c 1-5 | grep '#' | paste -sd '|'
}

# span PRINT-ARGUMENT...: the first and the last lit dot across, counted from 1.
span() {
	drawn "$@" | awk 'match($0, /#(.*#)?/) {
		if (!first || RSTART < first) first = RSTART
		if (RSTART + RLENGTH - 1 > last) last = RSTART + RLENGTH - 1
	} END { print first, last }'
}

# bdf REGISTRY ENCODING [CODE HEX-LINES]...: a font of 6x8 cells, with a digit for the cell.
bdf() {
	printf '%s\n' 'STARTFONT 2.1' 'FONT test' 'SIZE 8 75 75' 'FONTBOUNDINGBOX 6 8 0 -1' \
		'STARTPROPERTIES 4' 'FONT_ASCENT 7' 'FONT_DESCENT 1' \
		"${1:+CHARSET_REGISTRY \"$1\"}" "${1:+CHARSET_ENCODING \"$2\"}" ENDPROPERTIES \
		"CHARS $(($# / 2))" | grep .
	set -- 48 '70 88 88 88 88 88 70' "${@:3}"
	for (( ; $#; )); do
		printf '%s\n' "STARTCHAR c$1" "ENCODING $1" 'DWIDTH 6 0' \
			"BBX 5 $(wc -w <<<"$2") 0 0" BITMAP "${2// /$'\n'}" ENDCHAR
		shift 2
	done
	echo ENDFONT
}

# Font files

cross='88 50 20 50 88' crossed='#...#|.#.#.|..#..|.#.#.|#...#'
bdf ISO10646 1 233 '00 00 00 00 00' >blank.bdf
check "a blank letter gives way to the next font's" "$(ink --size 8 é)" "$(ink --font blank.bdf é)"

# for_lcd FILE: the same font in cells of 5x8 dots.
for_lcd() {
	sed 's/^DWIDTH 6/DWIDTH 5/; s/^FONTBOUNDINGBOX 6/FONTBOUNDINGBOX 5/' "$1"
}

# shellcheck disable=SC2317 # called through waits_for
lcd_has_dots() {
	[[ $(python3 "$top/tools/selftests/host/png-dots.py" lcd.png "$1") = *'#'* ]]
}

for_lcd blank.bdf >small.bdf
succeeds "load-font takes such a font" auxtext load-font -d ./lcd small.bdf
auxtext print -d ./lcd é
succeeds "and the letter still has dots" waits_for lcd_has_dots 0

bdf ISO10646 1 9731 "$cross" >whole.bdf
printf %s "$(for_lcd whole.bdf)" >cut.bdf
succeeds "a BDF file needs no final newline" auxtext load-font -d ./lcd cut.bdf
grep -v '^CHARS ' whole.bdf >uncounted.bdf
check "and no CHARS line" "$crossed" "$(ink --font uncounted.bdf ☃)"
grep -v '^ENDFONT' uncounted.bdf >endless.bdf
check "and then no ENDFONT either" "$crossed" "$(ink --font endless.bdf ☃)"
grep -v '^ENDFONT' whole.bdf >short.bdf
fails "but one that counts its glyphs must end" 1 damaged auxtext print --font short.bdf ☃
head -n -2 endless.bdf >short.bdf
fails "and none may stop within a glyph" 1 damaged auxtext print --font short.bdf ☃
sed 's/^\(FONT_.*SCENT\) .*/\1 0/; s/^FONTBOUNDINGBOX.*/FONTBOUNDINGBOX 16 16 0 0/' whole.bdf >flat.bdf
check "a font that declares no height gets that of its glyphs" "1 8" \
	"$(drawn --font flat.bdf 0 0 | grep -n '^.###' | sed -n '1p; 3p' | cut -d : -f 1 | xargs)"
while read -r registry encoding code letter; do
	bdf "${registry#-}" "$encoding" "$code" "$cross" >legacy.bdf
	check "$letter is $code in $registry-$encoding" "$crossed" \
		"$(drawn --font legacy.bdf "$letter" | grep '#' | grep -o '[#.]*#' |
			awk '{ if (NR == 1) from = index($0, "#"); print substr($0 "....", from, 5) }' |
			paste -sd '|')"
done <<-'EOF'
	- - 9731 ☃
	TIS620.2533 0 161 ก
	GB2312.1980 0 22096 中
	ISO8859 5 182 Ж
	KOI8 R 246 Ж
	RAWIN R 198 Ж
EOF
check "a PCF file in ISO 8859-5 has its Unicode twin's letters" \
	"$(drawn --font $x11/misc/6x13.pcf.gz Жук)" \
	"$(drawn --font $x11/misc/6x13-ISO8859-5.pcf.gz Жук)"

# The font's table puts "A" at its ASCII code, after a header of 4 bytes.
terminus=/usr/share/consolefonts/Uni2-Terminus16.psf.gz
check "a console font is drawn as it is stored" \
	"$(zcat $terminus | /usr/bin/python3 -c 'import sys
for byte in sys.stdin.buffer.read()[4 + 65 * 16:][:16]: print(f"{byte:08b}")' | tr 01 '.#')" \
	"$(drawn --font $terminus A | sed -n 1,16p | cut -c 1-8)"

bdf ISO10646 1 69 'F8 80 80 F0 80 80 F8' 201 '10 20 00 F8 80 80 F0 80 80 F8' >tall.bdf
succeeds "an accent above the ascent shows" \
	test "$(drawn --font tall.bdf --row 2 E)" != "$(drawn --font tall.bdf --row 2 É)"
check "and leaves the row above alone" 0 "$(judge dots | sed -n 1,8p | grep -c '#')"

# Unifont's accent is drawn backwards from the end of its letter, which here is short of the cell's.
bdf ISO10646 1 120 "$cross" | sed 's/^FONT_ASCENT 7/FONT_ASCENT 15/' >low.bdf
sed '0,/^DWIDTH 6/s//DWIDTH 9/' low.bdf >roomy.bdf
check "a mark stays with its letter in a wider cell" "$(ink --font low.bdf x́)" \
	"$(ink --font roomy.bdf x́)"

# Letter widths

for text in 'Wind 12 km/h' 'Ready, jog' 'Zürich: fifty milliliters, WWW'; do
	auxtext print --font $helvetica "$text"
	check "'$text' has Helvetica's own widths" 0 "$(judge bitmap $helvetica "$text")"
	check "and reads back" "$text" "$(glass oled | cut -d '|' -f 1)"
done
read -r first last < <(span --font $helvetica 'Hill H')
check "text is aligned right by its dots" $((256 - (last - first))) \
	$(($(span --font $helvetica --align right 'Hill H' | cut -d ' ' -f 1) + 1))
narrow=$(printf 'i%.0s' {1..50})
auxtext print --font $helvetica "$narrow"
check "a row takes more narrow letters than it has cells" "$narrow" "$(glass oled | cut -d '|' -f 1)"
fails "and fewer wide ones" 0 cut auxtext print --font $helvetica "$(printf 'W%.0s' {1..25})"
auxtext print --font $helvetica --wrap 'WWWWWWWWWW WWWWWWWWWW iiiiiiiiiiiiiii iiiiiiiiii'
check "wrapping goes by dots" "WWWWWWWWWW|WWWWWWWWWW iiiiiiiiiiiiiii iiiiiiiiii" \
	"$(glass oled | cut -d '|' -f 1,2)"
check "--font takes a family's name" "$(drawn --font "$(fc-match -f '%{file}' 'DejaVu Sans')" Ag)" \
	"$(drawn --font 'DejaVu Sans' Ag)"
read -r first last < <(span --font 'Noto Sans Hebrew' יייייייי)
succeeds "a font without Latin letters has its own widths too" test $((last - first)) -lt 32

# Shaping. Each word looks quite different unshaped, which the judge checks too.

while read -r script word; do
	auxtext print --size 48 "$word"
	check "$script: $word is shaped as by raqm" agrees "$(judge shaped "Noto Sans $script" 36 "$word")"
	check "and reads back" "$word" "$(glass oled | cut -d '|' -f 1)"
done <<-'EOF'
	Devanagari हिन्दी
	Bengali কোথায়
	Gurmukhi ਕਿਤਾਬ
	Gujarati કિંમત
	Oriya ଦେଶ
	Tamil கொடு
	Telugu స్వాగతం
	Kannada ಸ್ವಾಗತ
	Malayalam കേരളം
	Sinhala කොළඹ
	Khmer ខ្មែរ
	Myanmar ဗေဒ
EOF

check "a row that needs no shaping by itself is not cut" "" \
	"$(auxtext print --wrap --width 12 'ښه راغلاست سلام او ستاسو نوم دلته دی' 2>&1)"
auxtext print --wrap हिन्दी
check "a wrapped row reads back without a direction mark" हिन्दी "$(glass oled | cut -d '|' -f 1)"
auxtext print --size 48 'কোথায়।'
check "Bengali's full stop comes from the font of its words" agrees \
	"$(judge shaped 'Noto Sans Bengali' 36 'কোথায়।')"
check "a variation selector does not keep a word from being shaped" "$(drawn கொடு)" \
	"$(drawn கொடு$'\xef\xb8\x80')"
check "nor does an earlier word that no font can shape" "$(drawn '' किताब | tail -n 80)" \
	"$(drawn क$'\xcd\x9c' किताब | tail -n 80)"
succeeds "a row that is far too low for a script ends" \
	timeout 20 auxtext print --font 'Noto Sans Myanmar' --size 2 မြန်မာ

echo "<fontconfig><dir>$tmp/none</dir><cachedir>$tmp</cachedir></fontconfig>" >no-fonts.conf
FONTCONFIG_FILE=$tmp/no-fonts.conf fails "without a font to shape with, the package is named" 0 \
	fonts-noto-core auxtext print கொடு
check "a character display loads neither HarfBuzz nor fontconfig" 0 \
	"$(LD_DEBUG=libs auxtext print -d ./lcd கொடு 2>&1 | grep -c 'harfbuzz\|fontconfig')"

finish
