# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths and helpers for the scripts of the emulated Pi.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${AUXTEXT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxtext}
export top cache

say() {
	echo "  $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# lock NAME: hold the cache entry NAME until this script ends.
lock() {
	mkdir -p "$cache"
	exec {lock_fd}>"$cache/$1.lock"
	flock "$lock_fd"
}

# Prints a short digest of standard input, to name a cache entry.
digest() {
	sha256sum | cut -c1-12
}
