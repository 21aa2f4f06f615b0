// SPDX-License-Identifier: GPL-2.0-or-later
#include "../cli.h"

#define CHECK_PORT_MS	500
#define SLOTS_MAX	95

struct port_settings {
	const char *tty;
	const char *model;
	unsigned int baud;
	enum auxtext_parity parity;
	bool flow_control;
	unsigned int slots;
};

static const char *const bauds[] = { "2400", "4800", "9600", "19200", "38400", "57600", "115200" };

static const char *const parities[] = {
	[AUXTEXT_PARITY_NONE] = "none",
	[AUXTEXT_PARITY_ODD] = "odd",
	[AUXTEXT_PARITY_EVEN] = "even",
};

static const struct {
	int error;
	const char *text;
} errors[] = {
	{ ENOENT, "no such port; look for it with 'ls /dev/ttyUSB* /dev/ttyACM*'" },
	{ ENOTTY, "not a serial port; give one such as /dev/ttyUSB0" },
	{ EBUSY, "the port is in use; end the program that holds it" },
	{ EOPNOTSUPP, "the port cannot do that baud rate or parity; change the VFD's jumpers" },
	{ ENXIO, "the driver has no such model; see 'auxtext attach --help'" },
	{ EINVAL, "the model lacks that baud rate or flow control, or takes no --slots" },
	{ ETIMEDOUT, "the port takes no bytes; with --flow-control, switch the display on and\n"
		     "wire its DTR to CTS" },
	{ ENOPKG, "the line discipline is not loaded; run 'sudo modprobe auxtext-vfd-ldisc'" },
	{ EPERM, "attaching needs CAP_SYS_ADMIN; use sudo" },
	{ EACCES, "permission denied; use sudo" },
};

static _Noreturn void die_attach(const char *tty)
{
	for (size_t i = 0; i < ARRAY_SIZE(errors); i++)
		if (errno == errors[i].error)
			die("%s: %s", tty, errors[i].text);
	die("%s: %s; 'dmesg' may say more", tty, strerror(errno));
}

static struct auxtext_attachment *attach(const struct port_settings *line)
{
	if (!line->model)
		return auxtext_attach(line->tty, line->baud, line->parity);
	return auxtext_attach_model(line->tty, line->baud, line->parity, line->flow_control,
				    line->model, line->slots);
}

static int hold(const struct port_settings *line)
{
	struct pollfd signals = { end_on_signals(), POLLIN, 0 };
	struct auxtext_attachment *attachment = attach(line);

	if (!attachment)
		die_attach(line->tty);

	puts(auxtext_attachment_get_name(attachment));
	flush_output();

	while (poll(&signals, 1, CHECK_PORT_MS) <= 0 && auxtext_attachment_is_connected(attachment))
		;
	auxtext_detach(attachment);
	if (!signals.revents)
		die("%s: the port is gone; plug it in, and attach it again", line->tty);
	return EXIT_SUCCESS;
}

static int run(int argc, char **argv)
{
	struct port_settings line = { .baud = 9600 };
	int option;

	while ((option = next_option(argc, argv))) {
		switch (option) {
		case 'B':
			parse_choice("--baud", optarg, bauds, ARRAY_SIZE(bauds));
			line.baud = strtoul(optarg, NULL, 10);
			break;
		case 'P':
			line.parity = parse_choice("--parity", optarg, parities,
						   ARRAY_SIZE(parities));
			break;
		case 'M':
			line.model = optarg;
			break;
		case 'F':
			line.flow_control = true;
			break;
		default:
			line.slots = parse_number("--slots", optarg, 0, SLOTS_MAX);
			break;
		}
	}
	expect_arguments(argc, argv, 1, 1);
	if (!line.model && line.baud > AUXTEXT_ATTACH_BAUD_MAX)
		die_usage("without --model, --baud takes 2400|4800|9600|19200");
	if (!line.model && (line.flow_control || line.slots))
		die_usage("--flow-control and --slots need --model");

	line.tty = argv[optind];
	return hold(&line);
}

const struct command cmd_attach = {
	.name = "attach",
	.summary = "drive a pole display (VFD) on any serial port",
	.usage = "[OPTION]... TTY",
	.help = "It prints the new display's name. The display exists until this command gets a\n"
		"signal or the port is unplugged. It needs root. The baud rate and parity must\n"
		"match the display's jumpers.\n\n"
		"      --model MODEL    20l203da12 (default), dm-d110, or generic for another make\n"
		"                       that speaks Epson's dialect\n"
		"      --baud RATE      2400, 4800, 9600 (default) or 19200; for dm-d110 and\n"
		"                       generic also 38400, 57600 or 115200\n"
		"      --parity PARITY  none (default), odd or even\n"
		"      --flow-control   the display's DTR is wired to the port's CTS\n"
		"      --slots N        how many user glyphs a generic display holds (default: 0)\n"
		"\nExamples:\n"
		"  sudo auxtext attach --model dm-d110 /dev/ttyUSB0\n"
		"  sudo systemctl enable --now auxtext-attach@ttyUSB0\n",
	.options = (const struct option[]){
		{ "model", required_argument, NULL, 'M' },
		{ "baud", required_argument, NULL, 'B' },
		{ "parity", required_argument, NULL, 'P' },
		{ "flow-control", no_argument, NULL, 'F' },
		{ "slots", required_argument, NULL, 'S' },
		END_OF_OPTIONS
	},
	.run = run,
};
