package org.vendplan.allocation.application;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.runtime.console.DisplayFormats;

/**
 * One depot's day, as the planner's and the driver's pages show it.
 *
 * @param now the depot's local time
 * @param row null for a past day without routes
 * @param routes null until there are some; they stay while the day is planned again
 */
public record DepotDayDetails(
    VendingOperation operation,
    List<String> depots,
    DepotTerritory territory,
    LocalDate date,
    LocalDateTime now,
    boolean past,
    @Nullable DispatchDay row,
    @Nullable DayTimetable routes) {
  public String depot() {
    return territory.depot().name();
  }

  public boolean waiting() {
    return row != null
        && (row.stage() == DispatchDay.Stage.WANTED || row.stage() == DispatchDay.Stage.ROUTING);
  }

  public String failure() {
    return row == null ? "" : row.failure().orElse("");
  }

  /** If a machine is on the routes again after a visit, when it was last heard of before. */
  public Optional<LocalDateTime> earlierVisit(String machine) {
    return Optional.ofNullable(row)
        .filter(
            own ->
                routes != null
                    && routes.day().dispatch().refills().stream()
                        .anyMatch(refill -> refill.machine().equals(machine)))
        .filter(own -> own.amendment().visit().contains(machine))
        .map(own -> own.work().visitedToday().get(machine));
  }

  public boolean working() {
    return territory.timeline().isWorkingDay(territory.timeline().dayOf(date));
  }

  public List<DriverSheet> sheets() {
    return routes == null ? List.of() : DriverSheet.of(List.of(routes));
  }

  public DayAmendment amendment() {
    return row == null ? DayAmendment.NONE : row.amendment();
  }

  /** For a link to this day. */
  public String query() {
    return "?depot=" + DisplayFormats.url(depot()) + "&date=" + date;
  }

  /** The query of the working day before; empty where the operation has none. */
  public String earlier() {
    return neighbour(-1);
  }

  public String later() {
    return neighbour(1);
  }

  private String neighbour(int step) {
    PlanTimeline timeline = territory.timeline();
    int day =
        IntStream.iterate(timeline.dayOf(date) + step, other -> other + step)
            .filter(timeline::isWorkingDay)
            .findFirst()
            .orElseThrow();
    return day < 1 ? "" : "?depot=" + DisplayFormats.url(depot()) + "&date=" + timeline.date(day);
  }
}
