package org.vendplan.allocation.operation.sheets;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.sheets.RouteTimetable.TimedStop;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.operation.SlotsAtStop;
import org.vendplan.domain.route.PickLine;

/** A depot's routes for one real day, with the places and local times of their stops. */
public record DayTimetable(
    DepotDayRoutes day, DepotTerritory territory, List<RouteTimetable> routes) {
  /** A driver may set out this long before the planning day begins. */
  public static final int EARLY_HOURS = 3;

  public static DayTimetable of(DepotDayRoutes day, DepotTerritory territory) {
    int number = territory.timeline().dayOf(day.date());
    var routes =
        day.dispatch().routes().stream().map(route -> RouteTimetable.of(route, territory, number));
    return new DayTimetable(day, territory, routes.toList());
  }

  LocalDate date() {
    return day.date();
  }

  String depot() {
    return day.depot();
  }

  /** The local time of a minute of the day, rounded to the minute. */
  public LocalDateTime time(double minute) {
    PlanTimeline timeline = territory.timeline();
    return timeline.localTime(PlanTimeline.startOf(timeline.dayOf(date())) + Math.rint(minute));
  }

  String isoArrival(TimedStop stop) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time(stop.arrival()));
  }

  public Location place(TimedStop stop) {
    return territory.market(stop.machine()).machine().place();
  }

  public List<CompartmentChange> moves(TimedStop stop) {
    return day.changes().getOrDefault(stop.machine(), List.of());
  }

  /** What the driver counts: the pick list, and the products that a new layout drops. */
  public List<PickLine> linesToCount(TimedStop stop) {
    var dropped = moves(stop).stream().filter(move -> move.to() == 0);
    var emptyLines = dropped.map(move -> new PickLine(move.product(), 0, 0, 0));
    return Stream.concat(stop.stop().refill().picks().stream(), emptyLines).toList();
  }

  /** The same by slot, in the machine's order, where it has slots. */
  public List<SlotPick> slotPicks(TimedStop stop) {
    Machine machine = territory.market(stop.machine()).machine();
    return day.slotsAt(stop.machine())
        .map(
            visit ->
                SlotPickSplitter.split(
                    machine, visit, stop.stop().refill().picks(), territory.network()))
        .orElseGet(() -> linesToCount(stop).stream().map(SlotPick::ofProduct).toList());
  }

  public List<SlotChange> slotChanges(TimedStop stop) {
    return day.slotsAt(stop.machine()).map(SlotsAtStop::changes).orElse(List.of());
  }

  public LocalDateTime earliestVisit() {
    return time(0).minusHours(EARLY_HOURS);
  }

  /** Whether a visit at this time belongs to this day. */
  public boolean covers(LocalDateTime visit) {
    return !visit.isBefore(earliestVisit()) && visit.isBefore(earliestVisit().plusDays(1));
  }
}
