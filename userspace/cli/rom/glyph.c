// SPDX-License-Identifier: GPL-2.0-or-later
#include <ctype.h>

#include "../cli.h"

struct request {
	const char *device;
	const char *font;
	const char *encoding;
	const char *file;
	const char *codes;
	unsigned int size;
	bool json;
};

struct listing {
	bool json;
	size_t count;
	size_t missing;
};

static void print_row(const struct auxtext_glyph *glyph, unsigned int y)
{
	for (unsigned int x = 0; x < auxtext_glyph_get_width(glyph); x++)
		putchar(auxtext_glyph_get_dot(glyph, x, y) ? '#' : '.');
}

/* The code of a C0 or C1 control, which must not reach a terminal; else 0. */
static unsigned int control_code(const char *character)
{
	const uint8_t *bytes = (const uint8_t *)character;

	if (bytes[0] == 0xc2 && bytes[1] < 0xa0)
		return bytes[1];
	return iscntrl(bytes[0]) ? bytes[0] : 0;
}

static void print_json_char(const char *character)
{
	if (control_code(character))
		printf("\"char\": \"\\u%04x\", ", control_code(character));
	else
		printf("\"char\": \"%s%s\", ", strchr("\"\\", *character) ? "\\" : "", character);
}

static void print_json(const struct auxtext_glyph *glyph)
{
	const struct auxtext_font *font = auxtext_glyph_get_font(glyph);
	const char *character = auxtext_glyph_get_char(glyph);
	const uint8_t *raw;
	size_t size;

	putchar('{');
	if (character)
		print_json_char(character);
	if (font || !character)
		printf("\"code\": %u, ", auxtext_glyph_get_code(glyph));
	if (!font) {
		puts("\"missing\": true}");
		return;
	}

	printf("\"font\": \"%s\", \"address\": %zu, \"width\": %u, \"height\": %u, \"raw\": \"",
	       auxtext_font_get_name(font), auxtext_glyph_get_address(glyph),
	       auxtext_glyph_get_width(glyph), auxtext_glyph_get_height(glyph));
	raw = auxtext_glyph_get_raw(glyph, &size);
	for (size_t i = 0; i < size; i++)
		printf("%02x", raw[i]);

	fputs("\", \"rows\": [", stdout);
	for (unsigned int y = 0; y < auxtext_glyph_get_height(glyph); y++) {
		fputs(y ? ", \"" : "\"", stdout);
		print_row(glyph, y);
		putchar('"');
	}
	puts("]}");
}

static void print_plain(const struct auxtext_glyph *glyph)
{
	const struct auxtext_font *font = auxtext_glyph_get_font(glyph);
	const char *character = auxtext_glyph_get_char(glyph);

	if (character && !control_code(character))
		printf("'%s' ", character);
	if (!font) {
		printf("%s%04X is missing\n", character ? "U+" : "code ",
		       auxtext_glyph_get_code(glyph));
		return;
	}

	printf("%s, code %04X, address 0x%06zx, %ux%u\n", auxtext_font_get_name(font),
	       auxtext_glyph_get_code(glyph), auxtext_glyph_get_address(glyph),
	       auxtext_glyph_get_width(glyph), auxtext_glyph_get_height(glyph));
	for (unsigned int y = 0; y < auxtext_glyph_get_height(glyph); y++) {
		print_row(glyph, y);
		putchar('\n');
	}
}

static uint32_t *parse_codes(const char *list, size_t *count)
{
	uint32_t *codes = must(calloc(strlen(list) + 1, sizeof(*codes)));
	const char *next = list;
	char *end;

	*count = 0;
	do {
		unsigned long long code = strtoull(next, &end, 16);

		if (!isxdigit((unsigned char)*next) || (*end && *end != ',') || code > UINT32_MAX)
			die_usage("--code takes hexadecimal codes, as B0A1,B0A2, not '%s'", list);
		codes[(*count)++] = code;
		next = end + 1;
	} while (*end);
	return codes;
}

static void parse(struct request *request, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'd':
			request->device = optarg;
			break;
		case 'N':
			request->font = optarg;
			break;
		case 'S':
			request->size = parse_size(optarg);
			break;
		case 'J':
			request->json = true;
			break;
		case 'C':
			request->codes = optarg;
			break;
		case 'E':
			request->encoding = optarg;
			break;
		case 'F':
			request->file = optarg;
			break;
		}
	}

	if (request->codes && (request->file || optind < argc))
		die_usage("give either --code or a text, not both");
}

/* Newlines only separate the characters, and are not looked up. */
static char *without_newlines(char *text)
{
	char *to = text;

	for (const char *from = text; *from; from++)
		if (*from != '\n')
			*to++ = *from;
	*to = '\0';
	return text;
}

static int print_glyph(const struct auxtext_glyph *glyph, void *data)
{
	struct listing *listing = data;

	if (listing->json)
		print_json(glyph);
	else
		print_plain(glyph);

	listing->count++;
	listing->missing += !auxtext_glyph_get_font(glyph);
	return 0;
}

static void print_codes(struct auxtext_rom *rom, const uint32_t *codes, size_t count,
			struct listing *listing)
{
	struct auxtext_glyphs *glyphs = auxtext_rom_lookup_codes(rom, codes, count);

	if (!glyphs)
		die_rom(rom);

	for (size_t i = 0; i < count; i++)
		print_glyph(auxtext_glyphs_get(glyphs, i), listing);
	auxtext_glyphs_free(glyphs);
}

static int run(int argc, char **argv)
{
	struct request request = { 0 };
	struct listing listing;
	uint32_t *codes = NULL;
	struct auxtext_rom *rom;
	char *text = NULL;
	size_t count = 0;

	parse(&request, argc, argv);
	if (request.codes)
		codes = parse_codes(request.codes, &count);
	else
		text = without_newlines(gather_text(argc, argv, request.file, request.encoding));

	rom = open_font(request.device, request.font, request.size);
	listing = (struct listing){ .json = request.json };
	if (codes)
		print_codes(rom, codes, count, &listing);
	else if (auxtext_rom_visit_text(rom, text, print_glyph, &listing))
		die_rom(rom);

	if (listing.missing)
		complain("%s: %zu of %zu glyphs missing; " OTHER_FONTS, auxtext_rom_get_name(rom),
			 listing.missing, listing.count);

	auxtext_rom_close(rom);
	free(codes);
	free(text);
	return listing.missing ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command cmd_glyph = {
	.name = "glyph",
	.summary = "print the dots of characters in a font ROM",
	.usage = "[OPTION...] --file FILE | --code HEX,... | TEXT",
	.help = "If a glyph is missing, the others still print and the exit status is 1.\n\n"
		ROM_HELP
		FONT_HELP
		"      --json           print one JSON object per line\n"
		"      --code HEX,...   look up the font's own codes instead of a text\n"
		"      --file FILE      take the text from FILE; - is standard input\n"
		ENCODING_HELP
		"\nExamples:\n"
		"  auxtext glyph 美\n"
		"  auxtext glyph --font ascii-8x16 --json F\n"
		"  auxtext glyph --font gb2312-15x16 --code B0A1,C3C0\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		{ "font", required_argument, NULL, 'N' },
		{ "size", required_argument, NULL, 'S' },
		{ "json", no_argument, NULL, 'J' },
		{ "code", required_argument, NULL, 'C' },
		{ "encoding", required_argument, NULL, 'E' },
		{ "file", required_argument, NULL, 'F' },
		END_OF_OPTIONS
	},
	.run = run,
};
