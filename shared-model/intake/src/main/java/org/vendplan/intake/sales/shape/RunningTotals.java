package org.vendplan.intake.sales.shape;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;
import org.vendplan.formats.file.FileProblems;

/**
 * Turns readings of counters into the sales between them. A date alone is read at that day's end.
 */
public final class RunningTotals {
  private static final int MAX_READINGS = 2_000_000;

  /** So many steps in one direction are no chance. Fewer must be small beside a high count. */
  private static final int CONVINCING_STEPS = 8;

  private static final int HIGH_COUNT = 200;

  /** After a fall, a count up to this many a day has begun again at 0. */
  private static final int PLAUSIBLE_PER_DAY = 100;

  private final Map<List<String>, List<SoldLine>> readingsByCounter = new LinkedHashMap<>();
  private int readings;

  /**
   * Whether the counts of each counter, in the file's order, move only one way and by small steps.
   */
  public static boolean areRunning(List<?> counters, double[] counts) {
    Map<Object, Double> last = new HashMap<>();
    int rises = 0;
    int falls = 0;
    double levels = 0;
    double steps = 0;
    for (int row = 0; row < counts.length; row++) {
      Double before = Double.isNaN(counts[row]) ? null : last.put(counters.get(row), counts[row]);
      if (before != null && before != counts[row]) {
        rises += counts[row] > before ? 1 : 0;
        falls += counts[row] < before ? 1 : 0;
        levels += Math.min(before, counts[row]);
        steps += Math.min(Math.abs(counts[row] - before), Math.min(before, counts[row]));
      }
    }
    int moves = rises + falls;
    boolean oneWay = moves >= 2 && Math.min(rises, falls) <= 0.05 * moves;
    return oneWay
        && (moves >= CONVINCING_STEPS
            ? levels >= 20 * moves && levels > 4 * steps
            : levels >= HIGH_COUNT * moves && levels > 20 * steps);
  }

  /** False beyond the limit on readings. */
  public boolean add(SoldLine reading, String slot) {
    if (++readings > MAX_READINGS) {
      return false;
    }
    Sale count = reading.sale();
    readingsByCounter
        .computeIfAbsent(List.of(count.machine(), count.product(), slot), key -> new ArrayList<>())
        .add(reading);
    return true;
  }

  public void forEachRise(FileProblems problems, Consumer<SoldLine> sink) {
    for (List<SoldLine> counter : readingsByCounter.values()) {
      counter.sort(
          Comparator.<SoldLine, LocalDateTime>comparing(line -> line.sale().time())
              .thenComparing(line -> line.sale().units()));
      for (int i = 1; i < counter.size(); i++) {
        rise(counter.get(i - 1), counter.get(i), problems).ifPresent(sink);
      }
    }
  }

  private static Optional<SoldLine> rise(SoldLine earlier, SoldLine later, FileProblems problems) {
    Sale from = earlier.sale();
    Sale to = later.sale();
    LocalDate lastDay = to.time().toLocalDate().plusDays(later.days() - 1L);
    int days =
        (int)
            ChronoUnit.DAYS.between(
                from.time().toLocalDate().plusDays(earlier.days() - 1L), lastDay);
    double units = to.units() - from.units();
    if (units < 0) {
      boolean reset = to.units() <= PLAUSIBLE_PER_DAY * (days + 1);
      problems.warn(
          later.row(),
          null,
          "the counter fell, so "
              + (reset
                  ? "it is taken to have begun again at 0"
                  : "no sales are counted up to this reading"));
      units = reset ? to.units() : 0;
    }
    LocalDateTime start = days <= 0 ? to.time() : lastDay.minusDays(days - 1L).atStartOfDay();
    var sale =
        new Sale(start, to.machine(), to.product(), units, amountBetween(from, to, units), "");
    return units == 0
        ? Optional.empty()
        : Optional.of(
            new SoldLine(sale, Math.max(1, days), later.category(), later.slot(), later.row()));
  }

  /** The amount runs too if it keeps in step with the count. Else it is that of these sales. */
  private static @Nullable Double amountBetween(Sale from, Sale to, double units) {
    Double before = from.amount();
    Double after = to.amount();
    if (before == null || after == null || units == to.units()) {
      return after;
    }
    double atMeanPrice = after / to.units() * units;
    return after - before > atMeanPrice / 3 && after - before < 3 * atMeanPrice
        ? Double.valueOf(after - before)
        : after;
  }
}
