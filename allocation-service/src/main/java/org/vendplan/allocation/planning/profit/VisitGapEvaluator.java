package org.vendplan.allocation.planning.profit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

/** Works out what one machine would earn for each gap between visits. */
final class VisitGapEvaluator {

  /**
   * Gaps up to this get a search of their own; longer ones borrow the nearest layout of the grid.
   */
  private static final int SEARCHED = 8;

  /** The days of demand by which a gap is stretched, to find its slope and bend. */
  private static final double STRETCH = 0.2;

  private static final int[] GRID = {
    1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 21, 24, 28, 35, 42, 49, 56
  };

  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final SalesForecast forecast;

  /** The best levels for gaps of even demand, as long as a longer gap still earns more. */
  private final NavigableMap<Double, FillLevelSearch> grid = new TreeMap<>();

  VisitGapEvaluator(DepotTerritory territory, MachineMarket market) {
    this.territory = territory;
    timeline = territory.timeline();
    forecast = new SalesForecast(market, territory.settings().costs());
    int[] levels = new int[market.size()];
    double best = 0;
    for (int days : GRID) {
      FillLevelSearch found = search(VisitGap.even(days), levels);
      grid.put((double) days, found);
      levels = found.levels();
      if (days >= territory.settings().maxIntervalDays()
          || (found.margin() < best && days >= SEARCHED)) {
        break;
      }
      best = Math.max(best, found.margin());
    }
  }

  SalesForecast forecast() {
    return forecast;
  }

  boolean isWorthStocking() {
    return grid.values().stream().anyMatch(found -> found.margin() > 0);
  }

  /** The best levels for any gap. */
  FillLevelSearch bestFor(VisitGap gap) {
    return search(gap, nearest(gap));
  }

  /** The even gap that earns most a day at this cost of a visit. */
  int bestInterval(double visitCost) {
    int longest = territory.settings().maxIntervalDays();
    return Math.min(
        longest,
        grid.entrySet().stream()
            .max(
                Comparator.comparingDouble(
                    gap -> (gap.getValue().margin() - visitCost) / gap.getKey()))
            .orElseThrow()
            .getKey()
            .intValue());
  }

  /** The margin a day at that gap, less the visits. */
  double bestDaily(double visitCost) {
    int interval = bestInterval(visitCost);
    return (bestFor(VisitGap.even(interval)).polish().withPinnedProducts().margin() - visitCost)
        / interval;
  }

  MachineGapOptions options() {
    List<VisitGapOption> gaps = new ArrayList<>();
    int longest = (int) Math.min(territory.settings().maxIntervalDays(), grid.lastKey());
    Machine machine = forecast.market().machine();
    for (int day = 1; day <= (territory.dependsOnWeekday() ? 7 : 1); day++) {
      if (machine.pinsOrNone().days() != null) {
        if (territory.firstVisitDayFrom(machine, day) == day) {
          gaps.add(option(day, territory.firstVisitDayFrom(machine, day + 1)));
        }
        continue;
      }
      // Days off may force a gap beyond the limit.
      int last = Math.max(day + longest, timeline.firstWorkingDayFrom(day + 1));
      for (int next = day + 1; timeline.isWorkingDay(day) && next <= last; next++) {
        if (timeline.isWorkingDay(next)) {
          gaps.add(option(day, next));
        }
      }
    }
    return new MachineGapOptions(machine.name(), gaps);
  }

  private VisitGapOption option(int day, int next) {
    double from = PlanTimeline.startOf(day) + territory.workingHours().middle();
    double to = from + (next - day) * (double) DailyHours.MINUTES_PER_DAY;
    VisitGap gap = VisitGap.between(timeline, from, to);
    int[] levels = next - day <= SEARCHED ? bestFor(gap).levels() : nearest(gap);
    double margin = forecast.margin(levels, gap);
    double stretch = Math.min(STRETCH, gap.demandDays() / 2);
    double more = stretch > 0 ? forecast.margin(levels, gap.withMoreDemand(stretch)) - margin : 0;
    double less = stretch > 0 ? forecast.margin(levels, gap.withMoreDemand(-stretch)) - margin : 0;
    stretch = Math.max(stretch, 1e-9);
    int load = new SafetyStockPacking(territory, forecast).load(levels, gap);
    return new VisitGapOption(
        day - 1,
        next - day,
        rounded(margin),
        Math.min(load, territory.largestVanCapacity()),
        rounded((more - less) / 2 / stretch),
        rounded(-(more + less) / 2 / stretch / stretch));
  }

  private FillLevelSearch search(VisitGap gap, int[] start) {
    FillLevelSearch search = new FillLevelSearch(forecast, gap, start).approach();
    return start.length <= FillLevelSearch.FEW_PRODUCTS ? search.polish() : search;
  }

  private int[] nearest(VisitGap gap) {
    return grid.entrySet().stream()
        .min(Comparator.comparingDouble(even -> Math.abs(even.getKey() - gap.demandDays())))
        .orElseThrow()
        .getValue()
        .levels();
  }

  private static double rounded(double money) {
    return Math.rint(money * 1e4) / 1e4;
  }
}
