# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Text on the SSD1306, through one of the kernel's drivers, whose framebuffer is named $model.
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh

dots=$SIM/oled/dots
roms=/sys/bus/spi/drivers/auxtext-fontrom
unifont=/usr/share/fonts/opentype/unifont/unifont.otf
x11=/usr/share/fonts/X11/misc

# DRM gives no way to wait for the glass.
settle() {
	[ "${model?}" != ssd130xdrmfb ] || sleep 0.2
}

fb() {
	local command=$1

	shift
	auxtext "$command" -d fb0 "$@" || return
	settle
}

# lines FIRST COUNT: those lines of the glass, counted from 0.
lines() {
	sed -n "$(($1 + 1)),$(($1 + $2))p" $dots
}

# row N: a row of 8x16 cells, counted from 1.
row() {
	lines $((16 * $1 - 16)) 16
}

text() {
	fb show | awk '{ sub(/ +$/, ""); printf "%s%s", (NR > 1 ? "|" : ""), $0 }'
}

# from_rom CELL-WIDTH HEIGHT GLYPH-ARGUMENT...: a row with the ROM's glyphs at their cells' left.
from_rom() {
	local width=$1 height=$2

	shift 2
	auxtext glyph "$@" | awk -v width="$width" -v height="$height" '/^[#.]+$/ {
		y = n++ % height
		for (line[y] = line[y] $0; length(line[y]) % width; ) line[y] = line[y] "."
	} END {
		for (y = 0; y < height; y++) {
			while (length(line[y]) < 128) line[y] = line[y] "."
			print line[y]
		}
	}'
}

# from_hex CODE[+MARK]...: a row with those glyphs of Unifont's source, which no code here reads.
from_hex() {
	awk -v wanted="$*" 'function dot(code, x, y,  bytes, digit) {
		bytes = length(glyph[code]) / 32
		digit = substr(glyph[code], y * 2 * bytes + int(x / 4) + 1, 1)
		digit = index("123456789ABCDEF", digit)
		return x < 8 * bytes && int(digit / substr("8421", x % 4 + 1, 1)) % 2
	}
	{ glyph[substr($0, 1, 4)] = substr($0, 6) }
	END {
		count = split(wanted, letters, " ")
		for (y = 0; y < 16; y++) {
			line = ""
			for (i = 1; i <= count; i++) {
				parts = split(letters[i], codes, "+")
				for (x = 0; x < length(glyph[codes[1]]) / 4; x++) {
					lit = 0
					for (j = 1; j <= parts; j++) lit += dot(codes[j], x, y)
					line = line (lit ? "#" : ".")
				}
			}
			while (length(line) < 128) line = line "."
			print line
		}
	}' glyphs.hex
}

spaces() {
	yes 0020 | head -n "$1"
}

bind() {
	echo "$2" >"$roms/$1"
}

grep -E '^(00[2-7B].|0301|05D.|0E[0-4].|0915|093F|1EC7|6E29|5EA6|C548|B155|3053|3093|FE..):' \
	unifont.hex >glyphs.hex
for chip in 0 1 2 3; do
	bind unbind spi0.$chip
done

# With the panel held open, closing it does not flush the driver for the command.
exec 7</dev/fb0

# No ROM

check "list has it" "fb0 graphic $model 16x4" "$(auxtext list | grep ^fb | xargs)"
fb print "温度 21°C" "안녕こん" "น้ำที่" "$(printf 'Vie\314\243\314\202t x\314\201 कि')"
check "Chinese is on the glass when print ends" \
	"$(from_hex 6E29 5EA6 0020 0032 0031 00B0 0043)" "$(row 1)"
check "and so are Korean and Japanese" "$(from_hex C548 B155 3053 3093)" "$(row 2)"
check "Thai has its marks" "$(from_hex 0E19+0E49 0E33 0E17+0E35+0E48)" "$(row 3)"
check "and so have Vietnamese and the rest" \
	"$(from_hex 0056 0069 1EC7 0074 0020 0078+0301 0020 0915+093F)" "$(row 4)"
check "show gives the text" "温度 21°C|안녕こん|น้ำที่|Việt $(printf 'x\314\201') कि" "$(text)"

cp $dots before
flips=$(state oled flips)
fb print --row 2 --align right "温度"
check "a row is aligned by its cells" "$(from_hex "$(spaces 12)" 6E29 5EA6)" "$(row 2)"
check "and leaves the others alone" "$(sed 17,32d before)" "$(sed 17,32d $dots)"
check "no dot flickers" "$(cmp -l before $dots | wc -l)" $(($(state oled flips) - flips))
cp $dots before
flips=$(state oled flips)
fb print "温度 22°C" "温度"
check "nor does one in a whole screen" "$(cmp -l before $dots | wc -l)" \
	$(($(state oled flips) - flips))
cat "$SIM/oled/wire" >/dev/null
fb print "温度 22°C" "温度"
check "an unchanged screen sends no dots" 0 "$(grep -c ^40 "$SIM/oled/wire")"

fb print "אב 温" "سلام" "123456789012345温" 2>error
check "Hebrew reads from the right, round a wide character" \
	"$(from_hex "$(spaces 11)" 6E29 0020 05D1 05D0)" "$(row 1)"
check "Arabic is joined" "$(from_hex "$(spaces 13)" FEE1 FEFC FEB3)" "$(row 2)"
check "half a character is cut off whole" "1 123456789012345" \
	"$(grep -c 'cut from 17 cells to 16' error) $(text | cut -d '|' -f 3)"

auxtext scroll -d fb0 --interval 1000 "温度" &
sleep 1.5
check "a marquee moves by half a character" "$(from_hex 6E29 5EA6 | cut -c 9-32)" \
	"$(row 1 | cut -c 1-24)"
kill $!
wait $!

fb bar --row 1 30
check "a bar ends at the nearest dot" 38 "$(lines 8 1 | sed 's/\.*$//' | tr -cd '#' | wc -c)"
check "and reads back" "#####" "$(text | cut -d '|' -f 1)"

printf '温度温度温度 温度温度温度温度温度\n' >book
auxtext page -d fb0 --next GPIO17 book &
sleep 1
check "page wraps by cells" "温度温度温度|温度温度温度温度|温度|" "$(text)"
kill $!
wait $!

echo 4 >/sys/class/graphics/fb0/blank
fb print A
check "a blanked panel comes on" "$(from_hex 0041)" "$(row 1)"
depth=$(cat /sys/class/graphics/fb0/bits_per_pixel)
printf '\377' | dd of=/dev/fb0 bs=1 seek=$((depth + depth / 32)) 2>/dev/null
check "show does not guess what another program drew" "A�|||" "$(text)"
fb clear
check "clear" "0 |||" "$(grep -c '#' $dots) $(text)"

fails "a lost character is named" 0 "U+F0000" fb print "$(printf '\363\260\200\200')"
check "and is a question mark" "$(from_hex 003F)" "$(row 1)"

# The model itself

# provokes REASON BYTE...
provokes() {
	local reason=$1

	shift
	i2ctransfer -f -y 1 w$#@0x3c "$@"
	check "the model refuses $reason" 1 "$(grep -c "$reason" "$SIM/oled/violations")"
	echo clear >"$SIM/oled/violations"
}

modprobe i2c-dev
provokes "unknown command FFh" 0x00 0xff
provokes "the value 03h" 0x00 0x20 0x03
provokes "the control byte 01h" 0x01 0xe3
provokes "data within command 81h" 0x80 0x81 0xc0 0x00 0x00 0x7f
cp $dots before
i2ctransfer -f -y 1 w2@0x3c 0x00 0xc0
check "the other scan direction mirrors its glass" "$(tac before)" "$(cat $dots)"
i2ctransfer -f -y 1 w4@0x3c 0x00 0xc8 0x8d 0x10
check "which is dark without the charge pump" 0 "$(grep -c '#' $dots)"
# The ranges take the pointer back to where the driver has it.
i2ctransfer -f -y 1 w9@0x3c 0x00 0x8d 0x14 0x21 0x00 0x7f 0x22 0x00 0x07

# Other fonts

fb print --size 32 A
check "--size 32 doubles each dot" "$(from_hex 0041 | sed 's/./&&/g; p' | cut -c 1-128)" \
	"$(lines 0 32)"
fb print --size 8 --row 8 温 2>/dev/null
check "show --quality takes the size too" "8:1 lost U+6E29" \
	"$(fb show --size 8 --quality | tail -n 1 | cut -d ' ' -f 1-3)"
fails "and asks for it" 1 "give the same --size" fb show --quality
fb print --size 8 1 2 3 4 5 6 7 8
check "--size 8 gives eight rows" "1|2|3|4|5|6|7|8" "$(text)"
fb print --big 10:00
check "a big colon does not touch its digits" ".. 1" \
	"$(cut -c 57,64 $dots | sort -u) $(cut -c 58-63 $dots | grep -m 1 -c '#')"
fb print --font $x11/6x13.pcf.gz 123456789012345678901 温
check "a bitmap font brings its cell, and Unifont fills its gaps" \
	"123456789012345678901|温||" "$(text)"
fails "a font that is missing" 1 "comic: no such font" fb print --font comic A
fails "a file that is no font" 1 "book: it is no font" fb print --font book A
fails "a size that a font lacks" 1 "not made for --size 9" \
	fb print --font $x11/6x13.pcf.gz --size 9 A
fails "a size that no font has" 1 "no font is 3 dots high" fb print --size 3 A
fails "a cell too large" 1 "larger than the panel" fb print --size 65 A
fails "a font for the LCD" 1 "are for framebuffers" auxtext print -d lcd --size 16 A

mv $unifont unifont.otf
fails "no font at all" 1 "install fonts-unifont" fb print A

# The ROMs. Their images are drawn from Unifont, so another font takes its place.

cp $x11/6x13.pcf.gz $unifont
while read -r chip part size width sample; do
	bind bind "spi0.$chip"
	fb print "$sample" </dev/null
	check "the $part's glyphs come first" "$part $(from_rom 8 16 "$sample")" \
		"$(auxtext list | awk '/^fontrom/ { print $3 }') $(row 1)"
	fb print --size "$size" "Ag 5%" </dev/null
	check "and so do those of $size dots" "$(from_rom "$width" "$size" --size "$size" "Ag 5%")" \
		"$(lines 0 "$size")"
	bind unbind "spi0.$chip"
done <<-'EOF'
	0 lm6063n 12 6 Grüße Αθήνα Київ
	1 gt21l16s1w 7 6 温度 21 こん
	2 gt20l16s1y 8 8 温度 21 你好
	3 nhd-multifont 7 6 温度21°C 안녕駅
EOF
mv unifont.otf $unifont

bind bind spi0.0
for font in ascii-arial-16 ascii-times-16; do
	fb print --font "$font" 'Ready, Will 1'
	check "$font is drawn at its stored widths" "$(from_rom 1 16 --font "$font" 'Ready, Will 1')" \
		"$(row 1)"
done
fb print --size 24 Ag
check "a size's fixed font comes before its proportional one" \
	"$(from_rom 12 24 --font latin-12x24 Ag)" "$(lines 0 24)"
fb print --font ascii-bold-8x16 Ag 温
check "a ROM's font by name" "$(from_rom 8 16 --font ascii-bold-8x16 Ag)" "$(row 1)"
check "and Unifont for what the ROM lacks" "$(from_hex 6E29)" "$(row 2)"
echo unplug >"$(dirname "$(grep -l fontrom@0 "$SIM"/rom*/state)")/fault"
fb print Z
check "and for a ROM that has come loose" "$(from_hex 005A)" "$(row 1)"
echo plug >"$(dirname "$(grep -l fontrom@0 "$SIM"/rom*/state)")/fault"

check "render spells out a dash and an ellipsis" "$(auxtext render --size 12 'a-b...')" \
	"$(auxtext render --size 12 'a–b…')"
fails "but no letter" 1 "missing 'こ'" auxtext render こ
ktap graphic-lookup
bind unbind spi0.0

# Settings

auxtext print -d panel found
check "-d panel finds it" "found|||" "$(text)"
fb set contrast 63
check "contrast reaches the chip" 255 "$(state oled contrast)"
fb set backlight 0
fb print A
check "a panel that is switched off stays so" "0 0" "$(state oled on) $(fb get backlight)"
fb set backlight 1
check "and then shows the newest text" "$(from_hex 0041)" "$(row 1)"

# Permissions

fails "the panel is root's" 1 "permission denied" as_nobody print -d fb0 A
diagnoses "doctor says so" 1 "fb0: you have no permission" as_nobody
chgrp nogroup /dev/fb0
chmod 660 /dev/fb0
rm /run/lock/auxtext-fb0
as_nobody print -d fb0 one
fb print --row 2 two
check "its group shares it" "one two" "$(as_nobody show -d fb0 | xargs)"
check "and nobody else reads its text" "660 nogroup" "$(stat -c '%a %G' /run/lock/auxtext-fb0)"
chown 1:1 /run/lock/auxtext-fb0
fb print secret
check "a stranger's file gets no text, and does not keep it from others" "secret||| 0" \
	"$(text) $(tr -d '\0' </run/lock/auxtext-fb0 | grep -c 's.*e.*c.*r.*e.*t')"
rm /run/lock/auxtext-fb0*
for kind in flock read; do
	graphic-lock $kind /dev/fb0 &
	sleep 1
	succeeds "a reader's $kind lock holds no writer up" timeout 1 auxtext print -d fb0 $kind
	kill $!
	wait $! 2>/dev/null
done
graphic-lock write /dev/fb0 &
sleep 1
fails "a stopped writer's does, but not for ever" 1 "fb0: it is busy" auxtext print -d fb0 A
kill $!

# It is never the default

cp $dots before
for device in /sys/class/auxtext/*/device; do
	basename "$(realpath "$device")" >"$device/driver/unbind"
done
fails "the only framebuffer must be named" 1 "as in -d fb0" auxtext print A
succeeds "and stays as it was" cmp before $dots
fails "one that is not there" 1 "fb7: no such framebuffer; choose from: fb0" auxtext clear -d fb7

# Other formats, on the kernel's virtual framebuffer

fb print "温度 21°C" "안녕"
insmod /usr/lib/fbdev/vfb.ko vfb_enable=1
ktap graphic-formats
fails "an unknown format is named" 1 "its format, 8-bit pseudocolor" auxtext print -d fb1 A
rmmod vfb

insmod /usr/lib/fbdev/vfb.ko vfb_enable=1 mode_option=640x480-32
auxtext emulate -d fb1 /tmp/pole 2>/dev/null &
sleep 1
printf 'Total' >/tmp/pole
sleep 1
for action in unbind bind; do
	echo vfb.0 >/sys/bus/platform/drivers/vfb/$action
	sleep 2
done
check "emulate draws again on a framebuffer that comes back" Total "$(auxtext show -d fb1 | xargs)"
kill $!
wait
rmmod vfb

echo 0 >/sys/class/vtconsole/vtcon1/bind
check "doctor is content with a free panel" 1 "$(auxtext doctor 2>&1 | grep -c '^ok *fb0: ')"
echo 1 >/sys/class/vtconsole/vtcon1/bind
diagnoses "and notices the console on it" 1 "PROBLEM  fb0: the console*vtcon1/bind"
