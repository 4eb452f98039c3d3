package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The dates and hours at which vans drive and drivers get in.
 *
 * @param holidays the dates on which all vans rest, in order
 * @param depotClosures by depot
 * @param machineClosures by machine, with those of its site and those that hold for all
 * @param hours by machine, where they are stated; a weekday without a window has no access
 * @param holidayRegion the code under which the holidays were looked up
 */
public record AccessCalendar(
    List<LocalDate> holidays,
    Map<String, List<Closure>> depotClosures,
    Map<@MachineName String, List<Closure>> machineClosures,
    Map<@MachineName String, Map<DayOfWeek, List<DailyHours>>> hours,
    @Nullable String holidayRegion) {
  public static final AccessCalendar ALWAYS_OPEN =
      new AccessCalendar(List.of(), Map.of(), Map.of(), Map.of());

  public AccessCalendar(
      List<LocalDate> holidays,
      Map<String, List<Closure>> depotClosures,
      Map<String, List<Closure>> machineClosures,
      Map<String, Map<DayOfWeek, List<DailyHours>>> hours) {
    this(holidays, depotClosures, machineClosures, hours, null);
  }

  public boolean vansRestOn(String depot, LocalDate date) {
    return Collections.binarySearch(holidays, date) >= 0
        || depotClosures.getOrDefault(depot, List.of()).stream()
            .anyMatch(closure -> closure.includes(date));
  }

  public boolean isClosedOn(String machine, LocalDate date) {
    return closuresOf(machine).stream().anyMatch(closure -> closure.includes(date));
  }

  /** The stated windows of this date's weekday, or else the machine's one window for all days. */
  public List<DailyHours> hoursOn(Machine machine, LocalDate date) {
    Map<DayOfWeek, List<DailyHours>> stated = hours.get(machine.name());
    return stated == null
        ? List.of(machine.open())
        : stated.getOrDefault(date.getDayOfWeek(), List.of());
  }

  public boolean sellsOn(String machine, LocalDate date) {
    for (Closure closure : closuresOf(machine)) {
      if (!closure.sells() && closure.includes(date)) {
        return false;
      }
    }
    return true;
  }

  private List<Closure> closuresOf(String machine) {
    return machineClosures.getOrDefault(machine, List.of());
  }
}
