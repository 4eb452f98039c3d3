package org.vendplan.routing.calendar;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.routing.day.DueVisit;
import org.vendplan.routing.day.RoutingProblemBuilder;
import org.vendplan.routing.day.UnservedReasons;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.PeriodicSearch;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.SearchBudget;

/** Searches calendars of the most promising lengths, and keeps the one that earns most a day. */
public final class CalendarPlanner {
  private static final long ITERATIONS_PER_MACHINE = 1000;

  /** A small depot spends these on more searches, which gains more than longer ones would. */
  private static final long TOTAL_ITERATIONS = 480_000;

  /** For each search, the rank of the calendar length that it tries. */
  private static final int[] LENGTH_RANKS = {0, 1, 0, 2, 1, 2};

  private final DepotTerritory territory;
  private final List<DueVisit> visits = new ArrayList<>();
  private final List<GapOptionTable> tables = new ArrayList<>();
  private final double visitCost;
  private final RoutingProblem problem;

  private record CandidateCalendar(TimedCalendar calendar, double dailyProfit) {}

  private CalendarPlanner(DepotTerritory territory, List<MachineGapOptions> machines) {
    this.territory = territory;
    var travel = new TravelMatrix(territory);
    visitCost = roughVisitCost(travel);
    for (MachineGapOptions machine : machines) {
      var table = new GapOptionTable(machine, territory.dependsOnWeekday() ? 7 : 1, visitCost);
      var order = new RefillOrder(machine.machine(), List.of());
      DueVisit visit = DueVisit.of(order, territory, 1).with(order, table.ideal.load());
      if (UnservedReasons.mayBeServed(visit, territory, travel)) {
        visits.add(visit);
        tables.add(table);
      }
    }
    // Skipping a machine must cost more than sending it its own van on every day of any calendar.
    var builder = new RoutingProblemBuilder(territory, travel, visits);
    double skipCost = Long.SIZE * builder.dearestVisitCost();
    problem = builder.build(visit -> skipCost);
  }

  /** The checkpoint is called often, and may throw to cancel. */
  public static VisitCalendar plan(
      DepotTerritory territory, List<MachineGapOptions> machines, Runnable checkpoint) {
    Map<String, List<VisitOpportunity>> opportunities = new LinkedHashMap<>();
    machines.forEach(machine -> opportunities.put(machine.machine(), new ArrayList<>()));
    var planner = new CalendarPlanner(territory.inUsualWeeks(), machines);
    if (planner.visits.isEmpty() || territory.vehicles().isEmpty()) {
      return new VisitCalendar(List.of(), opportunities);
    }
    TimedCalendar best = planner.bestCalendar(checkpoint);
    return new VisitCalendarBuilder(planner.territory, planner.visits, best).build(opportunities);
  }

  private TimedCalendar bestCalendar(Runnable checkpoint) {
    List<Integer> lengths = new CalendarLengthRanker(territory, tables, visitCost).bestFirst();
    int affordablePairs = (int) (TOTAL_ITERATIONS / ITERATIONS_PER_MACHINE / visits.size() / 2);
    return IntStream.range(0, Math.max(2, Math.min(LENGTH_RANKS.length, 2 * affordablePairs)))
        .parallel()
        .mapToObj(i -> search(lengths.get(LENGTH_RANKS[i] % lengths.size()), i, checkpoint))
        .max(comparingDouble(CandidateCalendar::dailyProfit))
        .orElseThrow()
        .calendar();
  }

  private CandidateCalendar search(int days, long seed, Runnable checkpoint) {
    var patterns = new GapBasedVisitPatterns(tables, territory.timeline(), days);
    SearchBudget budget = SearchBudget.iterations(ITERATIONS_PER_MACHINE * visits.size());
    var search = new PeriodicSearch(problem, patterns, seed);
    PeriodicSolution found = search.solve(budget.reportingTo(spent -> checkpoint.run()));
    var calendar = new TimedCalendar(territory, problem, patterns, found);
    ArrivalTimeSmoother.smooth(calendar, seed);
    return new CandidateCalendar(calendar, calendar.profit() / days - calendar.skipCosts());
  }

  /** A van's day, shared among the stops that fit into it when a third of the machines are due. */
  private double roughVisitCost(TravelMatrix travel) {
    int machines = territory.markets().size();
    List<RouteLeg> legsOut =
        IntStream.rangeClosed(1, machines)
            .mapToObj(travel::fromDepot)
            .filter(leg -> Double.isFinite(leg.km()))
            .sorted(comparingDouble(RouteLeg::km))
            .toList();
    RouteLeg median = legsOut.isEmpty() ? new RouteLeg(0, 0) : legsOut.get(legsOut.size() / 2);
    // The drive between two stops, as a share of the median drive from the depot.
    double hop = Math.min(1, 2 / Math.sqrt(machines / 3.0));
    Stream<Machine> all = territory.markets().stream().map(MachineMarket::machine);
    double service = all.mapToDouble(Machine::serviceMinutes).average().orElse(0);
    TimeWindow hours = territory.workingHours();
    double minutesForStops = hours.to() - hours.from() - median.minutes();
    double minutesPerStop = Math.max(1e-9, service + hop * median.minutes());
    double stops = Math.max(1, Math.min(machines, minutesForStops / minutesPerStop));
    double km = median.km();
    ToDoubleFunction<VehicleType> costPerStop =
        van -> (van.costPerDay() + van.costPerKm() * km) / stops + van.costPerKm() * hop * km;
    return territory.vehicles().stream().mapToDouble(costPerStop).average().orElse(0);
  }
}
