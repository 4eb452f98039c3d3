package org.vendplan.domain.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;

/**
 * A machine's layout, and how often it is refilled.
 *
 * @param intervalDays the mean, where gaps differ
 * @param unproven whether a search for the policy's optimum stopped at its work limit
 * @param itinerary null where the machine is simply due after each interval
 */
public record MachinePlan(
    String machine,
    List<ProductAllocation> slots,
    double intervalDays,
    int firstDay,
    boolean unproven,
    @Nullable MachineCalendar itinerary,
    @Nullable ProfitOutlook outlook) {
  public MachinePlan(
      String machine,
      List<ProductAllocation> slots,
      double intervalDays,
      int firstDay,
      boolean unproven) {
    this(machine, slots, intervalDays, firstDay, unproven, null, null);
  }

  /** Fill levels by product, in the order of the slots. */
  public Map<String, Integer> fillLevels() {
    Map<String, Integer> levels = new LinkedHashMap<>();
    slots.forEach(slot -> levels.put(slot.product(), slot.fillTo()));
    return levels;
  }

  /** Compartments by product, in the order of the slots. */
  public Map<String, Integer> layout() {
    Map<String, Integer> layout = new LinkedHashMap<>();
    slots.forEach(slot -> layout.put(slot.product(), slot.compartments()));
    return layout;
  }
}
