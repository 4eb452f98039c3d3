package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.demand.observation.EpochMinutes.DAY;
import static org.vendplan.demand.observation.SalesFixture.sale;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.reconciliation.SalesInterval;

class HourlySalesTest {
  private final HourlySales sales = new HourlySales();

  @Test
  void sumsAnHoursSalesAndRefundsInAnyOrder() {
    Stream.of(sale(0, 9, 50, 2), sale(0, 8, 0, 1), sale(0, 9, 5, -0.5)).forEach(sales::add);

    assertThat(sales.intervalsBefore(DAY))
        .containsExactly(
            new SalesInterval(480, 540, 1, null), new SalesInterval(540, 600, 1.5, null));
  }

  @Test
  void takesMidnightForTheWholeDay() {
    sales.add(sale(1, 0, 0, 4));

    assertThat(sales.intervalsBefore(9 * DAY))
        .containsExactly(new SalesInterval(1440, 2880, 4, null));
  }
}
