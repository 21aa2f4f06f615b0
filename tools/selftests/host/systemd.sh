#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Two boots with systemd and udev. The first enables the units and saves settings, and the second
# starts with its /etc. Arguments go to tools/sim/run.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# boot OPTION...: standard input is the script.
boot() {
	../sim/run --systemd --add lib.sh --add cli/cli-lib.sh \
		--files "$tmp/root" --log "$tmp/log" "$@"
}

last_glass() {
	sed -n "s|.*sim: last glass of [^:]*$1[^:]*: ||p" "$tmp/log" | sed 's/ *|/|/g'
}

# The port gets a name like that of a USB adapter.
install -D /dev/stdin "$tmp/root/etc/udev/rules.d/70-port.rules" <<'END'
SUBSYSTEM=="tty", KERNELS=="uart-usb", SYMLINK+="serial/by-id/usb-Till_Display-if00", TAG+="systemd"
END

# The manual's service that does not run as root
sed -n '/Description=Show the IP/,/WantedBy/{s/^ *//;p}' ../../Documentation/recipes.rst | sed '1i [Unit]' |
	install -D -m 644 /dev/stdin "$tmp/root/etc/systemd/system/show-address.service"
printf '#!/bin/sh\nexec auxtext print -d lcd 192.0.2.1\n' |
	install -D /dev/stdin "$tmp/root/usr/local/bin/show-address"

boot "$@" >"$tmp/etc.tar" <<'END'
set -e
PATH=/usr/local/bin:$PATH
udevadm settle
port=$(systemd-escape serial/by-id/usb-Till_Display-if00)
echo 'OPTIONS=--model generic' >"/etc/default/auxtext-attach-$port"
echo 'OPTIONS=--dialect aedex' >/etc/default/auxtext-emulate-vfd
systemctl --quiet enable "auxtext-attach@$port" auxtext-emulate@vfd show-address
auxtext set -d lcd --save at_shutdown clear
auxtext set -d lcd --save contrast 40
auxtext set -d vfd --save brightness 2
auxtext print -d lcd Open
auxtext print -d vfd Closed
tar -cC / etc/auxtext etc/default etc/systemd/system
END
check "udev loads the drivers, and the units can be enabled" 0 $?
succeeds "the system powers off" grep -q 'reboot: Power down' "$tmp/log"
check "at_shutdown clears one display, and keeps the other" "|| Closed||" \
	"$(last_glass lcd@3e) $(last_glass sim-uart0)"
tar -xf "$tmp/etc.tar" -C "$tmp/root"

ktap boot --dt host/systemd.dtso "$@" <<'END'
. ./lib.sh
. ./cli-lib.sh
PATH=/usr/local/bin:$PATH

# as GROUP COMMAND
as() {
	chroot --userspec "nobody:$1" / sh -c "$2"
}

# A unit whose display came late is started again after 5 s.
sleep 7
check "both units run" "active active" \
	"$(systemctl is-active 'auxtext-attach@*' auxtext-emulate@vfd | xargs)"
check "the manual's service has written to the LCD" "192.0.2.1|" "$(glass lcd)"
check "udev has applied the saved settings" "clear 40" \
	"$(auxtext get -d lcd at_shutdown) $(state lcd contrast)"
check "the attached display has its port's options, and its saved setting" "generic 2" \
	"$(auxtext get -d vfd model) $(auxtext get -d vfd brightness)"
auxtext set -d vfd brightness 1
systemctl restart 'auxtext-attach@*' && udevadm settle && sleep 3
check "and has them again when it is attached again" 2 "$(auxtext get -d vfd brightness)"

succeeds "the group dialout writes to the emulated port" \
	as dialout "printf '!#1Total 4.99\r' >/run/auxtext/vfd/port"
sleep 1
check "which has its unit's dialect" "Total 4.99" "$(auxtext show -d vfd | xargs)"
check "and does not run as root" 0 \
	"$(grep -c '^Uid:.0' "/proc/$(systemctl show -P MainPID auxtext-emulate@vfd)/status")"

succeeds "the group video writes to the LCD" as video "printf '\fHello\nLCD 42' >/dev/lcd"
check "and the text is on the glass" "Hello|LCD 42" "$(glass lcd)"
fails "others cannot" 2 "Permission denied" as nogroup "echo >/dev/lcd"
succeeds "the group changes a setting" as video "auxtext set -d vfd brightness 3"
succeeds "and opens the raw node" as video ": >/dev/vfd-raw"
fails "but sends no uevents" 2 "Permission denied" as video "echo add >/sys/class/auxtext/lcd/uevent"

# The datasheet's map: 8x16 ASCII starts at 3072, from the space, at 16 bytes a glyph.
glyph=$(od -An -tx1 -j $((3072 + (0x46 - 0x20) * 16)) -N 16 /lib/firmware/auxtext-sim/lm6063n.bin)
check "the group reads F from the font ROM" "${glyph// /}" \
	"$(as video "auxtext glyph --font ascii-8x16 --json F" | sed 's/.*"raw": *"\([^"]*\)".*/\1/')"

# The LCD's ROM has no Ж. Without the font ROM, only the built-in font can give it a slot.
rmmod auxtext-fontrom
printf '\fЖ' >/dev/lcd
check "the font is built in" "$(printf '\357\277\275')" "$(xargs <"$SIM/lcd/text")"
finish
END
check "the saved at_shutdown acts at the next poweroff too" "||" "$(last_glass lcd@3e)"
finish
