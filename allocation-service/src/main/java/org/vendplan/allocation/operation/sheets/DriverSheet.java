package org.vendplan.allocation.operation.sheets;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.formats.value.NumberFormats;

/** One route as its driver sees it. */
public record DriverSheet(
    String depot,
    String route,
    String vehicle,
    boolean issued,
    String leaves,
    String home,
    long km,
    List<SheetTrip> trips) {
  /** What to load at the depot, and where to take it. */
  public record SheetTrip(
      int number, Map<String, Integer> load, int units, List<SheetStop> visits) {}

  /**
   * A stop.
   *
   * @param place its coordinates, for the printed page
   * @param map a link to it; empty in a planar network
   * @param open its opening hours; empty if it never closes
   */
  public record SheetStop(
      int number,
      String machine,
      String arrival,
      String place,
      String map,
      String open,
      List<ProductLine> lines,
      List<CompartmentChange> moves) {}

  /**
   * A product at a stop, with the stock that the machine is expected to hold as the shift begins.
   */
  public record ProductLine(String product, long expected, int packed, int fillTo) {}

  public static List<DriverSheet> of(List<DayTimetable> days) {
    return days.stream()
        .flatMap(day -> day.routes().stream().map(route -> of(day, route)))
        .toList();
  }

  public static DriverSheet of(DayTimetable day, RouteTimetable route) {
    List<SheetTrip> trips = new ArrayList<>();
    for (Map<String, Integer> load : route.loadsByTrip()) {
      int number = trips.size() + 1;
      trips.add(
          new SheetTrip(
              number,
              load,
              load.values().stream().mapToInt(Integer::intValue).sum(),
              route.visits().stream()
                  .filter(visit -> visit.trip() == number)
                  .map(visit -> visit(day, visit))
                  .toList()));
    }
    return new DriverSheet(
        day.day().depot(),
        route.route().name(),
        route.route().vehicle(),
        day.day().issued(),
        clock(day, route.leaves()),
        clock(day, route.home()),
        Math.round(route.km()),
        trips);
  }

  public int stops() {
    return trips.stream().mapToInt(trip -> trip.visits.size()).sum();
  }

  private static SheetStop visit(DayTimetable day, RouteTimetable.TimedStop visit) {
    Location place = day.place(visit);
    boolean geographic = day.territory().network().geographic();
    String position =
        geographic
            ? NumberFormats.plain(place.y()) + "," + NumberFormats.plain(place.x())
            : "x " + NumberFormats.fixed(place.x(), 1) + ", y " + NumberFormats.fixed(place.y(), 1);
    DailyHours open = day.territory().market(visit.machine()).machine().open();
    return new SheetStop(
        visit.number(),
        visit.machine(),
        clock(day, visit.arrival()),
        position,
        geographic ? "https://www.google.com/maps/dir/?api=1&destination=" + position : "",
        open.length() >= DailyHours.MINUTES_PER_DAY
            ? ""
            : LocalTime.MIDNIGHT.plusMinutes(open.start())
                + "–"
                + LocalTime.MIDNIGHT.plusMinutes(open.end()),
        day.linesToCount(visit).stream()
            .map(
                pick ->
                    new ProductLine(
                        pick.product(), Math.round(pick.stock()), pick.packed(), pick.fillTo()))
            .toList(),
        day.moves(visit));
  }

  private static String clock(DayTimetable day, double minute) {
    return day.time(minute).toLocalTime().toString();
  }
}
