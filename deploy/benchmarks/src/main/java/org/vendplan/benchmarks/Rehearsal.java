package org.vendplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.daily.Morning;
import org.vendplan.allocation.daily.Schedule;
import org.vendplan.allocation.planning.Planner;
import org.vendplan.allocation.profit.ProfitPolicy;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Route;
import org.vendplan.domain.plan.VisitReport;
import org.vendplan.routing.calendar.CalendarPlanner;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.Travel;
import org.vendplan.routing.paper.NearestNode;
import org.vendplan.simulation.customers.RandomCustomers;
import org.vendplan.simulation.world.DayResult;
import org.vendplan.simulation.world.World;

/**
 * Takes a network's first depot through its days without the services, to give benchmarks their
 * input.
 */
record Rehearsal(Territory territory, Policy policy, Plan plan) {
  record Day(List<Refill> refills, List<Route> routes, Ledger ledger) {}

  Rehearsal(Network network, Policy policy) {
    this(new Territory(network, network.activeDepots().get(0)), policy);
  }

  Rehearsal(Territory territory, Policy policy) {
    this(territory, policy, planOf(territory, policy));
  }

  static Plan planOf(Territory territory, Policy policy) {
    Runnable goOn = () -> {};
    return policy == Policy.PROFIT
        ? Planner.plan(
            territory,
            CalendarPlanner.plan(territory, ProfitPolicy.options(territory, goOn), goOn),
            goOn)
        : Planner.plan(territory, policy, goOn);
  }

  List<Day> live(int days) {
    return live(days, 1, !policy.isPublished());
  }

  /** The policy packs; the routes are searched, or built by the paper's rule. */
  List<Day> live(int days, int replication, boolean searched) {
    Trial trial = new Trial("", "", policy, 1, "");
    Travel travel = new Travel(territory);
    RandomCustomers customers = new RandomCustomers(territory);
    World world = World.start(territory, plan);
    Schedule schedule = Schedule.start(plan);
    List<VisitReport> reports = List.of();
    List<Day> lived = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      DayBegan morning = new DayBegan(trial, day, reports, world.telemetry());
      schedule = schedule.after(morning, plan);
      List<Refill> refills = Morning.refills(territory, plan, schedule, morning);
      Dispatch dispatch =
          searched
              ? new DayRouter(territory, travel, refills).route(plan.roundsOn(day))
              : NearestNode.route(territory, travel, day, refills);
      DayResult result = world.live(day, dispatch.routes(), customers.on(1, replication, day));
      reports = result.reports();
      lived.add(new Day(refills, dispatch.routes(), result.ledger()));
    }
    return lived;
  }
}
