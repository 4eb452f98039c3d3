package org.vendplan.allocation.replenishment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.VisitReport;

/** All that allocation remembers of a trial: a sighting for each machine, in the plan's order. */
public record RefillSchedule(List<LastRefill> machines) {
  /** Every machine starts at its fill levels. */
  public static RefillSchedule start(DepotPlan plan) {
    return new RefillSchedule(
        plan.machines().stream()
            .map(
                machine ->
                    new LastRefill(
                        machine.firstDay(),
                        0,
                        machine.slots().stream().mapToInt(ProductAllocation::fillTo).toArray()))
            .toList());
  }

  /** Takes in the reports of the day before. A machine that got no route stays due. */
  public RefillSchedule after(DayBegan morning, DepotPlan plan) {
    Map<String, VisitReport> reports =
        morning.visits().stream()
            .collect(
                Collectors.toMap(
                    VisitReport::machine, report -> report, (first, second) -> second));
    List<LastRefill> next = new ArrayList<>(machines);
    for (int m = 0; m < next.size(); m++) {
      MachinePlan machine = plan.machines().get(m);
      VisitReport report = reports.get(machine.machine());
      if (report != null) {
        int due = morning.day() - 1 + (int) machine.intervalDays();
        Double minute = report.minute();
        next.set(
            m,
            minute == null
                ? new LastRefill(due, next.get(m).minute(), next.get(m).left())
                : new LastRefill(
                    due,
                    minute,
                    machine.slots().stream()
                        .mapToInt(slot -> report.left().getOrDefault(slot.product(), 0))
                        .toArray()));
      }
    }
    return new RefillSchedule(next);
  }
}
