package org.vendplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.planning.DepotPlanner;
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

/** Plans and simulates one depot without the services, to give benchmarks their input. */
record InProcessSimulation(DepotTerritory territory, Policy policy, DepotPlan plan) {
  record DayOutcome(List<RefillOrder> refills, List<Route> routes, SimulatedDay result) {
    Ledger ledger() {
      return result.ledger();
    }
  }

  InProcessSimulation(Network network, Policy policy) {
    this(new DepotTerritory(network, network.activeDepots().get(0)), policy);
  }

  InProcessSimulation(DepotTerritory territory, Policy policy) {
    this(territory, policy, planOf(territory, policy));
  }

  static DepotPlan planOf(DepotTerritory territory, Policy policy) {
    Runnable noCheckpoint = () -> {};
    if (!DepotPlanner.needsCalendar(territory, policy)) {
      return DepotPlanner.plan(territory, policy, noCheckpoint);
    }
    var options = DepotPlanner.gapOptions(territory, noCheckpoint);
    var calendar = CalendarPlanner.plan(territory, options, noCheckpoint);
    return DepotPlanner.plan(territory, calendar, noCheckpoint);
  }

  List<DayOutcome> simulate(int days) {
    return simulate(days, 1, !policy.usesPaperRules());
  }

  /** The policy packs; the routes are searched, or built by the paper's rule. */
  List<DayOutcome> simulate(int days, int replication, boolean searchRoutes) {
    var trial = new Trial("", "", policy, 1, "");
    var travel = new TravelMatrix(territory);
    var customers = new PoissonCustomerGenerator(territory);
    DepotSimulator simulator = DepotSimulator.start(territory, plan);
    RefillSchedule schedule = RefillSchedule.start(territory, plan);
    List<VisitReport> reports = List.of();
    List<DayOutcome> outcomes = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      var morning = new DayBegan(trial, day, reports, simulator.telemetry());
      schedule = schedule.after(morning, plan);
      List<RefillOrder> refills = DueMachineSelector.refills(territory, plan, schedule, morning);
      DailyDispatch dispatch =
          searchRoutes
              ? new DayRouter(territory, travel, day, refills).routeQuickly(plan.roundsOn(day))
              : NearestNodeRouter.route(territory, travel, day, refills);
      var todaysCustomers = customers.customersOn(1, replication, day);
      SimulatedDay result = simulator.playDay(day, dispatch.routes(), todaysCustomers);
      reports = result.reports();
      outcomes.add(new DayOutcome(refills, dispatch.routes(), result));
    }
    return outcomes;
  }
}
