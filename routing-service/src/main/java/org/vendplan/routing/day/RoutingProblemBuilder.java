package org.vendplan.routing.day;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.DistanceMatrix;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.TimeConstraints;
import org.vendplan.routing.search.VanType;

/** Turns a territory's machines and vans into a problem for the search. */
public final class RoutingProblemBuilder {
  /** Added to every drive between two addresses, so that machines at one are served together. */
  private static final double PARKING_KM = 0.05;

  /** Stands for no way: longer than any shift, but still a number. */
  private static final double ENDLESS = 1e6;

  private static final int MOST_TRIPS = 24;

  private RoutingProblemBuilder() {}

  /** Stop 1 is the first call, and a van's type is its index in the territory. */
  public static RoutingProblem problem(
      DepotTerritory territory,
      TravelMatrix travel,
      List<DueVisit> calls,
      ToDoubleFunction<DueVisit> value) {
    int[] places =
        IntStream.concat(IntStream.of(TravelMatrix.DEPOT), calls.stream().mapToInt(DueVisit::place))
            .toArray();
    RouteLeg[][] legs = new RouteLeg[places.length][places.length];
    for (int a = 0; a < places.length; a++) {
      for (int b = 0; b < places.length; b++) {
        legs[a][b] = travel.leg(places[a], places[b]);
      }
    }
    double reload = requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
    List<VanType> vans =
        territory.vehicles().stream()
            .map(
                van -> {
                  TimeWindow shift = territory.timeline().shiftWindow(van);
                  return new VanType(
                      van.capacity(),
                      van.costPerDay(),
                      van.costPerKm(),
                      van.available(),
                      shift.from(),
                      shift.to());
                })
            .toList();
    return new RoutingProblem(
        DistanceMatrix.of(
            places.length,
            (a, b) -> legs[a][b].km() == 0 ? 0 : Math.min(ENDLESS, legs[a][b].km() + PARKING_KM)),
        TimeConstraints.of(
            (a, b) -> Math.min(ENDLESS, legs[a][b].minutes()),
            byPlace(reload, calls, DueVisit::serviceMinutes),
            byPlace(0, calls, call -> call.open().from()),
            byPlace(0, calls, call -> call.open().to())),
        IntStream.concat(IntStream.of(0), calls.stream().mapToInt(DueVisit::load)).toArray(),
        byPlace(0, calls, value),
        vans,
        trips(territory, calls));
  }

  /**
   * Whether a route might reach it. Measured travel may have a way round where there is no direct
   * one.
   */
  public static boolean mayBeServed(DueVisit call, DepotTerritory territory, TravelMatrix travel) {
    return territory.network().roads().km().length == 0
        ? UnservedReasons.of(call, territory, travel).isEmpty()
        : Double.isFinite(travel.leg(call.place(), TravelMatrix.DEPOT).km());
  }

  /** The most that it can cost to serve one of the calls with a van of its own. */
  public static double dearestVisit(
      DepotTerritory territory, TravelMatrix travel, List<DueVisit> calls) {
    double km =
        calls.stream()
            .mapToDouble(
                call ->
                    travel.leg(TravelMatrix.DEPOT, call.place()).km()
                        + travel.leg(call.place(), TravelMatrix.DEPOT).km())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return 1
        + territory.vehicles().stream()
            .mapToDouble(van -> van.costPerDay() + van.costPerKm() * (km + 1))
            .max()
            .orElse(0);
  }

  /** As many as the smallest van could need for the heaviest stops that fit into a shift. */
  private static int trips(DepotTerritory territory, List<DueVisit> calls) {
    if (territory.settings().reloadMinutes() == null) {
      return 1;
    }
    TimeWindow hours = territory.workingHours();
    double service = calls.stream().mapToDouble(DueVisit::serviceMinutes).min().orElse(0);
    long stops =
        (long) Math.min(calls.size(), (hours.to() - hours.from()) / Math.max(1e-9, service));
    double load =
        calls.stream()
            .map(DueVisit::load)
            .sorted(Comparator.reverseOrder())
            .limit(stops)
            .mapToDouble(Integer::doubleValue)
            .sum();
    // With measured travel, the way through the depot may be the best one, whatever the load.
    int fewest = territory.network().roads().km().length > 0 ? 3 : 1;
    int capacity = territory.vehicles().stream().mapToInt(VehicleType::capacity).min().orElse(1);
    return (int)
        Math.max(
            1,
            Math.min(
                (double) Math.min(MOST_TRIPS, stops),
                Math.max(fewest, Math.ceil(2 * load / capacity) - 1)));
  }

  private static double[] byPlace(
      double depot, List<DueVisit> calls, ToDoubleFunction<DueVisit> value) {
    return DoubleStream.concat(DoubleStream.of(depot), calls.stream().mapToDouble(value)).toArray();
  }
}
