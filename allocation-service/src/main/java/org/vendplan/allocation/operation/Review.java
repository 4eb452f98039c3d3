package org.vendplan.allocation.operation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.allocation.books.History;
import org.vendplan.allocation.journal.Intake;
import org.vendplan.domain.demand.Observations;
import org.vendplan.domain.demand.Reestimate;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Standing;

/** Reads a depot's journals for its demand and its machines' stock. */
public final class Review {
  /**
   * A new report can change the days back to the count before it, which is taken to be within this.
   */
  public static final int REACH_DAYS = 60;

  private final Journals journals;
  private final DepotClock clock;

  public Review(Journals journals, DepotClock clock) {
    this.journals = journals;
    this.clock = clock;
  }

  /** The stated network with the demand that the journals show. */
  public Network estimate(Network stated) {
    Observations seen = new Observations();
    Set<String> products =
        stated.products().stream().map(Product::name).collect(Collectors.toSet());
    for (Machine machine : stated.machines()) {
      journals.facts(stated, machine.name(), historyStart(), clock.now(), note -> {}).stream()
          .filter(fact -> products.contains(fact.product()))
          .forEach(seen::add);
    }
    return Reestimate.of(stated, seen, clock.now());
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
