package org.vendplan.allocation.operation.depot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/** A depot D with one machine M of 6 compartments, which sells 10 cola and 2 tea a day. */
public final class DepotFixture {
  public static final Map<String, Integer> INSTALLED = Map.of("cola", 5, "tea", 1);

  private DepotFixture() {}

  public static DepotPlanState state(Policy policy) {
    return state(policy, "M");
  }

  /** With several such machines. */
  public static DepotPlanState state(Policy policy, String... machines) {
    NetworkFixture fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .van("van", 1000, 160, null);
    for (String machine : machines) {
      fixture.machine(machine, 1, 0, 6, 10, 10, 2);
      fixture.planograms.add(new Planogram(machine, INSTALLED, 5, 1));
    }
    Network network = DepotPlanState.networkToPlan(null, IncomingMachines.NONE, fixture.network());
    var territory = new DepotTerritory(network, "D");
    List<MachinePlan> plans = new ArrayList<>();
    for (String machine : machines) {
      var empty = new MachinePlan(machine, List.of(), 1, 1, false);
      plans.add(DepotPlanner.refit(territory, policy, territory.market(machine), empty));
    }
    var id = new PlanId("job", "network", policy, "D");
    return DepotPlanState.adopt(
        null, IncomingMachines.NONE, "stated", id, network, new DepotPlan(plans, List.of()), 1);
  }
}
