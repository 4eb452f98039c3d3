package org.vendplan.simulation.report;

import static java.util.Objects.requireNonNull;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.simulation.results.DailyDeliveryLog;

/** A policy's routes on one day. */
public record RouteMapView(
    String caption,
    int height,
    String barLabel,
    int barLength,
    List<MapMarker> depots,
    List<MapMarker> idle,
    List<DrawnRoute> rounds,
    List<UnservedMachine> unserved) {
  /** A depot or machine. */
  public record MapMarker(String x, String y, String label) {}

  /** One van's day. */
  public record DrawnRoute(
      String name,
      String vehicle,
      String colour,
      String points,
      List<MapMarker> stops,
      String order) {}

  static RouteMapView of(Network network, int day, List<DailyDeliveryLog> logs) {
    Map<String, Location> machines =
        network.machines().stream().collect(Collectors.toMap(Machine::name, Machine::place));
    Map<String, Location> depots =
        network.depots().stream().collect(Collectors.toMap(Depot::name, Depot::place));
    Set<String> routed =
        logs.stream()
            .flatMap(log -> log.deliveries().stream())
            .map(stop -> stop.refill().machine())
            .collect(Collectors.toSet());
    // A machine with wrong coordinates is never on a route, and must not shrink the rest to a dot.
    MapProjection map =
        new MapProjection(
            Stream.concat(
                    network.activeDepots().stream().map(depots::get),
                    (routed.isEmpty() ? machines.keySet() : routed)
                        .stream().sorted().map(machines::get))
                .toList(),
            network.geographic());
    PlanTimeline timeline = new PlanTimeline(network.settings().rhythm());
    List<DrawnRoute> rounds = new ArrayList<>();
    for (DailyDeliveryLog log : logs) {
      MapMarker depot = dot(map, requireNonNull(depots.get(log.depot())), log.depot());
      log.deliveries().stream()
          .collect(
              Collectors.groupingBy(StopDelivery::route, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(
              stops ->
                  rounds.add(
                      round(
                          stops,
                          depot,
                          ColourPalette.colour(rounds.size()),
                          stop ->
                              dot(
                                  map,
                                  requireNonNull(machines.get(stop.refill().machine())),
                                  label(stop, timeline)))));
    }
    return new RouteMapView(
        "Day "
            + day
            + ", "
            + timeline.date(day)
            + ": "
            + FigureFormats.count(rounds.size(), "van")
            + ", "
            + FigureFormats.count(routed.size(), "stop"),
        map.height(),
        NumberFormats.plain(map.barKm()) + " km",
        map.barLength(),
        network.depots().stream().map(depot -> dot(map, depot.place(), depot.name())).toList(),
        network.machines().stream()
            .filter(m -> !routed.contains(m.name()))
            .map(m -> dot(map, m.place(), m.name()))
            .toList(),
        rounds,
        logs.stream().flatMap(log -> log.unserved().stream()).toList());
  }

  private static DrawnRoute round(
      List<StopDelivery> stops,
      MapMarker depot,
      String colour,
      Function<StopDelivery, MapMarker> dotOf) {
    List<MapMarker> path = new ArrayList<>();
    int trip = 0;
    for (StopDelivery stop : stops) {
      if (stop.trip() != trip) {
        path.add(depot);
        trip = stop.trip();
      }
      if (stop.arrival() != null) {
        path.add(dotOf.apply(stop));
      }
    }
    path.add(depot);
    List<MapMarker> dots = stops.stream().map(dotOf).toList();
    return new DrawnRoute(
        stops.get(0).route(),
        stops.get(0).vehicle(),
        colour,
        path.stream().map(dot -> dot.x() + "," + dot.y()).collect(Collectors.joining(" ")),
        dots,
        dots.stream().map(MapMarker::label).collect(Collectors.joining(" → ")));
  }

  private static String label(StopDelivery stop, PlanTimeline timeline) {
    Double arrival = stop.arrival();
    return stop.refill().machine()
        + " ("
        + (arrival == null
            ? "skipped: van empty"
            : timeline.localTime(arrival).toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString())
        + ")";
  }

  private static MapMarker dot(MapProjection map, Location place, String label) {
    return new MapMarker(map.x(place), map.y(place), label);
  }
}
