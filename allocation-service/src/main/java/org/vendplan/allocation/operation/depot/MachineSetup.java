package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.MachineOpeningState;
import org.vendplan.allocation.planning.LayoutProposer;
import org.vendplan.allocation.planning.profit.ProfitByInterval;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.LayoutProposal;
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
public record MachineSetup(
    MachineOpeningState start,
    MachineLayouts layouts,
    Map<String, Double> fitted,
    @Nullable PinnedChoices pins,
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

  public PinnedChoices pinsOrNone() {
    return requireNonNullElse(pins, PinnedChoices.NONE);
  }

  public MachineSetup leaving(String depot) {
    return new MachineSetup(
        start,
        layouts,
        fitted,
        pins,
        pinCost,
        Stream.concat(formerDepots.stream(), Stream.of(depot)).distinct().toList());
  }

  MachineSetup with(MachineLayouts other) {
    return new MachineSetup(start, other, fitted, pins, pinCost, formerDepots);
  }

  /**
   * An accepted change is given up unless the new pins allow it, and were not the reason for it.
   */
  MachineSetup with(PinnedChoices other) {
    boolean stands =
        other.layout() == null
            && other.allowsLayout(layouts.target())
            && pinsOrNone().pinnedProducts().equals(other.pinnedProducts());
    return new MachineSetup(
        start,
        stands ? layouts : layouts.proposing(null),
        Map.of(),
        other.equals(PinnedChoices.NONE) ? null : other,
        null,
        formerDepots);
  }

  /** With the proposal and the pins' cost for the market as it is now, and this plan. */
  MachineSetup reviewed(
      DepotTerritory territory, Policy policy, MachineMarket market, MachinePlan plan) {
    LayoutProposer proposals = new LayoutProposer(territory, policy, market, plan);
    boolean locked = pinsOrNone().layout() != null;
    MachineLayouts latest =
        layouts.accepted().isPresent()
            ? layouts
            : layouts.proposing(locked ? null : proposals.propose().orElse(null));
    LayoutProposal open = latest.proposal();
    PinCost cost =
        pins == null
            ? null
            : new PinCost(
                locked || pins.products() != null
                    ? proposals.dailyCostOfPinning(
                        open == null ? latest.installed() : open.layout())
                    : 0,
                new ProfitByInterval(
                        territory, market, LayoutProposer.visitCost(territory, market, plan))
                    .costOfPinnedDays());
    return new MachineSetup(start, latest, market.machine().demand(), pins, cost, formerDepots);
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
