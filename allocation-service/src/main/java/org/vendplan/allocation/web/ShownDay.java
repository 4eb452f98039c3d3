package org.vendplan.allocation.web;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.dispatch.DispatchedDay;
import org.vendplan.allocation.dispatch.DriverSheet;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.store.DayRow;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.operation.Amendment;
import org.vendplan.runtime.console.Wording;

/**
 * One depot's day, as the planner's and the driver's pages show it.
 *
 * @param now the depot's local time
 * @param row null for a past day without routes
 * @param routes null until there are some; they stay while the day is planned again
 */
public record ShownDay(
    Business operation,
    List<String> depots,
    Territory territory,
    LocalDate date,
    LocalDateTime now,
    boolean past,
    @Nullable DayRow row,
    @Nullable DispatchedDay routes) {
  public String depot() {
    return territory.depot().name();
  }

  public boolean waiting() {
    return row != null
        && (row.stage() == DayRow.Stage.WANTED || row.stage() == DayRow.Stage.ROUTING);
  }

  public String failure() {
    return row == null ? "" : row.failure().orElse("");
  }

  /** If a machine is on the routes again after a visit, when it was last heard of before. */
  Optional<LocalDateTime> earlierVisit(String machine) {
    return Optional.ofNullable(row)
        .filter(
            own ->
                routes != null
                    && routes.day().dispatch().refills().stream()
                        .anyMatch(refill -> refill.machine().equals(machine)))
        .filter(own -> own.amendment().visit().contains(machine))
        .map(own -> own.work().visited().get(machine));
  }

  public boolean working() {
    return territory.timeline().isWorkingDay(territory.timeline().dayOf(date));
  }

  public List<DriverSheet> sheets() {
    return routes == null ? List.of() : DriverSheet.of(List.of(routes));
  }

  public Amendment amendment() {
    return row == null ? Amendment.NONE : row.amendment();
  }

  /** For a link to this day. */
  public String query() {
    return "?depot=" + Wording.url(depot()) + "&date=" + date;
  }

  /** The query of the working day before; empty where the operation has none. */
  public String earlier() {
    return neighbour(-1);
  }

  public String later() {
    return neighbour(1);
  }

  private String neighbour(int step) {
    Timeline timeline = territory.timeline();
    int day =
        IntStream.iterate(timeline.dayOf(date) + step, other -> other + step)
            .filter(timeline::isWorkingDay)
            .findFirst()
            .orElseThrow();
    return day < 1 ? "" : "?depot=" + Wording.url(depot()) + "&date=" + timeline.date(day);
  }
}
