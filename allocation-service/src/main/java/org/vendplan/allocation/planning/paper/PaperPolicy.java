package org.vendplan.allocation.planning.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
    NetworkSettings settings = territory.settings();
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return TopMarginAssortment.filled(
          market,
          pinned.get(),
          bestInterval(market, pinned.get(), settings),
          false,
          territory.timeline());
    }
    IntFunction<LagrangianBounds> boundsFor =
        interval ->
            new LagrangianBounds(
                new RefillCycleModel(
                    market, settings.costs(), settings.stockoutAllowance(), interval));
    // The bound on lost revenue grows with the interval, so the first hopeless one ends the list.
    List<LagrangianBounds> intervals =
        IntStream.rangeClosed(1, settings.maxIntervalDays())
            .mapToObj(boundsFor)
            .takeWhile(bounds -> bounds.margin() > Double.NEGATIVE_INFINITY)
            .sorted(Comparator.comparingDouble(bounds -> -bounds.margin()))
            .toList();
    int[] balanced = YangPolicy.balance(market);
    LayoutBranchAndBound search = LayoutBranchAndBound.forMostMargin(workLimit);
    for (LagrangianBounds bounds : intervals) {
      if (search.couldGain(bounds.margin())) {
        MixedIntegerProgramme.solve(bounds.cycle())
            .ifPresent(layout -> search.offer(bounds.cycle(), layout));
        search.climb(bounds.cycle(), balanced);
        search.exhaust(bounds);
      }
    }
    LayoutBranchAndBound last = search;
    if (search.best().isEmpty()) {
      LagrangianBounds daily = boundsFor.apply(1);
      last = LayoutBranchAndBound.forLeastLoss(workLimit);
      last.climb(daily.cycle(), balanced);
      last.exhaust(daily);
      warnings.accept(
          "'"
              + market.machine().name()
              + "' loses more than the stock-out allowance even with a daily visit; it gets the"
              + " layout that loses least");
    }
    LayoutBranchAndBound.LayoutAndInterval best = last.best().orElseThrow();
    return TopMarginAssortment.filled(
        market,
        best.compartments(),
        best.interval(),
        !(search.isProven() && last.isProven()),
        territory.timeline());
  }

  private static int bestInterval(
      MachineMarket market, int[] compartments, NetworkSettings settings) {
    return IntStream.rangeClosed(1, settings.maxIntervalDays())
        .mapToObj(
            interval ->
                new RefillCycleModel(
                    market, settings.costs(), settings.stockoutAllowance(), interval))
        .filter(cycle -> cycle.score(compartments).lost() <= cycle.allowance)
        .max(Comparator.comparingDouble(cycle -> cycle.score(compartments).margin()))
        .map(cycle -> cycle.interval)
        .orElse(1);
  }
}
