# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the tests on virtual displays share. They run in a folder of their own.
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli/cli-lib.sh

top=$(realpath ../..)
flock "$top/userspace" make -s -C "$top" userspace >&2 || exit
PATH=$top/build/userspace:$PATH
unset AUXTEXT_DISPLAY
tmp=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null; wait; rm -rf "$tmp"' EXIT
cd "$tmp" || exit

# waits_for COMMAND...: until it succeeds, but for no more than 20 seconds.
waits_for() {
	for _ in $(seq 2000); do
		! "$@" || return 0
		sleep 0.01
	done
	return 1
}

# start_virtual NAME [OPTION]...: its messages go to NAME.log.
start_virtual() {
	auxtext virtual "${@:2}" "$1" >"$1.log" 2>&1 &
	waits_for test -p "$1"
}

# glass NAME: its rows as "first|second", without the spaces at their ends.
glass() {
	auxtext show -d "./$1" | sed 's/ *$//' | paste -sd '|'
}

# shellcheck disable=SC2317 # called through waits_for
glass_is() {
	[ "$(glass "$1")" = "$2" ]
}

# comes_to DESCRIPTION NAME GLASS: for a command that runs in the background.
comes_to() {
	waits_for glass_is "$2" "$3"
	check "$1" "$3" "$(glass "$2")"
}
