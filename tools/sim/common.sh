# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths and helpers for the project's scripts.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${AUXTEXT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxtext}
export top cache

# depmod is in sbin, which Debian leaves out of a user's PATH.
PATH=$PATH:/usr/sbin:/sbin

# The scripts call make with variables of their own, not those of a calling make.
unset MAKEFLAGS MAKELEVEL

# The prefix of the compiler for each architecture of Debian's that a guest can have
# shellcheck disable=SC2034 # for the calling script
declare -A triplets=([arm64]=aarch64-linux-gnu [armel]=arm-linux-gnueabi)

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

# Writes the folder $1 to standard output as an initramfs archive.
archive() {
	(cd "$1" && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0)
}

# Prints the comment at the top of the calling script.
usage() {
	sed -n '3,/^[^#]/s/^# \?//p' "$0"
}
