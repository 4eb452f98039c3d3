package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;

class DayRouteCostsTest {
  private static DayRouteCosts.RouteCost drive(double km, String... machines) {
    return new DayRouteCosts.RouteCost(
        "van", List.of(machines), new Ledger(0, 0, 0, 0, 100, km / 2, 0, 0, 0, 0, 0, 1, km), 0);
  }

  @Test
  void aDayThatIsPlannedAgainKeepsWhatWasDrivenAndPaysEachVanOnce() {
    DayRouteCosts morning =
        new DayRouteCosts(
            1, List.of(drive(40, "A", "B"), drive(10, "C"), drive(30, "D")), Map.of("A", "done"));
    DayRouteCosts noon =
        new DayRouteCosts(1, List.of(drive(24, "B", "D")), Map.of())
            .replacing(morning, Set.of("A", "C"));
    Ledger ledger = noon.drivenCost(machine -> true);

    assertThat(new double[] {ledger.km(), ledger.transportVariable(), ledger.transportFixed()})
        .containsExactly(20 + 10 + 24, 27, 200);
    assertThat(noon.changes()).isEqualTo(Map.of("A", "done"));
    assertThat(
            new DayRouteCosts(1, List.of(), Map.of())
                .replacing(noon, Set.of("A", "B", "C", "D"))
                .drivenCost(machine -> true))
        .isEqualTo(ledger);
  }

  @Test
  void aVanThatWasTakenOutIsBookedForTheStopsThatItReportsLater() {
    DayRouteCosts morning =
        new DayRouteCosts(1, List.of(drive(40, "A", "B", "C", "D")), Map.of("A", "new"));
    DayRouteCosts noon = new DayRouteCosts(1, List.of(), Map.of()).replacing(morning, Set.of());

    assertThat(noon.drivenCost(machine -> false)).isEqualTo(Ledger.EMPTY);
    assertThat(noon.drivenCost("A"::equals)).isEqualTo(drive(10).cost());
    assertThat(noon.changes()).containsKey("A");
  }
}
