package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.demand.observation.EpochMinutes.DAY;
import static org.vendplan.demand.observation.EpochMinutes.HOUR;
import static org.vendplan.demand.observation.SalesFixture.sale;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.reconciliation.StockCount;
import org.vendplan.demand.reconciliation.StockCount.Kind;

/** The product is filled to 5 at minute 0, and the machine's log runs for ten days. */
class StockoutDetectorTest {
  private final HourlySales sales = new HourlySales();

  private StockoutDetector detect(StockCount... later) {
    List<StockCount> counts = new ArrayList<>(List.of(new StockCount(0, Kind.REFILL, 1, 5)));
    counts.addAll(List.of(later));
    return new StockoutDetector(sales, counts, SalesFixture.runningLog(10), 10 * DAY);
  }

  @Test
  void foundEmptyItRanOutInTheHourOfItsLastSale() {
    sales.add(sale(0, 5, 10, 4));
    sales.add(sale(0, 9, 10, 1));

    assertThat(detect(new StockCount(2000, Kind.REFILL, 0, 5)).spans)
        .containsExactly(new UnavailableSpan(9.5 * HOUR, 2000));
  }

  @Test
  void withDailyTotalsItRanOutAtAnUnknownHourOfItsLastDay() {
    sales.add(sale(1, 0, 0, 5));

    StockoutDetector detector = detect(new StockCount(5000, Kind.REFILL, 0, 5));

    assertThat(detector.runOutDays).containsExactly(1);
    assertThat(detector.spans).containsExactly(new UnavailableSpan(2 * DAY, 5000));
  }

  @Test
  void aReportedStockoutLastsUntilTheRefill() {
    var soldOut = new StockCount(700, Kind.SOLD_OUT, 0, 0);

    assertThat(detect(soldOut, new StockCount(2000, Kind.REFILL, 0, 5)).spans)
        .containsExactly(new UnavailableSpan(700, 2000));
  }

  @Test
  void withoutARefillItLastsThroughTheHourOfTheNextSale() {
    sales.add(sale(0, 20, 10, 1));

    assertThat(detect(new StockCount(700, Kind.SOLD_OUT, 0, 0)).spans)
        .containsExactly(new UnavailableSpan(700, 21 * HOUR));
  }

  @Test
  void salesThatUseUpTheLastCountLeaveItOut() {
    sales.add(sale(3, 0, 0, 5));

    assertThat(detect().daysOutAt(10 * DAY)).isEqualTo(6);
  }
}
