package org.vendplan.allocation.planning;

import static java.util.Comparator.comparing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.profit.AssortmentRules;
import org.vendplan.allocation.planning.profit.LayoutImprover;
import org.vendplan.allocation.planning.profit.ProfitByInterval;
import org.vendplan.allocation.planning.profit.RollingHorizonPolicy;
import org.vendplan.allocation.planning.profit.SlotAssigner;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ServiceOutlook;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;

/** Proposes the policy's layout for a real machine, where the gain pays back the change in time. */
public final class LayoutProposer {

  /** The assumed drive to a machine, where its plan does not know what a visit costs. */
  private static final double DRIVE_MINUTES = 15;

  private final DepotTerritory territory;
  private final Policy policy;
  private final MachineMarket market;
  private final MachinePlan plan;
  private final int paybackDays;
  private final double costPerCompartment;
  private final double visitCost;

  /** Takes a market whose present layout is pinned, and its plan. */
  public LayoutProposer(
      DepotTerritory territory, Policy policy, MachineMarket market, MachinePlan plan) {
    this.territory = territory;
    this.policy = policy;
    this.market = market;
    this.plan = plan;
    paybackDays = territory.settings().operationSettings().paybackDays();
    costPerCompartment = territory.changeCost();
    visitCost = visitCost(territory, market, plan);
  }

  public static double visitCost(DepotTerritory territory, MachineMarket market, MachinePlan plan) {
    return plan.outlook() != null
        ? plan.outlook().visitCost()
        : territory.vanCostPerMinute() * (market.machine().serviceMinutes() + DRIVE_MINUTES);
  }

  /** A layout that breaks a pin or another rule is changed at any cost, and needs no acceptance. */
  public Optional<LayoutProposal> propose() {
    return market.machine().hasSlots() ? proposeSlots() : proposeCompartments();
  }

  private Optional<LayoutProposal> proposeSlots() {
    var assigner = new SlotAssigner(territory, market);
    boolean forced = !assigner.installedLayoutKeepsRules();
    if (!forced && (policy != Policy.PROFIT || market.machine().totalDemand() == 0)) {
      return Optional.empty();
    }
    // What a rule forces is accepted at once, so nothing else comes with it.
    SlotLayout slots =
        forced ? assigner.leastChanged(visitCost) : assigner.mostProfitable(visitCost);
    List<SlotChange> changes =
        SlotChange.between(market.machine(), market.machine().slotLayout(), slots);
    Map<String, Integer> layout = slots.compartments();
    if (changes.isEmpty() || layout.isEmpty()) {
      return Optional.empty();
    }
    MachineMarket priced = pricedFor(layout);
    double gain =
        dailyProfit(priced.withSlotLayout(slots), layout) - dailyProfit(priced, plan.layout());
    double cost = costPerCompartment * changes.size();
    String id = ContentDigest.of(Json.write(List.of(plan.machine(), changes)));
    var proposal =
        new LayoutProposal(
            id,
            plan.machine(),
            layout,
            CompartmentChange.between(plan.layout(), layout),
            gain,
            cost,
            forced,
            slots,
            changes);
    return forced || gain * paybackDays > cost ? Optional.of(proposal) : Optional.empty();
  }

  private Optional<LayoutProposal> proposeCompartments() {
    PinnedChoices pins = market.machine().pinsOrNone();
    boolean forced =
        !pins.allowsLayout(plan.layout())
            || !market.keepsAssortmentRules(market.byIndex(plan.layout()));
    if (!forced && (policy == Policy.CURRENT || market.machine().totalDemand() == 0)) {
      return Optional.empty();
    }
    Map<String, Integer> layout = bestLayoutAround(pins.pinnedProducts());
    List<CompartmentChange> changes = CompartmentChange.between(plan.layout(), layout);
    if (changes.isEmpty() || layout.isEmpty()) {
      return Optional.empty();
    }
    MachineMarket priced = pricedFor(layout);
    double gain = dailyProfit(priced, layout) - dailyProfit(priced, plan.layout());
    double cost = costPerCompartment * CompartmentChange.compartmentsHandled(changes);
    if (!forced && gain * paybackDays <= cost) {
      return Optional.empty();
    }
    String id = ContentDigest.of(Json.write(List.of(plan.machine(), changes)));
    return Optional.of(
        new LayoutProposal(id, plan.machine(), layout, changes, gain, cost, forced, null, null));
  }

  /** What the policy's free choice would earn a day beyond this layout. */
  public double dailyCostOfPinning(Map<String, Integer> pinned) {
    if (market.machine().hasSlots()) {
      MachineMarket free = market.withoutPins().withSlotLayout(market.machine().slotLayout());
      SlotLayout best =
          SlotLayoutChooser.layoutFor(new SlotAssigner(territory, free), policy, visitCost);

      return Math.max(
          0,
          dailyProfit(free.withSlotLayout(best), best.compartments())
              - dailyProfit(market, plan.layout()));
    }
    double unpinnedProfit = dailyProfit(market.withoutPins(), bestLayoutAround(Map.of()));
    return Math.max(0, unpinnedProfit - dailyProfit(market, pinned));
  }

  /**
   * Under max_empty, layouts are compared at equal service: at the plan's price on each customer
   * who misses a product of either.
   */
  private MachineMarket pricedFor(Map<String, Integer> layout) {
    Set<String> products = new HashSet<>(layout.keySet());
    products.addAll(plan.layout().keySet());
    return plan.serviceOutlook()
        .map(ServiceOutlook::soldOutPrice)
        .filter(price -> price > 0)
        .map(price -> market.withSoldOutPrice(price, products))
        .orElse(market);
  }

  /** Plans the products that are not pinned as if they had the other compartments to themselves. */
  private Map<String, Integer> bestLayoutAround(Map<String, Integer> pinnedProducts) {
    MachineMarket rest = market.remainingAfter(pinnedProducts);
    var layout = new HashMap<>(pinnedProducts);
    if (rest.machine().compartments() > 0 && Arrays.stream(rest.demand()).sum() > 0) {
      Map<String, Integer> present = presentLayoutCutTo(rest);
      Map<String, Integer> chosen;
      if (plan.curve() != null) {
        chosen = RollingHorizonPolicy.improvedLayout(territory, rest, present, visitCost);
      } else if (policy == Policy.PROFIT) {
        double minGain = costPerCompartment / paybackDays;
        chosen =
            LayoutImprover.improve(territory, rest.withPinnedLayout(present), visitCost, minGain);
      } else if (policy == Policy.CURRENT && !pinnedProducts.isEmpty()) {
        chosen = present;
      } else {
        chosen = DepotPlanner.refit(territory, policy, rest, plan).layout();
      }
      layout.putAll(rest.byName(AssortmentRules.imposedOn(rest, rest.byIndex(chosen))));
    }
    return market.byName(market.byIndex(layout));
  }

  /** Makes room for pins: drops the compartments that earn least, and a product's only one last. */
  private Map<String, Integer> presentLayoutCutTo(MachineMarket rest) {
    int[] layout = rest.byIndex(plan.layout());
    Comparator<Integer> onlyOneLast = comparing(i -> layout[i] == 1);
    var order = onlyOneLast.thenComparingDouble(i -> rest.demand()[i] * rest.margin(i) / layout[i]);
    while (Arrays.stream(layout).sum() > rest.machine().compartments()) {
      layout[rest.indices().filter(i -> layout[i] > 0).boxed().min(order).orElseThrow()]--;
    }
    return rest.byName(layout);
  }

  /** The expected margin a day with this layout, less the visits that the policy would make. */
  private double dailyProfit(MachineMarket market, Map<String, Integer> layout) {
    if (plan.curve() != null) {
      return RollingHorizonPolicy.dailyProfit(territory, market, layout, visitCost);
    }
    MachineMarket pinned = market.machine().hasSlots() ? market : market.withPinnedLayout(layout);
    if (policy == Policy.PROFIT) {
      return new ProfitByInterval(territory, pinned, visitCost).bestDailyProfit();
    }
    MachinePlan fitted = DepotPlanner.refit(territory, policy, pinned, plan);
    var forecast = new SalesForecast(market, territory.settings().costs());
    double days = fitted.intervalDays();
    double margin = forecast.margin(market.byIndex(fitted.fillLevels()), VisitGap.even(days));
    return (margin - visitCost) / days;
  }
}
