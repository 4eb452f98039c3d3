package org.vendplan.allocation.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.allocation.forecast.Forecast;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.allocation.profit.LayoutChange;
import org.vendplan.domain.network.Daily;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.Move;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Outlook;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Json;

/** Proposes the policy's layout for a machine, where the gain beats the cost of changing. */
public final class Proposals {
  private static final double MINUTES_A_COMPARTMENT = 3;

  /** Stands for the drive, where a plan does not know what a visit costs. */
  private static final double MINUTES_A_DRIVE = 15;

  private final Territory territory;
  private final Policy policy;
  private final Market present;
  private final MachinePlan plan;
  private final Daily daily;
  private final double changeCost;
  private final double visitCost;

  /** Takes a market whose present layout is pinned, and its plan. */
  public Proposals(Territory territory, Policy policy, Market present, MachinePlan plan) {
    this.territory = territory;
    this.policy = policy;
    this.present = present;
    this.plan = plan;
    daily = territory.settings().dailyOrDefault();
    changeCost =
        requireNonNullElse(daily.changeCost(), MINUTES_A_COMPARTMENT * vanMinute(territory));
    visitCost = visitCost(territory, present, plan);
  }

  public static double visitCost(Territory territory, Market market, MachinePlan plan) {
    Outlook outlook = plan.outlook();
    return outlook != null
        ? outlook.visitCost()
        : vanMinute(territory) * (market.machine().serviceMinutes() + MINUTES_A_DRIVE);
  }

  /**
   * A layout that goes against a pinned product changes whatever that costs, and needs no consent.
   */
  public Optional<Proposal> best() {
    boolean forced = !present.machine().pinned().allow(plan.layout());
    if (!forced && (policy == Policy.CURRENT || present.machine().totalDemand() == 0)) {
      return Optional.empty();
    }
    Map<String, Integer> layout = around(present.machine().pinned().fixed());
    List<Move> moves = Move.between(plan.layout(), layout);
    if (moves.isEmpty() || layout.isEmpty()) {
      return Optional.empty();
    }
    double gain = value(present, layout) - value(present, plan.layout());
    double cost = changeCost * Move.handled(moves);
    return !forced && gain * daily.paybackDays() <= cost
        ? Optional.empty()
        : Optional.of(
            new Proposal(
                Digest.of(Json.write(List.of(plan.machine(), moves))),
                plan.machine(),
                layout,
                moves,
                gain,
                cost,
                forced));
  }

  /** What the policy's own choice would earn a day beyond this layout. */
  public double costOf(Map<String, Integer> pinned) {
    Market free = present.withoutPins();
    return Math.max(0, value(free, around(Map.of())) - value(present, pinned));
  }

  /** Plans the other products as if they had the other compartments to themselves. */
  private Map<String, Integer> around(Map<String, Integer> fixed) {
    Market rest = present.beside(fixed);
    Map<String, Integer> layout = new LinkedHashMap<>();
    if (rest.machine().compartments() > 0 && Arrays.stream(rest.demand()).sum() > 0) {
      Market kept = rest.withLayout(trimmed(rest));
      layout.putAll(
          switch (policy) {
            case PROFIT ->
                LayoutChange.better(territory, kept, visitCost, changeCost / daily.paybackDays());
            case CURRENT ->
                fixed.isEmpty() ? CurrentPolicy.plan(rest, territory).layout() : trimmed(rest);
            case PAPER, YANG -> Planner.refit(territory, policy, rest, plan).layout();
          });
    }
    layout.putAll(fixed);
    return present.named(present.units(layout));
  }

  /**
   * The present compartments, less those that earn least where a pin needs their room. A product's
   * last goes last.
   */
  private Map<String, Integer> trimmed(Market rest) {
    int[] layout = rest.units(plan.layout());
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
    return rest.named(layout);
  }

  private double value(Market market, Map<String, Integer> layout) {
    if (policy == Policy.PROFIT) {
      return LayoutChange.dailyValue(territory, market.withLayout(layout), visitCost);
    }
    MachinePlan fitted = Planner.refit(territory, policy, market.withLayout(layout), plan);
    double margin =
        new Forecast(market, territory.settings().costs())
            .margin(market.units(fitted.fillLevels()), Gap.even(fitted.intervalDays()));
    return (margin - visitCost) / fitted.intervalDays();
  }

  private static double vanMinute(Territory territory) {
    return territory.vehicles().stream()
        .mapToDouble(van -> van.costPerDay() / van.shift().length())
        .average()
        .orElse(0);
  }
}
