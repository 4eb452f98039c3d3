package org.vendplan.allocation.operation;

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
import org.vendplan.allocation.books.History;
import org.vendplan.allocation.books.Logs;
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
      boolean partial = Logs.lackSales(facts);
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

  /**
   * A product without a compartment sells nothing, which says nothing of its demand. It is out from
   * its last sale on, unless a count says otherwise.
   */
  private static List<Reading> absences(
      Machine machine, MachineFile file, List<Fact> facts, Timeline timeline) {
    LocalDateTime start = timeline.date(file.start().day()).atStartOfDay();
    List<Fact> since =
        facts.stream()
            .filter(fact -> !fact.time().isBefore(start))
            .sorted(Comparator.comparing(Fact::time))
            .toList();
    Map<String, LocalDateTime> absent = new TreeMap<>();
    since.stream()
        .findFirst()
        .ifPresent(
            first ->
                machine.demand().keySet().forEach(product -> absent.put(product, first.time())));
    absent.keySet().removeAll(file.layouts().installed().keySet());
    for (Fact fact : since) {
      if (fact instanceof Sale || (fact instanceof Tally tally && tally.units() > 0)) {
        // Sales are kept by the hour, or by the day if they have no time.
        LocalDateTime after =
            fact.time().toLocalTime().equals(LocalTime.MIDNIGHT)
                ? fact.time().plusDays(1)
                : fact.time().truncatedTo(ChronoUnit.HOURS).plusHours(1);
        absent.replace(fact.product(), after);
      } else if (!(fact instanceof Tally)) {
        absent.remove(fact.product());
      }
    }
    return absent.entrySet().stream()
        .map(own -> new Reading(own.getValue(), machine.name(), own.getKey(), 0))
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
