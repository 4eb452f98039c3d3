package org.vendplan.allocation.daily;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Refill;

/** Lists the machines to refill on a day. */
public final class Morning {
  private Morning() {}

  public static List<Refill> refills(
      Territory territory, Plan plan, Schedule schedule, DayBegan morning) {
    if (!territory.timeline().isWorkingDay(morning.day())) {
      return List.of();
    }
    List<Refill> refills = new ArrayList<>();
    for (int m = 0; m < plan.machines().size(); m++) {
      MachinePlan machine = plan.machines().get(m);
      Sighting last = schedule.machines().get(m);
      Itinerary itinerary = machine.itinerary();
      if (itinerary != null) {
        new CalendarDay(territory, machine, itinerary, morning.day())
            .refill(last, morning)
            .ifPresent(refills::add);
      } else if (last.nextDue() <= morning.day()) {
        refills.add(
            morning.trial().policy().isPublished()
                ? PaperPacking.refill(territory, machine, last, morning)
                : MachineState.of(territory, machine, last, morning).dueRefill(morning.day()));
      }
    }
    return refills.stream().map(refill -> refill.cutTo(territory.largestLoad())).toList();
  }
}
