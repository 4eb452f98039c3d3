package org.vendplan.domain.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.plan.Policy;

class RealDayTest {
  private static final RealDay ISSUED = new RealDay("north", "Süd", true, 4, "n1", Policy.PROFIT);
  private static final RealDay PREVIEW = new RealDay("north", "Süd", false, 5, "n1", Policy.YANG);

  @Test
  void travelsInTheFieldsOfATrial() {
    var began = new DayBegan(ISSUED, 2, List.of());

    assertThat(began.trial()).isEqualTo(new Trial("real:north", "n1", Policy.PROFIT, 4, "Süd"));
    assertThat(began.identity()).isEqualTo("real:north/profit/4/Süd/2");
  }

  @Test
  void isReadBackFromAnEvent() {
    assertThat(new SalesCounted(ISSUED, 1, Map.of()).realDay()).contains(ISSUED);
    assertThat(new StockoutsSeen(PREVIEW, 1, List.of()).realDay()).contains(PREVIEW);
  }

  @Test
  void isNotFoundInASimulatedDay() {
    var sales = new SalesCounted(new Trial("really", "n1", Policy.YANG, 1, "real:D"), 1, Map.of());

    assertThat(sales.realDay()).isEmpty();
    assertThat(RealDay.isRealDayKey(sales.key())).isFalse();
  }

  @Test
  void isKnownByItsKafkaKey() {
    assertThat(RealDay.isRealDayKey(new DayBegan(PREVIEW, 1, List.of()).key())).isTrue();
  }

  @Test
  void belongsToItsOperationsRoutingJob() {
    String job = new DayBegan(PREVIEW, 1, List.of()).job().orElseThrow();

    assertThat(job).isEqualTo("preview:north");
    assertThat(RealDay.RoutingJob.withId(job)).contains(new RealDay.RoutingJob("north", false));
  }
}
