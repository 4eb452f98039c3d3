package org.vendplan.routing.day;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Round;
import org.vendplan.routing.geography.Travel;
import org.vendplan.routing.search.Effort;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.Search;
import org.vendplan.routing.search.Solution;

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

  private final Territory territory;
  private final Travel travel;
  private final List<Call> all;
  private final List<Call> calls;
  private final double dearestVisit;

  public DayRouter(Territory territory, Travel travel, List<Refill> refills) {
    this.territory = territory;
    this.travel = travel;
    all =
        refills.stream()
            .map(refill -> Call.of(refill, territory))
            .sorted(Comparator.comparingInt(Call::place))
            .toList();
    calls = all.stream().filter(call -> Stops.mayBeServed(call, territory, travel)).toList();
    dearestVisit = Stops.dearestVisit(territory, travel, calls);
  }

  /** With an effort that suits a simulation: a fixed amount of work for each stop. */
  public Dispatch route(List<Round> known) {
    long iterations =
        Math.max(
            Math.min(FEWEST_ITERATIONS, 400L * calls.size()),
            (long) ITERATIONS_A_STOP * calls.size());
    return route(known, Effort.iterations(known.isEmpty() ? iterations : iterations / 4), 1);
  }

  /** With the effort that real vans deserve. */
  public Dispatch routeThoroughly(List<Round> known) {
    return route(known, Effort.iterations(REAL_ITERATIONS_A_STOP * calls.size()), 1);
  }

  /** Starts from the known rounds, and keeps them unless it finds something cheaper. */
  public Dispatch route(List<Round> known, Effort effort, long seed) {
    double meanWorth =
        calls.stream()
            .filter(call -> !call.refill().optional())
            .mapToDouble(call -> call.refill().worth())
            .average()
            .orElse(0);
    RoutingProblem problem =
        Stops.problem(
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
    List<Solution.Round> usual = numbered(known);
    Solution found = Search.solve(problem, usual, effort, seed, 1);
    if (!usual.isEmpty()) {
      Solution repaired = Search.solve(problem, usual, Effort.NONE, seed, 1);
      boolean same = repaired.served().equals(found.served());
      found =
          same && repaired.cost() - found.cost() < FAMILIARITY * dearestVisit ? repaired : found;
    }
    return dispatch(found.rounds());
  }

  private List<Solution.Round> numbered(List<Round> known) {
    Map<String, Integer> stops = new HashMap<>();
    calls.forEach(call -> stops.put(call.refill().machine(), stops.size() + 1));
    Map<String, Integer> free = new HashMap<>();
    territory.vehicles().forEach(van -> free.put(van.name(), van.available()));
    return known.stream()
        .filter(round -> free.merge(round.vehicle(), -1, Integer::sum) >= 0)
        .map(
            round ->
                new Solution.Round(
                    territory.vehicles().indexOf(territory.vehicle(round.vehicle())),
                    round.trips().stream()
                        .map(
                            trip -> trip.stream().map(stops::get).filter(Objects::nonNull).toList())
                        .filter(trip -> !trip.isEmpty())
                        .toList()))
        .toList();
  }

  /** An optional stop is reported as unserved only if it would have paid for a van of its own. */
  private Dispatch dispatch(List<Solution.Round> rounds) {
    Dispatches dispatches = new Dispatches(territory, travel);
    BitSet served = new BitSet();
    for (Solution.Round round : rounds) {
      Vehicle van = territory.vehicles().get(round.type());
      List<List<Call>> trips =
          round.trips().stream()
              .map(
                  trip ->
                      SafetyStock.topUp(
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
