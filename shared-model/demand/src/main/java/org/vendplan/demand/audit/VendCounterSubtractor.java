package org.vendplan.demand.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SelectionMapping;

/** Subtracts one read's counters from another's, across a reset or a rollover. */
public final class VendCounterSubtractor {
  /** More than a selection can vend, so a larger rise is a replaced board or a damaged read. */
  private static final double MOST_A_DAY = 1000;

  /** A busy selection. What is inferred from a fallen counter must stay below it. */
  private static final double BUSY_A_DAY = 100;

  /** Where counters of 4 to 9 digits, or of 16, 24 or 32 bits, return to zero. */
  private static final long[] WRAPS = {
    10_000, 1L << 16, 100_000, 1_000_000, 10_000_000, 1L << 24, 100_000_000, 1_000_000_000, 1L << 32
  };

  private static final long CLOSE = 100;

  private final double days;
  private final Map<String, List<String>> notes = new LinkedHashMap<>();

  private record CounterPair(SelectionCounter before, SelectionCounter after) {
    boolean fell() {
      return after.vends() < before.vends();
    }
  }

  private VendCounterSubtractor(double days) {
    this.days = days + 1;
  }

  /**
   * The sales of each selection for which the two reads tell them, in the later read's order.
   *
   * @param days the time between the reads, which bounds what can have been sold
   */
  public static List<SelectionSales> between(
      List<SelectionCounter> earlier,
      List<SelectionCounter> later,
      double days,
      Consumer<String> warnings) {
    VendCounterSubtractor advances = new VendCounterSubtractor(days);
    List<CounterPair> pairs = advances.pair(earlier, later);
    boolean allReset = advances.wasInitialised(pairs);
    List<SelectionSales> sold =
        pairs.stream().flatMap(pair -> advances.advance(pair, allReset).stream()).toList();
    advances.notes.forEach(
        (note, selections) -> warnings.accept(SelectionMapping.describe(selections) + ": " + note));
    return sold;
  }

  private List<CounterPair> pair(List<SelectionCounter> earlier, List<SelectionCounter> later) {
    Map<String, SelectionCounter> unmatched = new LinkedHashMap<>();
    earlier.forEach(
        counter -> unmatched.put(SelectionMapping.normalize(counter.selection()), counter));
    List<CounterPair> pairs = new ArrayList<>();
    for (SelectionCounter after : later) {
      SelectionCounter before = unmatched.remove(SelectionMapping.normalize(after.selection()));
      if (before != null) {
        pairs.add(new CounterPair(before, after));
      } else if (after.vends() > 0) {
        note(after, "not in the earlier read, so no sales are counted");
      }
    }
    unmatched
        .values()
        .forEach(before -> note(before, "not in the later read, so no sales are counted"));
    return pairs;
  }

  /** Then even a counter that has passed its old count began again at zero. */
  private boolean wasInitialised(List<CounterPair> pairs) {
    long used = pairs.stream().filter(pair -> pair.before.vends() > 0).count();
    return 2 * pairs.stream().filter(CounterPair::fell).count() > used
        && pairs.stream().anyMatch(pair -> pair.fell() && rollover(pair).isEmpty())
        && pairs.stream().allMatch(pair -> pair.after.vends() <= BUSY_A_DAY * days);
  }

  private Optional<SelectionSales> advance(CounterPair pair, boolean allReset) {
    SelectionCounter after = pair.after;
    if (!allReset && !pair.fell()) {
      long rise = after.vends() - pair.before.vends();
      if (rise <= MOST_A_DAY * days) {
        return Optional.of(new SelectionSales(after, rise, value(pair, rise)));
      }
      note(after, "the count rose by more than can have been sold, so no sales are counted");
      return Optional.empty();
    }
    OptionalLong wrapped = allReset ? OptionalLong.empty() : rollover(pair);
    if (wrapped.isPresent()) {
      note(after, "the count rolled over");
      return Optional.of(
          new SelectionSales(after, wrapped.getAsLong(), value(pair, wrapped.getAsLong())));
    }
    if (after.vends() <= BUSY_A_DAY * days) {
      note(after, "the count was reset, so only the sales since then are counted");
      return Optional.of(
          new SelectionSales(
              after,
              after.vends(),
              after.value() != null ? after.value() : atPrice(after, after.vends())));
    }
    note(
        after,
        "the count fell, but neither a reset nor a rollover explains it, so no sales are counted");
    return Optional.empty();
  }

  /** The vends if the count passed its highest value, unless a reset explains the fall better. */
  private OptionalLong rollover(CounterPair pair) {
    long wrap = wrapAbove(pair.before.vends());
    long vends = wrap - pair.before.vends() + pair.after.vends();
    if (wrap == 0 || vends > MOST_A_DAY * days) {
      return OptionalLong.empty();
    }
    if (interimShows(pair, vends) || valueShows(pair, vends)) {
      return OptionalLong.of(vends);
    }
    // Without a witness the count must have stood close to the wrap, and closer still where the
    // value seems to have begun again with it.
    Double value = pair.after.value();
    boolean afresh = value != null && fits(value, atPrice(pair.after, pair.after.vends()));
    boolean close =
        vends <= BUSY_A_DAY * days && wrap - pair.before.vends() <= (afresh ? CLOSE : wrap / 100);
    return close ? OptionalLong.of(vends) : OptionalLong.empty();
  }

  /** Some machines clear their interim counters at each read, and others let them run on. */
  private static boolean interimShows(CounterPair pair, long vends) {
    Long before = pair.before.interimVends();
    Long after = pair.after.interimVends();
    return after != null && (after == vends || (before != null && after - before == vends));
  }

  private static boolean valueShows(CounterPair pair, long vends) {
    Double before = pair.before.value();
    Double after = pair.after.value();
    return before != null && after != null && fits(after - before, atPrice(pair.after, vends));
  }

  /** A value counter rolls over on its own, long before the count does. */
  private static @Nullable Double value(CounterPair pair, long vends) {
    Double before = pair.before.value();
    Double after = pair.after.value();
    Double expected = atPrice(pair.after, vends);
    if (before == null || after == null) {
      return expected;
    }
    if (after >= before) {
      return rounded(after - before);
    }
    for (double minorUnits : new double[] {100, 1, 10, 1000}) {
      double paid =
          (double) wrapAbove(Math.round(before * minorUnits)) / minorUnits - before + after;
      if (fits(paid, expected)) {
        return rounded(paid);
      }
    }
    return expected;
  }

  /** Discounts and changes of price keep takings from being exactly vends times price. */
  private static boolean fits(double paid, @Nullable Double expected) {
    return paid > 0 && expected != null && paid >= expected / 1.5 && paid <= expected * 1.5;
  }

  private static @Nullable Double atPrice(SelectionCounter counter, long vends) {
    Double price = counter.price();
    return price == null ? null : Double.valueOf(rounded(price * (double) vends));
  }

  private static long wrapAbove(long count) {
    return Arrays.stream(WRAPS).filter(wrap -> wrap > count).findFirst().orElse(0);
  }

  static double rounded(double money) {
    return Math.rint(money * 1e6) / 1e6;
  }

  private void note(SelectionCounter counter, String note) {
    notes.computeIfAbsent(note, first -> new ArrayList<>()).add(counter.selection());
  }
}
