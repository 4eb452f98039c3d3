package org.vendplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.routing.calendar.CalendarPlanner;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.world.DepotSimulator;
import org.vendplan.simulation.world.SimulatedDay;

/**
 * Takes a network's first depot through its days without the services, to give benchmarks their
 * input.
 */
record InProcessSimulation(DepotTerritory territory, Policy policy, DepotPlan plan) {
  record RehearsedDay(List<RefillOrder> refills, List<Route> routes, Ledger ledger) {}

  InProcessSimulation(Network network, Policy policy) {
    this(new DepotTerritory(network, network.activeDepots().get(0)), policy);
  }

  InProcessSimulation(DepotTerritory territory, Policy policy) {
    this(territory, policy, planOf(territory, policy));
  }

  static DepotPlan planOf(DepotTerritory territory, Policy policy) {
    Runnable goOn = () -> {};
    return policy == Policy.PROFIT
        ? DepotPlanner.plan(
            territory,
            CalendarPlanner.plan(territory, ProfitPolicy.gapOptions(territory, goOn), goOn),
            goOn)
        : DepotPlanner.plan(territory, policy, goOn);
  }

  List<RehearsedDay> simulate(int days) {
    return simulate(days, 1, !policy.usesPaperRules());
  }

  /** The policy packs; the routes are searched, or built by the paper's rule. */
  List<RehearsedDay> simulate(int days, int replication, boolean searched) {
    Trial trial = new Trial("", "", policy, 1, "");
    TravelMatrix travel = new TravelMatrix(territory);
    PoissonCustomerGenerator customers = new PoissonCustomerGenerator(territory);
    DepotSimulator world = DepotSimulator.start(territory, plan);
    RefillSchedule schedule = RefillSchedule.start(plan);
    List<VisitReport> reports = List.of();
    List<RehearsedDay> lived = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      DayBegan morning = new DayBegan(trial, day, reports, world.telemetry());
      schedule = schedule.after(morning, plan);
      List<RefillOrder> refills = DueMachineSelector.refills(territory, plan, schedule, morning);
      DailyDispatch dispatch =
          searched
              ? new DayRouter(territory, travel, refills).route(plan.roundsOn(day))
              : NearestNodeRouter.route(territory, travel, day, refills);
      SimulatedDay result =
          world.playDay(day, dispatch.routes(), customers.customersOn(1, replication, day));
      reports = result.reports();
      lived.add(new RehearsedDay(refills, dispatch.routes(), result.ledger()));
    }
    return lived;
  }
}
