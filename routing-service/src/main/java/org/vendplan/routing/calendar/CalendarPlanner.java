package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.routing.day.DueVisit;
import org.vendplan.routing.day.RoutingProblemBuilder;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.PeriodicSearch;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.SearchBudget;

/** Searches several calendars of promising lengths, and keeps the one that earns most a day. */
public final class CalendarPlanner {
  private static final int ITERATIONS_A_MACHINE = 1000;

  /**
   * A small depot spends these on more searches, since they differ more than a longer one gains.
   */
  private static final int ITERATIONS_IN_ALL = 480_000;

  /** For each search, the rank of its length. */
  private static final int[] RANKS = {0, 1, 0, 2, 1, 2};

  private final DepotTerritory territory;
  private final List<DueVisit> calls = new ArrayList<>();
  private final List<GapOptionTable> tables = new ArrayList<>();
  private final int[] idealGaps;
  private final double visitCost;
  private final RoutingProblem problem;

  private record CandidateCalendar(
      GapBasedVisitPatterns patterns, ArrivalTimeSmoother hours, double dailyValue) {}

  private CalendarPlanner(DepotTerritory territory, List<MachineGapOptions> machines) {
    this.territory = territory;
    TravelMatrix travel = new TravelMatrix(territory);
    visitCost = roughVisitCost(territory, travel);
    for (MachineGapOptions machine : machines) {
      GapOptionTable table = new GapOptionTable(machine, territory.dependsOnWeekday() ? 7 : 1);
      DueVisit call =
          DueVisit.of(new RefillOrder(machine.machine(), List.of()), territory)
              .withLoad(table.ideal(visitCost).load());
      if (RoutingProblemBuilder.mayBeServed(call, territory, travel)) {
        calls.add(call);
        tables.add(table);
      }
    }
    idealGaps = tables.stream().mapToInt(table -> table.ideal(visitCost).days()).toArray();
    // Leaving a machine out must cost more than sending it a van of its own on every day.
    double neglect = Long.SIZE * RoutingProblemBuilder.dearestVisit(territory, travel, calls);
    problem = RoutingProblemBuilder.problem(territory, travel, calls, call -> neglect);
  }

  public static VisitCalendar plan(
      DepotTerritory territory, List<MachineGapOptions> machines, Runnable checkpoint) {
    Map<String, List<VisitOpportunity>> openings = new LinkedHashMap<>();
    machines.forEach(machine -> openings.put(machine.machine(), new ArrayList<>()));
    CalendarPlanner planner = new CalendarPlanner(territory, machines);
    if (planner.calls.isEmpty() || territory.vehicles().isEmpty()) {
      return new VisitCalendar(List.of(), openings);
    }
    List<Integer> lengths = CalendarLengthRanker.ranked(territory, planner::estimate);
    int pairs = ITERATIONS_IN_ALL / ITERATIONS_A_MACHINE / planner.calls.size() / 2;
    CandidateCalendar best =
        IntStream.range(0, Math.max(2, Math.min(RANKS.length, 2 * pairs)))
            .parallel()
            .mapToObj(i -> planner.search(lengths.get(RANKS[i] % lengths.size()), i, checkpoint))
            .max(Comparator.comparingDouble(CandidateCalendar::dailyValue))
            .orElseThrow();
    return new VisitCalendarBuilder(
            territory, planner.problem, planner.calls, best.patterns(), best.hours())
        .calendar(openings);
  }

  private CandidateCalendar search(int days, long seed, Runnable checkpoint) {
    GapBasedVisitPatterns patterns =
        new GapBasedVisitPatterns(tables, territory.timeline(), days, idealGaps);
    SearchBudget effort = SearchBudget.iterations((long) ITERATIONS_A_MACHINE * calls.size());

    PeriodicSolution found =
        PeriodicSearch.solve(problem, patterns, effort.watchedBy(spent -> checkpoint.run()), seed);
    ArrivalTimeSmoother hours = new ArrivalTimeSmoother(problem, patterns, found, territory);

    hours.improve(seed);
    double neglect =
        IntStream.rangeClosed(1, calls.size())
            .filter(stop -> hours.pattern(stop) == 0)
            .mapToDouble(stop -> problem.values()[stop])
            .sum();
    return new CandidateCalendar(patterns, hours, hours.value() / days - neglect);
  }

  private CalendarLengthRanker.Estimate estimate(int days) {
    GapBasedVisitPatterns patterns =
        new GapBasedVisitPatterns(tables, territory.timeline(), days, idealGaps);
    double[] costs =
        IntStream.range(0, days)
            .mapToDouble(day -> patterns.isOpen(day) ? visitCost : Double.POSITIVE_INFINITY)
            .toArray();
    double margin = 0;
    int visits = 0;
    for (int stop = 1; stop <= calls.size(); stop++) {
      long pattern = patterns.best(stop, costs);
      margin += patterns.value(stop, pattern);
      visits += Long.bitCount(pattern);
    }
    return new CalendarLengthRanker.Estimate(margin / days, visitCost * visits / days);
  }

  /** A van's day, shared among the stops that fit into it when a third of the machines are due. */
  private static double roughVisitCost(DepotTerritory territory, TravelMatrix travel) {
    int machines = territory.markets().size();
    List<RouteLeg> out =
        IntStream.rangeClosed(1, machines)
            .mapToObj(place -> travel.leg(TravelMatrix.DEPOT, place))
            .filter(leg -> Double.isFinite(leg.km()))
            .sorted(Comparator.comparingDouble(RouteLeg::km))
            .toList();
    RouteLeg typical = out.isEmpty() ? new RouteLeg(0, 0) : out.get(out.size() / 2);
    double hop = Math.min(1, 2 / Math.sqrt(machines / 3.0));
    double service =
        territory.markets().stream()
            .mapToDouble(market -> market.machine().serviceMinutes())
            .average()
            .orElse(0);
    TimeWindow hours = territory.workingHours();
    double stops =
        Math.max(
            1,
            Math.min(
                machines,
                (hours.to() - hours.from() - typical.minutes())
                    / Math.max(1e-9, service + hop * typical.minutes())));
    return territory.vehicles().stream()
        .mapToDouble(
            van ->
                (van.costPerDay() + van.costPerKm() * typical.km()) / stops
                    + van.costPerKm() * hop * typical.km())
        .average()
        .orElse(0);
  }
}
