package org.vendplan.allocation.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.LineChart;

/** A day's routes on a map and on a timeline. Positions on the timeline are in percent. */
public record RouteMapAndTimeline(
    String map, List<LineChart.AxisTick> hours, List<TimelineLane> lanes) {
  /** One route. {@code style} is its colour's CSS class. */
  public record TimelineLane(
      DriverSheet sheet, String style, TimelineSpan whole, List<TimelineSpan> visits) {}

  /** A stretch of the timeline. */
  public record TimelineSpan(String from, String width, String label) {}

  static RouteMapAndTimeline of(DayTimetable day) {
    TimeWindow work = day.territory().workingHours();
    double end =
        Math.max(
            work.to(), day.routes().stream().mapToDouble(RouteTimetable::home).max().orElse(0));
    TimeWindow axis = new TimeWindow(work.from(), end);
    List<TimelineLane> lanes = new ArrayList<>();
    for (RouteTimetable route : day.routes()) {
      lanes.add(
          new TimelineLane(
              DriverSheet.of(day, route),
              style(lanes.size()),
              span(axis, route.leaves(), route.home() - route.leaves(), ""),
              route.visits().stream()
                  .map(
                      visit ->
                          span(
                              axis,
                              visit.arrival(),
                              Math.max(
                                  2,
                                  day.territory()
                                      .market(visit.machine())
                                      .machine()
                                      .serviceMinutes()),
                              day.time(visit.arrival()).toLocalTime() + " " + visit.machine()))
                  .toList()));
    }
    int stride = 60 * (int) Math.ceil((end - work.from()) / 60 / 9);
    List<LineChart.AxisTick> hours =
        DoubleStream.iterate(work.from(), minute -> minute <= end, minute -> minute + stride)
            .mapToObj(
                minute ->
                    new LineChart.AxisTick(
                        LineChart.position(minute, work.from(), end),
                        day.time(minute).toLocalTime().toString()))
            .toList();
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
    return new TimelineSpan(
        LineChart.position(from, axis.from(), axis.to()),
        LineChart.position(minutes, 0, axis.to() - axis.from()),
        label);
  }

  private static MapData map(DayTimetable day) {
    DepotTerritory territory = day.territory();
    Location depot = territory.depot().place();
    MapData map =
        new MapData(territory.network().geographic(), new ArrayList<>(), new ArrayList<>());
    map.points().add(MapData.MapPoint.of(territory.depot().name(), depot, "depot", ""));
    for (RouteTimetable route : day.routes()) {
      String style = style(map.lines().size());
      List<Location> places = new ArrayList<>(List.of(depot));
      for (List<RouteStop> trip : route.route().trips()) {
        trip.forEach(
            stop -> places.add(territory.market(stop.refill().machine()).machine().place()));
        places.add(depot);
      }
      map.lines().add(new MapData.MapRoute(route.route().name(), style, places));
      route
          .visits()
          .forEach(
              visit ->
                  map.points()
                      .add(
                          MapData.MapPoint.of(
                              visit.machine(),
                              day.place(visit),
                              "stop " + style,
                              String.valueOf(visit.number()))));
    }
    day.day()
        .dispatch()
        .unserved()
        .forEach(
            left ->
                map.points()
                    .add(
                        MapData.MapPoint.of(
                            left.machine(),
                            territory.market(left.machine()).machine().place(),
                            "left-out",
                            "×")));
    return map;
  }
}
