package org.vendplan.allocation.operation.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.formats.json.Json;

class RenamerTest {
  @Test
  void renamesAMachineAndLeavesAProductOfTheSameName() {
    Network network =
        new NetworkFixture().product("1", 2, 1).machine("1", 1, 0, 1, 10, 3).network();

    Machine renamed = new Renamer(Map.of("1", "Hall"), Map.of()).apply(network).machines().get(0);

    assertThat(renamed.name()).isEqualTo("Hall");
    assertThat(renamed.demand()).containsOnlyKeys("1");
  }

  @Test
  void leavesNoOldNameInADepotsState() {
    var fixture =
        new NetworkFixture()
            .product("old cola", 2, 1)
            .product("tea", 2, 1)
            .machine("old hall", 1, 0, 2, 10, 3, 1)
            .substitution("tea", "old cola", 0.5)
            .road("D", "old hall", 2)
            .shut("old hall", 3, 4)
            .withExactForecasts();
    fixture.planograms.add(new Planogram("old hall", Map.of("old cola", 2), 2, 1));
    var plan =
        new DepotPlan(
            List.of(
                new MachinePlan(
                    "old hall", List.of(new ProductAllocation("old cola", 2, 20)), 2, 3, false)),
            List.of(),
            List.of(List.of(new UsualRound("van", List.of(List.of("old hall"))))));
    DepotPlanState state =
        DepotPlanState.adopt(
                null,
                IncomingMachines.NONE,
                "stated",
                new PlanId("job", "network", Policy.YANG, "D"),
                fixture.network(),
                plan,
                1)
            .pin("old hall", new PinnedChoices(null, Map.of("old cola", 1), null));
    var renamer = new Renamer(Map.of("old hall", "new hall"), Map.of("old cola", "new cola"));

    for (Record stored : List.of(state, fixture.network())) {
      assertThat(Json.write(renamer.apply(stored)))
          .isEqualTo(Json.write(stored).replace("\"old ", "\"new "));
    }
  }
}
