package org.vendplan.demand.observation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vendplan.demand.reconciliation.StockCount;

/** Works out when a product was sold out, from its counts and the sales around them. */
final class StockoutDetector {
  /** In order of time. */
  final List<TimeSpan> spans = new ArrayList<>();

  /** Days whose total mixes the sales before a stock-out with those after an unreported refill. */
  final List<TimeSpan> unclear = new ArrayList<>();

  /** The days on which the stock ended at an unknown hour. */
  final Set<Integer> lastDays = new HashSet<>();

  private final HourlySales sales;
  private final OutageDetector service;

  StockoutDetector(
      HourlySales sales, List<StockCount> counts, OutageDetector service, EstimationWindow period) {
    this.sales = sales;
    this.service = service;
    for (int k = 0; k < counts.size(); k++) {
      StockCount count = counts.get(k);
      if (count.found() == 0
          && count.kind() != StockCount.Kind.SOLD_OUT
          && service.covers(count.time())) {
        before(
            k == 0
                ? new StockCount(service.start(), StockCount.Kind.READING, 0, 0)
                : counts.get(k - 1),
            count,
            k == 0);
      }
      if (count.left() == 0) {
        after(
            count,
            k + 1 < counts.size()
                ? counts.get(k + 1)
                : new StockCount(period.end(), StockCount.Kind.FILLING, 0, 0));
      }
    }
    if (!counts.isEmpty() && isUsedUp(counts.get(counts.size() - 1))) {
      before(
          counts.get(counts.size() - 1),
          new StockCount(service.end(), StockCount.Kind.READING, 0, 0),
          false);
    }
  }

  /** For how many days it has been out at a minute. */
  double daysOutAt(double minute) {
    TimeSpan last = spans.isEmpty() ? new TimeSpan(minute, minute) : spans.get(spans.size() - 1);
    return last.to() < minute ? 0 : (minute - last.from()) / EpochMinutes.DAY;
  }

  /**
   * Whether the sales since a count come to its stock, give or take those of its own hour or day.
   */
  private boolean isUsedUp(StockCount count) {
    double surely = 0;
    double perhaps = 0;
    for (int k = sales.firstFrom(EpochMinutes.midnight(count.time())),
            stop = sales.firstFrom(service.end());
        k < stop;
        k++) {
      surely += sales.from(k) >= count.time() ? sales.units(k) : 0;
      perhaps += sales.to(k) > count.time() ? sales.units(k) : 0;
    }
    return count.left() > 0 && surely <= count.left() && count.left() <= perhaps;
  }

  /** A product that is found empty ran out with its last sale. */
  private void before(StockCount former, StockCount empty, boolean first) {
    int last = -1;
    double sold = 0;
    boolean straddled = false;
    for (int k = sales.firstFrom(EpochMinutes.midnight(former.time())),
            stop = sales.firstFrom(empty.time());
        k < stop;
        k++) {
      boolean since =
          former.left() > 0 ? sales.to(k) > former.time() : sales.from(k) >= former.time();
      if (sales.units(k) > 0 && since) {
        if (sales.to(k) > empty.time()) {
          straddled = true;
        } else {
          last = k;
          sold += sales.units(k);
        }
      }
    }
    if (last < 0) {
      // Found empty at its first count, and with no sale before: it has not been on offer.
      if (first && !straddled) {
        add(former.time(), empty.time(), 1);
      }
      return;
    }
    if (straddled && sold < former.left()) {
      double length = sales.to(last) - sales.from(last);
      add(empty.time() - empty.time() % length / 2, empty.time(), 1);
    } else if (sales.hour(last) < 0) {
      lastDays.add(sales.day(last));
      add(sales.to(last), empty.time(), 1);
    } else {
      // The last of n sales in an hour comes, on average, after n / (n + 1) of it.
      double hour = sales.to(last) - Math.max(sales.from(last), former.time());
      add(sales.to(last) - hour / (Math.min(2, sales.units(last)) + 1), empty.time(), 1);
    }
  }

  /** It stays out until it is filled, or until a sale or a count shows that it was. */
  private void after(StockCount empty, StockCount next) {
    int sale = sales.firstFrom(empty.time());
    while (sale < sales.size() && sales.units(sale) <= 0) {
      sale++;
    }
    boolean filled = next.kind() == StockCount.Kind.FILLING;
    if (sale < sales.size()
        && (filled ? sales.to(sale) <= next.time() : sales.from(sale) < next.time())) {
      // The sale that ends the wait is left out with it, or slow sellers would be overrated.
      boolean timed = sales.hour(sale) >= 0;
      double back = timed ? Math.min(sales.to(sale), next.time()) : sales.from(sale);
      add(empty.time(), back, 1);
      if (!timed && back - empty.time() < EpochMinutes.DAY) {
        unclear.add(new TimeSpan(EpochMinutes.midnight(empty.time()), back));
      }
    } else {
      boolean stillOut = filled || (next.kind() == StockCount.Kind.READING && next.found() == 0);
      add(empty.time(), next.time(), stillOut || service.covers(empty.time()) ? 1 : 0.5);
    }
  }

  private void add(double from, double to, double chance) {
    if (from >= to) {
      return;
    }
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).to() >= from && spans.get(last).chance() == chance) {
      spans.set(last, new TimeSpan(spans.get(last).from(), to, chance));
    } else {
      spans.add(new TimeSpan(from, to, chance));
    }
  }
}
