package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.demand.observation.SellingRecord.Ending;
import org.vendplan.demand.reconciliation.StockCount;

/**
 * Finds when a product was not on offer, from silences that are too long for chance while its
 * machine went on selling. Days are those on which the machine sold anything: a hit is one on which
 * this product sold, and a miss one on which it did not. A surprise is a negative log chance.
 */
final class ProductAbsenceDetector {
  /**
   * A chance of 1 in 100. It can be so lax because a log has one start and one end, but many gaps.
   */
  private static final double UNLIKELY_AT_AN_END = 4.6;

  /** 1 in a billion. Leaving out every merely unlikely gap would overrate uneven sellers. */
  private static final double BEYOND_DOUBT = 20.7;

  /** A shorter silence is taken for a stock-out. */
  private static final int MIN_WITHDRAWAL_DAYS = 14;

  final List<UnavailableSpan> spans = new ArrayList<>();
  final SellingRecord sellingRecord;

  ProductAbsenceDetector(HourlySales sales, List<StockCount> counts, OutageDetector log) {
    int[] days = daysWithSales(sales, log);
    double firstStocked =
        counts.stream()
            .filter(count -> count.left() > 0)
            .mapToDouble(StockCount::minute)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    if (days.length == 0) {
      spans.add(new UnavailableSpan(log.start(), Math.min(firstStocked, log.end())));
      sellingRecord = SellingRecord.NONE;
      return;
    }
    int hits = days.length - 1;
    int misses = log.sellingDays(days[0], days[hits]) - hits;
    int daysBefore = log.sellingDays(EpochMinutes.day(log.start()), days[0]);
    if (surprise(daysBefore, hits, misses) >= UNLIKELY_AT_AN_END) {
      // The first day is left out as well: it is only the first because something sold.
      spans.add(new UnavailableSpan(log.start(), Math.min((days[0] + 1) * DAY, firstStocked)));
    }
    // Where counts say when it was in stock, a silence is a lack of demand and no absence.
    sellingRecord =
        Double.isFinite(firstStocked) ? SellingRecord.NONE : findGaps(days, misses, log);
  }

  private SellingRecord findGaps(int[] days, int misses, OutageDetector log) {
    int hits = days.length - 1;
    int returns = 0;
    int withdrawals = 0;
    for (int k = 1; k < days.length; k++) {
      int gap = log.sellingDays(days[k - 1] + 1, days[k]);
      double surprise = surprise(gap, hits - 1, misses - gap);
      if (gap < MIN_WITHDRAWAL_DAYS) {
        returns += surprise >= UNLIKELY_AT_AN_END ? 1 : 0;
      } else if (surprise >= OutageDetector.UNLIKELY) {
        withdrawals++;
        if (surprise >= BEYOND_DOUBT) {
          spans.add(new UnavailableSpan((days[k - 1] + 1) * DAY, (days[k] + 1) * DAY));
        }
      }
    }
    int daysAfter = log.sellingDays(days[hits] + 1, EpochMinutes.day(log.end()) + 1);
    double surprise = surprise(daysAfter, hits, misses);
    if (surprise < UNLIKELY_AT_AN_END) {
      Ending ending = daysAfter == 0 ? Ending.SELLING : Ending.QUIET;
      return new SellingRecord(hits, returns, withdrawals, ending, Math.exp(-surprise));
    }
    spans.add(new UnavailableSpan((days[hits] + 1) * DAY, log.end()));
    return daysAfter >= MIN_WITHDRAWAL_DAYS
        ? new SellingRecord(hits, returns, withdrawals + 1, Ending.WITHDRAWN, 0)
        : new SellingRecord(hits, returns, withdrawals, Ending.MISSING, 0);
  }

  /** For so many misses in a row, where the chance of a miss has the record's beta distribution. */
  private static double surprise(int gap, int hits, int misses) {
    double chance = 1;
    for (int k = 1; k <= gap && chance > 1e-12; k++) {
      chance *= (double) (misses + k) / (hits + misses + k);
    }
    return -Math.log(chance);
  }

  private static int[] daysWithSales(HourlySales sales, OutageDetector log) {
    var days = new BitSet();
    int first = EpochMinutes.day(log.start());
    IntStream.range(sales.firstFrom(log.start()), sales.firstFrom(log.end()))
        .filter(slot -> sales.units(slot) > 0)
        .forEach(slot -> days.set(sales.day(slot) - first));
    return days.stream().map(day -> first + day).toArray();
  }
}
