package org.vendplan.demand.observation;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.demand.reconciliation.StockCount;

/**
 * Finds what a product sold while its machine reported no sales: from tallies, and failing those,
 * from the fall between two counts. No minute is in two batches.
 */
final class Batches {
  /** An audit and a count this close in time were made at the same visit. */
  private static final double SAME_VISIT = 60;

  private Batches() {}

  static List<CensoredSales> of(
      List<CensoredSales> tallies,
      List<StockCount> counts,
      OutageDetector service,
      EstimationWindow period) {
    List<CensoredSales> falls = falls(counts);
    List<CensoredSales> all = new ArrayList<>();
    int next = 0;
    for (CensoredSales tally : tallies) {
      while (next < falls.size() && falls.get(next).to() <= tally.from() + SAME_VISIT) {
        all.add(falls.get(next++));
      }
      int first = next;
      while (next < falls.size() && falls.get(next).from() < tally.to() - SAME_VISIT) {
        next++;
      }
      List<CensoredSales> within = falls.subList(first, next);
      // Counts that agree with the tally say the same in more detail.
      if (tally.units() > 0
          && within.stream().mapToDouble(CensoredSales::units).sum() == tally.units()) {
        all.addAll(within);
      } else {
        all.add(
            new CensoredSales(
                tally.from(),
                tally.to(),
                tally.units(),
                tally.units() > 0 && ranOut(tally, counts)));
      }
    }
    all.addAll(falls.subList(next, falls.size()));
    List<CensoredSales> kept = new ArrayList<>();
    for (CensoredSales batch : all) {
      if (batch.from() >= period.start()
          && batch.to() <= period.end()
          && !service.coversAny(batch.from(), batch.to())) {
        append(kept, batch);
      }
    }
    return kept;
  }

  /** Joins the batches of one day, so that frequent readings cost no more than daily ones. */
  private static void append(List<CensoredSales> kept, CensoredSales batch) {
    if (kept.isEmpty()) {
      kept.add(batch);
      return;
    }
    CensoredSales last = kept.get(kept.size() - 1);
    if (last.to() == batch.from()
        && !last.ranOut()
        && !batch.ranOut()
        && batch.to() <= EpochMinutes.midnight(last.from()) + EpochMinutes.DAY) {
      kept.set(
          kept.size() - 1,
          new CensoredSales(last.from(), batch.to(), last.units() + batch.units(), false));
    } else if (last.to() < batch.to()) {
      kept.add(
          new CensoredSales(
              Math.max(last.to(), batch.from()), batch.to(), batch.units(), batch.ranOut()));
    }
  }

  /**
   * Whether the last that is known of the stock is that it was found empty, with no time for that.
   */
  private static boolean ranOut(CensoredSales tally, List<StockCount> counts) {
    boolean ranOut = false;
    for (int k = 0; k < counts.size() && counts.get(k).time() <= tally.to() + SAME_VISIT; k++) {
      StockCount count = counts.get(k);
      if (count.time() > tally.from() + SAME_VISIT
          && (k == 0 || counts.get(k - 1).kind() != StockCount.Kind.SOLD_OUT)) {
        ranOut = count.found() == 0 && count.kind() != StockCount.Kind.SOLD_OUT;
      }
    }
    return ranOut;
  }

  private static List<CensoredSales> falls(List<StockCount> counts) {
    List<CensoredSales> falls = new ArrayList<>();
    int rises = 0;
    for (int k = 1; k < counts.size(); k++) {
      StockCount former = counts.get(k - 1);
      StockCount count = counts.get(k);
      if (count.found() > former.left()) {
        rises++;
      } else if (former.left() > 0) {
        falls.add(
            new CensoredSales(
                former.time(),
                count.time(),
                former.left() - count.found(),
                count.found() == 0 && count.kind() != StockCount.Kind.SOLD_OUT));
      }
    }
    // Where unreported refills are about as frequent as counts, a fall may hide one too.
    return 3 * rises > counts.size() ? List.of() : falls;
  }
}
