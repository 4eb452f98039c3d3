package org.vendplan.allocation.operation.day;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.MachineLayouts;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.operation.SlotsAtStop;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/**
 * Works out what a real day's stops do to the machines' slots. What a changed slot holds goes back
 * to the depot, and its new product is packed for an empty slot, so that no driver moves stock
 * between slots.
 */
public final class SlotVisitPlanner {
  private final DepotPlanState state;
  private final DepotTerritory territory;
  private final MachineStatesForRouting input;
  private final Map<String, KnownMachineState> knownByMachine;

  public SlotVisitPlanner(
      DepotPlanState state, DepotTerritory territory, MachineStatesForRouting input) {
    this.state = state;
    this.territory = territory;
    this.input = input;
    knownByMachine =
        input.machines().stream().collect(toMap(KnownMachineState::machine, known -> known));
  }

  /** By machine, for those on the routes that have slots. */
  public Map<String, SlotsAtStop> visitsOf(DailyDispatch dispatch) {
    Map<String, SlotsAtStop> visits = new TreeMap<>();
    dispatch
        .refills()
        .forEach(
            refill ->
                visitTo(refill.machine()).ifPresent(visit -> visits.put(refill.machine(), visit)));
    return visits;
  }

  /**
   * The refill without the stock that its changes take out, and with as much more packed as that
   * calls for.
   */
  public RefillOrder packedForChanges(RefillOrder refill) {
    SlotsAtStop visit = visitTo(refill.machine()).orElse(null);
    if (visit == null || visit.changes().isEmpty()) {
      return refill;
    }
    List<PickLine> picks = new ArrayList<>();
    for (PickLine pick : refill.picks()) {
      int out =
          visit.changes().stream()
              .filter(change -> pick.product().equals(change.from()))
              .mapToInt(change -> visit.expectedOut().getOrDefault(change.slot(), 0))
              .sum();
      double kept = Math.max(0, pick.stock() - out);
      double extra = Math.max(0, pick.fillTo() - kept) - Math.max(0, pick.fillTo() - pick.stock());
      int packed = (int) Math.min(pick.fillTo(), pick.packed() + Math.ceil(extra - 1e-9));
      picks.add(
          new PickLine(
              pick.product(),
              kept,
              packed,
              Math.min(pick.spare(), pick.fillTo() - packed),
              pick.fillTo()));
    }
    return refill.withPicks(picks).cutTo(territory.largestVanCapacity());
  }

  private Optional<SlotsAtStop> visitTo(String machine) {
    MachineLayouts layouts = state.setupOf(machine).layouts();
    SlotLayout target = layouts.targetSlots();
    if (target == null) {
      return Optional.empty();
    }
    List<SlotChange> changes =
        layouts
            .accepted()
            .filter(any -> !input.changedEarlier().contains(machine))
            .map(LayoutProposal::slotChangesOrNone)
            .orElse(List.of());
    return Optional.of(
        new SlotsAtStop(
            target,
            changes,
            changes.isEmpty()
                ? Map.of()
                : expectedOut(machine, requireNonNull(layouts.installedSlots()), changes)));
  }

  /** Stock is known by product, and is taken to be spread over its slots by their sizes. */
  private Map<String, Integer> expectedOut(
      String name, SlotLayout installed, List<SlotChange> changes) {
    Machine machine = territory.market(name).machine();
    // A product that the new layout drops may be missing from the market that is planned.
    MachineMarket market =
        territory
            .withMachines(List.of(machine.withPins(PinnedChoices.NONE.withSlotLayout(installed))))
            .market(name);
    KnownMachineState known = requireNonNull(knownByMachine.get(name));
    PlanTimeline timeline = territory.timelineOf(machine);
    double seen = timeline.minuteOf(known.seen());
    var forecast = new SalesForecast(market, territory.settings().costs());
    forecast.margin(
        market.byIndex(known.stock()),
        VisitGap.between(timeline, seen, Math.max(seen, PlanTimeline.startOf(input.day()))));
    int[] full = market.capacityOf(market.byIndex(installed.compartments()));
    Set<String> changed = changes.stream().map(SlotChange::slot).collect(toSet());
    Map<String, Integer> out = new LinkedHashMap<>();
    for (MachineSlot slot : machine.slotsOrNone()) {
      int product = market.products().indexOf(requireNonNullElse(installed.productIn(slot), ""));
      if (changed.contains(slot.code()) && product >= 0) {
        double share =
            (double) slot.fullLevelFor(market.listed().get(product), machine)
                / Math.max(1, full[product]);
        out.put(slot.code(), (int) Math.round(share * forecast.unitsLeft(product)));
      }
    }
    return out;
  }
}
