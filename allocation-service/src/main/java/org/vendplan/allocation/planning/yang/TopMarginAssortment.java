package org.vendplan.allocation.planning.yang;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Optional;
import org.vendplan.domain.network.MachineMarket;

/** Chooses the products that {@code yang} and {@code paper} carry. */
public final class TopMarginAssortment {
  private TopMarginAssortment() {}

  /**
   * The products of a pinned layout, else all that are not banned. Where they outnumber the
   * compartments, the required ones and those with the highest margin × demand.
   */
  public static MachineMarket of(MachineMarket market) {
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return market.restrictedTo(market.indices().filter(i -> pinned.get()[i] > 0).toArray());
    }
    Comparator<Integer> requiredFirst = comparing(i -> !market.isRequired(i));
    var bestFirst =
        requiredFirst
            .thenComparing(i -> market.demand()[i] == 0)
            .thenComparingDouble(i -> -market.margin(i) * market.demand()[i]);
    var best =
        market
            .indices()
            .filter(i -> !market.isBanned(i))
            .boxed()
            .sorted(bestFirst)
            .limit(market.machine().compartments());
    return market.restrictedTo(best.mapToInt(Integer::intValue).sorted().toArray());
  }
}
