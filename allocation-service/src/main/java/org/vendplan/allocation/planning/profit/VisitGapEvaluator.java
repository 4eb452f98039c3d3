package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vendplan.allocation.planning.forecast.SafetyStockPacking;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/** Works out one machine's best fill levels, and their margin, for each gap between visits. */
final class VisitGapEvaluator {
  /** Gaps up to this long get their own search; longer ones take the grid's nearest levels. */
  private static final int MAX_SEARCHED_DAYS = 8;

  /** The days of demand that are added and taken away to find an option's slope and bend. */
  private static final double DEMAND_STEP = 0.2;

  private static final int[] GRID_DAYS = {
    1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 21, 24, 28, 35, 42, 49, 56
  };

  final DepotTerritory territory;
  final SalesForecast forecast;

  /** What the pinned layout holds, or else what all compartments would hold of each product. */
  private final int[] maxLevels;

  /** The best levels for gaps of even demand, by days, as long as a longer gap still earns more. */
  private final NavigableMap<Integer, FillLevelSearch> grid = new TreeMap<>();

  VisitGapEvaluator(DepotTerritory territory, MachineMarket market) {
    this.territory = territory.inUsualWeeks();
    forecast = new SalesForecast(market, territory.settings().costs());
    int[] allCompartments =
        market
            .indices()
            .map(i -> market.mayStock(i) ? market.machine().compartments() : 0)
            .toArray();
    maxLevels = market.capacityOf(market.pinnedLayout().orElse(allCompartments));
    int[] levels = new int[market.size()];
    double bestMargin = 0;
    for (int days : GRID_DAYS) {
      FillLevelSearch found = search(VisitGap.even(days), levels);
      grid.put(days, found);
      levels = found.levels();
      boolean pastThePeak = found.margin() < bestMargin && days >= MAX_SEARCHED_DAYS;
      if (pastThePeak || days >= territory.settings().maxIntervalDays()) {
        break;
      }
      bestMargin = Math.max(bestMargin, found.margin());
    }
  }

  Machine machine() {
    return forecast.market().machine();
  }

  boolean isWorthStocking() {
    return grid.values().stream().anyMatch(found -> found.margin() > 0);
  }

  FillLevelSearch bestFor(VisitGap gap) {
    return search(gap, nearestGridLevels(gap));
  }

  /** The days of the even gap that earns most a day, at this cost of a visit. */
  int bestInterval(double visitCost) {
    Comparator<Map.Entry<Integer, FillLevelSearch>> byDailyProfit =
        comparingDouble(gap -> (gap.getValue().margin() - visitCost) / gap.getKey());
    int best = Collections.max(grid.entrySet(), byDailyProfit).getKey();
    return Math.min(territory.settings().maxIntervalDays(), best);
  }

  /** Every gap that routing may choose, from each weekday where weekdays differ. */
  MachineGapOptions options() {
    PlanTimeline timeline = territory.timeline();
    int maxDays = Math.min(territory.settings().maxIntervalDays(), grid.lastKey());
    maxDays = (int) Math.min(maxDays, forecast.market().daysToFillCashBox());
    var options = new ArrayList<VisitGapOption>();
    for (int day = 1; day <= (territory.dependsOnWeekday() ? 7 : 1); day++) {
      if (machine().pinsOrNone().days() == null) {
        // Days off may force a gap beyond the limit.
        int last = Math.max(day + maxDays, timeline.firstWorkingDayFrom(day + 1));
        for (int next = day + 1; timeline.isWorkingDay(day) && next <= last; next++) {
          if (timeline.isWorkingDay(next)) {
            options.add(option(day, next));
          }
        }
      } else if (territory.firstVisitDayFrom(machine(), day) == day) {
        options.add(option(day, territory.firstVisitDayFrom(machine(), day + 1)));
      }
    }
    return new MachineGapOptions(machine().name(), options);
  }

  /** From the middle of one day's shifts to the middle of a later day's. */
  VisitGap gapBetween(int day, int next) {
    double from = PlanTimeline.startOf(day) + territory.workingHours().middle();
    double to = from + (next - day) * (double) DailyHours.MINUTES_PER_DAY;
    return VisitGap.between(territory.timeline(), from, to);
  }

  private VisitGapOption option(int day, int next) {
    VisitGap gap = gapBetween(day, next);
    int[] levels = next - day <= MAX_SEARCHED_DAYS ? bestFor(gap).levels() : nearestGridLevels(gap);
    return option(day, next, gap, levels);
  }

  VisitGapOption option(int day, int next, VisitGap gap, int[] levels) {
    double margin = forecast.margin(levels, gap);
    double charged = forecast.market().pricePerSoldOut() * forecast.soldOutCustomers();
    // Central differences of the margin by demand.
    double step = Math.min(DEMAND_STEP, gap.demandDays() / 2);
    double more = step > 0 ? forecast.margin(levels, gap.withMoreDemand(step)) - margin : 0;
    double less = step > 0 ? forecast.margin(levels, gap.withMoreDemand(-step)) - margin : 0;
    step = Math.max(step, 1e-9);
    double slope = rounded((more - less) / 2 / step);
    double bend = rounded(-(more + less) / 2 / step / step);
    int wanted = new SafetyStockPacking(territory, forecast).load(levels, gap);
    int load = Math.min(wanted, territory.largestVanCapacity());
    return new VisitGapOption(day - 1, next - day, rounded(margin + charged), load, slope, bend);
  }

  private FillLevelSearch search(VisitGap gap, int[] start) {
    var search = new FillLevelSearch(forecast, gap, start, maxLevels).followGreedy();
    return start.length <= FillLevelSearch.FEW_PRODUCTS ? search.polish() : search;
  }

  private int[] nearestGridLevels(VisitGap gap) {
    double demandDays = gap.demandDays();
    Comparator<Integer> byDistance = comparingDouble(days -> Math.abs(days - demandDays));
    var nearest = Collections.min(grid.entrySet(), Map.Entry.comparingByKey(byDistance));
    return nearest.getValue().levels();
  }

  private static double rounded(double money) {
    return Math.rint(money * 1e4) / 1e4;
  }
}
