package org.vendplan.allocation.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;

class DayTraceTest {
  private static DayTrace.Drive drive(double km, String... machines) {
    return new DayTrace.Drive(
        "van", List.of(machines), new Ledger(0, 0, 0, 0, 100, km / 2, 0, 0, 0, 0, 0, 1, km), 0);
  }

  @Test
  void aDayThatIsPlannedAgainKeepsWhatWasDrivenAndPaysEachVanOnce() {
    DayTrace morning =
        new DayTrace(
            1, List.of(drive(40, "A", "B"), drive(10, "C"), drive(30, "D")), Map.of("A", "done"));
    DayTrace noon =
        new DayTrace(1, List.of(drive(24, "B", "D")), Map.of()).after(morning, Set.of("A", "C"));
    Ledger ledger = noon.driven(machine -> true);

    assertThat(new double[] {ledger.km(), ledger.transportVariable(), ledger.transportFixed()})
        .containsExactly(20 + 10 + 24, 27, 200);
    assertThat(noon.changes()).isEqualTo(Map.of("A", "done"));
    assertThat(
            new DayTrace(1, List.of(), Map.of())
                .after(noon, Set.of("A", "B", "C", "D"))
                .driven(machine -> true))
        .isEqualTo(ledger);
  }

  @Test
  void aVanThatWasTakenOutIsBookedForTheStopsThatItReportsLater() {
    DayTrace morning = new DayTrace(1, List.of(drive(40, "A", "B", "C", "D")), Map.of("A", "new"));
    DayTrace noon = new DayTrace(1, List.of(), Map.of()).after(morning, Set.of());

    assertThat(noon.driven(machine -> false)).isEqualTo(Ledger.EMPTY);
    assertThat(noon.driven("A"::equals)).isEqualTo(drive(10).cost());
    assertThat(noon.changes()).containsKey("A");
  }
}
