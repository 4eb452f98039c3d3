package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.SlotLayout;

/** Chooses the products for a machine's slots, starting from what they hold. */
public final class SlotAssigner {
  /** A first guess at the days between visits. */
  private static final double USUAL_INTERVAL = 7;

  private final DepotTerritory territory;
  private final MachineMarket market;
  private final SlotChoices choices;

  public SlotAssigner(DepotTerritory territory, MachineMarket market) {
    this.territory = territory;
    this.market = RollingHorizonPolicy.overPayback(territory, market);
    choices = new SlotChoices(this.market);
  }

  /**
   * Whether each product fits its slot, and the layout keeps the locks, pins, requirements and
   * bans.
   */
  public boolean installedLayoutKeepsRules() {
    int[] installed = choices.installed();
    return Arrays.equals(installed, choices.start())
        && choices.shortfall(choices.sharesOf(installed)) == 0;
  }

  /** What a visit is likely to cost, before there is a plan. */
  public double estimatedVisitCost() {
    var visitCosts = new VisitCostEstimator(territory, market.machine());
    return visitCosts.costAt(gapFor(choices.start(), visitCosts.costAt(USUAL_INTERVAL)));
  }

  /**
   * Changes a slot only where a rule demands it, or that earns back its cost within the payback
   * days.
   */
  public SlotLayout mostProfitable(double visitCost) {
    return search(
        visitCost, territory.changeCost() / territory.settings().operationSettings().paybackDays());
  }

  /** Changes as few slots as the rules allow. */
  public SlotLayout leastChanged(double visitCost) {
    double dailyRevenue =
        market.indices().mapToDouble(i -> market.demand()[i] * market.price()[i]).sum();
    return search(visitCost, 1 + 10 * dailyRevenue);
  }

  /** A machine of which no slot's product is known is laid out freely. */
  private SlotLayout search(double visitCost, double changePrice) {
    boolean unknown = market.machine().slotLayout().products().isEmpty();
    int[] assignment = choices.start();
    // The best gap depends on the layout, so it is found again once.
    for (int round = 0; round < 2; round++) {
      var valuation =
          new RoomChangeValuation(
              market,
              territory.settings().costs(),
              gapFor(assignment, visitCost),
              choices.sharesOf(choices.installed()));
      int[] before = assignment;
      assignment =
          new SlotAssignmentSearch(choices, valuation, unknown ? 0 : changePrice).best(before);
      if (Arrays.equals(before, assignment)) {
        break;
      }
    }
    return choices.layoutOf(assignment);
  }

  private double gapFor(int[] assignment, double visitCost) {
    SlotLayout layout = choices.layoutOf(assignment);
    if (layout.products().isEmpty()) {
      return Math.min(USUAL_INTERVAL, territory.settings().maxIntervalDays());
    }
    MachineMarket laidOut = market.withSlotLayout(layout);
    return Math.max(
        1,
        RollingHorizonPolicy.curveOf(
                territory, laidOut, laidOut.byIndex(layout.compartments()), visitCost)
            .bestGap(visitCost));
  }
}
