package org.vendplan.allocation.replenishment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.KnownStock;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.VisitReport;

/** When each simulated machine was last refilled and is next due, in the order of the plan. */
public record RefillSchedule(List<LastRefill> machines) {
  /**
   * A machine starts in today's layout where it has one, and else at its fill levels. One that is
   * in operation is due an interval after its last real visit.
   */
  public static RefillSchedule start(DepotTerritory territory, DepotPlan plan) {
    var machines = new ArrayList<LastRefill>();
    for (MachinePlan machine : plan.machines()) {
      int[] levels = inPlanOrder(machine, machine.fillLevels());
      Machine real = territory.market(machine.machine()).machine();
      int daysSinceVisit = territory.knownStock(real).map(KnownStock::daysSinceVisit).orElse(0);
      Map<String, Integer> today = territory.startingStock(real).orElse(null);
      machines.add(new LastRefill(machine.firstDay() - daysSinceVisit, 0, levels, today));
    }
    return new RefillSchedule(machines);
  }

  /**
   * Takes in yesterday's reports. A machine that was on a route is due one interval later, even if
   * the van ran empty before it. One that got no route stays due.
   */
  public RefillSchedule after(DayBegan morning, DepotPlan plan) {
    var reports = new HashMap<String, VisitReport>();
    morning.visits().forEach(report -> reports.put(report.machine(), report));
    var updated = new ArrayList<>(machines);
    for (int m = 0; m < machines.size(); m++) {
      MachinePlan machine = plan.machines().get(m);
      VisitReport report = reports.get(machine.machine());
      int due = morning.day() - 1 + (int) machine.intervalDays();
      if (report != null && report.minute() != null) {
        updated.set(m, new LastRefill(due, report.minute(), inPlanOrder(machine, report.left())));
      } else if (report != null) {
        updated.set(m, machines.get(m).dueOn(due));
      }
    }
    return new RefillSchedule(updated);
  }

  private static int[] inPlanOrder(MachinePlan plan, Map<String, Integer> units) {
    return plan.slots().stream().mapToInt(s -> units.getOrDefault(s.product(), 0)).toArray();
  }
}
