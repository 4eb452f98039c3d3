package org.vendplan.allocation.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vendplan.allocation.dispatch.DispatchedDay;
import org.vendplan.allocation.dispatch.DriverSheet;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.RouteTimes;
import org.vendplan.domain.plan.Stop;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.Chart;

/** A day's routes on a map and on a timeline. Positions on the timeline are in percent. */
public record RouteBoard(String map, List<Chart.Tick> hours, List<Lane> lanes) {
  /** One route. {@code style} is its colour's CSS class. */
  public record Lane(DriverSheet sheet, String style, Span whole, List<Span> visits) {}

  /** A stretch of the timeline. */
  public record Span(String from, String width, String label) {}

  static RouteBoard of(DispatchedDay day) {
    Window work = day.territory().workingHours();
    double end =
        Math.max(work.to(), day.routes().stream().mapToDouble(RouteTimes::home).max().orElse(0));
    Window axis = new Window(work.from(), end);
    List<Lane> lanes = new ArrayList<>();
    for (RouteTimes route : day.routes()) {
      lanes.add(
          new Lane(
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
    List<Chart.Tick> hours =
        DoubleStream.iterate(work.from(), minute -> minute <= end, minute -> minute + stride)
            .mapToObj(
                minute ->
                    new Chart.Tick(
                        Chart.position(minute, work.from(), end),
                        day.time(minute).toLocalTime().toString()))
            .toList();
    return new RouteBoard(Json.write(map(day)), hours, lanes);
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
        .mapToInt(DriverSheet.Trip::units)
        .sum();
  }

  private static String style(int route) {
    return "c" + route % 8;
  }

  private static Span span(Window axis, double from, double minutes, String label) {
    return new Span(
        Chart.position(from, axis.from(), axis.to()),
        Chart.position(minutes, 0, axis.to() - axis.from()),
        label);
  }

  private static MapData map(DispatchedDay day) {
    Territory territory = day.territory();
    Place depot = territory.depot().place();
    MapData map =
        new MapData(territory.network().geographic(), new ArrayList<>(), new ArrayList<>());
    map.points().add(MapData.Point.of(territory.depot().name(), depot, "depot", ""));
    for (RouteTimes route : day.routes()) {
      String style = style(map.lines().size());
      List<Place> places = new ArrayList<>(List.of(depot));
      for (List<Stop> trip : route.route().trips()) {
        trip.forEach(
            stop -> places.add(territory.market(stop.refill().machine()).machine().place()));
        places.add(depot);
      }
      map.lines().add(new MapData.Line(route.route().name(), style, places));
      route
          .visits()
          .forEach(
              visit ->
                  map.points()
                      .add(
                          MapData.Point.of(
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
                        MapData.Point.of(
                            left.machine(),
                            territory.market(left.machine()).machine().place(),
                            "left-out",
                            "×")));
    return map;
  }
}
