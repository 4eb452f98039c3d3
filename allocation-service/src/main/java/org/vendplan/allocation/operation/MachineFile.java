package org.vendplan.allocation.operation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.books.Start;
import org.vendplan.allocation.planning.Proposals;
import org.vendplan.allocation.profit.Intervals;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Pins;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/**
 * What an operation remembers of a machine, beside its journals.
 *
 * @param fitted the demand for which its fill levels and proposal were worked out; empty if they
 *     are due
 * @param pins the planner's; their layout only says that the installed one is to stay
 * @param pinCost null without pins
 * @param formerDepots those that it has left
 */
public record MachineFile(
    Start start,
    Layouts layouts,
    Map<String, Double> fitted,
    @Nullable Pins pins,
    @Nullable PinCost pinCost,
    List<String> formerDepots) {
  /** A smaller shift of demand changes a fill level by a unit at most. */
  private static final double NOTICEABLE = 0.05;

  /** The profit a day that the pins forgo. */
  public record PinCost(double layout, double days) {
    public double total() {
      return layout + days;
    }
  }

  public Pins pinned() {
    return requireNonNullElse(pins, Pins.NONE);
  }

  public MachineFile leaving(String depot) {
    return new MachineFile(
        start,
        layouts,
        fitted,
        pins,
        pinCost,
        Stream.concat(formerDepots.stream(), Stream.of(depot)).distinct().toList());
  }

  MachineFile with(Layouts other) {
    return new MachineFile(start, other, fitted, pins, pinCost, formerDepots);
  }

  /**
   * An accepted change is given up unless the new pins allow it, and were not the reason for it.
   */
  MachineFile with(Pins other) {
    boolean stands =
        other.layout() == null
            && other.allow(layouts.target())
            && pinned().fixed().equals(other.fixed());
    return new MachineFile(
        start,
        stands ? layouts : layouts.proposing(null),
        Map.of(),
        other.equals(Pins.NONE) ? null : other,
        null,
        formerDepots);
  }

  /** With the proposal and the pins' cost for the market as it is now, and this plan. */
  MachineFile reviewed(Territory territory, Policy policy, Market market, MachinePlan plan) {
    Proposals proposals = new Proposals(territory, policy, market, plan);
    boolean locked = pinned().layout() != null;
    Layouts latest =
        layouts.accepted().isPresent()
            ? layouts
            : layouts.proposing(locked ? null : proposals.best().orElse(null));
    Proposal open = latest.proposal();
    PinCost cost =
        pins == null
            ? null
            : new PinCost(
                locked || pins.products() != null
                    ? proposals.costOf(open == null ? latest.installed() : open.layout())
                    : 0,
                new Intervals(territory, market, Proposals.visitCost(territory, market, plan))
                    .costOfPinnedDays());
    return new MachineFile(start, latest, market.machine().demand(), pins, cost, formerDepots);
  }

  boolean isOutdatedBy(Map<String, Double> demand) {
    double shift =
        Stream.concat(demand.keySet().stream(), fitted.keySet().stream())
            .distinct()
            .mapToDouble(
                product ->
                    Math.abs(demand.getOrDefault(product, 0.0) - fitted.getOrDefault(product, 0.0)))
            .sum();
    return shift > NOTICEABLE * fitted.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
