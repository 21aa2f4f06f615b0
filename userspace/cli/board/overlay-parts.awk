# SPDX-License-Identifier: GPL-2.0-or-later
# Writes overlay_parts[] from the overlays: each quoted "vendor,chip" that a driver of ours takes.

BEGIN { print "#include \"board.h\"\n\nconst struct overlay_part overlay_parts[] = {" }
END { print "\t{ 0 }\n};" }

$2 == "=" { parameter = $1 }

{
	overlay = FILENAME
	gsub(/.*\/|\.dtso$/, "", overlay)
	for (rest = $0; match(rest, /([a-z0-9-]+='|")[a-z0-9]+,[a-z0-9-]+["']/);
	     rest = substr(rest, RSTART + RLENGTH)) {
		split(substr(rest, RSTART, RLENGTH), piece, /='|["']/)
		if (piece[2] !~ /^(brcm|microchip|nxp),/)
			printf "\t{ \"%s\", \"%s\", \"%s\", \"%s\" },\n", overlay, piece[2],
			       piece[1] ? parameter : "", piece[1]
	}
}
