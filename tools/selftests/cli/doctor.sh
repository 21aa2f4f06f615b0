# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --timeout 200 --no-load --dt doctor.dtso
# Each diagnosis of auxtext doctor. host/cli-console.sh has the serial console.
. ./lib.sh
. ./cli-lib.sh

tree=/sys/firmware/devicetree/base

diagnoses "a module that is not loaded" 1 "LCD at *: the module auxtext-st7032-i2c is not loaded
 *Run: sudo modprobe auxtext-st7032-i2c"
mount -t tmpfs none /lib/modules
diagnoses "or not installed" 1 "auxtext-vfd-serdev is not installed for kernel $(uname -r)"
umount /lib/modules

echo unplug >"$SIM/lcd/fault"
echo unplug >"$SIM/rom/fault"
modprobe -a auxtext-fontrom auxtext-st7032-i2c auxtext-vfd-serdev
auxtext doctor >report 2>&1
check "the mistakes are counted" "1 auxtext: found 7 problems" "$? $(tail -n 1 report)"
while IFS='|' read -r description finding advice; do
	succeeds "$description" eval "grep -A 4 '^PROBLEM .*$finding' report | grep -q '$advice'"
done <<-'EOF'
	a disabled bus|i2c@7e805000/lcd@3e: its I2C bus is disabled|dtparam=i2c_arm=on
	Bluetooth on the UART|serial-bt/vfd: Bluetooth has its UART|dtoverlay=disable-bt
	parity on the mini UART|sim-uart1/vfd: its UART cannot do|no parity
	a chip select that is taken|fontrom@0: spidev@0 has the same place|Remove
	a bus without a driver|fontrom@1: its SPI bus is on, but has no|dmesg
	no ACK at the probe|lcd: no ACK|pull-ups
	a blank ROM at the probe|fontrom@0: the ROM is blank|HOLD
EOF

echo plug >"$SIM/lcd/fault"
echo plug >"$SIM/rom/fault"
sed -n 's/.*To try again: //; s/sudo tee /cat >/p' report >retry.sh
sh retry.sh
check "its advice to try again works" "lcd vfd fontrom" "$(auxtext list | cut -d ' ' -f 1 | xargs)"

# From here on doctor sees an empty tree, so that only one thing is wrong at a time.
mount -t tmpfs none $tree
auxtext print -d lcd "still here"
printf 'raw text' >/dev/vfd-raw
diagnoses "all is well" 0 "ok *lcd*ok *vfd*ok *fontrom"
check "and the screen stays" "still here|" "$(glass lcd)"
check "even one from the raw node" "raw text|" "$(glass vfd)"

echo "fail 100" >"$SIM/vfd/fault"
auxtext clear -d vfd 2>/dev/null
diagnoses "a UART that fails" 1 "PROBLEM  vfd: its bus fails"
echo "fail 0" >"$SIM/vfd/fault"
diagnoses "and works again" 0 "ok *vfd: updates reach"

echo unplug >"$SIM/lcd/fault"
diagnoses "no ACK later" 1 "PROBLEM  lcd: no ACK*pull-ups"
echo plug >"$SIM/lcd/fault"
echo unplug >"$SIM/rom/fault"
diagnoses "a blank ROM later" 1 "PROBLEM  fontrom: the ROM is blank"
echo plug >"$SIM/rom/fault"
auxtext set -d lcd encoding raw
diagnoses "the encoding raw" 0 "note *lcd: encoding is raw*auxtext set -d lcd encoding utf-8"
auxtext set -d lcd contrast 0
diagnoses "no contrast" 0 "note *lcd: contrast is 0*auxtext set -d lcd contrast"

echo video:x:44: >>/etc/group
chgrp video /dev/lcd
chmod 660 /dev/lcd
diagnoses "permissions" 1 "use /dev/lcd*usermod -aG video*use /dev/vfd*udev rule" as_nobody
rm /dev/lcd
mknod /dev/lcd c 1 3
diagnoses "another driver's node" 1 "PROBLEM  lcd: another driver (unknown) holds /dev/lcd"
rm /dev/lcd
fails "print names a missing node" 1 "/dev/lcd: the device node is missing" auxtext print -d lcd a
echo hi >/dev/lcd
fails "and a false one" 1 "/dev/lcd: not the right device node" auxtext print -d /dev/lcd a
diagnoses "a plain file in the node's place" 1 "/dev/lcd is missing, or is a plain file"

rmmod auxtext_st7032_i2c auxtext_vfd_serdev auxtext_fontrom
diagnoses "no overlay" 1 "setup vfd*dtoverlay=auxtext-vfd*no display or font ROM is set up"
rmmod nls_iso8859_5
find /lib/modules -name 'nls_iso8859-5.ko*' -exec rm {} +
modprobe auxtext-fontrom
diagnoses "a missing NLS module" 0 "note *fontrom: [1-9]* cannot be looked up*grep nls_"
rmmod auxtext_fontrom

mkdir -p /boot/firmware/overlays
touch /boot/firmware/overlays/auxtext-vfd.dtbo
printf '%s\n' '#dtoverlay=auxtext-st7032' 'dtoverlay=auxtext-vfd,baud=2400' '[pi5]' \
	'dtoverlay=auxtext-st7032' '[all]' 'dtoverlay=auxtext-fontrom' >/boot/firmware/config.txt
diagnoses "an overlay that waits for a reboot, and one whose file is missing" 1 \
	"auxtext-vfd, but it is not applied*Reboot*auxtext-fontrom.dtbo is missing*found 2 problems"

# on_board MODEL UART-COMPATIBLE CONFIG-LINE...: a Pi whose VFD is on that UART.
on_board() {
	rm -rf "${tree:?}"/*
	mkdir -p $tree/serial/vfd
	printf 'Raspberry Pi %s\0' "$1" >$tree/model
	printf '%s\0' "$2" >$tree/serial/compatible
	printf 'samsung,20l203da12\0' >$tree/serial/vfd/compatible
	shift 2
	printf '%s\r\n' "$@" >/boot/firmware/config.txt
}

# passes DESCRIPTION: doctor gets as far as the UART's driver, which this tree lacks.
passes() {
	diagnoses "$1" 1 "its UART is on, but has no working driver*found 1 problem"
}

mini=brcm,bcm2835-aux-uart vfd=dtoverlay=auxtext-vfd
for lines in "" "enable_uart=1 enable_uart=0" "[pi3] enable_uart=1" "[none] enable_uart=1"; do
	# shellcheck disable=SC2086 # a list of lines
	on_board "4 Model B" $mini $vfd $lines
	diagnoses "the mini UART with '$lines'" 1 "PROBLEM*without enable_uart=1*found 1 problem"
done
on_board "4 Model B" $mini $vfd '[pi4]' 'enable_uart=1'
passes "enable_uart=1 for this board"
echo enable_uart=1 >/boot/firmware/extra.txt
on_board "4 Model B" $mini $vfd 'include extra.txt' 'include config.txt'
passes "or in another file"

for swap in disable-bt miniuart-bt; do
	on_board "3 Model B" $mini enable_uart=1 $vfd dtoverlay=$swap
	printf 'disabled\0' >$tree/serial/status
	diagnoses "$swap after the VFD's line" 1 \
		"dtoverlay=$swap comes after its line*Move line 3 of*above $vfd*found 1 problem"
done
on_board "3 Model B" $mini dtoverlay=disable-bt $vfd
diagnoses "before it, and no reboot yet" 1 "in spite of dtoverlay=disable-bt*reboot"
on_board "3 Model B" arm,pl011 dtoverlay=disable-bt $vfd
passes "and after the reboot"
on_board "3 Model B" arm,pl011 dtoverlay=miniuart-bt $vfd
diagnoses "miniuart-bt without core_freq" 1 "Add core_freq=250*found 2 problems"
on_board "3 Model B" arm,pl011 dtoverlay=miniuart-bt core_freq=250 $vfd
passes "and with it"

on_board "5 Model B" arm,pl011 "$(printf '%-88s' $vfd, | tr ' ' x),baud=2400" "# $(seq -s ' ' 50)"
passes "a line of 98 characters, and a long comment"
on_board "5 Model B" arm,pl011 "$(printf '%-89s' $vfd, | tr ' ' x),baud=2400"
diagnoses "a line of 99" 1 "PROBLEM*config.txt: line 1 is longer than 98*its end, '0'*dtparam="

# Each chip that a driver of ours serves, on a bus that is off.
rm -rf "${tree:?}"/* /boot/firmware/config.txt
mkdir $tree/bus
printf 'disabled\0' >$tree/bus/status
grep -v auxtext_sim /lib/modules/*/modules.alias | sed -n 's/^alias of:N.T.C\([^*]*\) auxtext.*/\1/p' |
	sort -u | while read -r compatible; do
	mkdir -p $tree/bus/part
	printf '%s\0' "$compatible" >$tree/bus/part/compatible
	diagnoses "doctor knows $compatible" 1 "at /bus/part: its * is disabled"
done
rm -r $tree/bus

# The models read their images when they are loaded, and forget their violations.
check "no violation so far" 0 "$(sort -u "$SIM"/*/violations)"
rmmod auxtext_sim
cp /lib/firmware/auxtext-sim/gt21l16s1w.bin /lib/firmware/auxtext-sim/lm6063n.bin
modprobe -a auxtext-sim auxtext-fontrom
diagnoses "another chip than the declared one" 1 "do not look like those of the lm6063n"

finish
