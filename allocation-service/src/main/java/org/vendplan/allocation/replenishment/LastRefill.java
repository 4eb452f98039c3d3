package org.vendplan.allocation.replenishment;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A simulated machine's last refill, and the day on which it is next due.
 *
 * @param minute when the driver filled it, since day 1 began
 * @param left the units in stock then, in the order of its plan's products
 */
public record LastRefill(int nextDue, double minute, int[] left) {
  Map<String, Integer> stock(MachinePlan plan) {
    var indices = IntStream.range(0, left.length).boxed();
    return indices.collect(toMap(i -> plan.slots().get(i).product(), i -> left[i]));
  }
}
