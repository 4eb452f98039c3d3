package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.journal.JournalSource;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.ledger.Logs;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.demand.estimation.NetworkDemandUpdater;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/** Reads a depot's journals for its demand and its machines' stock. */
public final class DemandAndStockReview {

  private final JournalSource journals;
  private final DepotClock clock;

  public DemandAndStockReview(JournalSource journals, DepotClock clock) {
    this.journals = journals;
    this.clock = clock;
  }

  /**
   * The stated network with the demand that the journals show. The state is null before the first
   * plan.
   */
  public Network estimateDemand(Network stated, @Nullable DepotState state) {
    DemandObservations seen = new DemandObservations();
    Set<String> products =
        stated.products().stream().map(Product::name).collect(Collectors.toSet());
    for (Machine machine : stated.machines()) {
      List<ReportedFact> facts =
          journals.facts(stated, machine.name(), historyStart(), clock.now(), note -> {}).stream()
              .filter(fact -> products.contains(fact.product()))
              .toList();
      boolean partial = Logs.lackSales(facts);
      facts.stream().filter(fact -> !(partial && fact instanceof Sale)).forEach(seen::add);
      if (state != null && state.machines().containsKey(machine.name())) {
        absences(
                machine,
                state.setupOf(machine.name()),
                facts,
                new PlanTimeline(stated.settings().rhythm()))
            .forEach(seen::add);
      }
    }
    return NetworkDemandUpdater.update(stated, seen, clock.now());
  }

  /**
   * A product without a compartment sells nothing, which says nothing of its demand. It is out from
   * its last sale on, unless a count says otherwise.
   */
  private static List<StockReading> absences(
      Machine machine, MachineSetup file, List<ReportedFact> facts, PlanTimeline timeline) {
    LocalDateTime start = timeline.date(file.start().day()).atStartOfDay();
    List<ReportedFact> since =
        facts.stream()
            .filter(fact -> !fact.time().isBefore(start))
            .sorted(Comparator.comparing(ReportedFact::time))
            .toList();
    Map<String, LocalDateTime> absent = new TreeMap<>();
    since.stream()
        .findFirst()
        .ifPresent(
            first ->
                machine.demand().keySet().forEach(product -> absent.put(product, first.time())));
    absent.keySet().removeAll(file.layouts().installed().keySet());
    for (ReportedFact fact : since) {
      if (fact instanceof Sale || (fact instanceof AuditedSales tally && tally.units() > 0)) {
        // Sales are kept by the hour, or by the day if they have no time.
        LocalDateTime after =
            fact.time().toLocalTime().equals(LocalTime.MIDNIGHT)
                ? fact.time().plusDays(1)
                : fact.time().truncatedTo(ChronoUnit.HOURS).plusHours(1);
        absent.replace(fact.product(), after);
      } else if (!(fact instanceof AuditedSales)) {
        absent.remove(fact.product());
      }
    }
    return absent.entrySet().stream()
        .map(own -> new StockReading(own.getValue(), machine.name(), own.getKey(), 0))
        .toList();
  }

  /** Each machine as a day begins, by what was reported up to then. */
  public List<KnownMachineState> standings(DepotState state, int day) {
    DepotTerritory territory = state.territory();
    Map<String, MachinePlan> plans = state.plans();
    double horizon = Math.max(clock.minute(), PlanTimeline.startOf(day));
    return territory.markets().stream()
        .filter(market -> plans.containsKey(market.machine().name()))
        .map(
            market -> {
              String name = market.machine().name();
              MachineSetup file = state.setupOf(name);
              return history(state, territory, name, territory.timeline().localTime(horizon))
                  .standing(
                      market,
                      (int) requireNonNull(plans.get(name)).intervalDays(),
                      file.layouts().installed().keySet(),
                      horizon);
            })
        .toList();
  }

  public MachineHistory history(
      DepotState state, DepotTerritory territory, String machine, LocalDateTime until) {
    return new MachineHistory(
        territory,
        state.setupOf(machine).start(),
        journals.facts(state.estimate(), machine, historyStart(), until, note -> {}));
  }

  private LocalDate historyStart() {
    return clock.now().toLocalDate().minusDays(RecordValidator.HISTORY_DAYS);
  }
}
