package org.vendplan.demand.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.SelectionMapping;

/** Subtracts one audit's vend counters from a later one's, across a reset or a rollover. */
public final class VendCounterSubtractor {
  /** More than a selection can vend, so a larger rise is a replaced board or a damaged read. */
  private static final double POSSIBLE_PER_DAY = 1000;

  /** What a busy selection vends. Sales inferred from a fallen counter must stay below it. */
  private static final double PLAUSIBLE_PER_DAY = 100;

  /** Where counters of 4 to 9 digits, or of 16, 24 or 32 bits, return to zero. */
  private static final long[] WRAPS = {
    10_000, 1L << 16, 100_000, 1_000_000, 10_000_000, 1L << 24, 100_000_000, 1_000_000_000, 1L << 32
  };

  private static final long NEAR_WRAP_VENDS = 100;

  private final double possibleVends;
  private final double plausibleVends;
  private final Map<String, List<String>> selectionsByWarning = new LinkedHashMap<>();

  private record CounterPair(SelectionCounter before, SelectionCounter after) {
    boolean fell() {
      return after.vends() < before.vends();
    }
  }

  private VendCounterSubtractor(double days) {
    possibleVends = POSSIBLE_PER_DAY * (days + 1);
    plausibleVends = PLAUSIBLE_PER_DAY * (days + 1);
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
    var subtractor = new VendCounterSubtractor(days);
    List<CounterPair> pairs = subtractor.pair(earlier, later);
    boolean machineReset = subtractor.wasMachineReset(pairs);
    List<SelectionSales> sales = new ArrayList<>();
    if (SelectionCounter.areOnlyInterim(later)) {
      sales.addAll(subtractor.interimSales(pairs));
    } else {
      pairs.forEach(pair -> subtractor.subtract(pair, machineReset).ifPresent(sales::add));
    }
    subtractor.selectionsByWarning.forEach(
        (text, selections) -> warnings.accept(SelectionMapping.describe(selections) + ": " + text));
    return sales;
  }

  /** Whether a counter that has rolled over would show this for the true count. */
  public static boolean isRollover(long count, long shown) {
    return Arrays.stream(WRAPS).anyMatch(wrap -> count >= wrap && count % wrap == shown);
  }

  private List<CounterPair> pair(List<SelectionCounter> earlier, List<SelectionCounter> later) {
    Map<String, SelectionCounter> unmatched = new LinkedHashMap<>();
    earlier.forEach(
        before -> unmatched.put(SelectionMapping.normalize(before.selection()), before));
    List<CounterPair> pairs = new ArrayList<>();
    for (SelectionCounter after : later) {
      SelectionCounter before = unmatched.remove(SelectionMapping.normalize(after.selection()));
      if (before != null) {
        pairs.add(new CounterPair(before, after));
      } else if (after.vends() > 0) {
        warnUncounted(after, "not in the earlier read");
      }
    }
    unmatched.values().forEach(before -> warnUncounted(before, "not in the later read"));
    return pairs;
  }

  /** For a machine that counts its selections only since it was last read. */
  private List<SelectionSales> interimSales(List<CounterPair> pairs) {
    List<SelectionSales> sales = new ArrayList<>();
    for (CounterPair pair : pairs) {
      long vends = Objects.requireNonNullElse(pair.after.interimVends(), 0L);
      if (vends <= possibleVends) {
        sales.add(new SelectionSales(pair.after, vends, atPrice(pair.after, vends)));
      } else {
        warnUncounted(pair.after, "the count since the last read is more than can have been sold");
      }
    }
    return sales;
  }

  /** If so, even a counter that has passed its old count began again at zero. */
  private boolean wasMachineReset(List<CounterPair> pairs) {
    long used = pairs.stream().filter(pair -> pair.before.vends() > 0).count();
    return 2 * pairs.stream().filter(CounterPair::fell).count() > used
        && pairs.stream().anyMatch(pair -> pair.fell() && !rolledOver(pair))
        && pairs.stream().allMatch(pair -> pair.after.vends() <= plausibleVends);
  }

  private Optional<SelectionSales> subtract(CounterPair pair, boolean machineReset) {
    SelectionCounter after = pair.after;
    long rise = after.vends() - pair.before.vends();
    if (!machineReset && !pair.fell()) {
      if (rise <= possibleVends) {
        return Optional.of(new SelectionSales(after, rise, value(pair, rise)));
      }
      warnUncounted(after, "the count rose by more than can have been sold");
    } else if (!machineReset && rolledOver(pair)) {
      warn(after, "the count rolled over");
      long vends = wrapAbove(pair.before.vends()) + rise;
      return Optional.of(new SelectionSales(after, vends, value(pair, vends)));
    } else if (after.vends() <= plausibleVends) {
      warn(after, "the count was reset, so only the sales since then are counted");
      Double value = after.value() != null ? after.value() : atPrice(after, after.vends());
      return Optional.of(new SelectionSales(after, after.vends(), value));
    } else {
      warnUncounted(after, "the count fell, but neither a reset nor a rollover explains it");
    }
    return Optional.empty();
  }

  /** Whether passing the counter's highest value explains a fall better than a reset does. */
  private boolean rolledOver(CounterPair pair) {
    long wrap = wrapAbove(pair.before.vends());
    long vends = wrap - pair.before.vends() + pair.after.vends();
    if (wrap == 0 || vends > possibleVends) {
      return false;
    }
    if (interimCountConfirms(pair, vends) || valueConfirms(pair, vends)) {
      return true;
    }
    // Unconfirmed, the count must have stood near the wrap, and nearer still where the value seems
    // to have begun again with it.
    Double value = pair.after.value();
    boolean valueRestarted = value != null && fits(value, atPrice(pair.after, pair.after.vends()));
    long near = valueRestarted ? NEAR_WRAP_VENDS : wrap / 100;
    return vends <= plausibleVends && wrap - pair.before.vends() <= near;
  }

  /** Some machines clear their interim counters at each read, and others let them run on. */
  private static boolean interimCountConfirms(CounterPair pair, long vends) {
    Long before = pair.before.interimVends();
    Long after = pair.after.interimVends();
    return after != null && (after == vends || (before != null && after - before == vends));
  }

  private static boolean valueConfirms(CounterPair pair, long vends) {
    Double before = pair.before.value();
    Double after = pair.after.value();
    return before != null && after != null && fits(after - before, atPrice(pair.after, vends));
  }

  /** What was paid. A value counter rolls over on its own, long before the count does. */
  private static @Nullable Double value(CounterPair pair, long vends) {
    Double before = pair.before.value();
    Double after = pair.after.value();
    Double expected = atPrice(pair.after, vends);
    if (before == null || after == null) {
      return expected;
    }
    if (after >= before) {
      return Sale.roundAmount(after - before);
    }
    for (double minorUnits : new double[] {100, 1, 10, 1000}) {
      double wrap = (double) wrapAbove(Math.round(before * minorUnits)) / minorUnits;
      if (fits(wrap - before + after, expected)) {
        return Sale.roundAmount(wrap - before + after);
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
    return price == null ? null : Double.valueOf(Sale.roundAmount(price * (double) vends));
  }

  private static long wrapAbove(long count) {
    return Arrays.stream(WRAPS).filter(wrap -> wrap > count).findFirst().orElse(0);
  }

  private void warnUncounted(SelectionCounter counter, String reason) {
    warn(counter, reason + ", so no sales are counted");
  }

  private void warn(SelectionCounter counter, String text) {
    selectionsByWarning.computeIfAbsent(text, key -> new ArrayList<>()).add(counter.selection());
  }
}
