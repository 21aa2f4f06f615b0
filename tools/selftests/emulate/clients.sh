# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's pySerial and LCDproc on each kind of display, through auxtext emulate.
# sim: --kernel stock --debian --oled --add till.py
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh
. ./emulate-lib.sh

cat >LCDd.conf <<-EOF
	[server]
	DriverPath=$(echo /usr/lib/*/lcdproc/)
	Driver=serialPOS
	Bind=127.0.0.1
	User=root
	ServerScreen=no
	Heartbeat=off
	[serialPOS]
	Device=$port
	Type=Epson
	Size=20x2
	Speed=9600
EOF

# lcdproc_shows DISPLAY: a client's screen, through LCDd.
lcdproc_shows() {
	local server

	LCDd -f -c LCDd.conf -s 0 -r 1 >LCDd.log 2>&1 &
	server=$!
	sleep 2
	exec 3<>/dev/tcp/127.0.0.1/13666
	printf '%s\n' hello 'screen_add s' 'widget_add s a string' 'widget_add s b string' \
		'widget_set s a 1 1 "Load average"' 'widget_set s b 17 2 0.42' >&3
	sleep 2
	glass "$1"
	exec 3>&-
	kill $server
	wait $server
}

busybox ip link set lo up
while IFS=: read -r display till load; do
	start -d "$display"
	check "$display: pySerial sets any format, and gets the printer's status" 12 \
		"$(python3 till.py $port 2>&1)"
	sleep 1
	check "$display: and its text shows" "$till" "$(glass "$display")"
	check "$display: LCDd's screen shows" "$load" "$(lcdproc_shows "$display")"
	succeeds "$display: stty sets the port up" stty -F $port 4800 raw -echo
	stop
	check "$display: no command was skipped" "" "$(cat log)"
done <<-'EOF'
	vfd:Tea|Total         2,59 �:Load average|                0.42
	lcd:Tea|Total     2,59 �:Load average|            0.42
EOF

sed -i /^Type=/d LCDd.conf
start -d vfd --dialect aedex
check "LCDd's screen shows in its default dialect" "Load average|                0.42" \
	"$(lcdproc_shows vfd)"
stop

# As pyposdisplay's driver "epson" does, which pauses after each write.
start -d lcd
send '\fCoffee\037$\001\002Total 3.50'
cat "$SIM/lcd/trace" >/dev/null
for part in '\f' Coffee '\037$\001\002' 'Total 3.60'; do
	printf %b "$part" && sleep 0.05
done >$port
sleep 1
check "a slow redraw changes only the one cell" "Coffee|Total 3.60 1" \
	"$(glass lcd) $(wc -l <"$SIM/lcd/trace")"
printf '\fTea' >$port
sleep 0.1
check "new text does not wait for the other row" "Tea|Total 3.60" "$(glass lcd)"
sleep 0.2
check "which then goes blank" "Tea|" "$(glass lcd)"
stop

start -d fb0
send '\033&\1##\5\177\110\110\110\100\033%%\1#\033t\23Tea\033l\17\0022,59 \325'
check "fb0: the text shows" "#Tea|          2,59 €" \
	"$(auxtext show -d fb0 | sed 's/ *$//; 2q' | paste -sd '|')"
check "fb0: a user glyph, at twice the height" "#####|#####|#....|#....|#....|#....|####." \
	"$(cell oled 0)"
stop
finish
