package org.vendplan.allocation.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Slot;

/** Chooses the products that the published policies carry. */
final class Assortment {
  private Assortment() {}

  /**
   * Those of a pinned layout, else all if they fit, else one for each compartment, by margin times
   * demand.
   */
  static Market of(Market market) {
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return market.only(
          IntStream.range(0, market.size()).filter(i -> pinned.get()[i] > 0).toArray());
    }
    return market.only(
        IntStream.range(0, market.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> market.demand()[i] == 0 ? 1 : 0)
                    .thenComparingDouble(i -> -market.margin(i) * market.demand()[i]))
            .limit(market.machine().compartments())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  /** The plan that fills these compartments completely, first after one interval. */
  static MachinePlan filled(
      Market market, int[] compartments, int interval, boolean unproven, Timeline timeline) {
    List<Slot> slots =
        IntStream.range(0, market.size())
            .mapToObj(
                i ->
                    new Slot(
                        market.products().get(i),
                        compartments[i],
                        compartments[i] * market.depth()[i]))
            .toList();
    return new MachinePlan(
        market.machine().name(), slots, interval, timeline.workingDayFrom(1 + interval), unproven);
  }
}
