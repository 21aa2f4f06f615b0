/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the simulated buses and the chip models behind them share.
 *
 * A bus works out when each byte arrives, hands the bytes to the chip with those
 * times, and then sleeps out the wire time. So the models' own work costs none.
 */
#ifndef AUXTEXT_SIM_H
#define AUXTEXT_SIM_H

#include <linux/ktime.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "compat.h"

struct dentry;
struct device;
struct device_node;
struct ida;
struct seq_file;
struct sim_chip;

#define SIM_ROWS		4
#define SIM_COLUMNS		40
#define SIM_CELL_WIDTH		5
#define SIM_USER_GLYPH		0xfffd
#define SIM_REASONS		8
#define SIM_REASON_SIZE		96

#define SIM_LCD_FIRST_ROM_CODE	0x10
#define SIM_VFD_COUNTRIES	11
#define SIM_VFD_PAGES		14

/**
 * struct sim_cell - what one cell of the glass shows
 * @dots: dot row y in byte y, with bit 4 on the left
 * @character: its Unicode value, or %SIM_USER_GLYPH
 */
struct sim_cell {
	u64 dots;
	u32 character;
};

#define SIM_BLANK	((struct sim_cell){ .character = ' ' })

enum sim_hd44780_rom { SIM_ROM_A00, SIM_ROM_A02, SIM_ROM_CYRILLIC, SIM_ROMS };

extern const struct sim_cell sim_lcd_rom[0x100 - SIM_LCD_FIRST_ROM_CODE];
extern const struct sim_cell sim_hd44780_roms[SIM_ROMS][0x100 - SIM_LCD_FIRST_ROM_CODE];
extern const struct sim_cell sim_vfd_countries[SIM_VFD_COUNTRIES][0x60];
extern const struct sim_cell sim_vfd_pages[SIM_VFD_PAGES][0x80];

/**
 * struct sim_log - lines that wait for a reader
 * @text: the buffer
 * @size: its size
 * @taken: the end of what has been read
 * @complete: the end of the whole lines
 * @used: the end of the line being written
 * @full: lines are being dropped
 */
struct sim_log {
	char *text;
	size_t size;
	size_t taken;
	size_t complete;
	size_t used;
	bool full;
};

/**
 * struct sim_faults - the faults that a test has asked for
 * @fail_at: which byte from now starts the failures, counting from 1; or 0
 * @failures: how many transfers fail, from that byte's or else from the next
 * @time_out: they time out, and are not refused
 * @lost_arbitrations: how many transfers on I2C lose the bus to another master
 * @corrupt_at: which byte from now is changed, counting from 1; or 0
 * @corrupt_mask: the bits that flip in it
 * @lose_byte: the next byte never arrives
 * @unplugged: the signal wires are off
 */
struct sim_faults {
	unsigned int fail_at;
	unsigned int failures;
	bool time_out;
	unsigned int lost_arbitrations;
	unsigned int corrupt_at;
	u8 corrupt_mask;
	bool lose_byte;
	bool unplugged;
};

/**
 * struct sim_command - a word that the file "fault" takes
 * @name: the word
 * @min: the fewest numbers that follow it
 * @max: the most, up to two; those left out are 0
 * @run: carries it out, or returns -EINVAL
 */
struct sim_command {
	const char *name;
	u8 min;
	u8 max;
	int (*run)(struct sim_chip *chip, const unsigned int *arg);
};

/**
 * struct sim_model - a kind of chip. Every call holds the chip's lock.
 * @name: the name of the first one's folder
 * @ids: numbers the folders
 * @cell_height: the dot rows of a cell; 0 for a chip with no glass
 * @input_ns: the time between the bytes of the file "input"
 * @commands: its own words for the file "fault", up to an empty entry
 * @power_on: puts it in its state after power-on
 * @begin: a transfer starts; optional
 * @receive: a display takes a byte
 * @transmit: it answers a read on I2C; optional
 * @draw: a display gives one row of its glass
 * @exchange: a ROM takes @len bytes and gives as many; either buffer may be NULL
 * @show: prints its lines of the file "state"
 */
struct sim_model {
	const char *name;
	struct ida *ids;
	unsigned int cell_height;
	unsigned int input_ns;
	const struct sim_command *commands;
	void (*power_on)(struct sim_chip *chip);
	void (*begin)(struct sim_chip *chip);
	void (*receive)(struct sim_chip *chip, u8 byte);
	u8 (*transmit)(struct sim_chip *chip);
	void (*draw)(struct sim_chip *chip, unsigned int row, struct sim_cell *cells);
	void (*exchange)(struct sim_chip *chip, const u8 *tx, u8 *rx, size_t len);
	void (*show)(struct sim_chip *chip, struct seq_file *file);
};

enum sim_parity {
	SIM_PARITY_NONE,
	SIM_PARITY_ODD,
	SIM_PARITY_EVEN,
	SIM_PARITY_OTHER,	/* mark or space, or a word that is not 8 bits */
};

enum sim_bus {
	SIM_BUS_INPUT,		/* the file "input" */
	SIM_BUS_I2C,
	SIM_BUS_SPI,
	SIM_BUS_UART,
	SIM_BUS_GPIO,
};

/**
 * struct sim_signal - how bytes are put on the wire
 * @bus: the kind of wire
 * @hz: the clock, or the baud rate
 * @parity: on a UART
 * @byte_ns: the time from one byte to the next
 */
struct sim_signal {
	enum sim_bus bus;
	u32 hz;
	enum sim_parity parity;
	u32 byte_ns;
};

/**
 * struct sim_chip - what every model has
 * @model: its kind
 * @node: the device-tree node of the chip, or else of its bus
 * @id: the number of its folder
 * @dir: its folder
 * @lock: guards all that follows, the model's own state, and a UART's buffer
 * @catch_up: has a bus that works lazily deliver the bytes that are due; optional
 * @bus: the data of @catch_up
 * @signal: how the current byte was sent
 * @now: when it arrived
 * @faults: what is to go wrong
 * @out_of_sync: a fault that the host cannot see has struck, and the host has not
 *	set the chip up since. The file "state" calls it "upset".
 * @lost_sync_in: the value of @transfers when it struck
 * @violations: the rules that the host has broken
 * @excused: those that it broke through no fault of its own
 * @reasons: the first few violations
 * @transfers: the transfers so far, failed ones too
 * @failed: the failed ones
 * @bytes: the bytes clocked so far
 * @longest: the most that the bus has clocked in one piece
 * @bus_ns: the time that the wire has been busy
 * @changed: when the glass last changed
 * @rows: the rows of the glass
 * @columns: its columns
 * @glass: what it shows
 * @wire: the file "wire"
 * @trace: the file "trace"
 */
struct sim_chip {
	const struct sim_model *model;
	struct device_node *node;
	int id;
	struct dentry *dir;

	spinlock_t lock; /* see above */
	void (*catch_up)(void *bus);
	void *bus;
	struct sim_signal signal;
	ktime_t now;

	struct sim_faults faults;
	bool out_of_sync;
	u64 lost_sync_in;
	unsigned int violations;
	unsigned int excused;
	char reasons[SIM_REASONS][SIM_REASON_SIZE];

	u64 transfers;
	u64 failed;
	u64 bytes;
	size_t longest;
	u64 bus_ns;
	ktime_t changed;

	unsigned int rows;
	unsigned int columns;
	struct sim_cell glass[SIM_ROWS][SIM_COLUMNS];
	struct sim_log wire;
	struct sim_log trace;
};

/* chip.c. Only sim_chip_add() and sim_wait_until() are called without the lock. */
int sim_chip_add(struct device *dev, struct sim_chip *chip, struct device_node *node);
void sim_chip_begin(struct sim_chip *chip);
void sim_chip_send(struct sim_chip *chip, const struct sim_signal *signal, ktime_t start,
		   const u8 *tx, u8 *rx, size_t len);
void sim_chip_end(struct sim_chip *chip, bool failed);
void sim_chip_update(struct sim_chip *chip);
__printf(2, 3) void sim_violation(struct sim_chip *chip, const char *format, ...);
void sim_lose_sync(struct sim_chip *chip);
void sim_resynchronised(struct sim_chip *chip);
void sim_wait_until(ktime_t time);

/* fault.c */
int sim_fault_command(struct sim_chip *chip, char *line);
int sim_fault_admit(struct sim_chip *chip, size_t *len);
u32 sim_random(u32 *seed);

/* files.c */
extern struct dentry *sim_debugfs;
void sim_files_add(struct sim_chip *chip);

/* log.c */
int sim_log_init(struct sim_log *log, size_t size);
void sim_log_free(struct sim_log *log);
void sim_log_add(struct sim_log *log, const char *text, size_t len);
void sim_log_hex(struct sim_log *log, const u8 *bytes, size_t len);
void sim_log_end_line(struct sim_log *log, bool keep);
size_t sim_log_take(struct sim_log *log, char *to, size_t size);

/**
 * struct sim_gpio_event - an output of a simulated GPIO controller is set
 * @controller: the controller's node
 * @line: the line
 * @level: its voltage
 * @pulled_low: the lines that chips hold low, a bit each, for a watcher to change
 */
struct sim_gpio_event {
	const struct device_node *controller;
	unsigned int line;
	bool level;
	unsigned long *pulled_low;
};

/* The buses */
int sim_gpio_watch(struct device *dev, struct notifier_block *watcher);
int sim_gpio_probe(struct device *dev);
int sim_i2c_probe(struct device *dev);
int sim_i2c_pins_probe(struct device *dev);
int sim_spi_probe(struct device *dev);
int sim_uart_probe(struct device *dev);
int sim_uart_init(void);
void sim_uart_exit(void);

/* The chips. Each takes its wiring from @node, and has defaults for what is absent or bad. */
struct sim_chip *sim_i2c_create(struct device *dev, struct device_node *node);
bool sim_is(const struct device_node *node, const char *compatible);
u32 sim_i2c_address(const struct device_node *node);
struct sim_chip *sim_st7032_create(struct device *dev, struct device_node *node);
struct sim_chip *sim_hd44780_create(struct device *dev, struct device_node *node);
struct sim_chip *sim_adafruit_create(struct device *dev, struct device_node *node);
struct sim_chip *sim_pca9633_create(struct device *dev, struct device_node *node);
struct device_node *sim_next_lcd_on(const struct device_node *controller, struct device_node *from);
int sim_direct_add_all(struct device *dev);
struct sim_chip *sim_ssd1306_create(struct device *dev, struct device_node *node);
struct sim_chip *sim_vfd_create(struct device *dev, struct device_node *node);
struct sim_chip *sim_rom_create(struct device *dev, struct device_node *node);

/* For the UART, with the lock held */
ktime_t sim_vfd_ready_at(struct sim_chip *chip);

#endif
