package org.vendplan.allocation.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.current.CurrentPolicy;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.profit.LayoutImprover;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;

/** Proposes the policy's layout for a machine, where the gain beats the cost of changing. */
public final class LayoutProposer {
  private static final double MINUTES_A_COMPARTMENT = 3;

  /** Stands for the drive, where a plan does not know what a visit costs. */
  private static final double MINUTES_A_DRIVE = 15;

  private final DepotTerritory territory;
  private final Policy policy;
  private final MachineMarket present;
  private final MachinePlan plan;
  private final OperationSettings daily;
  private final double changeCost;
  private final double visitCost;

  /** Takes a market whose present layout is pinned, and its plan. */
  public LayoutProposer(
      DepotTerritory territory, Policy policy, MachineMarket present, MachinePlan plan) {
    this.territory = territory;
    this.policy = policy;
    this.present = present;
    this.plan = plan;
    daily = territory.settings().operationSettings();
    changeCost =
        requireNonNullElse(daily.changeCost(), MINUTES_A_COMPARTMENT * vanMinute(territory));
    visitCost = visitCost(territory, present, plan);
  }

  public static double visitCost(DepotTerritory territory, MachineMarket market, MachinePlan plan) {
    ProfitOutlook outlook = plan.outlook();
    return outlook != null
        ? outlook.visitCost()
        : vanMinute(territory) * (market.machine().serviceMinutes() + MINUTES_A_DRIVE);
  }

  /**
   * A layout that goes against a pinned product changes whatever that costs, and needs no consent.
   */
  public Optional<LayoutProposal> propose() {
    boolean forced = !present.machine().pinsOrNone().allowsLayout(plan.layout());
    if (!forced && (policy == Policy.CURRENT || present.machine().totalDemand() == 0)) {
      return Optional.empty();
    }
    Map<String, Integer> layout = around(present.machine().pinsOrNone().pinnedProducts());
    List<CompartmentChange> moves = CompartmentChange.between(plan.layout(), layout);
    if (moves.isEmpty() || layout.isEmpty()) {
      return Optional.empty();
    }
    double gain = value(present, layout) - value(present, plan.layout());
    double cost = changeCost * CompartmentChange.compartmentsHandled(moves);
    return !forced && gain * daily.paybackDays() <= cost
        ? Optional.empty()
        : Optional.of(
            new LayoutProposal(
                ContentDigest.of(Json.write(List.of(plan.machine(), moves))),
                plan.machine(),
                layout,
                moves,
                gain,
                cost,
                forced));
  }

  /** What the policy's own choice would earn a day beyond this layout. */
  public double dailyCostOfPinning(Map<String, Integer> pinned) {
    MachineMarket free = present.withoutPins();
    return Math.max(0, value(free, around(Map.of())) - value(present, pinned));
  }

  /** Plans the other products as if they had the other compartments to themselves. */
  private Map<String, Integer> around(Map<String, Integer> fixed) {
    MachineMarket rest = present.remainingAfter(fixed);
    Map<String, Integer> layout = new LinkedHashMap<>();
    if (rest.machine().compartments() > 0 && Arrays.stream(rest.demand()).sum() > 0) {
      MachineMarket kept = rest.withPinnedLayout(trimmed(rest));
      layout.putAll(
          switch (policy) {
            case PROFIT ->
                LayoutImprover.better(territory, kept, visitCost, changeCost / daily.paybackDays());
            case CURRENT ->
                fixed.isEmpty() ? CurrentPolicy.plan(rest, territory).layout() : trimmed(rest);
            case PAPER, YANG -> DepotPlanner.refit(territory, policy, rest, plan).layout();
          });
    }
    layout.putAll(fixed);
    return present.byName(present.byIndex(layout));
  }

  /**
   * The present compartments, less those that earn least where a pin needs their room. A product's
   * last goes last.
   */
  private Map<String, Integer> trimmed(MachineMarket rest) {
    int[] layout = rest.byIndex(plan.layout());
    while (Arrays.stream(layout).sum() > rest.machine().compartments()) {
      layout[
          IntStream.range(0, layout.length)
              .filter(i -> layout[i] > 0)
              .boxed()
              .min(
                  Comparator.comparing((Integer i) -> layout[i] == 1)
                      .thenComparingDouble(i -> rest.demand()[i] * rest.margin(i) / layout[i]))
              .orElseThrow()]--;
    }
    return rest.byName(layout);
  }

  private double value(MachineMarket market, Map<String, Integer> layout) {
    if (policy == Policy.PROFIT) {
      return LayoutImprover.dailyValue(territory, market.withPinnedLayout(layout), visitCost);
    }
    MachinePlan fitted =
        DepotPlanner.refit(territory, policy, market.withPinnedLayout(layout), plan);
    double margin =
        new SalesForecast(market, territory.settings().costs())
            .margin(market.byIndex(fitted.fillLevels()), VisitGap.even(fitted.intervalDays()));
    return (margin - visitCost) / fitted.intervalDays();
  }

  private static double vanMinute(DepotTerritory territory) {
    return territory.vehicles().stream()
        .mapToDouble(van -> van.costPerDay() / van.shift().length())
        .average()
        .orElse(0);
  }
}
