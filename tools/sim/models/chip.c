// SPDX-License-Identifier: GPL-2.0
/* The path of a byte from a bus to a model, and what is recorded on the way. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/reboot.h>
#include <linux/sched.h>
#include <linux/sizes.h>

#include "sim.h"

/* A sleep shorter than this would overshoot by much of its length. */
#define SIM_SPIN_NS	(5 * NSEC_PER_USEC)

void sim_wait_until(ktime_t time)
{
	while (ktime_sub(time, ktime_get()) > SIM_SPIN_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&time, HRTIMER_MODE_ABS);
	}
	while (ktime_before(ktime_get(), time))
		;
}

void sim_violation(struct sim_chip *chip, const char *format, ...)
{
	va_list args;

	if (chip->out_of_sync) {
		chip->excused++;
		return;
	}

	if (chip->violations < SIM_REASONS) {
		char *reason = chip->reasons[chip->violations];
		int len = scnprintf(reason, SIM_REASON_SIZE, "transfer %llu: ", chip->transfers);

		va_start(args, format);
		vscnprintf(reason + len, SIM_REASON_SIZE - len, format, args);
		va_end(args);
	}
	chip->violations++;
}

/* Something has happened that the host cannot know of. */
void sim_lose_sync(struct sim_chip *chip)
{
	chip->out_of_sync = true;
	chip->lost_sync_in = chip->transfers;
}

/* The host has set the chip up anew. The rest of a damaged transfer can only seem to. */
void sim_resynchronised(struct sim_chip *chip)
{
	if (chip->transfers > chip->lost_sync_in)
		chip->out_of_sync = false;
}

static void sim_trace(struct sim_chip *chip, unsigned int row, unsigned int column, u64 dots)
{
	char line[64];
	char *end = line + sprintf(line, "%llu %u %u ", chip->transfers, row, column);
	unsigned int y;

	for (y = 0; y < chip->model->cell_height; y++, dots >>= 8)
		end = hex_byte_pack(end, dots & 0xff);
	*end++ = ' ';
	sim_log_add(&chip->trace, line, end - line);
	sim_log_end_line(&chip->trace, true);
	chip->changed = chip->now;
}

static void sim_chip_draw(struct sim_chip *chip)
{
	struct sim_cell cells[SIM_COLUMNS];
	unsigned int row, column;

	for (row = 0; row < chip->rows; row++) {
		chip->model->draw(chip, row, cells);
		for (column = 0; column < chip->columns; column++) {
			if (cells[column].dots != chip->glass[row][column].dots)
				sim_trace(chip, row, column, cells[column].dots);
			chip->glass[row][column] = cells[column];
		}
	}
}

/* Brings the chip up to the present. A transfer under way may have taken it further. */
void sim_chip_update(struct sim_chip *chip)
{
	if (chip->catch_up)
		chip->catch_up(chip->bus);
	chip->now = max(chip->now, ktime_get());
	sim_chip_draw(chip);
}

void sim_chip_begin(struct sim_chip *chip)
{
	chip->transfers++;
	if (chip->model->begin)
		chip->model->begin(chip);
}

static void sim_display_receive(struct sim_chip *chip, u8 byte)
{
	struct sim_faults *faults = &chip->faults;

	if (faults->corrupt_at && !--faults->corrupt_at) {
		byte ^= faults->corrupt_mask;
		sim_lose_sync(chip);
	}

	if (faults->unplugged || faults->lose_byte) {
		faults->lose_byte = false;
		sim_lose_sync(chip);
		return;
	}

	chip->model->receive(chip, byte);
	sim_chip_draw(chip);
}

static void sim_rom_exchange(struct sim_chip *chip, const u8 *tx, u8 *rx, size_t len)
{
	struct sim_faults *faults = &chip->faults;

	chip->model->exchange(chip, tx, rx, len);

	if (faults->corrupt_at > len) {
		faults->corrupt_at -= len;
	} else if (faults->corrupt_at) {
		if (rx)
			rx[faults->corrupt_at - 1] ^= faults->corrupt_mask;
		faults->corrupt_at = 0;
	}
}

/* Clocks @len bytes from the time @start on. Without @tx they are zeros, and are not logged. */
void sim_chip_send(struct sim_chip *chip, const struct sim_signal *signal, ktime_t start,
		   const u8 *tx, u8 *rx, size_t len)
{
	size_t i;

	chip->signal = *signal;
	chip->bytes += len;
	chip->longest = max(chip->longest, len);
	if (tx)
		sim_log_hex(&chip->wire, tx, len);

	if (chip->model->exchange) {
		sim_rom_exchange(chip, tx, rx, len);
		return;
	}

	for (i = 0; i < len; i++) {
		chip->now = ktime_add_ns(start, (u64)(i + 1) * signal->byte_ns);
		sim_display_receive(chip, tx ? tx[i] : 0);
	}
	if (rx)
		memset(rx, 0xff, len);
}

void sim_chip_end(struct sim_chip *chip, bool failed)
{
	chip->failed += failed;
	sim_log_end_line(&chip->wire, !failed);
}

static void sim_chip_remove(void *data)
{
	struct sim_chip *chip = data;

	debugfs_remove(chip->dir);
	sim_log_free(&chip->trace);
	sim_log_free(&chip->wire);
	of_node_put(chip->node);
	ida_free(chip->model->ids, chip->id);
}

/* After every device has been shut down, only the kernel's log is left to a test. */
static int sim_log_last_glass(struct sys_off_data *data)
{
	struct sim_chip *chip = data->cb_data;
	char text[SIM_ROWS * (SIM_COLUMNS + 1) + 1];
	char *end = text;

	spin_lock_irq(&chip->lock);
	sim_chip_update(chip);
	for (unsigned int row = 0; row < chip->rows; row++) {
		for (unsigned int column = 0; column < chip->columns; column++) {
			u32 character = chip->glass[row][column].character;

			*end++ = character < 0x80 ? character : '?';
		}
		*end++ = '|';
	}
	spin_unlock_irq(&chip->lock);
	*end = '\0';

	pr_info("sim: last glass of %pOF: %s\n", chip->node, text);
	return NOTIFY_DONE;
}

/* Powers the chip on and gives it a folder, for as long as its bus @dev is bound. */
int sim_chip_add(struct device *dev, struct sim_chip *chip, struct device_node *node)
{
	int ret;

	chip->id = ida_alloc(chip->model->ids, GFP_KERNEL);
	if (chip->id < 0)
		return chip->id;

	chip->node = of_node_get(node ?: dev->of_node);
	ret = devm_add_action_or_reset(dev, sim_chip_remove, chip);
	if (ret)
		return ret;

	/* Three characters a byte: room for more than 1 MiB of them. */
	ret = sim_log_init(&chip->wire, SZ_4M);
	if (!ret && chip->rows)
		ret = sim_log_init(&chip->trace, SZ_2M);
	if (ret)
		return ret;

	spin_lock_init(&chip->lock);
	chip->now = ktime_get();
	chip->model->power_on(chip);
	sim_files_add(chip);
	if (!chip->rows)
		return 0;
	return devm_register_sys_off_handler(dev, SYS_OFF_MODE_RESTART_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, sim_log_last_glass, chip) ?:
	       devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, sim_log_last_glass, chip);
}
