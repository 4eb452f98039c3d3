package org.vendplan.allocation.planning.profit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;

/**
 * What it earns a day to give a machine's products other room than they have. As in {@link
 * CautiousLayoutSearch}, a product that gains room is taken to sell less than forecast, and one
 * that loses room more.
 */
final class RoomChangeValuation {
  private final MachineMarket market;
  private final CostRates costs;
  private final double days;
  private final SalesForecast expected;
  private final SlotChoices.Shares installed;
  private final int[] installedLevels;
  private final Map<List<Integer>, Double> gainByRoom = new HashMap<>();

  /** Values one product's room as if the other products stayed as they are. */
  interface RoughValue {
    double perDay(int product, int fullLevel, int leastLevel);
  }

  /** {@code days} is the usual gap between visits. */
  RoomChangeValuation(
      MachineMarket market, CostRates costs, double days, SlotChoices.Shares installed) {
    this.market = market;
    this.costs = costs;
    this.days = days;
    this.installed = installed;
    expected = new SalesForecast(market, costs);
    installedLevels = levelsFor(installed);
  }

  /** Over the installed layout, by the whole forecast with its substitution. */
  double dailyGain(SlotChoices.Shares shares) {
    List<Integer> room =
        IntStream.concat(IntStream.of(shares.fullLevels()), IntStream.of(shares.leastLevels()))
            .boxed()
            .toList();
    return gainByRoom.computeIfAbsent(
        room,
        first -> {
          SalesForecast cautious =
              market.machine().forecast() == null
                  ? expected
                  : new SalesForecast(
                      market.withDemandTimes(i -> adverse(i, shares.fullLevels()[i])), costs);
          return (CautiousLayoutSearch.margin(cautious, levelsFor(shares), days)
                  - CautiousLayoutSearch.margin(cautious, installedLevels, days))
              / days;
        });
  }

  /** Quick enough to rank all moves from an assignment. */
  RoughValue roughValueAround(SlotChoices.Shares shares) {
    var greedy = new GreedyFillLevels(expected, levelsFor(shares), VisitGap.even(days));
    Map<Long, Double> known = new HashMap<>();
    return (product, fullLevel, leastLevel) ->
        known.computeIfAbsent(
            ((long) product << 52) ^ ((long) fullLevel << 26) ^ leastLevel,
            first -> {
              int level = Math.max(leastLevel, greedy.highestPayingLevel(product, fullLevel));
              double gain =
                  greedy.gainOfRaising(product, 0, level)
                      - greedy.gainOfRaising(product, 0, installedLevels[product]);
              return gain * adverse(product, fullLevel) / days;
            });
  }

  /** Each product is filled as far as pays in a long gap. */
  private int[] levelsFor(SlotChoices.Shares shares) {
    var greedy =
        new GreedyFillLevels(expected, shares.fullLevels(), CautiousLayoutSearch.longGap(days));
    return market
        .indices()
        .map(
            i ->
                Math.max(
                    shares.leastLevels()[i], greedy.highestPayingLevel(i, shares.fullLevels()[i])))
        .toArray();
  }

  private double adverse(int product, int fullLevel) {
    return CautiousLayoutSearch.adverse(
        market, product, Integer.signum(installed.fullLevels()[product] - fullLevel));
  }
}
