package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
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
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/**
 * What an operation remembers of a machine beside its journals: its start, layouts and pins.
 *
 * @param fittedDemand the demand for which its fill levels and proposal were worked out; empty
 *     until they have been
 * @param pins the planner's; a layout among them only says that the installed one is to stay
 * @param pinCost null without pins
 * @param formerDepots those that it has left
 */
public record MachineLayoutsAndPins(
    MachineOpeningState start,
    MachineLayouts layouts,
    @JsonProperty("fitted") Map<@ProductName String, Double> fittedDemand,
    @Nullable PinnedChoices pins,
    @Nullable PinCost pinCost,
    List<String> formerDepots) {
  /** A smaller shift of demand changes a fill level by a unit at most. */
  private static final double NOTICEABLE_SHIFT = 0.05;

  /** The profit a day that the pinned layout and the pinned visit days forgo. */
  public record PinCost(double layout, double days) {
    public double total() {
      return layout + days;
    }
  }

  /** It is taken as full on its first day. One whose layout is unknown gets the planned one. */
  static MachineLayoutsAndPins onFirstDay(
      int day, MachineMarket market, MachineLayouts layouts, @Nullable MachinePlan plan) {
    int firstDue = plan == null ? day : day - 1 + plan.firstDay();
    if (plan != null && layouts.installed().isEmpty()) {
      var start = new MachineOpeningState(day, plan.fillLevels(), firstDue);
      return new MachineLayoutsAndPins(
          start, layouts.installing(plan), market.machine().demand(), null, null, List.of());
    }
    int[] capacity = market.capacityOf(market.byIndex(layouts.installed()));
    var start = new MachineOpeningState(day, market.byName(capacity), firstDue);
    return new MachineLayoutsAndPins(start, layouts, Map.of(), null, null, List.of());
  }

  /** Its proposal and its pins' cost must be worked out again for a new plan. */
  MachineLayoutsAndPins underNewPlan(MachineLayouts known, @Nullable MachinePlan plan) {
    boolean planned = plan != null && known.installed().isEmpty();
    MachineLayouts latest = planned ? known.installing(requireNonNull(plan)) : known;
    return new MachineLayoutsAndPins(start, latest, Map.of(), pins, null, formerDepots);
  }

  public PinnedChoices pinsOrNone() {
    return requireNonNullElse(pins, PinnedChoices.NONE);
  }

  public MachineLayoutsAndPins leaving(String depot) {
    List<String> left = Stream.concat(formerDepots.stream(), Stream.of(depot)).distinct().toList();
    return new MachineLayoutsAndPins(start, layouts, fittedDemand, pins, pinCost, left);
  }

  public MachineLayoutsAndPins with(MachineOpeningState newStart) {
    return new MachineLayoutsAndPins(newStart, layouts, fittedDemand, pins, pinCost, formerDepots);
  }

  MachineLayoutsAndPins with(MachineLayouts newLayouts) {
    return new MachineLayoutsAndPins(start, newLayouts, fittedDemand, pins, pinCost, formerDepots);
  }

  /** A proposal is dropped unless the new pins allow it, and the old ones were not its reason. */
  public MachineLayoutsAndPins withPins(PinnedChoices newPins) {
    boolean proposalStands =
        newPins.layout() == null
            && newPins.allowsLayout(layouts.target())
            && pinsOrNone().pinnedProducts().equals(newPins.pinnedProducts());
    MachineLayouts kept = proposalStands ? layouts : layouts.proposing(null);
    PinnedChoices stored = newPins.equals(PinnedChoices.NONE) ? null : newPins;
    return new MachineLayoutsAndPins(start, kept, Map.of(), stored, null, formerDepots);
  }

  /** With the proposal and the pins' cost for this plan and the demand as it is now. */
  MachineLayoutsAndPins reviewed(
      DepotTerritory territory, Policy policy, MachineMarket market, MachinePlan plan) {
    var proposer = new LayoutProposer(territory, policy, market, plan);
    boolean layoutPinned = pinsOrNone().layout() != null;
    MachineLayouts latest = layouts;
    if (layouts.accepted().isEmpty()) {
      latest = layouts.proposing(layoutPinned ? null : proposer.propose().orElse(null));
    }
    PinCost cost = null;
    if (pins != null) {
      LayoutProposal open = latest.proposal();
      Map<String, Integer> layout = open == null ? latest.installed() : open.layout();
      double visitCost = LayoutProposer.visitCost(territory, market, plan);
      cost =
          new PinCost(
              layoutPinned || pins.products() != null ? proposer.dailyCostOfPinning(layout) : 0,
              new ProfitByInterval(territory, market, visitCost).costOfPinnedDays());
    }
    return new MachineLayoutsAndPins(
        start, latest, market.machine().demand(), pins, cost, formerDepots);
  }

  boolean isOutdatedBy(Map<String, Double> demand) {
    Map<String, Double> change = new LinkedHashMap<>(demand);
    fittedDemand.forEach((product, fitted) -> change.merge(product, -fitted, Double::sum));
    double shift = change.values().stream().mapToDouble(Math::abs).sum();
    return shift > NOTICEABLE_SHIFT * fittedDemand.values().stream().mapToDouble(Math::abs).sum();
  }
}
