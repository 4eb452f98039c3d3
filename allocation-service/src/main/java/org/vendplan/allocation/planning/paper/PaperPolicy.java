package org.vendplan.allocation.planning.paper;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.allocation.planning.yang.FillToCapacity;
import org.vendplan.allocation.planning.yang.TopMarginAssortment;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.plan.MachinePlan;

/** Stage 1 of the paper: the interval and layout that earn most in one cycle. */
public final class PaperPolicy {
  private PaperPolicy() {}

  public static MachinePlan plan(
      MachineMarket market, DepotTerritory territory, Consumer<String> warnings) {
    return plan(market, territory, LayoutBranchAndBound.WORK_LIMIT, warnings);
  }

  static MachinePlan plan(
      MachineMarket whole, DepotTerritory territory, long workLimit, Consumer<String> warnings) {
    MachineMarket market = TopMarginAssortment.of(whole);
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      int interval = bestInterval(market, pinned.get(), territory.settings());
      return toPlan(market, territory, pinned.get(), interval, true);
    }
    int[] start = YangPolicy.longestLastingLayout(market);
    var search = maximiseMargin(market, territory.settings(), start, workLimit);
    boolean proven = search.isProven();
    if (search.best().isEmpty()) {
      // No interval keeps the allowance: visit daily, and lose as little as possible.
      var dailyCycle = new RefillCycleModel(market, territory.settings(), 1);
      search = LayoutBranchAndBound.forLeastLoss(workLimit);
      search.search(new LagrangianBounds(dailyCycle), start);
      warnings.accept(
          "'"
              + market.machine().name()
              + "' loses more than the stock-out allowance even with a daily visit; it gets the"
              + " layout that loses least");
    }
    var best = search.best().orElseThrow();
    return toPlan(market, territory, best.layout(), best.interval(), proven && search.isProven());
  }

  /** ojAlgo may miss the optimum without saying so; branch and bound certifies its answer. */
  private static LayoutBranchAndBound maximiseMargin(
      MachineMarket market, NetworkSettings settings, int[] start, long workLimit) {
    // The bound on lost revenue grows with the interval, so the first infeasible one ends the list.
    List<LagrangianBounds> promisingFirst =
        cycles(market, settings)
            .map(LagrangianBounds::new)
            .takeWhile(bounds -> bounds.maxMargin() > Double.NEGATIVE_INFINITY)
            .sorted(comparingDouble(bounds -> -bounds.maxMargin()))
            .toList();
    var search = LayoutBranchAndBound.forMostMargin(workLimit);
    for (LagrangianBounds bounds : promisingFirst) {
      if (search.beatsBest(bounds.maxMargin())) {
        RefillCycleModel cycle = bounds.cycle;
        MixedIntegerProgramme.solve(cycle).ifPresent(layout -> search.offer(cycle, layout));
        search.search(bounds, start);
      }
    }
    return search;
  }

  private static int bestInterval(MachineMarket market, int[] layout, NetworkSettings settings) {
    return cycles(market, settings)
        .filter(cycle -> cycle.score(layout).lostRevenue() <= cycle.allowance)
        .max(comparingDouble(cycle -> cycle.score(layout).margin()))
        .map(cycle -> cycle.interval)
        .orElse(1);
  }

  private static Stream<RefillCycleModel> cycles(MachineMarket market, NetworkSettings settings) {
    return IntStream.rangeClosed(1, settings.maxIntervalDays())
        .mapToObj(interval -> new RefillCycleModel(market, settings, interval));
  }

  private static MachinePlan toPlan(
      MachineMarket market, DepotTerritory territory, int[] layout, int interval, boolean proven) {
    int firstDay = territory.timeline().firstWorkingDayFrom(1 + interval);
    return FillToCapacity.plan(market, layout, interval, firstDay, !proven);
  }
}
