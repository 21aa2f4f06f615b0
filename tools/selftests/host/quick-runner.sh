#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The runner and lib.sh fail what they should, and tools/sim/run refuses bad options.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
mkdir "$tmp/host"
cp lib.sh "$tmp"

# verdict DESCRIPTION PASSED FAILED SCRIPT
verdict() {
	local output status=0

	echo ". ./lib.sh; $4" >"$tmp/host/case.sh"
	output=$(AUXTEXT_TESTS=$tmp AUXTEXT_TEST_LOGS=$tmp ./run host/case) || status=$?
	check "$1" "$2 passed, $3 failed: $(($3 != 0))" "${output##*$'\n'}: $status"
}

verdict "true checks pass" 3 0 'check a 1 1; succeeds b true; fails c 2 nowhere ls /nowhere; finish'
verdict "unequal values fail" 0 1 'check a 1 2; finish'
verdict "a missing argument fails" 0 1 'check a ""; finish'
verdict "a failing command fails" 0 1 'succeeds a false; finish'
verdict "the wrong status or message fails" 0 2 \
	'fails a 1 nowhere ls /nowhere; fails b 2 elsewhere ls /nowhere; finish'
verdict "a failure in a subshell counts" 1 1 '(check a 1 2); check b 1 1; finish'
verdict "no results is a failure" 0 1 'finish'
verdict "no plan is a failure" 1 1 'check a 1 1'
verdict "a bad status after good results is a failure" 1 1 'check a 1 1; echo 1..1; exit 3'
verdict "a program's results are taken in" 1 1 'ktap printf "ok 1 a\nnot ok 2 b\n"; finish'
verdict "a silent program fails" 0 1 'ktap true; finish'
verdict "a program's status counts" 1 1 'ktap sh -c "echo ok 1 a; exit 1"; finish'
verdict "a program's plan counts" 1 1 'ktap printf "1..2\nok 1 a\n"; finish'

rm "$tmp/host/case.sh"
fails "a run of no tests fails" 1 "no tests" env AUXTEXT_TESTS="$tmp" ./run
fails "an unknown kernel is refused" 2 "unknown kernel" ../sim/run --kernel 2.6
fails "an unknown chip is refused" 2 "unknown chip" ../sim/run --rom other
fails "a missing script is refused" 2 "cannot read" ../sim/run "$tmp/missing"
finish
