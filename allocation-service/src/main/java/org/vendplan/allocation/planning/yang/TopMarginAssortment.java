package org.vendplan.allocation.planning.yang;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Optional;
import org.vendplan.domain.network.MachineMarket;

/** Chooses the products that {@code yang} and {@code paper} carry. */
public final class TopMarginAssortment {
  private TopMarginAssortment() {}

  /**
   * The products of a pinned layout, else all of them. Where they outnumber the compartments, those
   * with the highest margin × demand.
   */
  public static MachineMarket of(MachineMarket market) {
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return market.restrictedTo(market.indices().filter(i -> pinned.get()[i] > 0).toArray());
    }
    Comparator<Integer> unwantedLast = comparing(i -> market.demand()[i] == 0);
    var bestFirst = unwantedLast.thenComparingDouble(i -> -market.margin(i) * market.demand()[i]);
    var best = market.indices().boxed().sorted(bestFirst).limit(market.machine().compartments());
    return market.restrictedTo(best.mapToInt(Integer::intValue).sorted().toArray());
  }
}
