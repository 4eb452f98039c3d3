package org.vendplan.routing.day;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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
import org.vendplan.routing.search.VanRoute;

/** Routes a depot's day by search, at the least cost in vans and km. */
public final class DayRouter {
  private static final long QUICK_ITERATIONS_PER_STOP = 100;
  private static final long THOROUGH_ITERATIONS_PER_STOP = 1000;

  /** How far a visit's worth outweighs the number of visits, when the fleet is short. */
  private static final double WEIGHT_OF_WORTH = 10;

  /** The share of a van's day that new routes must save to replace the usual rounds. */
  private static final double MIN_SAVING_TO_CHANGE = 0.25;

  private final DepotTerritory territory;
  private final TravelMatrix travel;
  private final List<DueVisit> due;

  /** The due visits that a van may reach. The first is stop 1 of the search. */
  private final List<DueVisit> visits;

  private final RoutingProblemBuilder problemBuilder;
  private final double dearestVisitCost;

  public DayRouter(
      DepotTerritory territory, TravelMatrix travel, int day, List<RefillOrder> refills) {
    this.territory = territory;
    this.travel = travel;
    due = DueVisit.inFileOrder(refills, territory, day);
    visits =
        due.stream()
            .filter(visit -> UnservedReasons.mayBeServed(visit, territory, travel))
            .toList();
    problemBuilder = new RoutingProblemBuilder(territory, travel, visits);
    dearestVisitCost = problemBuilder.dearestVisitCost();
  }

  /** With a budget that suits a simulated day. A small day gets more iterations for each stop. */
  public DailyDispatch routeQuickly(List<UsualRound> usual) {
    long smallDayIterations = Math.min(2000, 4 * QUICK_ITERATIONS_PER_STOP * visits.size());
    long iterations = Math.max(smallDayIterations, QUICK_ITERATIONS_PER_STOP * visits.size());
    return route(usual, SearchBudget.iterations(usual.isEmpty() ? iterations : iterations / 4), 1);
  }

  /** With a budget that suits a real day. */
  public DailyDispatch routeThoroughly(List<UsualRound> usual) {
    return route(usual, SearchBudget.iterations(THOROUGH_ITERATIONS_PER_STOP * visits.size()), 1);
  }

  /** Repairs the usual rounds, and keeps them unless the search finds something clearly better. */
  public DailyDispatch route(List<UsualRound> usual, SearchBudget budget, long seed) {
    Stream<RefillOrder> required =
        visits.stream().map(DueVisit::refill).filter(not(RefillOrder::optional));
    double meanWorth = required.mapToDouble(RefillOrder::worth).average().orElse(0);
    RoutingProblem problem = problemBuilder.build(visit -> skipCost(visit.refill(), meanWorth));
    boolean anyOptional = visits.stream().anyMatch(visit -> visit.refill().optional());
    if (anyOptional && territory.network().needsRollingHorizon()) {
      return toDispatch(VanCountSearch.solve(problem, budget, seed));
    }
    RoutingSolution best = fromUsualRounds(problem, toVanRoutes(usual), budget, seed);
    // Visits that a closure or a holiday has moved may together pay for a further van.
    if (anyOptional
        && territory.network().access() != null
        && best.servedStops().size() < visits.size()) {
      RoutingSolution anew = VanCountSearch.solve(problem, budget, seed);
      boolean furtherVanPays =
          anew.routes().size() > best.routes().size() && anew.cost() < best.cost();
      best = furtherVanPays ? anew : best;
    }
    return toDispatch(best);
  }

  private RoutingSolution fromUsualRounds(
      RoutingProblem problem, List<VanRoute> usual, SearchBudget budget, long seed) {
    RoutingSolution searched = RouteSearch.solve(problem, usual, budget, seed, 1);
    if (usual.isEmpty()) {
      return searched;
    }
    RoutingSolution repaired = RouteSearch.solve(problem, usual, SearchBudget.NONE, seed, 1);
    boolean sameVisits = repaired.servedStops().equals(searched.servedStops());
    double saving = repaired.cost() - searched.cost();
    return sameVisits && saving < MIN_SAVING_TO_CHANGE * dearestVisitCost ? repaired : searched;
  }

  /** Skipping a required visit costs more than any van that could make it. */
  private double skipCost(RefillOrder refill, double meanWorth) {
    double priority = meanWorth > 0 ? WEIGHT_OF_WORTH * refill.worth() / meanWorth : 0;
    return refill.optional() ? refill.worth() : dearestVisitCost * (2 + priority);
  }

  /** Leaves out the machines that are not due, and the rounds for which there is no van today. */
  private List<VanRoute> toVanRoutes(List<UsualRound> usual) {
    Map<String, Integer> stopOf = new HashMap<>();
    visits.forEach(visit -> stopOf.put(visit.machine(), stopOf.size() + 1));
    Map<String, Integer> vansLeft = new HashMap<>();
    territory.vehicles().forEach(van -> vansLeft.put(van.name(), van.available()));
    List<VanRoute> routes = new ArrayList<>();
    for (UsualRound round : usual) {
      if (vansLeft.merge(round.vehicle(), -1, Integer::sum) >= 0) {
        int vanType = territory.vehicles().indexOf(territory.vehicle(round.vehicle()));
        Stream<List<Integer>> trips =
            round.trips().stream()
                .map(trip -> trip.stream().map(stopOf::get).filter(Objects::nonNull).toList());
        routes.add(new VanRoute(vanType, trips.filter(not(List::isEmpty)).toList()));
      }
    }
    return routes;
  }

  /** An optional visit is reported as unserved only if it would have paid for a van of its own. */
  private DailyDispatch toDispatch(RoutingSolution solution) {
    var dispatch = new DispatchBuilder(territory, travel);
    for (VanRoute route : solution.routes()) {
      VehicleType van = territory.vehicles().get(route.vanType());
      Stream<List<DueVisit>> trips = route.trips().stream().map(this::visitsAt);
      dispatch.addRoute(
          van,
          trips
              .map(
                  trip ->
                      SafetyStockLoader.topUp(
                          trip, van.capacity(), territory.settings().packsTotes()))
              .toList());
    }
    Set<Integer> served =
        visitsAt(solution.servedStops()).stream().map(DueVisit::place).collect(toSet());
    List<DueVisit> unserved = new ArrayList<>(due);
    unserved.removeIf(visit -> served.contains(visit.place()));
    unserved.removeIf(
        visit -> visit.refill().optional() && visit.refill().worth() <= dearestVisitCost);
    return dispatch.build(unserved);
  }

  private List<DueVisit> visitsAt(Collection<Integer> stops) {
    return stops.stream().map(stop -> visits.get(stop - 1)).toList();
  }
}
