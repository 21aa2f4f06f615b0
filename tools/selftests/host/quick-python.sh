#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Python package's own tests, and its examples, on virtual displays.
# shellcheck source=tools/selftests/host/virtual-lib.sh
. ./host/virtual-lib.sh

python=$top/userspace/python
export PYTHONPATH=$python PYTHONDONTWRITEBYTECODE=1 LD_LIBRARY_PATH=$top/build/userspace

/usr/bin/python3 -m pytest -v -W error -p no:cacheprovider "$python"/{tests,examples} >log 2>&1
status=$?
while read -r name; do
	result ok "$name"
done < <(sed -n 's/^[^ ]*::\(.*\) PASSED .*/\1/p' log)
[ $status = 0 ] || grep -v PASSED log | sed 's/^/# /'
check "pytest finds no fault" 0 $status

start_virtual lcd
for example in clock:█ now_playing:0:0 till:12.80 rom_glyph:mirrored; do
	printf '\f' >lcd
	AUXTEXT_DISPLAY=./lcd "$python/examples/${example%%:*}.py" &
	succeeds "${example%%:*}.py runs" waits_for sh -c "auxtext show -d ./lcd | grep -q ${example#*:}"
	kill $! 2>/dev/null
	wait $!
done
finish
