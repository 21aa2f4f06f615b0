# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# auxtext setup on a 20x4 at 0x3f that the device tree does not list, and saved settings.
# sim: --bare --lcd hd44780=20x4 --lcd-address 0x3f --lcd-rom a02 --no-load
# sim: --add ../../../build/sim/overlays
. ./lib.sh
. ./cli-lib.sh

config=/boot/firmware/config.txt
greeting="Ready|||"
line=dtoverlay=auxtext-hd44780,addr=0x3f,columns=20,rows=4

# answers ANSWER...
answers() {
	printf '%s\n' "$@" | auxtext setup >said 2>&1
}

mkdir -p /boot/firmware
cp -r overlays /boot/firmware
echo dtparam=audio=on >$config
fails "it needs root" 1 "with sudo" as_nobody setup
answers 1 n
check "it lists the address, and without consent sends nothing and changes nothing" \
	"1 1 0 dtparam=audio=on" "$? $(grep -c '1  0x3f' said) $(state lcd bytes) $(cat $config)"
fails "the end of the input is no consent" 1 "no answer came" auxtext setup hd44780
fails "a silent address" 1 "nothing answers at 0x27" auxtext setup -y --address 0x27

mkfifo keys
auxtext setup hd44780 <keys >said 2>&1 &
exec 3>keys
echo y >&3 && sleep 3
check "the ruler names the size" "row4...8..12..16..20" "$(glass lcd | cut -d '|' -f 4)"
printf '%s\n' 20x3 16x2 >&3 && sleep 1
check "the signs are those that it lists for the ROM A02" "± à á||| 1" \
	"$(glass lcd) $(grep -c '2  ± à á' said)"
printf '%s\n' 2 n 20x4 >&3 && sleep 1
check "stars mark the corners" "* Test             *|||* 20x4             *" "$(glass lcd)"
printf '%s\n' y y >&3
exec 3>&-
ends "a wrong size can be put right" 0 $!
check "the text is on the glass" "$greeting" "$(glass lcd)"
echo Hi >/dev/lcd
check "and the first echo replaces it" "Hi|||" "$(glass lcd)"
check "the line is added, after a backup" "dtparam=audio=on $line,rom=a02 dtparam=audio=on" \
	"$(cat $config $config.auxtext-1 | xargs)"
shows "the ROM is in effect" lcd "Ж|||" auxtext print Ж

auxtext setup --yes >said 2>&1
check "a second run keeps the size and the ROM, and changes nothing" \
	"0 $greeting dtparam=audio=on $line,rom=a02 $config.auxtext-1" \
	"$? $(glass lcd) $(xargs <$config) $(echo $config.*)"
echo 1-003f >/sys/bus/i2c/drivers/auxtext-hd44780/unbind
echo 1-003f >/sys/bus/i2c/drivers/auxtext-hd44780/bind
check "the properties outlast a new probe" 20 "$(auxtext get columns)"

echo hd44780-pcf8574 0x27 >/sys/bus/i2c/devices/i2c-1/new_device
diagnoses "doctor names the addresses that answer" 1 "lcd1: no ACK*answer: 0x3f. To use"
echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device

# edits DESCRIPTION BEFORE AFTER ARGUMENT...: both are formats for printf.
# shellcheck disable=SC2059
edits() {
	local description=$1 wanted

	printf "$2" >$config
	wanted=$(printf "$3" | od -c)
	shift 3
	auxtext setup --yes "$@" >said 2>&1 && auxtext setup --yes "$@" >>said 2>&1
	check "$description" "0 $wanted" "$? $(od -c $config)"
}

set -- --size 20x4
old=dtoverlay=auxtext-hd44780
edits "an empty file" '' "$line\n" "$@"
edits "no newline at the end" 'a=1' "a=1\n$line\n" "$@"
edits "CRLF" 'a=1\r\nb=2' "a=1\r\nb=2\r\n$line\r\n" "$@"
edits "a byte-order mark and Latin-1" '\357\273\277#\374\n' "\357\273\277#\374\n$line\n" "$@"
for filter in pi5 pi3 none gpio4=1 0x12345678; do
	edits "a file that ends in [$filter]" "[$filter]\n" "[$filter]\n[all]\n$line\n" "$@"
done
edits "a file that ends in [all]" '[pi5]\n[all]\n' "[pi5]\n[all]\n$line\n" "$@"
edits "the line, for another board" "[pi5]\n$line\n" "[pi5]\n$line\n[all]\n$line\n" "$@"
edits "the line, for this board" "[pi3]\n$line\n" "[pi3]\n$line\n" "$@"
edits "the line as a comment" "#$line\n" "#$line\n$line\n" "$@"
other="$old,rows=4\ndtparam=addr=0x3F,columns=20\n"
edits "the same in other words" "$other" "$other" "$@"
edits "a silent address is replaced where it stands" "[pi3]\n $old # mine\n[pi5]\n" \
	"[pi3]\n# $old # mine\n$line\n[pi5]\n" "$@"
edits "a last line without a newline" "$old" "#$old\n$line\n" "$@"
edits "other parameters stay" "$old,addr=0x3f,bl_low\n" \
	"#$old,addr=0x3f,bl_low\n$old,addr=0x3f,bl_low,columns=20,rows=4\n" "$@"
edits "a display on another bus stays" "$old,bus=i2c0\n" "$old,bus=i2c0\n$line\n" "$@"
echo '[pi5]' >/boot/firmware/extra.txt
edits "a filter in an included file" 'include extra.txt\n' "include extra.txt\n[all]\n$line\n" "$@"
echo "$line" >/boot/firmware/extra.txt
edits "the line in an included file" 'include extra.txt\n' 'include extra.txt\n' "$@"
fails "which is never changed" 1 "replace line 1 of /boot/firmware/extra.txt" \
	auxtext setup -y --size 16x2

gpio=dtoverlay=auxtext-hd44780-gpio,columns=20,rows=4,rs_pin=7,e_pin=8,d4_pin=25,d5_pin=24,d6_pin=23
edits "parameters beyond 98 characters" '' "$gpio\ndtparam=d7_pin=18\n" hd44780-gpio "$@" \
	--parameter rs_pin=7 --parameter e_pin=8 --parameter d4_pin=25 --parameter d5_pin=24 \
	--parameter d6_pin=23 --parameter d7_pin=18
echo console=serial0,115200 >/boot/firmware/cmdline.txt
edits "a pole display on a Pi 3" '' 'enable_uart=1\ndtoverlay=auxtext-vfd,model=dm-d110\n' dm-d110
check "needs a reboot, and its console off" "1 2" \
	"$(grep -c ^Reboot said) $(grep -c 'serial console' said)"
edits "a font ROM" '' 'dtoverlay=auxtext-fontrom,chip=gt21l16s1w\n' gt21l16s1w
edits "an OLED" '' 'dtoverlay=ssd1306,inverted,address=0x3c,width=128,height=32\n' oled --size 128x32
oled=$old,chip=ws0010,addr=0x3f,columns=20,rows=4,bl=3
edits "a character OLED" '' "$oled\n" ws0010 "$@" --parameter bl=3
edits "which --yes keeps" "$oled\n" "$oled\n"
edits "and naming the LCD replaces" "$oled\n" \
	"#$oled\n$old,chip=hd44780,addr=0x3f,columns=20,rows=4,bl=3\n" hd44780
edits "the other way round too" "$line,rom=a02,bl_low\n" \
	"#$line,rom=a02,bl_low\n$line,rom=a00,bl_low,chip=ws0010\n" ws0010
edits "a pin that is another overlay's default" '' \
	'dtoverlay=auxtext-st7032-spi,columns=16,rows=2,rs_pin=20\n' st7032-spi --parameter rs_pin=20
for same in fontrom:auxtext-fontrom,cs=0,chip=gt21l16s1w oled:ssd1306,inverted=off; do
	edits "${same#*:} stays" "dtoverlay=${same#*:}\n" "dtoverlay=${same#*:}\n" "${same%%:*}"
done
printf '%s\n' $old dtparam=audio=on,bl_low >$config
check "a parameter on a dtparam= line needs the overlay" 1 "$(auxtext setup -y | grep -c ^Reboot)"
fails "a name that only ends another is no parameter" 2 "no parameter 'e'" \
	auxtext setup -y hd44780-gpio --parameter e=8
fails "two signals on one pin" 1 "RS and D4" auxtext setup -y hd44780-gpio --parameter rs_pin=6
for answered in 6 7; do
	echo $old-gpio >$config
	{ yes '' | head -n $answered && sleep 1 && sed -i '1i kernel=k' $config && yes ''; } |
		auxtext setup hd44780-gpio --parameter rw_pin=5 >said 2>&1
	check "an edit during the questions is kept" "1 kernel=k $old-gpio" "$? $(xargs <$config)"
done
: >$config
printf '%s\n' 7 48 8 '' '' '' '' '' y | auxtext setup hd44780-gpio >said 2>&1
check "the pins are asked for" "dtoverlay=auxtext-hd44780-gpio,columns=16,rows=2,rs_pin=7,e_pin=8" \
	"$(cat $config)"
for parameter in e_pin=48 e_pin rows=3 chip=ws0010 mcp23008 sda_pin=23; do
	fails "--parameter $parameter is refused" 2 $parameter \
		auxtext setup -y hd44780-gpio --parameter $parameter
done

# refuses DESCRIPTION MESSAGE-PART [PART]
refuses() {
	cp $config before
	fails "$1 is refused" 1 "$2" auxtext setup -y --size 20x4 ${3:+"$3"}
	succeeds "and stays as it was" cmp before $config
}

printf 'a\0=\0001\0' >$config
refuses "UTF-16" "not plain text"
printf '%s\n' $old dtparam=columns=8 >$config
refuses "a dtparam= line that would undo the change" "dtparam= line after line 1"
printf '%s\n' $old-gpio,mcp23008,columns=16 dtparam=audio=on,columns=8 >$config
refuses "a dtparam= line of the part that is replaced" "columns=8 to the old part" hd44780-gpio
mount -t tmpfs -o size=8k none /boot/firmware
echo 'The file has moved.' >/boot/config.txt
fails "a boot partition that is not mounted" 0 "mount the boot partition" auxtext setup -y
check "is no reason to change the notice in /boot" "The file has moved." "$(cat /boot/config.txt)"
head -c 4000 /dev/zero | tr '\0' '#' >$config
refuses "a full boot partition" "No space left"
umount /boot/firmware
fails "a parameter cannot start a line" 2 "NAME=VALUE" auxtext setup vfd --parameter "a
kernel=x"
mount -t tmpfs none /sys/firmware/devicetree/base
echo 'Raspberry Pi 5 Model B' >/sys/firmware/devicetree/base/model
edits "a pole display on a Pi 5" '' 'dtoverlay=auxtext-vfd\n' vfd

# Saved settings
saved=/etc/auxtext/lcd.conf
auxtext set --save mode wrap && auxtext set --save idle_ms 5000 && auxtext set --save mode scroll
check "--save applies a setting, and keeps one line for it" "scroll idle_ms=5000 mode=scroll" \
	"$(auxtext get mode) $(grep -v '^#' $saved | xargs)"
fails "a bad value is refused" 1 "cannot be" auxtext set --save mode page
auxtext set --forget idle_ms
check "--forget takes a line out" mode=scroll "$(grep -v '^#' $saved)"
printf '\357\273\277# mine\r\n\r\n mode = ticker \r\nnonsense\r\nglow=1\r\nat_shutdown=off' >$saved
fails "--restore reports bad lines" 1 "line 4: it is not NAME=VALUE" auxtext set --restore
check "and applies the rest, as an editor may have saved it" "ticker off" \
	"$(auxtext get mode) $(auxtext get at_shutdown)"
printf 'backlight=0\nmode=clip\n' >$saved
echo unplug >"$SIM/lcd/fault"
succeeds "a silent display takes its settings" auxtext set --restore
echo plug >"$SIM/lcd/fault"
sleep 6
check "and has them when it is back" 0 "$(state lcd backlight)"
finish
