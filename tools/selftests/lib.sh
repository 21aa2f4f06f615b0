# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What a test script uses to print KTAP. It ends with "finish".

export SIM=/sys/kernel/debug/auxtext-sim

# The results are kept in a file, so that those of a subshell count too.
ktap_results=$(mktemp)
echo "KTAP version 1"

# result ok|"not ok" DESCRIPTION [NOTE]...
result() {
	ktap_verdict=$1 ktap_name=$2
	shift 2
	[ $# = 0 ] || printf '%s\n' "$@" | sed 's/^/# /'
	read -r ktap_count ktap_failed <"$ktap_results" || ktap_count=0 ktap_failed=0
	[ "$ktap_verdict" = ok ] || ktap_failed=$((ktap_failed + 1))
	echo "$((ktap_count + 1)) $ktap_failed" >"$ktap_results"
	printf '%s\n' "$ktap_verdict $((ktap_count + 1)) $ktap_name"
}

# check DESCRIPTION EXPECTED ACTUAL
check() {
	if [ $# != 3 ]; then
		result "not ok" "$1" "check takes 3 arguments, not $#"
	elif [ "$2" = "$3" ]; then
		result ok "$1"
	else
		result "not ok" "$1" "expected: '$2'" "     got: '$3'"
	fi
}

# Runs a command in this shell. Its errors go to a file, its output nowhere.
ktap_try() {
	"$@" >/dev/null 2>"$ktap_results.err"
	ktap_status=$?
}

# succeeds DESCRIPTION COMMAND...
succeeds() {
	ktap_subject=$1
	shift
	ktap_try "$@"
	if [ "$ktap_status" = 0 ]; then
		result ok "$ktap_subject"
	else
		result "not ok" "$ktap_subject" "'$*' gave $ktap_status: $(cat "$ktap_results.err")"
	fi
}

# fails DESCRIPTION STATUS MESSAGE-PART COMMAND...: the message is on standard error.
fails() {
	ktap_subject=$1 ktap_wanted=$2 ktap_part=$3
	shift 3
	ktap_try "$@"
	ktap_message=$(cat "$ktap_results.err")
	case $ktap_status:$ktap_message in
	"$ktap_wanted":*"$ktap_part"*) result ok "$ktap_subject" ;;
	*) result "not ok" "$ktap_subject" "expected: $ktap_wanted, '$ktap_part'" \
		"     got: $ktap_status, '$ktap_message'" ;;
	esac
}

# ktap PROGRAM...: take in a program's results. It must have some, and exit with 0.
ktap() {
	"$@" >"$ktap_results.out"
	ktap_status=$? ktap_seen=0 ktap_plan=
	while IFS= read -r ktap_line || [ -n "$ktap_line" ]; do
		case $ktap_line in
		"ok "* | "not ok "*)
			ktap_seen=$((ktap_seen + 1))
			ktap_rest=${ktap_line#*ok }
			case $ktap_rest in [0-9]*" "*) ktap_rest=${ktap_rest#* } ;; esac
			result "${ktap_line%%ok *}ok" "${ktap_rest#- }"
			;;
		1..*) ktap_plan=${ktap_line#1..} ;;
		*"TAP version "*) ;;
		*) printf '# %s\n' "${ktap_line#\# }" ;;
		esac
	done <"$ktap_results.out"
	if [ $ktap_status != 0 ] || [ $ktap_seen = 0 ] || [ "${ktap_plan:-$ktap_seen}" != $ktap_seen ]; then
		result "not ok" "$*" "status $ktap_status, $ktap_seen results, ${ktap_plan:-none} planned"
	fi
}

# For a test with "--append kmemleak=on". Only the debug kernel can tell.
check_leaks() {
	[ -e /sys/kernel/debug/kmemleak ] || return 0
	# An object is reported once it is 5 s old, and has not changed between two scans.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	check "nothing leaks" "" "$(head -n 40 /sys/kernel/debug/kmemleak)"
}

finish() {
	read -r ktap_count ktap_failed <"$ktap_results" || ktap_count=0 ktap_failed=1
	rm -f "$ktap_results" "$ktap_results".*
	echo "1..$ktap_count"
	exit $((ktap_failed != 0))
}
