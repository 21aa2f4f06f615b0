# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --timeout 200 --rom none
# Fast pipes, bars, and the limits that messages quote.
. ./lib.sh
. ./cli-lib.sh

# print --follow

mkfifo pipe
auxtext print -d vfd kept
before=$(state vfd bytes)
seq 50000 >numbers
shows "--row shows the newest of many lines" vfd "kept|50000" \
	auxtext print -d vfd --follow --row 2 --file numbers
succeeds "and skips nearly all the others" [ $(($(state vfd bytes) - before)) -lt 1000 ]

# peak: the most memory that the last job has had, in KiB.
peak() {
	awk '/^VmHWM/ { print $2 }' /proc/$!/status
}

auxtext print -d lcd --follow <pipe &
exec 3>pipe
cat numbers >&3
sleep 1
before=$(peak)
for _ in 1 2 3 4 5 6 7 8; do cat numbers; done >&3
sleep 1
succeeds "2 MB more of the pipe take no more memory" [ $(($(peak) - before)) -le 64 ]
exec 3>&-
wait

# bar

printf '5\nfive\n%05000d\n140\n' 1 >numbers
fails "bar warns of a line that is no number" 1 "line 2: 'five' is not a number" \
	auxtext bar -d lcd <numbers
check "goes on, and clamps" 80 "$(lit lcd)"
echo -3.5 | auxtext bar -d lcd
check "a value below 0 is no failure" "0 0" "$? $(lit lcd)"
auxtext bar -d lcd 101
check "nor is an argument out of range" "0 80" "$? $(lit lcd)"

# Each limit that a message of set quotes is the driver's.

for setting in lcd:contrast lcd:refresh_ms lcd:idle_ms lcd:double_height vfd:brightness \
	vfd:blink_ms vfd:hardware_scroll; do
	set -- -d "${setting%:*}" "${setting#*:}"
	most=$(auxtext set "$@" x 2>&1 | grep -o '[0-9]*$')
	auxtext set "$@" "$most"
	taken=$?
	auxtext set "$@" $((most + 1)) 2>/dev/null
	check "$setting ends at $most" "0 1" "$taken $?"
done
for name in mode encoding at_shutdown; do
	refused=
	for value in $(auxtext set -d lcd $name x 2>&1 | sed 's/.*takes//; s/,\| or / /g'); do
		auxtext set -d lcd $name "$value" || refused="$refused $value"
	done
	check "$name takes the values that its message lists" "$value" \
		"$(auxtext get -d lcd $name)$refused"
done
check "get knows the geometry" 20x2 "$(auxtext get -d vfd columns)x$(auxtext get -d vfd rows)"
fails "which cannot be set" 1 "rows is read-only" auxtext set -d vfd rows 4

finish
