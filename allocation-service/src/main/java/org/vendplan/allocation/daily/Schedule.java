package org.vendplan.allocation.daily;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Slot;
import org.vendplan.domain.plan.VisitReport;

/** All that allocation remembers of a trial: a sighting for each machine, in the plan's order. */
public record Schedule(List<Sighting> machines) {
  /** Every machine starts at its fill levels. */
  public static Schedule start(Plan plan) {
    return new Schedule(
        plan.machines().stream()
            .map(
                machine ->
                    new Sighting(
                        machine.firstDay(),
                        0,
                        machine.slots().stream().mapToInt(Slot::fillTo).toArray()))
            .toList());
  }

  /** Takes in the reports of the day before. A machine that got no route stays due. */
  public Schedule after(DayBegan morning, Plan plan) {
    Map<String, VisitReport> reports =
        morning.visits().stream()
            .collect(
                Collectors.toMap(
                    VisitReport::machine, report -> report, (first, second) -> second));
    List<Sighting> next = new ArrayList<>(machines);
    for (int m = 0; m < next.size(); m++) {
      MachinePlan machine = plan.machines().get(m);
      VisitReport report = reports.get(machine.machine());
      if (report != null) {
        int due = morning.day() - 1 + (int) machine.intervalDays();
        Double minute = report.minute();
        next.set(
            m,
            minute == null
                ? new Sighting(due, next.get(m).minute(), next.get(m).left())
                : new Sighting(
                    due,
                    minute,
                    machine.slots().stream()
                        .mapToInt(slot -> report.left().getOrDefault(slot.product(), 0))
                        .toArray()));
      }
    }
    return new Schedule(next);
  }
}
