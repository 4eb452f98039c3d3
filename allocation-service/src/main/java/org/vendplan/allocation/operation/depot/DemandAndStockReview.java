package org.vendplan.allocation.operation.depot;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.operation.ledger.MachineTariff;
import org.vendplan.allocation.operation.ledger.RoutedVisits;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.forecast.ForecastUpdater;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/** Reads a depot's journals to estimate its demand and to find its machines' stock. */
public final class DemandAndStockReview {
  private final JournalLookup journals;
  private final DepotClock clock;

  private final RoutedVisits routed;

  /** For demand, which does not depend on the routes. */
  public DemandAndStockReview(JournalLookup journals, DepotClock clock) {
    this(journals, clock, List.of());
  }

  public DemandAndStockReview(
      JournalLookup journals, DepotClock clock, List<DayRouteCosts> issued) {
    routed = RoutedVisits.of(issued, clock.firstOpenDay());
    this.journals = journals;
    this.clock = clock;
  }

  /** The stated network with the demand that the journals show. The state is null before a plan. */
  public Network estimateDemand(Network stated, @Nullable DepotPlanState state) {
    var seen = new DemandObservations();
    var timeline = new PlanTimeline(stated.settings().rhythm());
    Set<String> listed = stated.products().stream().map(Product::name).collect(toSet());
    for (Machine machine : stated.machines()) {
      List<ReportedFact> facts = new ArrayList<>(facts(stated, machine.name(), clock.now()));
      facts.removeIf(fact -> !listed.contains(fact.product()));
      facts.forEach(seen::add);
      if (state != null && state.machines().containsKey(machine.name())) {
        MachineLayoutsAndPins setup = state.setupOf(machine.name());
        LocalDateTime opened = timeline.date(setup.start().day()).atStartOfDay();
        facts.removeIf(fact -> fact.time().isBefore(opened));
        notCarriedSince(machine, setup.layouts().installed().keySet(), facts)
            .forEach((name, time) -> seen.add(new StockReading(time, machine.name(), name, 0)));
      }
    }
    return ForecastUpdater.update(stated, seen, clock.now());
  }

  /** Each planned machine as a day begins, by what was reported up to then. */
  public List<KnownMachineState> standings(DepotPlanState state, int day) {
    DepotTerritory territory = state.territory();
    Map<String, MachinePlan> plans = state.plans();
    double horizon = Math.max(clock.minute(), PlanTimeline.startOf(day));
    List<KnownMachineState> known = new ArrayList<>();
    for (MachineMarket market : territory.markets()) {
      String name = market.machine().name();
      MachinePlan plan = plans.get(name);
      if (plan != null) {
        var history = history(state, territory, name, territory.timeline().localTime(horizon));
        Set<String> carried = state.setupOf(name).layouts().installed().keySet();
        KnownMachineState standing =
            history.knownState(market.machine(), (int) plan.intervalDays(), carried, horizon);
        known.add(
            market.machine().termsOrNone().cashBox() == null
                ? standing
                : standing.withCash(cashInBox(territory, standing, history)));
      }
    }
    return known;
  }

  public MachineHistory history(
      DepotPlanState state, DepotTerritory territory, String machine, LocalDateTime until) {
    return new MachineHistory(
        territory,
        machine,
        state.setupOf(machine).start(),
        facts(state.estimate(), machine, until),
        routed);
  }

  /** What it has taken since its last visit or collection. */
  private double cashInBox(
      DepotTerritory territory, KnownMachineState known, MachineHistory history) {
    PlanTimeline timeline = territory.timeline();
    double emptied =
        journals.since(known.machine(), timeline.date(known.lastVisit())).collections().stream()
            .mapToDouble(collection -> timeline.minuteOf(collection.time()))
            .reduce(history.lastVisitMinute(), Math::max);
    Map<String, Product> listed = territory.network().productsByName();
    var tariff =
        new MachineTariff(
            territory.settings().costs(),
            territory.market(known.machine()).machine().termsOrNone(),
            name -> Optional.ofNullable(listed.get(name)));
    return history.cashTaken(emptied, timeline.minuteOf(known.seen()), tariff);
  }

  private List<ReportedFact> facts(Network network, String machine, LocalDateTime until) {
    LocalDate from = clock.now().toLocalDate().minusDays(RecordValidator.HISTORY_DAYS);
    return journals.facts(network, machine, from, until, warning -> {});
  }

  /**
   * A product without a compartment sells nothing, which says nothing of its demand. So it counts
   * as empty from its last sale on, or else from the machine's first report, unless it was counted.
   */
  private static Map<String, LocalDateTime> notCarriedSince(
      Machine machine, Set<String> carried, List<ReportedFact> facts) {
    List<ReportedFact> inOrder = facts.stream().sorted(comparing(ReportedFact::time)).toList();
    Map<String, LocalDateTime> since = new TreeMap<>();
    for (String product : machine.demand().keySet()) {
      if (!inOrder.isEmpty() && !carried.contains(product)) {
        since.put(product, inOrder.get(0).time());
      }
    }
    for (ReportedFact fact : inOrder) {
      if (fact instanceof Sale || (fact instanceof AuditedSales audited && audited.units() > 0)) {
        // The estimator keeps sales by the hour, or by the day if they have no time.
        boolean dateOnly = fact.time().toLocalTime().equals(LocalTime.MIDNIGHT);
        ChronoUnit slot = dateOnly ? ChronoUnit.DAYS : ChronoUnit.HOURS;
        since.replace(fact.product(), fact.time().truncatedTo(slot).plus(1, slot));
      } else if (!(fact instanceof AuditedSales)) {
        since.remove(fact.product());
      }
    }
    return since;
  }
}
