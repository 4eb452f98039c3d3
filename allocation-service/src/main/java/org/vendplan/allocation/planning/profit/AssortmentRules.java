package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparingDouble;

import java.util.stream.IntStream;
import org.vendplan.domain.network.MachineMarket;

/** Makes a layout of equal compartments carry the required products, and no banned one. */
public final class AssortmentRules {

  private AssortmentRules() {}

  /** Changes as few compartments as it can. Layouts are compartments by product index. */
  public static int[] imposedOn(MachineMarket market, int[] stated) {
    int[] layout = market.indices().map(i -> market.isBanned(i) ? 0 : stated[i]).toArray();
    for (int product :
        market.indices().filter(i -> market.isRequired(i) && layout[i] == 0).toArray()) {
      if (IntStream.of(layout).sum() >= market.machine().compartments()) {
        market
            .indices()
            .filter(i -> layout[i] > (market.isRequired(i) ? 1 : 0))
            .boxed()
            .min(comparingDouble(i -> marginPerCompartment(market, i, layout[i])))
            .ifPresent(weakest -> layout[weakest]--);
      }
      layout[product] = IntStream.of(layout).sum() < market.machine().compartments() ? 1 : 0;
    }
    for (int freed = IntStream.of(stated).sum() - IntStream.of(layout).sum(); freed > 0; freed--) {
      market
          .indices()
          .filter(i -> !market.isBanned(i))
          .boxed()
          .max(comparingDouble(i -> marginPerCompartment(market, i, layout[i] + 1)))
          .ifPresent(strongest -> layout[strongest]++);
    }
    return layout;
  }

  private static double marginPerCompartment(MachineMarket market, int product, int compartments) {
    return market.demand()[product] * market.margin(product) / compartments;
  }
}
