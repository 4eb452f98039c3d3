package org.vendplan.allocation.daily;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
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
      if (last.nextDue() <= morning.day()) {
        Map<String, Integer> reading = morning.telemetry().get(machine.machine());
        double[] stock =
            reading == null
                ? PaperPacking.expectedStock(
                    territory.market(machine.machine()),
                    machine,
                    last,
                    territory.timeline(),
                    Timeline.startOf(morning.day()))
                : machine.slots().stream()
                    .mapToDouble(slot -> reading.getOrDefault(slot.product(), 0))
                    .toArray();
        refills.add(
            new Refill(machine.machine(), PaperPacking.picks(machine, stock))
                .cutTo(territory.largestLoad()));
      }
    }
    return refills;
  }
}
