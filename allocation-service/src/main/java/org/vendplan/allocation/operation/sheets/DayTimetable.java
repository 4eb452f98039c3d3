package org.vendplan.allocation.operation.sheets;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.PickLine;

/** A depot's day with its places and times. */
public record DayTimetable(
    DepotDayRoutes day, DepotTerritory territory, List<RouteTimetable> routes) {
  public static DayTimetable of(DepotDayRoutes day, DepotTerritory territory) {
    return new DayTimetable(
        day,
        territory,
        day.dispatch().routes().stream()
            .map(route -> RouteTimetable.of(route, territory))
            .toList());
  }

  /** The local time of a minute of the day, to the minute. */
  public LocalDateTime time(double minute) {
    PlanTimeline timeline = territory.timeline();
    return timeline.localTime(PlanTimeline.startOf(timeline.dayOf(day.date())) + Math.rint(minute));
  }

  public Location place(RouteTimetable.TimedStop visit) {
    return territory.market(visit.machine()).machine().place();
  }

  public List<CompartmentChange> moves(RouteTimetable.TimedStop visit) {
    return day.changes().getOrDefault(visit.machine(), List.of());
  }

  /** What the driver counts: the picks, and the products that a new layout drops. */
  public List<PickLine> linesToCount(RouteTimetable.TimedStop visit) {
    return Stream.concat(
            visit.stop().refill().picks().stream(),
            moves(visit).stream()
                .filter(move -> move.to() == 0)
                .map(move -> new PickLine(move.product(), 0, 0, 0)))
        .toList();
  }
}
