package org.vendplan.allocation.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Settings;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.MachinePlan;

/** Stage 1 of the paper: the interval and layout that earn most in one cycle. */
public final class PaperPolicy {
  private PaperPolicy() {}

  public static MachinePlan plan(Market market, Territory territory, Consumer<String> warnings) {
    return plan(market, territory, LayoutSearch.WORK_LIMIT, warnings);
  }

  static MachinePlan plan(
      Market whole, Territory territory, long workLimit, Consumer<String> warnings) {
    Market market = Assortment.of(whole);
    Settings settings = territory.settings();
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return Assortment.filled(
          market,
          pinned.get(),
          bestInterval(market, pinned.get(), settings),
          false,
          territory.timeline());
    }
    IntFunction<CycleBounds> boundsFor =
        interval ->
            new CycleBounds(
                new Cycle(market, settings.costs(), settings.stockoutAllowance(), interval));
    // The bound on lost revenue grows with the interval, so the first hopeless one ends the list.
    List<CycleBounds> intervals =
        IntStream.rangeClosed(1, settings.maxIntervalDays())
            .mapToObj(boundsFor)
            .takeWhile(bounds -> bounds.margin() > Double.NEGATIVE_INFINITY)
            .sorted(Comparator.comparingDouble(bounds -> -bounds.margin()))
            .toList();
    int[] balanced = YangPolicy.balance(market);
    LayoutSearch search = LayoutSearch.forMostMargin(workLimit);
    for (CycleBounds bounds : intervals) {
      if (search.couldGain(bounds.margin())) {
        Programme.solve(bounds.cycle()).ifPresent(layout -> search.offer(bounds.cycle(), layout));
        search.climb(bounds.cycle(), balanced);
        search.exhaust(bounds);
      }
    }
    LayoutSearch last = search;
    if (search.best().isEmpty()) {
      CycleBounds daily = boundsFor.apply(1);
      last = LayoutSearch.forLeastLoss(workLimit);
      last.climb(daily.cycle(), balanced);
      last.exhaust(daily);
      warnings.accept(
          "'"
              + market.machine().name()
              + "' loses more than the stock-out allowance even with a daily visit; it gets the"
              + " layout that loses least");
    }
    LayoutSearch.Layout best = last.best().orElseThrow();
    return Assortment.filled(
        market,
        best.compartments(),
        best.interval(),
        !(search.isProven() && last.isProven()),
        territory.timeline());
  }

  private static int bestInterval(Market market, int[] compartments, Settings settings) {
    return IntStream.rangeClosed(1, settings.maxIntervalDays())
        .mapToObj(
            interval -> new Cycle(market, settings.costs(), settings.stockoutAllowance(), interval))
        .filter(cycle -> cycle.score(compartments).lost() <= cycle.allowance)
        .max(Comparator.comparingDouble(cycle -> cycle.score(compartments).margin()))
        .map(cycle -> cycle.interval)
        .orElse(1);
  }
}
