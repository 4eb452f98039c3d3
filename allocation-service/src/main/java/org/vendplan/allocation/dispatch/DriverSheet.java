package org.vendplan.allocation.dispatch;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.operation.Move;
import org.vendplan.domain.plan.RouteTimes;
import org.vendplan.formats.table.Decimals;

/** One route as its driver sees it. */
public record DriverSheet(
    String depot,
    String route,
    String vehicle,
    boolean issued,
    String leaves,
    String home,
    long km,
    List<Trip> trips) {
  /** What to load at the depot, and where to take it. */
  public record Trip(int number, Map<String, Integer> load, int units, List<Visit> visits) {}

  /**
   * A stop.
   *
   * @param place its coordinates, for the printed page
   * @param map a link to it; empty in a planar network
   * @param open its opening hours; empty if it never closes
   */
  public record Visit(
      int number,
      String machine,
      String arrival,
      String place,
      String map,
      String open,
      List<Line> lines,
      List<Move> moves) {}

  /**
   * A product at a stop, with the stock that the machine is expected to hold as the shift begins.
   */
  public record Line(String product, long expected, int packed, int fillTo) {}

  public static List<DriverSheet> of(List<DispatchedDay> days) {
    return days.stream()
        .flatMap(day -> day.routes().stream().map(route -> of(day, route)))
        .toList();
  }

  public static DriverSheet of(DispatchedDay day, RouteTimes route) {
    List<Trip> trips = new ArrayList<>();
    for (Map<String, Integer> load : route.loads()) {
      int number = trips.size() + 1;
      trips.add(
          new Trip(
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

  private static Visit visit(DispatchedDay day, RouteTimes.Timed visit) {
    Place place = day.place(visit);
    boolean geographic = day.territory().network().geographic();
    String position =
        geographic
            ? Decimals.plain(place.y()) + "," + Decimals.plain(place.x())
            : "x " + Decimals.fixed(place.x(), 1) + ", y " + Decimals.fixed(place.y(), 1);
    Hours open = day.territory().market(visit.machine()).machine().open();
    return new Visit(
        visit.number(),
        visit.machine(),
        clock(day, visit.arrival()),
        position,
        geographic ? "https://www.google.com/maps/dir/?api=1&destination=" + position : "",
        open.length() >= Hours.DAY
            ? ""
            : LocalTime.MIDNIGHT.plusMinutes(open.start())
                + "–"
                + LocalTime.MIDNIGHT.plusMinutes(open.end()),
        day.lines(visit).stream()
            .map(
                pick ->
                    new Line(
                        pick.product(), Math.round(pick.stock()), pick.packed(), pick.fillTo()))
            .toList(),
        day.moves(visit));
  }

  private static String clock(DispatchedDay day, double minute) {
    return day.time(minute).toLocalTime().toString();
  }
}
