package org.vendplan.allocation.replenishment;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A simulated machine's last refill, and the day on which it is next due.
 *
 * @param minute when the driver filled it, since day 1 began
 * @param left the units in stock then, in the order of its plan's products
 * @param startingStock stands in for {@code left} until the first visit, where the machine starts
 *     in today's layout and so may hold products that its plan lacks
 */
public record LastRefill(
    int nextDue,
    double minute,
    int[] left,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Integer> startingStock) {
  public LastRefill(int nextDue, double minute, int[] left) {
    this(nextDue, minute, left, null);
  }

  LastRefill dueOn(int day) {
    return new LastRefill(day, minute, left, startingStock);
  }

  Map<String, Integer> stock(MachinePlan plan) {
    if (startingStock != null) {
      return startingStock;
    }
    var indices = IntStream.range(0, left.length).boxed();
    return indices.collect(toMap(i -> plan.slots().get(i).product(), i -> left[i]));
  }
}
