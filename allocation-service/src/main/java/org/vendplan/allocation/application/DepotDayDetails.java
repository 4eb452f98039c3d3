package org.vendplan.allocation.application;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DayState;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.operation.DayAmendment;

/**
 * One depot's day, as planners and drivers see it.
 *
 * @param depots all of the operation's
 * @param now the depot's local time
 * @param stored null for a past day without routes
 * @param routes null until there are some; they stay while the day is routed again
 */
public record DepotDayDetails(
    VendingOperation operation,
    List<String> depots,
    DepotTerritory territory,
    LocalDate date,
    LocalDateTime now,
    boolean past,
    @Nullable DispatchDay stored,
    @Nullable DayTimetable routes) {
  public String depot() {
    return territory.depot().name();
  }

  public boolean isBeingRouted() {
    return stored != null
        && (stored.state() == DayState.WANTED || stored.state() == DayState.ROUTING);
  }

  /** Empty unless routing failed. */
  public String failure() {
    return stored == null ? "" : stored.failure().orElse("");
  }

  public boolean isWorkingDay() {
    return territory.timeline().isWorkingDay(operation.dayOf(date));
  }

  public List<DriverSheet> sheets() {
    return routes == null ? List.of() : DriverSheet.of(List.of(routes));
  }

  public DayAmendment amendment() {
    return stored == null ? DayAmendment.NONE : stored.amendment();
  }

  /**
   * A counted fleet may have a spare to step in. Of an unlimited one, only vans on the road count.
   */
  public int vansLeftWithoutOne(String vehicle) {
    int onTheRoad =
        (int) sheets().stream().filter(sheet -> sheet.vehicle().equals(vehicle)).count();
    int owned =
        territory.vehicles().stream()
            .filter(van -> van.name().equals(vehicle))
            .map(VehicleType::count)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(onTheRoad);
    return Math.max(0, Math.min(amendment().fleet().getOrDefault(vehicle, owned), owned) - 1);
  }

  /** A typed name may differ in case, where only one machine fits it. */
  public String machineNamed(String typed) {
    List<String> fitting =
        territory.markets().stream()
            .map(market -> market.machine().name())
            .filter(typed::equalsIgnoreCase)
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : typed;
  }
}
