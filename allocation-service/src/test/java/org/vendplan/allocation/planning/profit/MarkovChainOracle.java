package org.vendplan.allocation.planning.profit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;

/**
 * The exact expected margin of a tiny machine, by uniformising the chain over its stock vectors.
 */
record MarkovChainOracle(MachineMarket market, CostRates costs, double days) {
  double margin(int[] levels) {
    double rate = Arrays.stream(market.demand()).sum();
    Map<List<Integer>, Double> chances = Map.of(Arrays.stream(levels).boxed().toList(), 1.0);
    double margin = 0;
    double exactly = Math.exp(-rate * days);
    double more = 1 - exactly;
    // The time with exactly n customers so far is P(N > n) ÷ rate, and the next comes with P(N >
    // n).
    for (int n = 0; more > 1e-9; n++) {
      Map<List<Integer>, Double> next = new HashMap<>();
      for (Map.Entry<List<Integer>, Double> state : chances.entrySet()) {
        for (int i = 0; i < levels.length; i++) {
          margin -=
              more
                  / rate
                  * state.getValue()
                  * state.getKey().get(i)
                  * market.price()[i]
                  * costs.holdingRatePerDay();
          margin +=
              more * serve(state.getKey(), i, state.getValue() * market.demand()[i] / rate, next);
        }
      }
      chances = next;
      exactly *= rate * days / (n + 1);
      more -= exactly;
    }
    return margin;
  }

  private double serve(
      List<Integer> stock, int wanted, double chance, Map<List<Integer>, Double> next) {
    double margin = 0;
    double stays = chance;
    for (int j = 0; j < stock.size(); j++) {
      double share =
          stock.get(wanted) > 0 ? (j == wanted ? 1 : 0) : market.substitution()[wanted][j];
      if (share > 0 && stock.get(j) > 0) {
        List<Integer> after = new ArrayList<>(stock);
        after.set(j, stock.get(j) - 1);
        next.merge(after, chance * share, Double::sum);
        margin += chance * share * (market.margin(j) - costs.operatingRate() * market.price()[j]);
        stays -= chance * share;
      }
    }
    next.merge(stock, stays, Double::sum);
    return margin;
  }
}
