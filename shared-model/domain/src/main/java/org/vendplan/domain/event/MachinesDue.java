package org.vendplan.domain.event;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.route.RefillOrder;

/**
 * The machines to refill on a day; there may be none.
 *
 * @param rounds the day's usual routes, where the plan has a calendar
 * @param fleet the vans available today, for each type that has fewer than usual; else null
 */
public record MachinesDue(
    Trial trial,
    int day,
    List<RefillOrder> refills,
    List<UsualRound> rounds,
    @Nullable Map<String, Integer> fleet)
    implements DayEvent {
  public MachinesDue(Trial trial, int day, List<RefillOrder> refills, List<UsualRound> rounds) {
    this(trial, day, refills, rounds, null);
  }

  public MachinesDue(
      RealDay realDay,
      int day,
      List<RefillOrder> refills,
      List<UsualRound> rounds,
      @Nullable Map<String, Integer> fleet) {
    this(realDay.toWire(), day, refills, rounds, fleet);
  }
}
