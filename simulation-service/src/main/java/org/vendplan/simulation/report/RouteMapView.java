package org.vendplan.simulation.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.vendplan.formats.results.FigureFormats.count;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.simulation.results.DailyDeliveryLog;

/** The report's map of one policy's routes on one day. */
public final class RouteMapView {
  public final MapProjection projection;
  public final String caption;
  public final List<MapMarker> depots;
  public final List<MapMarker> unvisited;
  public final List<DrawnRoute> routes = new ArrayList<>();
  public final List<UnservedMachine> unserved = new ArrayList<>();
  private final Map<String, Location> machineLocations;
  private final PlanTimeline timeline;

  /** A depot or machine, in the drawing's coordinates. */
  public record MapMarker(String x, String y, String label) {}

  /** One van's day: the points of its SVG polyline, and its stops in order. */
  public record DrawnRoute(
      String name, String vehicle, String colour, String points, List<MapMarker> stops) {
    public String order() {
      return stops.stream().map(MapMarker::label).collect(joining(" → "));
    }
  }

  RouteMapView(Network network, int day, List<DailyDeliveryLog> logs) {
    timeline = new PlanTimeline(network.settings().rhythm());
    machineLocations = network.machines().stream().collect(toMap(Machine::name, Machine::place));
    var depotLocations = network.depots().stream().collect(toMap(Depot::name, Depot::place));
    var routed = new TreeSet<String>();
    logs.forEach(log -> log.deliveries().forEach(stop -> routed.add(stop.refill().machine())));
    // A machine with wrong coordinates is never on a route, and must not shrink the rest to a dot.
    Set<String> machinesToFit = routed.isEmpty() ? machineLocations.keySet() : routed;
    var toFit = new ArrayList<>(network.activeDepots().stream().map(depotLocations::get).toList());
    machinesToFit.stream().sorted().map(machineLocations::get).forEach(toFit::add);
    projection = new MapProjection(toFit, network.geographic());

    for (DailyDeliveryLog log : logs) {
      MapMarker depot = marker(requireNonNull(depotLocations.get(log.depot())), log.depot());
      var stopsByRoute =
          log.deliveries().stream()
              .collect(groupingBy(StopDelivery::route, LinkedHashMap::new, toList()));
      stopsByRoute.values().forEach(stops -> routes.add(drawRoute(depot, stops)));
      unserved.addAll(log.unserved());
    }
    depots = network.depots().stream().map(depot -> marker(depot.place(), depot.name())).toList();
    unvisited =
        network.machines().stream()
            .filter(machine -> !routed.contains(machine.name()))
            .map(machine -> marker(machine.place(), machine.name()))
            .toList();
    String totals = count(routes.size(), "van") + ", " + count(routed.size(), "stop");
    caption = "Day " + day + ", " + timeline.date(day) + ": " + totals;
  }

  /** The line returns to the depot after each trip, and leaves out the stops that were skipped. */
  private DrawnRoute drawRoute(MapMarker depot, List<StopDelivery> stops) {
    List<MapMarker> markers = stops.stream().map(this::stopMarker).toList();
    var path = new ArrayList<MapMarker>();
    for (int i = 0; i < stops.size(); i++) {
      if (i == 0 || stops.get(i).trip() != stops.get(i - 1).trip()) {
        path.add(depot);
      }
      if (stops.get(i).arrival() != null) {
        path.add(markers.get(i));
      }
    }
    path.add(depot);
    String points = path.stream().map(point -> point.x() + "," + point.y()).collect(joining(" "));
    String colour = ColourPalette.colour(routes.size());
    return new DrawnRoute(stops.get(0).route(), stops.get(0).vehicle(), colour, points, markers);
  }

  private MapMarker stopMarker(StopDelivery stop) {
    String machine = stop.refill().machine();
    Double arrival = stop.arrival();
    String time =
        arrival == null
            ? "skipped: van empty"
            : timeline.localTime(arrival).toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    return marker(requireNonNull(machineLocations.get(machine)), machine + " (" + time + ")");
  }

  private MapMarker marker(Location location, String label) {
    return new MapMarker(projection.x(location), projection.y(location), label);
  }
}
