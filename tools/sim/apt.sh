# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fetches Debian packages of any architecture, with no change to the host and no
# need for root. $apt_state names a scratch folder for apt's lists.

# private_apt ARCH PROGRAM ARG...: run apt-get or apt-cache as on an empty system.
private_apt() {
	local state=${apt_state:?}/$1
	local options=(-qq -o "APT::Architecture=$1" -o "APT::Architectures=$1"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)"
		-o Acquire::Languages=none -o Acquire::Retries=3)

	if [ ! -d "$state" ]; then
		mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
		: >"$state/status"
		# A third-party source may fail; a missing package is reported later.
		apt-get "${options[@]}" update >"$state/log" 2>&1 || cat "$state/log" >&2
	fi
	"$2" "${options[@]}" "${@:3}"
}

# dependency ARCH PACKAGE PATTERN: print the dependencies that match PATTERN.
dependency() {
	private_apt "$1" apt-cache depends "$2" | sed -n 's/^.*Depends: //p' | grep -E "$3" ||
		die "cannot find $2 for $1; apt needs Debian 12's main and security sources"
}

# unpack ARCH FOLDER PACKAGE...
unpack() {
	local deb debs

	mkdir -p "$2" "${apt_state:?}"
	debs=$(mktemp -d -p "$apt_state")
	(cd "$debs" && private_apt "$1" apt-get download "${@:3}")
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$2"
	done
}
