package org.vendplan.simulation.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.RefillOrder;

/** A finished run of two days with one machine, A, whose results a test fills in. */
public final class InMemoryRunResults implements RunResults {
  public final List<TrialLedger> trials = new ArrayList<>();
  public final Map<Policy, List<String>> planWarnings = new HashMap<>();

  /** Of every policy and replication. */
  public final Map<Integer, DailyDeliveryLog> logsByDay = new HashMap<>();

  public final Map<Policy, Long> timesUnserved = new HashMap<>();
  private final SimulationSpec spec;

  public InMemoryRunResults(int replications, Policy... policies) {
    spec = new SimulationSpec("network", List.of(policies), 2, replications, 1, null);
  }

  public static Ledger earning(double revenue) {
    return new Ledger(revenue, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }

  /** A stop of the route D-1 that puts in 3 units of cola, or none if it has no arrival. */
  public static StopDelivery delivery(String machine, int trip, Double arrival) {
    RefillOrder order = NetworkFixture.refill(machine, 3);
    return new StopDelivery(
        "D-1", "van", trip, 1, order, arrival, List.of(arrival == null ? 0 : 3));
  }

  /** Adds a depot's ledger for each replication. */
  public InMemoryRunResults earns(Policy policy, String depot, double... revenues) {
    for (int i = 0; i < revenues.length; i++) {
      trials.add(new TrialLedger(policy, i + 1, depot, earning(revenues[i])));
    }
    return this;
  }

  @Override
  public SimulationSpec spec() {
    return spec;
  }

  @Override
  public Network network() {
    return new NetworkFixture().product("cola", 4, 1).machine("A", 10, 0, 1, 5, 1).network();
  }

  @Override
  public List<TrialLedger> trialLedgers() {
    return trials;
  }

  @Override
  public List<DepotPlan> plans(Policy policy) {
    var plan = new MachinePlan("A", List.of(new ProductAllocation("cola", 1, 5)), 2, 3, false);
    return List.of(new DepotPlan(List.of(plan), planWarnings(policy)));
  }

  @Override
  public List<String> planWarnings(Policy policy) {
    return planWarnings.getOrDefault(policy, List.of());
  }

  @Override
  public List<DailyDeliveryLog> deliveryLogs(Policy policy, int replication, int day) {
    return Stream.ofNullable(logsByDay.get(day)).toList();
  }

  @Override
  public int busiestDay(Policy policy) {
    return 2;
  }

  @Override
  public long timesUnserved(Policy policy) {
    return timesUnserved.getOrDefault(policy, 0L);
  }
}
