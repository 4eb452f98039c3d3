package org.vendplan.domain.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.SlotLayout;

/**
 * A machine's layout, and how often it is refilled.
 *
 * @param slots one for each product that the machine carries
 * @param intervalDays between visits; the mean, where gaps differ
 * @param firstDay the day of the plan, from 1, on which it is first due
 * @param unproven whether a search for the policy's optimum stopped at its work limit
 * @param itinerary its days in the calendar; null without one
 * @param curve where each morning chooses its visits; with neither, it is due after each interval
 * @param slotLayout where each product goes; null for a machine without slots
 */
public record MachinePlan(
    @MachineName String machine,
    List<ProductAllocation> slots,
    double intervalDays,
    int firstDay,
    boolean unproven,
    @Nullable MachineCalendar itinerary,
    @Nullable ProfitOutlook outlook,
    @Nullable RefillMarginCurve curve,
    @Nullable SlotLayout slotLayout) {
  public MachinePlan(
      String machine, List<ProductAllocation> slots, double days, int firstDay, boolean unproven) {
    this(machine, slots, days, firstDay, unproven, null, null);
  }

  public MachinePlan(
      String machine,
      List<ProductAllocation> slots,
      double days,
      int firstDay,
      boolean unproven,
      @Nullable MachineCalendar itinerary,
      @Nullable ProfitOutlook outlook) {
    this(machine, slots, days, firstDay, unproven, itinerary, outlook, null, null);
  }

  public MachinePlan withOutlook(ProfitOutlook other) {
    return new MachinePlan(
        machine, slots, intervalDays, firstDay, unproven, itinerary, other, curve, slotLayout);
  }

  /** With the layout of the machine's slots, if it has any, for which the plan was made. */
  public MachinePlan inSlotsOf(Machine planned) {
    return planned.hasSlots()
        ? new MachinePlan(
            machine,
            slots,
            intervalDays,
            firstDay,
            unproven,
            itinerary,
            outlook,
            curve,
            planned.slotLayout())
        : this;
  }

  /** Empty unless the plan is held to max_empty. */
  public Optional<ServiceOutlook> serviceOutlook() {
    return Optional.ofNullable(outlook).map(ProfitOutlook::service);
  }

  /**
   * The market as the plan was made for it: with its slots' products, and any price on sold-out
   * customers.
   */
  public MachineMarket appliedTo(MachineMarket stated) {
    MachineMarket market = slotLayout == null ? stated : stated.withSlotLayout(slotLayout);
    return serviceOutlook()
        .map(service -> market.withSoldOutPrice(service.soldOutPrice(), layout().keySet()))
        .orElse(market);
  }

  /** Units by product, in the plan's order. */
  public Map<String, Integer> fillLevels() {
    var levels = new LinkedHashMap<String, Integer>();
    slots.forEach(allocation -> levels.put(allocation.product(), allocation.fillTo()));
    return levels;
  }

  /** Compartments by product, in the plan's order. */
  public Map<String, Integer> layout() {
    var layout = new LinkedHashMap<String, Integer>();
    slots.forEach(allocation -> layout.put(allocation.product(), allocation.compartments()));
    return layout;
  }
}
