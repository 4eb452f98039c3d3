package org.vendplan.allocation.console;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.console.MapData.MapPoint;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.allocation.operation.sheets.RouteTimetable.TimedStop;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.runtime.console.LineChart.AxisTick;

/**
 * A day's routes on a map and on a timeline. Positions on the timeline are in percent.
 *
 * @param map a {@link MapData} as JSON
 */
public record RouteMapAndTimeline(String map, List<AxisTick> hours, List<TimelineLane> lanes) {
  /** A shorter stop would be too narrow to see. */
  private static final double SHORTEST_STOP_MINUTES = 2;

  /** One route. {@code style} is its colour's CSS class. */
  public record TimelineLane(
      DriverSheet sheet, String style, TimelineSpan whole, List<TimelineSpan> visits) {}

  /** A stretch of the timeline. */
  public record TimelineSpan(String from, String width, String label) {}

  static RouteMapAndTimeline of(DayTimetable day) {
    TimeWindow shift = day.territory().workingHours();
    double lastHome = day.routes().stream().mapToDouble(RouteTimetable::home).max().orElse(0);
    var axis = new TimeWindow(shift.from(), Math.max(shift.to(), lastHome));
    List<TimelineLane> lanes = new ArrayList<>();
    for (RouteTimetable route : day.routes()) {
      List<TimelineSpan> visits = new ArrayList<>();
      for (TimedStop stop : route.visits()) {
        double minutes = day.territory().market(stop.machine()).machine().serviceMinutes();
        String label = day.time(stop.arrival()).toLocalTime() + " " + stop.machine();
        visits.add(span(axis, stop.arrival(), Math.max(SHORTEST_STOP_MINUTES, minutes), label));
      }
      TimelineSpan whole = span(axis, route.leaves(), route.home() - route.leaves(), "");
      lanes.add(new TimelineLane(DriverSheet.of(day, route), style(lanes.size()), whole, visits));
    }
    List<AxisTick> hours = new ArrayList<>();
    int tickMinutes = 60 * (int) Math.ceil((axis.to() - axis.from()) / 60 / 9);
    for (double minute = axis.from(); minute <= axis.to(); minute += tickMinutes) {
      String position = LineChart.position(minute, axis.from(), axis.to());
      hours.add(new AxisTick(position, day.time(minute).toLocalTime().toString()));
    }
    return new RouteMapAndTimeline(Json.write(map(day)), hours, lanes);
  }

  public int stops() {
    return lanes.stream().mapToInt(lane -> lane.sheet.stops()).sum();
  }

  public long km() {
    return lanes.stream().mapToLong(lane -> lane.sheet.km()).sum();
  }

  public int units() {
    return lanes.stream()
        .flatMap(lane -> lane.sheet.trips().stream())
        .mapToInt(DriverSheet.SheetTrip::units)
        .sum();
  }

  private static String style(int route) {
    return "c" + route % 8;
  }

  private static TimelineSpan span(TimeWindow axis, double from, double minutes, String label) {
    String width = LineChart.position(minutes, 0, axis.to() - axis.from());
    return new TimelineSpan(LineChart.position(from, axis.from(), axis.to()), width, label);
  }

  private static MapData map(DayTimetable day) {
    DepotTerritory territory = day.territory();
    Location depot = territory.depot().place();
    List<MapPoint> points = new ArrayList<>();
    List<MapData.MapRoute> lines = new ArrayList<>();
    points.add(MapPoint.of(territory.depot().name(), depot, "depot", ""));
    for (RouteTimetable route : day.routes()) {
      String style = style(lines.size());
      List<Location> path = new ArrayList<>(List.of(depot));
      for (List<RouteStop> trip : route.route().trips()) {
        trip.forEach(stop -> path.add(territory.market(stop.refill().machine()).machine().place()));
        path.add(depot);
      }
      lines.add(new MapData.MapRoute(route.route().name(), style, path));
      for (TimedStop stop : route.visits()) {
        String number = String.valueOf(stop.number());
        points.add(MapPoint.of(stop.machine(), day.place(stop), "stop " + style, number));
      }
    }
    for (UnservedMachine unserved : day.day().dispatch().unserved()) {
      Location place = territory.market(unserved.machine()).machine().place();
      points.add(MapPoint.of(unserved.machine(), place, "left-out", "×"));
    }
    return new MapData(territory.network().geographic(), points, lines);
  }
}
