package org.vendplan.routing.day;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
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

/** Turns visits and a depot's vans into a problem for the search. The first visit is stop 1. */
public record RoutingProblemBuilder(
    DepotTerritory territory, TravelMatrix travel, List<DueVisit> visits) {
  /** Added to every drive between two addresses, so that machines at one are served together. */
  private static final double PARKING_KM = 0.05;

  /** In km or minutes: longer than any shift, but finite, so that sums stay numbers. */
  private static final double NO_WAY = 1e6;

  private static final int MAX_TRIPS = 24;

  /** A van type's index is that of the vehicle type in the territory. */
  public RoutingProblem build(ToDoubleFunction<DueVisit> skipCost) {
    int[] places = wholeByPlace(DueVisit::place);
    RouteLeg[][] legs = new RouteLeg[places.length][places.length];
    for (int from = 0; from < places.length; from++) {
      for (int to = 0; to < places.length; to++) {
        legs[from][to] = travel.leg(places[from], places[to]);
      }
    }
    double reloadMinutes = requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
    return new RoutingProblem(
        DistanceMatrix.of(places.length, (from, to) -> kmWithParking(legs[from][to])),
        TimeConstraints.of(
            (from, to) -> Math.min(NO_WAY, legs[from][to].minutes()),
            byPlace(reloadMinutes, DueVisit::serviceMinutes),
            byPlace(0, visit -> visit.open().from()),
            byPlace(0, visit -> visit.open().to())),
        wholeByPlace(DueVisit::load),
        byPlace(0, skipCost),
        territory.vehicles().stream().map(this::toVanType).toList(),
        territory.settings().reloadMinutes() == null ? 1 : tripsPerVan());
  }

  /** An upper bound on the cost of making one of the visits with a van of its own. */
  public double dearestVisitCost() {
    IntStream places = visits.stream().mapToInt(DueVisit::place);
    var roundTrips = places.mapToDouble(at -> travel.fromDepot(at).km() + travel.toDepot(at).km());
    double km = roundTrips.filter(Double::isFinite).max().orElse(0) + 1;
    ToDoubleFunction<VehicleType> cost = van -> van.costPerDay() + van.costPerKm() * km;
    return 1 + territory.vehicles().stream().mapToDouble(cost).max().orElse(0);
  }

  /** As many as the smallest van could need for the heaviest stops that fit into a shift. */
  private int tripsPerVan() {
    TimeWindow hours = territory.workingHours();
    double service = visits.stream().mapToDouble(DueVisit::serviceMinutes).min().orElse(0);
    int stops =
        (int) Math.min(visits.size(), (hours.to() - hours.from()) / Math.max(1e-9, service));
    DoubleStream loads = visits.stream().mapToDouble(DueVisit::load).sorted();
    double heaviestLoad = loads.skip(visits.size() - stops).sum();
    int capacity = territory.vehicles().stream().mapToInt(VehicleType::capacity).min().orElse(1);
    // With measured travel, the way through the depot may be the best one, whatever the load.
    int trips =
        (int) Math.max(travel.isMeasured() ? 3 : 1, Math.ceil(2 * heaviestLoad / capacity) - 1);
    return Math.max(1, Math.min(Math.min(MAX_TRIPS, stops), trips));
  }

  private VanType toVanType(VehicleType van) {
    TimeWindow shift = territory.timeline().shiftWindow(van);
    return new VanType(
        van.capacity(),
        van.costPerDay(),
        van.costPerKm(),
        van.available(),
        shift.from(),
        shift.to());
  }

  private static double kmWithParking(RouteLeg leg) {
    return leg.km() == 0 ? 0 : Math.min(NO_WAY, leg.km() + PARKING_KM);
  }

  private double[] byPlace(double depot, ToDoubleFunction<DueVisit> value) {
    return DoubleStream.concat(DoubleStream.of(depot), visits.stream().mapToDouble(value))
        .toArray();
  }

  private int[] wholeByPlace(ToIntFunction<DueVisit> value) {
    return IntStream.concat(IntStream.of(0), visits.stream().mapToInt(value)).toArray();
  }
}
