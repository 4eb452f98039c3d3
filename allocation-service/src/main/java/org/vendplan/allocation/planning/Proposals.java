package org.vendplan.allocation.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private Proposals() {}

  /** Takes a market whose present layout is pinned, and its plan. */
  public static Optional<Proposal> of(
      Territory territory, Policy policy, Market present, MachinePlan plan) {
    if (policy == Policy.CURRENT || present.machine().totalDemand() == 0) {
      return Optional.empty();
    }
    Daily daily = territory.settings().dailyOrDefault();
    double changeCost =
        requireNonNullElse(daily.changeCost(), MINUTES_A_COMPARTMENT * vanMinute(territory));
    double visitCost = visitCost(territory, present, plan);
    Map<String, Integer> layout;
    double gain;
    if (policy == Policy.PROFIT) {
      layout = LayoutChange.better(territory, present, visitCost, changeCost / daily.paybackDays());
      gain =
          LayoutChange.dailyValue(territory, present.withLayout(layout), visitCost)
              - LayoutChange.dailyValue(territory, present, visitCost);
    } else {
      MachinePlan free = Planner.refit(territory, policy, present.withLayout(null), plan);
      layout = free.layout();
      gain =
          dailyValue(territory, present, free, visitCost)
              - dailyValue(territory, present, plan, visitCost);
    }
    List<Move> moves = Move.between(plan.layout(), layout);
    double cost = changeCost * Move.handled(moves);
    if (moves.isEmpty() || layout.isEmpty() || gain * daily.paybackDays() <= cost) {
      return Optional.empty();
    }
    String id = Digest.of(Json.write(List.of(plan.machine(), moves)));
    return Optional.of(new Proposal(id, plan.machine(), layout, moves, gain, cost, false));
  }

  private static double visitCost(Territory territory, Market market, MachinePlan plan) {
    Outlook outlook = plan.outlook();
    return outlook != null
        ? outlook.visitCost()
        : vanMinute(territory) * (market.machine().serviceMinutes() + MINUTES_A_DRIVE);
  }

  private static double dailyValue(
      Territory territory, Market market, MachinePlan plan, double visitCost) {
    double margin =
        new Forecast(market, territory.settings().costs())
            .margin(market.units(plan.fillLevels()), Gap.even(plan.intervalDays()));
    return (margin - visitCost) / plan.intervalDays();
  }

  private static double vanMinute(Territory territory) {
    return territory.vehicles().stream()
        .mapToDouble(van -> van.costPerDay() / van.shift().length())
        .average()
        .orElse(0);
  }
}
