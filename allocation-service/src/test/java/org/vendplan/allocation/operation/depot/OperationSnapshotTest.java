package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Json;

/** M was last visited and counted two days before the snapshot. */
class OperationSnapshotTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 1, 14);
  private static final Map<String, Integer> LAYOUT = Map.of("cola", 4, "tea", 2);

  private DepotPlanState state = DepotFixture.state(Policy.PROFIT);
  private final Network stated = state.estimate();

  private DepotTerritory snapshot() {
    LocalDate visit = TODAY.minusDays(2);
    var status =
        new MachineStatus(
            "M",
            "D",
            Map.of(),
            LAYOUT,
            Map.of("cola", 40, "tea", 15),
            visit.atTime(8, 0),
            visit,
            null,
            null);
    var snapshot = new OperationSnapshot(stated, TODAY);
    snapshot.addDepot(state, List.of(status));
    return new DepotTerritory(Json.read(Json.write(snapshot.network()), Network.class), "D");
  }

  private Machine machine() {
    return snapshot().market("M").machine();
  }

  @Test
  void startsTodayInTheInstalledLayoutWithTheStockThatIsLeft() {
    DepotTerritory today = snapshot();

    assertThat(today.timeline().date(1)).isEqualTo(TODAY);
    assertThat(today.startingLayout(machine())).contains(LAYOUT);
    assertThat(today.startingStock(machine())).contains(Map.of("cola", 20, "tea", 11));
  }

  @Test
  void takesTheDepotsLatestDemand() {
    Machine busier = stated.machines().get(0).withDemand(Map.of("cola", 30.0));
    state = state.withEstimate(stated.withMachines(List.of(busier)));

    assertThat(machine().demand()).isEqualTo(Map.of("cola", 30.0));
  }

  @Test
  void keepsPinnedDaysAndLeavesTheLayoutFree() {
    var fridays = new PinnedChoices(null, null, List.of(DayOfWeek.FRIDAY));
    state = state.pin("M", fridays);

    assertThat(machine().pins()).isEqualTo(fridays);
  }

  @Test
  void pinsALayoutThatMeetsThePinnedProducts() {
    state = state.pin("M", new PinnedChoices(null, Map.of("soup", 1), null));

    assertThat(machine().pinsOrNone().layout()).containsEntry("soup", 1);
  }

  @Test
  void isDueAnIntervalAfterTheLastRealVisit() {
    DepotTerritory today = snapshot();

    var schedule = RefillSchedule.start(today, DepotPlanner.plan(today, Policy.CURRENT, () -> {}));

    // The interval is 5 days, of which 2 have passed.
    assertThat(schedule.machines().get(0).nextDue()).isEqualTo(1 + 3);
  }
}
