package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.vendplan.demand.reconciliation.ReconciledProduct;
import org.vendplan.demand.reconciliation.SalesInterval;
import org.vendplan.demand.reconciliation.SalesReconciliation;
import org.vendplan.demand.reconciliation.StockCount;

/**
 * The units that a product sold from one minute to another.
 *
 * @param ranOut whether its stock ran out at an unknown time in between, so that the units are only
 *     a lower bound on demand
 */
record UnloggedSalesPeriod(double from, double to, double units, boolean ranOut) {
  /**
   * A product's reconciled sales in the window that are not from the log. While the log seems to be
   * in service, a fall in stock of a unit or two is taken for a miscount; counting those would
   * overrate slow sellers.
   */
  static List<UnloggedSalesPeriod> outsideLog(
      ReconciledProduct product, OutageDetector log, EstimationWindow window) {
    Deque<UnloggedSalesPeriod> all = new ArrayDeque<>();
    for (SalesInterval sales : product.unlogged().tailMap(window.start()).values()) {
      boolean beyondMiscount = sales.units() > SalesReconciliation.MISCOUNT;
      if (beyondMiscount || !log.coversAny(sales.from(), sales.to())) {
        StockCount closing = product.counts().get(sales.to());
        boolean ranOut = closing != null && closing.foundEmpty();
        var next = new UnloggedSalesPeriod(sales.from(), sales.to(), sales.units(), ranOut);
        // The stock may have run out some audits before the count, with the last that had sales.
        boolean seekLastSale = ranOut;
        while (!all.isEmpty() && all.getLast().isContinuedBy(next, product, seekLastSale)) {
          UnloggedSalesPeriod last = all.removeLast();
          next = new UnloggedSalesPeriod(last.from, next.to, last.units + next.units, ranOut);
          seekLastSale &= last.units == 0;
        }
        all.add(next);
      }
    }
    return List.copyOf(all);
  }

  private boolean isContinuedBy(
      UnloggedSalesPeriod next, ReconciledProduct product, boolean seekLastSale) {
    StockCount between = product.counts().get(to);
    // Sales while the product was out show that an audit was split at the wrong place.
    boolean soldWhileOut = between != null && between.left() == 0 && next.units > 0;
    // One day's intervals are joined, so that frequent readings cost no more than daily ones.
    boolean sameDay = !ranOut && !next.ranOut && next.to <= EpochMinutes.midnight(from) + DAY;
    return to == next.from && ((seekLastSale && between == null) || soldWhileOut || sameDay);
  }
}
