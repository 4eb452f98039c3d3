package org.vendplan.allocation.planning.current;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.problem.BadInputException;

class CurrentPolicyTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("A", 0, 0, 4, 10, 2, 1)
          .machine("B", 0, 0, 4, 10, 2, 1);

  @Test
  void followsThePlanogramAndSaysWhereThereIsNone() {
    fixture.weekdaysOnly().planograms.add(new Planogram("A", Map.of("cola", 3), 7, 6));

    DepotPlan plan = DepotPlanner.plan(fixture.territory(), Policy.CURRENT, () -> {});

    assertThat(plan.machines().get(0))
        .isEqualTo(
            new MachinePlan("A", List.of(new ProductAllocation("cola", 3, 30)), 7, 8, false));
    assertThat(plan.warnings()).singleElement().asString().contains("planogram.csv", "'B'");
  }

  @Test
  void needsAPlanogram() {
    assertThatThrownBy(() -> Policy.CURRENT.checkNetwork(fixture.network()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("planogram.csv");
  }
}
