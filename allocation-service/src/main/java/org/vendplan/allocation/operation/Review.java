package org.vendplan.allocation.operation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.books.History;
import org.vendplan.allocation.journal.Intake;
import org.vendplan.domain.demand.Observations;
import org.vendplan.domain.demand.Reestimate;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.Tally;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Standing;

/** Reads a depot's journals for its demand and its machines' stock. */
public final class Review {

  /** As many as two clocks that differ can put on the wrong side of an audit. */
  private static final int FEW_SALES = 10;

  private final Journals journals;
  private final DepotClock clock;

  public Review(Journals journals, DepotClock clock) {
    this.journals = journals;
    this.clock = clock;
  }

  /**
   * The stated network with the demand that the journals show. The state is null before the first
   * plan.
   */
  public Network estimate(Network stated, @Nullable DepotState state) {
    Observations seen = new Observations();
    Set<String> products =
        stated.products().stream().map(Product::name).collect(Collectors.toSet());
    for (Machine machine : stated.machines()) {
      List<Fact> facts =
          journals.facts(stated, machine.name(), historyStart(), clock.now(), note -> {}).stream()
              .filter(fact -> products.contains(fact.product()))
              .toList();
      boolean partial = logLacksSales(facts);
      facts.stream().filter(fact -> !(partial && fact instanceof Sale)).forEach(seen::add);
      if (state != null && state.machines().containsKey(machine.name())) {
        absences(
                machine,
                state.file(machine.name()),
                facts,
                new Timeline(stated.settings().rhythm()))
            .forEach(seen::add);
      }
    }
    return Reestimate.of(stated, seen, clock.now());
  }

  /** Whether the audits show a tenth more than the log, as they do where it has only card sales. */
  private static boolean logLacksSales(List<Fact> facts) {
    List<Tally> tallies =
        facts.stream().filter(Tally.class::isInstance).map(Tally.class::cast).toList();
    if (tallies.isEmpty()) {
      return false;
    }
    List<Sale> sales =
        facts.stream()
            .filter(Sale.class::isInstance)
            .map(Sale.class::cast)
            .sorted(Comparator.comparing(Sale::time))
            .toList();
    List<Tally> within =
        sales.isEmpty()
            ? List.of()
            : tallies.stream()
                .filter(
                    tally ->
                        !tally.from().isBefore(sales.get(0).time())
                            && !tally.time().isAfter(sales.get(sales.size() - 1).time()))
                .toList();
    LocalDateTime from =
        within.stream().map(Tally::from).min(Comparator.naturalOrder()).orElse(LocalDateTime.MAX);
    LocalDateTime to =
        within.stream().map(Tally::time).max(Comparator.naturalOrder()).orElse(LocalDateTime.MIN);
    double logged =
        sales.stream()
            .filter(sale -> sale.time().isAfter(from) && !sale.time().isAfter(to))
            .mapToDouble(Sale::units)
            .sum();
    return within.stream().mapToDouble(Tally::units).sum() > 1.1 * logged + FEW_SALES;
  }

  /** A product without a compartment sells nothing, which says nothing of its demand. */
  private static List<Reading> absences(
      Machine machine, MachineFile file, List<Fact> facts, Timeline timeline) {
    LocalDateTime start = timeline.date(file.start().day()).atStartOfDay();
    List<Fact> since = facts.stream().filter(fact -> !fact.time().isBefore(start)).toList();
    Set<String> absent = new TreeSet<>(machine.demand().keySet());
    absent.removeAll(file.layouts().installed().keySet());
    since.forEach(fact -> absent.remove(fact.product()));
    return since.stream().map(Fact::time).min(Comparator.naturalOrder()).stream()
        .flatMap(
            first -> absent.stream().map(product -> new Reading(first, machine.name(), product, 0)))
        .toList();
  }

  /** Each machine as a day begins, by what was reported up to then. */
  public List<Standing> standings(DepotState state, int day) {
    Territory territory = state.territory();
    Map<String, MachinePlan> plans = state.plans();
    double horizon = Math.max(clock.minute(), Timeline.startOf(day));
    return territory.markets().stream()
        .filter(market -> plans.containsKey(market.machine().name()))
        .map(
            market -> {
              String name = market.machine().name();
              MachineFile file = state.file(name);
              return history(state, territory, name, territory.timeline().localTime(horizon))
                  .standing(
                      market,
                      (int) requireNonNull(plans.get(name)).intervalDays(),
                      file.layouts().installed().keySet(),
                      horizon);
            })
        .toList();
  }

  public History history(
      DepotState state, Territory territory, String machine, LocalDateTime until) {
    return new History(
        territory,
        state.file(machine).start(),
        journals.facts(state.estimate(), machine, historyStart(), until, note -> {}));
  }

  private LocalDate historyStart() {
    return clock.now().toLocalDate().minusDays(Intake.HISTORY_DAYS);
  }
}
