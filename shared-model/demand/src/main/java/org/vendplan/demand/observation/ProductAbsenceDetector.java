package org.vendplan.demand.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vendplan.demand.reconciliation.StockCount;

/**
 * Finds when a product was not on offer, from silences that are too long for chance while its
 * machine went on selling.
 */
final class ProductAbsenceDetector {
  /** A chance of 1 in 100: a product has only one beginning and one end, but many gaps. */
  private static final double UNLIKELY_AT_AN_END = 4.6;

  /**
   * 1 in a billion. Leaving out every lull that is merely unlikely would overrate uneven sellers.
   */
  private static final double BEYOND_DOUBT = 20.7;

  /** In days on which the machine sold. A shorter absence is a stock-out. */
  private static final int SHORTEST_WITHDRAWAL = 14;

  final List<TimeSpan> spans = new ArrayList<>();
  final ProductWithdrawalModel.Career career;

  ProductAbsenceDetector(HourlySales sales, List<StockCount> counts, OutageDetector service) {
    int[] days = sellingDays(sales, service);
    double stocked =
        counts.stream()
            .filter(count -> count.left() > 0)
            .mapToDouble(StockCount::time)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    if (days.length == 0) {
      spans.add(new TimeSpan(service.start(), Math.min(stocked, service.end())));
      career = ProductWithdrawalModel.Career.NONE;
      return;
    }
    int hits = days.length - 1;
    int misses = service.sellingDays(days[0], days[hits]) - hits;
    if (surprise(service.sellingDays(EpochMinutes.day(service.start()), days[0]), hits, misses)
        >= UNLIKELY_AT_AN_END) {
      // The first day is left out as well: it is only the first because something sold.
      spans.add(new TimeSpan(service.start(), Math.min((days[0] + 1) * EpochMinutes.DAY, stocked)));
    }
    // Where counts say when it was there, a silence with stock is a lack of demand.
    career =
        Double.isFinite(stocked) ? ProductWithdrawalModel.Career.NONE : gaps(days, misses, service);
  }

  private ProductWithdrawalModel.Career gaps(int[] days, int misses, OutageDetector service) {
    int hits = days.length - 1;
    int returns = 0;
    int withdrawals = 0;
    for (int k = 1; k < days.length; k++) {
      int gap = service.sellingDays(days[k - 1] + 1, days[k]);
      double surprise = surprise(gap, hits - 1, misses - gap);
      if (gap < SHORTEST_WITHDRAWAL) {
        returns += surprise >= UNLIKELY_AT_AN_END ? 1 : 0;
      } else if (surprise >= OutageDetector.UNLIKELY) {
        withdrawals++;
        if (surprise >= BEYOND_DOUBT) {
          spans.add(
              new TimeSpan((days[k - 1] + 1) * EpochMinutes.DAY, (days[k] + 1) * EpochMinutes.DAY));
        }
      }
    }
    int after = service.sellingDays(days[hits] + 1, EpochMinutes.day(service.end()) + 1);
    double surprise = surprise(after, hits, misses);
    if (surprise < UNLIKELY_AT_AN_END) {
      return new ProductWithdrawalModel.Career(
          hits,
          returns,
          withdrawals,
          after == 0 ? ProductWithdrawalModel.State.SELLING : ProductWithdrawalModel.State.QUIET,
          Math.exp(-surprise));
    }
    spans.add(new TimeSpan((days[hits] + 1) * EpochMinutes.DAY, service.end()));
    boolean gone = after >= SHORTEST_WITHDRAWAL;
    return new ProductWithdrawalModel.Career(
        hits,
        returns,
        withdrawals + (gone ? 1 : 0),
        gone ? ProductWithdrawalModel.State.WITHDRAWN : ProductWithdrawalModel.State.MISSING,
        0);
  }

  /**
   * The negative log chance of so many misses in a row, under the beta law that the record gives.
   */
  private static double surprise(int gap, int hits, int misses) {
    double chance = 1;
    for (int k = 1; k <= gap && chance > 1e-12; k++) {
      chance *= (double) (misses + k) / (hits + misses + k);
    }
    return -Math.log(chance);
  }

  private static int[] sellingDays(HourlySales sales, OutageDetector service) {
    int from = sales.firstFrom(service.start());
    int[] days = new int[sales.firstFrom(service.end()) - from];
    int size = 0;
    for (int k = from; k < from + days.length; k++) {
      if (sales.units(k) > 0 && (size == 0 || days[size - 1] < sales.day(k))) {
        days[size++] = sales.day(k);
      }
    }
    return Arrays.copyOf(days, size);
  }
}
