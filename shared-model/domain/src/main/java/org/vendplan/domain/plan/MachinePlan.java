package org.vendplan.domain.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A machine's layout, and how often it is refilled.
 *
 * @param unproven whether a search for the policy's optimum stopped at its work limit
 */
public record MachinePlan(
    String machine, List<Slot> slots, double intervalDays, int firstDay, boolean unproven) {

  /** Fill levels by product, in the order of the slots. */
  public Map<String, Integer> fillLevels() {
    Map<String, Integer> levels = new LinkedHashMap<>();
    slots.forEach(slot -> levels.put(slot.product(), slot.fillTo()));
    return levels;
  }
}
