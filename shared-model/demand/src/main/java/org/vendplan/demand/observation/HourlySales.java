package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;
import static org.vendplan.demand.observation.EpochMinutes.HOUR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.reconciliation.SalesInterval;

/**
 * A product's logged sales at a machine, summed into slots: one for each hour, and one for each day
 * for the sales without a time. Each slot is packed into one long, to hold millions in memory.
 */
final class HourlySales {
  /** The first of a day's slots is the whole day. */
  private static final int SLOTS_PER_DAY = 25;

  private static final long DAYS_BEFORE_1970 = 800_000;
  private static final long LAST_DAY = 5_000_000;
  private static final int UNIT_BITS = 36;
  private static final long MAX_THOUSANDTHS = (1L << (UNIT_BITS - 1)) - 1;
  private static final long[] NONE = {};

  /** The slot's time above its thousandths of units, whose sums do not depend on their order. */
  private long[] packed = NONE;

  private int size;
  private boolean sorted = true;

  void add(Sale sale) {
    long epochDay = sale.time().toLocalDate().toEpochDay();
    long day = Math.max(0, Math.min(LAST_DAY, epochDay + DAYS_BEFORE_1970));
    long time = day * SLOTS_PER_DAY + (sale.hasTimeOfDay() ? 1 + sale.time().getHour() : 0);
    // A full array is first compacted by size(), and grows only if that frees under a third.
    if (size == packed.length && 3L * size() >= 2L * packed.length) {
      packed = Arrays.copyOf(packed, packed.length + packed.length / 2 + 4);
    }
    sorted &= size == 0 || time(size - 1) < time;
    packed[size++] = pack(time, Math.round(sale.units() * 1000));
  }

  /** Also sorts and merges the slots, as the methods that take a slot's index need them. */
  int size() {
    if (!sorted) {
      Arrays.sort(packed, 0, size);
      int kept = 0;
      for (int slot = 1; slot < size; slot++) {
        if (time(slot) == time(kept)) {
          packed[kept] = pack(time(slot), thousandths(kept) + thousandths(slot));
        } else {
          packed[++kept] = packed[slot];
        }
      }
      size = kept + 1;
      sorted = true;
    }
    return size;
  }

  int day(int slot) {
    return (int) (time(slot) / SLOTS_PER_DAY - DAYS_BEFORE_1970);
  }

  /** Negative where only the day is known. */
  int hour(int slot) {
    return (int) (time(slot) % SLOTS_PER_DAY) - 1;
  }

  double from(int slot) {
    return day(slot) * DAY + Math.max(0, hour(slot)) * HOUR;
  }

  double to(int slot) {
    return from(slot) + (hour(slot) < 0 ? DAY : HOUR);
  }

  double units(int slot) {
    return thousandths(slot) / 1000.0;
  }

  List<SalesInterval> intervalsBefore(double minute) {
    return IntStream.range(0, firstFrom(minute))
        .mapToObj(slot -> new SalesInterval(from(slot), to(slot), units(slot), null))
        .toList();
  }

  /** The first slot that begins at this minute or later, or else the size. */
  int firstFrom(double minute) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (from(middle) < minute) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long time(int slot) {
    return packed[slot] >>> UNIT_BITS;
  }

  private long thousandths(int slot) {
    return (packed[slot] << (Long.SIZE - UNIT_BITS)) >> (Long.SIZE - UNIT_BITS);
  }

  private static long pack(long time, long thousandths) {
    long clamped = Math.max(-MAX_THOUSANDTHS, Math.min(MAX_THOUSANDTHS, thousandths));
    return (time << UNIT_BITS) | (clamped & ((1L << UNIT_BITS) - 1));
  }
}
