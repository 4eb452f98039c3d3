package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vendplan.demand.reconciliation.StockCount;
import org.vendplan.demand.reconciliation.StockCount.Kind;

/** Works out when a product was sold out, from its stock counts and the sales around them. */
final class StockoutDetector {
  /** In order of time. */
  final List<UnavailableSpan> spans = new ArrayList<>();

  /** Days whose total mixes the sales before a stock-out with those after an unreported refill. */
  final List<UnavailableSpan> ambiguous = new ArrayList<>();

  /** The days on which the stock ran out at an unknown hour. */
  final Set<Integer> runOutDays = new HashSet<>();

  private final HourlySales sales;
  private final OutageDetector log;

  StockoutDetector(HourlySales sales, List<StockCount> counts, OutageDetector log, double end) {
    this.sales = sales;
    this.log = log;
    var previous = new StockCount(log.start(), Kind.READING, 0, 0);
    for (int k = 0; k < counts.size(); k++) {
      StockCount count = counts.get(k);
      if (count.foundEmpty() && log.covers(count.minute())) {
        addTimeBefore(count.minute(), previous, k == 0);
      }
      if (count.left() == 0) {
        boolean last = k + 1 == counts.size();
        addTimeAfter(
            count.minute(), last ? new StockCount(end, Kind.REFILL, 0, 0) : counts.get(k + 1));
      }
      previous = count;
    }
    if (previous.left() > 0 && isUsedUp(previous)) {
      addTimeBefore(log.end(), previous, false);
    }
  }

  /** For how many days it has been sold out at a minute. */
  double daysOutAt(double minute) {
    UnavailableSpan last =
        spans.isEmpty() ? new UnavailableSpan(minute, minute) : spans.get(spans.size() - 1);
    return last.to() < minute ? 0 : (minute - last.from()) / DAY;
  }

  /** Whether the sales since a count equal its stock, give or take those of its hour or day. */
  private boolean isUsedUp(StockCount count) {
    double atLeast = 0;
    double atMost = 0;
    int stop = sales.firstFrom(log.end());
    for (int slot = sales.firstFrom(EpochMinutes.midnight(count.minute())); slot < stop; slot++) {
      atLeast += sales.from(slot) >= count.minute() ? sales.units(slot) : 0;
      atMost += sales.to(slot) > count.minute() ? sales.units(slot) : 0;
    }
    return atLeast <= count.left() && count.left() <= atMost;
  }

  /** A product that is found empty ran out with its last sale since the previous count. */
  private void addTimeBefore(double emptyAt, StockCount previous, boolean firstCount) {
    double since = previous.minute();
    int last = -1;
    double sold = 0;
    boolean soldInSameSlot = false;
    int stop = sales.firstFrom(emptyAt);
    for (int slot = sales.firstFrom(EpochMinutes.midnight(since)); slot < stop; slot++) {
      boolean later = previous.left() > 0 ? sales.to(slot) > since : sales.from(slot) >= since;
      if (sales.units(slot) > 0 && later) {
        if (sales.to(slot) > emptyAt) {
          soldInSameSlot = true;
        } else {
          last = slot;
          sold += sales.units(slot);
        }
      }
    }
    if (last < 0) {
      // Found empty at its first count, and with no sale before: it has not been on offer.
      if (firstCount && !soldInSameSlot) {
        add(since, emptyAt, 1);
      }
    } else if (soldInSameSlot && sold < previous.left()) {
      // The rest sold in the count's own hour or day, on average halfway from its start.
      add(emptyAt - emptyAt % (sales.to(last) - sales.from(last)) / 2, emptyAt, 1);
    } else if (sales.hour(last) < 0) {
      runOutDays.add(sales.day(last));
      add(sales.to(last), emptyAt, 1);
    } else {
      // The last of n sales in an hour comes, on average, after n / (n + 1) of it.
      double hour = sales.to(last) - Math.max(sales.from(last), since);
      add(sales.to(last) - hour / (Math.min(2, sales.units(last)) + 1), emptyAt, 1);
    }
  }

  /** An empty product stays out until it is refilled, or a sale or a count shows that it was. */
  private void addTimeAfter(double emptyAt, StockCount next) {
    int sale = sales.firstFrom(emptyAt);
    while (sale < sales.size() && sales.units(sale) <= 0) {
      sale++;
    }
    if (sale < sales.size()
        && (next.isRefill() ? sales.to(sale) <= next.minute() : sales.from(sale) < next.minute())) {
      // The sale that ends the wait is left out with it, or slow sellers would be overrated.
      boolean timed = sales.hour(sale) >= 0;
      double backAt = timed ? Math.min(sales.to(sale), next.minute()) : sales.from(sale);
      add(emptyAt, backAt, 1);
      if (!timed && backAt - emptyAt < DAY) {
        ambiguous.add(new UnavailableSpan(EpochMinutes.midnight(emptyAt), backAt));
      }
    } else {
      boolean stillOut = next.isRefill() || next.foundEmpty();
      add(emptyAt, next.minute(), stillOut || log.covers(emptyAt) ? 1 : 0.5);
    }
  }

  private void add(double from, double to, double chance) {
    if (from >= to) {
      return;
    }
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).to() >= from && spans.get(last).chance() == chance) {
      spans.set(last, new UnavailableSpan(spans.get(last).from(), to, chance));
    } else {
      spans.add(new UnavailableSpan(from, to, chance));
    }
  }
}
