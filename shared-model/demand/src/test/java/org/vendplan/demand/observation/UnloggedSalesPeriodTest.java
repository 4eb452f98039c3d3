package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.demand.observation.EpochMinutes.DAY;
import static org.vendplan.demand.observation.EpochMinutes.HOUR;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.reconciliation.ReconciledProduct;
import org.vendplan.demand.reconciliation.SalesInterval;
import org.vendplan.demand.reconciliation.StockCount;
import org.vendplan.demand.reconciliation.StockCount.Kind;

class UnloggedSalesPeriodTest {
  private static final EstimationWindow WINDOW = new EstimationWindow(0, 10 * DAY, true);
  private static final OutageDetector NO_LOG = new OutageDetector(List.of(), WINDOW);

  private final ReconciledProduct product =
      new ReconciledProduct(new TreeMap<>(), List.of(), new TreeMap<>());

  /** Consecutive intervals of one length, from minute 0. */
  private void measured(double minutes, double... units) {
    for (int k = 0; k < units.length; k++) {
      var sales = new SalesInterval(k * minutes, (k + 1) * minutes, units[k], null);
      product.unlogged().put(sales.from(), sales);
    }
  }

  private void counted(double minute, Kind kind, int left) {
    product.counts().put(minute, new StockCount(minute, kind, 0, left));
  }

  @Test
  void joinsTheIntervalsOfOneDay() {
    measured(12 * HOUR, 1, 2, 4);

    assertThat(UnloggedSalesPeriod.outsideLog(product, NO_LOG, WINDOW))
        .containsExactly(
            new UnloggedSalesPeriod(0, DAY, 3, false),
            new UnloggedSalesPeriod(DAY, 1.5 * DAY, 4, false));
  }

  @Test
  void aProductFoundEmptyRanOutSinceTheLastAuditWithSales() {
    measured(DAY, 5, 3, 0, 0);
    counted(4 * DAY, Kind.REFILL, 8);

    assertThat(UnloggedSalesPeriod.outsideLog(product, NO_LOG, WINDOW))
        .containsExactly(
            new UnloggedSalesPeriod(0, DAY, 5, false),
            new UnloggedSalesPeriod(DAY, 4 * DAY, 3, true));
  }

  @Test
  void salesAfterAStockoutStayWithTheTimeBeforeIt() {
    measured(DAY, 5, 3);
    counted(DAY, Kind.SOLD_OUT, 0);

    assertThat(UnloggedSalesPeriod.outsideLog(product, NO_LOG, WINDOW))
        .containsExactly(new UnloggedSalesPeriod(0, 2 * DAY, 8, false));
  }

  @Test
  void besideARunningLogOnlyMoreThanAMiscountIsASale() {
    measured(DAY, 2, 3);

    assertThat(UnloggedSalesPeriod.outsideLog(product, SalesFixture.runningLog(10), WINDOW))
        .containsExactly(new UnloggedSalesPeriod(DAY, 2 * DAY, 3, false));
  }
}
