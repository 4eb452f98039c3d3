package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.VisitReport;

class RefillScheduleTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("A", 0, 0, 2, 10, 1, 1);
  private final DepotPlan plan =
      new DepotPlan(
          List.of(new MachinePlan("A", List.of(new ProductAllocation("cola", 1, 10)), 2, 3, false)),
          List.of());

  private LastRefill afterDayThree(VisitReport... reports) {
    var morning =
        new DayBegan(new Trial("run", "n1", Policy.YANG, 1, "D"), 4, List.of(reports), Map.of());
    return RefillSchedule.start(fixture.territory(), plan).after(morning, plan).machines().get(0);
  }

  @Test
  void isDueOneIntervalAfterAVisitWithWhatTheDriverLeft() {
    LastRefill last = afterDayThree(new VisitReport("A", 3000.0, Map.of("cola", 7)));

    assertThat(last).usingRecursiveComparison().isEqualTo(new LastRefill(5, 3000, new int[] {7}));
  }

  @Test
  void waitsAWholeIntervalAfterAnEmptyVan() {
    LastRefill last = afterDayThree(new VisitReport("A", null, Map.of()));

    assertThat(last).usingRecursiveComparison().isEqualTo(new LastRefill(5, 0, new int[] {10}));
  }

  @Test
  void staysDueWithoutARoute() {
    assertThat(afterDayThree().nextDue()).isEqualTo(3);
  }

  @Test
  void believesInTodaysLayoutUntilADriverHasBeen() {
    fixture.withExactForecasts().planograms.add(new Planogram("A", Map.of("tea", 2), 7, 1));
    MachinePlan machine = plan.machines().get(0);

    assertThat(afterDayThree(new VisitReport("A", null, Map.of())).stock(machine))
        .isEqualTo(Map.of("tea", 20));
    assertThat(afterDayThree(new VisitReport("A", 3000.0, Map.of("cola", 7))).stock(machine))
        .isEqualTo(Map.of("cola", 7));
  }
}
