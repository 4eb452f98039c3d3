package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineOptions;
import org.vendplan.domain.calendar.Opening;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.Leg;
import org.vendplan.domain.plan.Refill;
import org.vendplan.routing.day.Call;
import org.vendplan.routing.day.Stops;
import org.vendplan.routing.geography.Travel;
import org.vendplan.routing.search.Effort;
import org.vendplan.routing.search.Periodic;
import org.vendplan.routing.search.PeriodicSearch;
import org.vendplan.routing.search.RoutingProblem;

/** Searches several calendars of promising lengths, and keeps the one that earns most a day. */
public final class CalendarPlanner {
  private static final int ITERATIONS_A_MACHINE = 1000;

  /**
   * A small depot spends these on more searches, since they differ more than a longer one gains.
   */
  private static final int ITERATIONS_IN_ALL = 480_000;

  /** For each search, the rank of its length. */
  private static final int[] RANKS = {0, 1, 0, 2, 1, 2};

  private final Territory territory;
  private final List<Call> calls = new ArrayList<>();
  private final List<GapTable> tables = new ArrayList<>();
  private final int[] idealGaps;
  private final double visitCost;
  private final RoutingProblem problem;

  private record Candidate(GapPatterns patterns, SteadyHours hours, double dailyValue) {}

  private CalendarPlanner(Territory territory, List<MachineOptions> machines) {
    this.territory = territory;
    Travel travel = new Travel(territory);
    visitCost = roughVisitCost(territory, travel);
    for (MachineOptions machine : machines) {
      GapTable table = new GapTable(machine, territory.isWeekly() ? 7 : 1);
      Call call =
          Call.of(new Refill(machine.machine(), List.of()), territory)
              .withLoad(table.ideal(visitCost).load());
      if (Stops.mayBeServed(call, territory, travel)) {
        calls.add(call);
        tables.add(table);
      }
    }
    idealGaps = tables.stream().mapToInt(table -> table.ideal(visitCost).days()).toArray();
    // Leaving a machine out must cost more than sending it a van of its own on every day.
    double neglect = Long.SIZE * Stops.dearestVisit(territory, travel, calls);
    problem = Stops.problem(territory, travel, calls, call -> neglect);
  }

  public static VisitCalendar plan(
      Territory territory, List<MachineOptions> machines, Runnable checkpoint) {
    Map<String, List<Opening>> openings = new LinkedHashMap<>();
    machines.forEach(machine -> openings.put(machine.machine(), new ArrayList<>()));
    CalendarPlanner planner = new CalendarPlanner(territory, machines);
    if (planner.calls.isEmpty() || territory.vehicles().isEmpty()) {
      return new VisitCalendar(List.of(), openings);
    }
    List<Integer> lengths = Lengths.ranked(territory, planner::estimate);
    int pairs = ITERATIONS_IN_ALL / ITERATIONS_A_MACHINE / planner.calls.size() / 2;
    Candidate best =
        IntStream.range(0, Math.max(2, Math.min(RANKS.length, 2 * pairs)))
            .parallel()
            .mapToObj(i -> planner.search(lengths.get(RANKS[i] % lengths.size()), i, checkpoint))
            .max(Comparator.comparingDouble(Candidate::dailyValue))
            .orElseThrow();
    return new Openings(territory, planner.problem, planner.calls, best.patterns(), best.hours())
        .calendar(openings);
  }

  private Candidate search(int days, long seed, Runnable checkpoint) {
    GapPatterns patterns = new GapPatterns(tables, territory.timeline(), days, idealGaps);
    Effort effort = Effort.iterations((long) ITERATIONS_A_MACHINE * calls.size());

    Periodic found =
        PeriodicSearch.solve(problem, patterns, effort.watchedBy(spent -> checkpoint.run()), seed);
    SteadyHours hours = new SteadyHours(problem, patterns, found, territory);

    hours.improve(seed);
    double neglect =
        IntStream.rangeClosed(1, calls.size())
            .filter(stop -> hours.pattern(stop) == 0)
            .mapToDouble(stop -> problem.values()[stop])
            .sum();
    return new Candidate(patterns, hours, hours.value() / days - neglect);
  }

  private Lengths.Estimate estimate(int days) {
    GapPatterns patterns = new GapPatterns(tables, territory.timeline(), days, idealGaps);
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
    return new Lengths.Estimate(margin / days, visitCost * visits / days);
  }

  /** A van's day, shared among the stops that fit into it when a third of the machines are due. */
  private static double roughVisitCost(Territory territory, Travel travel) {
    int machines = territory.markets().size();
    List<Leg> out =
        IntStream.rangeClosed(1, machines)
            .mapToObj(place -> travel.leg(Travel.DEPOT, place))
            .filter(leg -> Double.isFinite(leg.km()))
            .sorted(Comparator.comparingDouble(Leg::km))
            .toList();
    Leg typical = out.isEmpty() ? new Leg(0, 0) : out.get(out.size() / 2);
    double hop = Math.min(1, 2 / Math.sqrt(machines / 3.0));
    double service =
        territory.markets().stream()
            .mapToDouble(market -> market.machine().serviceMinutes())
            .average()
            .orElse(0);
    Window hours = territory.workingHours();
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
