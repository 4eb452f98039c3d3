package org.vendplan.allocation.operation.sheets;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.formats.value.NumberFormats;

/** One route as its driver sees it. {@code leaves} and {@code home} are local times of day. */
public record DriverSheet(
    String depot,
    String route,
    String vehicle,
    boolean issued,
    String leaves,
    String home,
    long km,
    boolean totes,
    List<SheetTrip> trips) {
  private static final String DIRECTIONS = "https://www.google.com/maps/dir/?api=1&destination=";

  /** What to load at the depot, by product and in all, and where to take it. */
  public record SheetTrip(
      int number, Map<String, Integer> load, int units, List<SheetStop> visits) {}

  /**
   * What to do at one machine.
   *
   * @param place its coordinates, for the printed page
   * @param map a link to directions; empty in a planar network
   * @param open its opening hours; empty if it never closes
   * @param moves its changes of layout by product, and {@code slotChanges} the same by slot where
   *     it has slots
   */
  public record SheetStop(
      int number,
      String machine,
      String arrival,
      String place,
      String map,
      String open,
      List<SlotPick> lines,
      List<CompartmentChange> moves,
      List<SlotChange> slotChanges) {

    public boolean hasSlots() {
      return lines.stream().anyMatch(line -> !line.slot().isEmpty());
    }
  }

  public static List<DriverSheet> of(List<DayTimetable> days) {
    return days.stream().flatMap(day -> day.routes().stream().map(r -> of(day, r))).toList();
  }

  public static DriverSheet of(DayTimetable day, RouteTimetable route) {
    var trips = new ArrayList<SheetTrip>();
    for (Map<String, Integer> load : route.loadsByTrip()) {
      int number = trips.size() + 1;
      int units = load.values().stream().mapToInt(Integer::intValue).sum();
      var stops = route.visits().stream().filter(stop -> stop.trip() == number);
      trips.add(new SheetTrip(number, load, units, stops.map(s -> sheetStop(day, s)).toList()));
    }
    return new DriverSheet(
        day.depot(),
        route.route().name(),
        route.route().vehicle(),
        day.day().issued(),
        timeOfDay(day, route.leaves()),
        timeOfDay(day, route.home()),
        Math.round(route.km()),
        day.territory().settings().packsTotes(),
        trips);
  }

  public int stops() {
    return trips.stream().mapToInt(trip -> trip.visits.size()).sum();
  }

  private static SheetStop sheetStop(DayTimetable day, RouteTimetable.TimedStop stop) {
    Location place = day.place(stop);
    boolean geographic = day.territory().network().geographic();
    String position =
        geographic
            ? NumberFormats.plain(place.y()) + "," + NumberFormats.plain(place.x())
            : "x " + NumberFormats.fixed(place.x(), 1) + ", y " + NumberFormats.fixed(place.y(), 1);
    String map = geographic ? DIRECTIONS + position : "";
    Machine machine = day.territory().market(stop.machine()).machine();
    List<DailyHours> hours =
        day.territory().network().accessCalendar().hoursOn(machine, day.date());
    String open = hours.stream().map(DriverSheet::openingHours).collect(joining(", "));
    String arrival = timeOfDay(day, stop.arrival());

    return new SheetStop(
        stop.number(),
        stop.machine(),
        arrival,
        position,
        map,
        open,
        day.slotPicks(stop),
        day.moves(stop),
        day.slotChanges(stop));
  }

  private static String openingHours(DailyHours open) {
    LocalTime opens = LocalTime.MIDNIGHT.plusMinutes(open.start());
    LocalTime closes = LocalTime.MIDNIGHT.plusMinutes(open.end());
    return open.length() >= DailyHours.MINUTES_PER_DAY ? "" : opens + "–" + closes;
  }

  private static String timeOfDay(DayTimetable day, double minute) {
    return day.time(minute).toLocalTime().toString();
  }
}
