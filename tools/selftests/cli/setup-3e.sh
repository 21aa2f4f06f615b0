# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# auxtext setup at the address that two controllers share, with no config.txt.
# sim: --bare --lcd aip31068
. ./lib.sh
. ./cli-lib.sh

fails "--yes does not guess" 2 "may be st7032 or aip31068" auxtext setup --yes
printf '%s\n' 2 y 16x2 y | auxtext setup >said
check "setup asks which it is" "0 aip31068 Ready|" \
	"$? $(auxtext get -d lcd model) $(glass lcd)"
check "doctor does not ask for another setup" 0 "$(auxtext doctor 2>&1 | grep -c 'LCD: no overlay')"
succeeds "and says that the choice does not last" grep -q "until the next boot" said
fails "--yes does not guess at a sensor's address" 2 "name the part" auxtext setup -y --address 0x38
finish
