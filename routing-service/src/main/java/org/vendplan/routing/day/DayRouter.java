package org.vendplan.routing.day;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.RouteSearch;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;
import org.vendplan.routing.search.SearchBudget;

/** Routes a depot's day by search, at the least cost in vans and km. */
public final class DayRouter {
  private static final int ITERATIONS_A_STOP = 100;
  private static final long REAL_ITERATIONS_A_STOP = 1000;
  private static final int FEWEST_ITERATIONS = 2000;

  /** How far a visit's worth outweighs the number of visits, when the fleet is short. */
  private static final double WEIGHT_OF_WORTH = 10;

  /**
   * The share of a van's day that a change to the usual rounds must save. They keep gaps even, too.
   */
  private static final double FAMILIARITY = 0.25;

  private final DepotTerritory territory;
  private final TravelMatrix travel;
  private final List<DueVisit> all;
  private final List<DueVisit> calls;
  private final double dearestVisit;

  public DayRouter(DepotTerritory territory, TravelMatrix travel, List<RefillOrder> refills) {
    this.territory = territory;
    this.travel = travel;
    all =
        refills.stream()
            .map(refill -> DueVisit.of(refill, territory))
            .sorted(Comparator.comparingInt(DueVisit::place))
            .toList();
    calls =
        all.stream()
            .filter(call -> RoutingProblemBuilder.mayBeServed(call, territory, travel))
            .toList();
    dearestVisit = RoutingProblemBuilder.dearestVisit(territory, travel, calls);
  }

  /** With an effort that suits a simulation: a fixed amount of work for each stop. */
  public DailyDispatch route(List<UsualRound> known) {
    long iterations =
        Math.max(
            Math.min(FEWEST_ITERATIONS, 400L * calls.size()),
            (long) ITERATIONS_A_STOP * calls.size());
    return route(known, SearchBudget.iterations(known.isEmpty() ? iterations : iterations / 4), 1);
  }

  /** With the effort that real vans deserve. */
  public DailyDispatch routeThoroughly(List<UsualRound> known) {
    return route(known, SearchBudget.iterations(REAL_ITERATIONS_A_STOP * calls.size()), 1);
  }

  /** Starts from the known rounds, and keeps them unless it finds something cheaper. */
  public DailyDispatch route(List<UsualRound> known, SearchBudget effort, long seed) {
    double meanWorth =
        calls.stream()
            .filter(call -> !call.refill().optional())
            .mapToDouble(call -> call.refill().worth())
            .average()
            .orElse(0);
    RoutingProblem problem =
        RoutingProblemBuilder.problem(
            territory,
            travel,
            calls,
            call ->
                call.refill().optional()
                    ? call.refill().worth()
                    : dearestVisit
                        * (2
                            + (meanWorth > 0
                                ? WEIGHT_OF_WORTH * call.refill().worth() / meanWorth
                                : 0)));
    List<RoutingSolution.Round> usual = numbered(known);
    RoutingSolution found = RouteSearch.solve(problem, usual, effort, seed, 1);
    if (!usual.isEmpty()) {
      RoutingSolution repaired = RouteSearch.solve(problem, usual, SearchBudget.NONE, seed, 1);
      boolean same = repaired.served().equals(found.served());
      found =
          same && repaired.cost() - found.cost() < FAMILIARITY * dearestVisit ? repaired : found;
    }
    return dispatch(found.rounds());
  }

  private List<RoutingSolution.Round> numbered(List<UsualRound> known) {
    Map<String, Integer> stops = new HashMap<>();
    calls.forEach(call -> stops.put(call.refill().machine(), stops.size() + 1));
    Map<String, Integer> free = new HashMap<>();
    territory.vehicles().forEach(van -> free.put(van.name(), van.available()));
    return known.stream()
        .filter(round -> free.merge(round.vehicle(), -1, Integer::sum) >= 0)
        .map(
            round ->
                new RoutingSolution.Round(
                    territory.vehicles().indexOf(territory.vehicle(round.vehicle())),
                    round.trips().stream()
                        .map(
                            trip -> trip.stream().map(stops::get).filter(Objects::nonNull).toList())
                        .filter(trip -> !trip.isEmpty())
                        .toList()))
        .toList();
  }

  /** An optional stop is reported as unserved only if it would have paid for a van of its own. */
  private DailyDispatch dispatch(List<RoutingSolution.Round> rounds) {
    DispatchBuilder dispatches = new DispatchBuilder(territory, travel);
    BitSet served = new BitSet();
    for (RoutingSolution.Round round : rounds) {
      VehicleType van = territory.vehicles().get(round.type());
      List<List<DueVisit>> trips =
          round.trips().stream()
              .map(
                  trip ->
                      SafetyStockLoader.topUp(
                          trip.stream().map(stop -> calls.get(stop - 1)).toList(), van.capacity()))
              .toList();
      trips.forEach(trip -> trip.forEach(call -> served.set(call.place())));
      dispatches.add(van, trips);
    }
    return dispatches.finish(
        all.stream()
            .filter(
                call ->
                    !served.get(call.place())
                        && (!call.refill().optional() || call.refill().worth() > dearestVisit))
            .toList());
  }
}
