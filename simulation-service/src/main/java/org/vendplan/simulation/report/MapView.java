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
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Unserved;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.Decimals;
import org.vendplan.simulation.results.DayLog;

/** A policy's routes on one day. */
public record MapView(
    String caption,
    int height,
    String barLabel,
    int barLength,
    List<Dot> depots,
    List<Dot> idle,
    List<Round> rounds,
    List<Unserved> unserved) {
  /** A depot or machine. */
  public record Dot(String x, String y, String label) {}

  /** One van's day. */
  public record Round(
      String name, String vehicle, String colour, String points, List<Dot> stops, String order) {}

  static MapView of(Network network, int day, List<DayLog> logs) {
    Map<String, Place> machines =
        network.machines().stream().collect(Collectors.toMap(Machine::name, Machine::place));
    Map<String, Place> depots =
        network.depots().stream().collect(Collectors.toMap(Depot::name, Depot::place));
    Set<String> routed =
        logs.stream()
            .flatMap(log -> log.deliveries().stream())
            .map(stop -> stop.refill().machine())
            .collect(Collectors.toSet());
    // A machine with wrong coordinates is never on a route, and must not shrink the rest to a dot.
    Projection map =
        new Projection(
            Stream.concat(
                    network.activeDepots().stream().map(depots::get),
                    (routed.isEmpty() ? machines.keySet() : routed)
                        .stream().sorted().map(machines::get))
                .toList(),
            network.geographic());
    Timeline timeline = new Timeline(network.settings().rhythm());
    List<Round> rounds = new ArrayList<>();
    for (DayLog log : logs) {
      Dot depot = dot(map, requireNonNull(depots.get(log.depot())), log.depot());
      log.deliveries().stream()
          .collect(Collectors.groupingBy(Delivery::route, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(
              stops ->
                  rounds.add(
                      round(
                          stops,
                          depot,
                          Palette.colour(rounds.size()),
                          stop ->
                              dot(
                                  map,
                                  requireNonNull(machines.get(stop.refill().machine())),
                                  label(stop, timeline)))));
    }
    return new MapView(
        "Day "
            + day
            + ", "
            + timeline.date(day)
            + ": "
            + Figures.count(rounds.size(), "van")
            + ", "
            + Figures.count(routed.size(), "stop"),
        map.height(),
        Decimals.plain(map.barKm()) + " km",
        map.barLength(),
        network.depots().stream().map(depot -> dot(map, depot.place(), depot.name())).toList(),
        network.machines().stream()
            .filter(m -> !routed.contains(m.name()))
            .map(m -> dot(map, m.place(), m.name()))
            .toList(),
        rounds,
        logs.stream().flatMap(log -> log.unserved().stream()).toList());
  }

  private static Round round(
      List<Delivery> stops, Dot depot, String colour, Function<Delivery, Dot> dotOf) {
    List<Dot> path = new ArrayList<>();
    int trip = 0;
    for (Delivery stop : stops) {
      if (stop.trip() != trip) {
        path.add(depot);
        trip = stop.trip();
      }
      if (stop.arrival() != null) {
        path.add(dotOf.apply(stop));
      }
    }
    path.add(depot);
    List<Dot> dots = stops.stream().map(dotOf).toList();
    return new Round(
        stops.get(0).route(),
        stops.get(0).vehicle(),
        colour,
        path.stream().map(dot -> dot.x() + "," + dot.y()).collect(Collectors.joining(" ")),
        dots,
        dots.stream().map(Dot::label).collect(Collectors.joining(" → ")));
  }

  private static String label(Delivery stop, Timeline timeline) {
    Double arrival = stop.arrival();
    return stop.refill().machine()
        + " ("
        + (arrival == null
            ? "skipped: van empty"
            : timeline.localTime(arrival).toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString())
        + ")";
  }

  private static Dot dot(Projection map, Place place, String label) {
    return new Dot(map.x(place), map.y(place), label);
  }
}
