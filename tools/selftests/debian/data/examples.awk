# SPDX-License-Identifier: GPL-2.0
# Writes each example of the pages that it reads into examples/PAGE:LINE, and the notes after
# it into the same name with ".notes". Documentation/testing.rst has the rule.

function uses_a_device(text) {
	return text ~ /\/dev\/(lcd|vfd|fontrom)|\/sys\/class\/auxtext/ ||
	       text ~ /(^|[\n |(])auxtext [a-z]|(import|from) auxtext/
}

function save(text, line,    page) {
	page = FILENAME
	sub(/.*\//, "", page)
	saved = uses_a_device(text) ? sprintf("examples/%s:%03d", page, line) : ""
	if (saved) {
		printf "%s", text >saved
		close(saved)
	}
}

function end_block() {
	if (block != "")
		save(block, first)
	block = ""
	expected = 0
}

function indentation() {
	return match($0, /[^ ]/) - 1
}

/^$/ {
	if (block != "")
		block = block "\n"
	else if (FILENAME ~ /\.md$/)
		expected = 1
	next
}

expected && indentation() >= (block != "" ? depth : FILENAME ~ /\.md$/ ? 4 : outer + 1) {
	if (block == "") {
		depth = indentation()
		first = FNR
	}
	block = block substr($0, depth + 1) "\n"
	next
}

{
	end_block()
	outer = indentation()
}

/::$/ && !/^ *\.\. / || /^ *\.\. code(-block)?:: (sh|bash|python)$/ {
	expected = 1
}

# A command that starts a cell of a list table.
/^ +- ``[^`]+``/ {
	split($0, parts, "``")
	save(parts[2] "\n", FNR)
}

saved && sub(/^ *(\.\.|<!--) test: /, "") {
	sub(/ -->$/, "")
	print >(saved ".notes")
}

END {
	end_block()
}
