package org.vendplan.demand.observation;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;

/** A product's sales at a machine, summed by the hour, or by the day where no hour is known. */
final class HourlySales {
  /** The first of a day's slots is the whole day. */
  private static final int EACH_DAY = 25;

  private static final long DAYS_BEFORE_1970 = 800_000;
  private static final long LAST_DAY = 5_000_000;
  private static final int UNIT_BITS = 36;
  private static final long MOST = (1L << (UNIT_BITS - 1)) - 1;
  private static final double PARTS = 1000;
  private static final long[] NONE = {};

  /** The slot above thousandths of units, whose sums do not depend on their order. */
  private long[] packed = NONE;

  private int size;
  private boolean inOrder = true;

  void add(LocalDateTime time, double units) {
    long day = Math.max(0, Math.min(LAST_DAY, time.toLocalDate().toEpochDay() + DAYS_BEFORE_1970));
    long slot =
        day * EACH_DAY + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? 0 : 1 + time.getHour());
    if (size == packed.length && 3L * size() >= 2L * packed.length) {
      packed = Arrays.copyOf(packed, packed.length + packed.length / 2 + 4);
    }
    inOrder &= size == 0 || slot(size - 1) < slot;
    packed[size++] = pack(slot, Math.round(units * PARTS));
  }

  /** Puts the slots in order, as the methods that take an index need them. */
  int size() {
    if (!inOrder) {
      Arrays.sort(packed, 0, size);
      int kept = 0;
      for (int k = 1; k < size; k++) {
        if (slot(k) == slot(kept)) {
          packed[kept] = pack(slot(k), parts(kept) + parts(k));
        } else {
          packed[++kept] = packed[k];
        }
      }
      size = kept + 1;
      inOrder = true;
    }
    return size;
  }

  int day(int k) {
    return (int) (slot(k) / EACH_DAY - DAYS_BEFORE_1970);
  }

  /** Negative where only the day is known. */
  int hour(int k) {
    return (int) (slot(k) % EACH_DAY) - 1;
  }

  double from(int k) {
    return day(k) * EpochMinutes.DAY + Math.max(0, hour(k)) * EpochMinutes.HOUR;
  }

  double to(int k) {
    return from(k) + (hour(k) < 0 ? EpochMinutes.DAY : EpochMinutes.HOUR);
  }

  double units(int k) {
    return parts(k) / PARTS;
  }

  /** The first slot that begins at this minute or later, or the size. */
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

  private long slot(int k) {
    return packed[k] >>> UNIT_BITS;
  }

  private long parts(int k) {
    return (packed[k] << (Long.SIZE - UNIT_BITS)) >> (Long.SIZE - UNIT_BITS);
  }

  private static long pack(long slot, long parts) {
    return (slot << UNIT_BITS) | (Math.max(-MOST, Math.min(MOST, parts)) & ((1L << UNIT_BITS) - 1));
  }
}
