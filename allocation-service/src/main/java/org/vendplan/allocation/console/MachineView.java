package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.MachineSetup;
import org.vendplan.allocation.operation.depot.StockCurve;
import org.vendplan.allocation.planning.LayoutProposer;
import org.vendplan.allocation.planning.profit.ProfitByInterval;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.runtime.console.DisplayFormats;
import org.vendplan.runtime.console.LineChart;

/**
 * Everything that the machine's page shows.
 *
 * @param plan null for a machine that is not worth stocking
 * @param product the one that the stock chart shows; empty for all
 */
public record MachineView(
    OperationStatus status,
    DepotTerritory territory,
    MachineMarket market,
    MachineTableRow row,
    MachineSetup file,
    @Nullable MachinePlan plan,
    StockCurve stock,
    String product) {
  /** A larger machine's front could not be read. */
  private static final int MOST_DRAWN = 300;

  /** A product's line in the table. {@code pin} is the field's value. */
  public record ProductRow(
      String product, double demand, int compartments, int fillTo, String pin) {}

  /** A weekday's box. */
  public record WeekdayCheckbox(DayOfWeek day, String name, boolean pinned) {}

  /** The reasons for an interval. The gains are null where the gap cannot be shorter, or longer. */
  public record IntervalExplanation(
      double visitCost, LineChart chart, @Nullable Double sooner, @Nullable Double later) {}

  public String currency() {
    return territory.settings().currency();
  }

  public List<PlanogramGrid> fronts() {
    if (market.machine().compartments() > MOST_DRAWN) {
      return List.of();
    }
    PlanogramGrid today =
        PlanogramGrid.of(market.machine().compartments(), file.layouts().installed());
    LayoutProposal proposal = file.layouts().proposal();
    return proposal == null ? List.of(today) : List.of(today, today.changedTo(proposal.layout()));
  }

  /** Each product's CSS class. */
  public Map<String, String> colours() {
    Map<String, String> colours = new HashMap<>(Map.of("", ""));
    territory
        .network()
        .products()
        .forEach(own -> colours.put(own.name(), "c" + (colours.size() - 1) % 8));
    return colours;
  }

  /** The products that it has, or will get, come first. */
  public List<ProductRow> lines() {
    Map<String, Integer> levels = plan == null ? Map.of() : plan.fillLevels();
    return market.products().stream()
        .map(
            name ->
                new ProductRow(
                    name,
                    market.machine().demand().getOrDefault(name, 0.0),
                    file.layouts().installed().getOrDefault(name, 0),
                    levels.getOrDefault(name, 0),
                    Objects.toString(file.pinsOrNone().pinnedProducts().get(name), "")))
        .sorted(
            Comparator.comparing((ProductRow line) -> line.compartments + line.fillTo == 0)
                .thenComparing(line -> -line.demand))
        .toList();
  }

  public List<String> otherProducts() {
    return territory.network().products().stream()
        .map(Product::name)
        .filter(name -> !market.products().contains(name))
        .toList();
  }

  public List<WeekdayCheckbox> weekdays() {
    List<DayOfWeek> pinned = requireNonNullElse(file.pinsOrNone().days(), List.of());
    return territory.settings().rhythm().workingDays().stream()
        .sorted()
        .map(
            day ->
                new WeekdayCheckbox(
                    day, day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH), pinned.contains(day)))
        .toList();
  }

  public LineChart stockChart() {
    List<LineChart.DataSeries> series =
        List.of(
            series("Reported", "c0", stock.reported()),
            series("Expected, with planned visits", "c1 dash1", stock.expected()));
    DoubleSummaryStatistics days =
        series.stream().flatMapToDouble(own -> Arrays.stream(own.x())).summaryStatistics();
    return LineChart.of(
        "Units in stock over time",
        series,
        days.getCount() == 0 ? 1 : Math.floor(days.getMin()),
        days.getCount() == 0 ? 2 : days.getMax(),
        day -> DisplayFormats.day(territory.timeline().date(day)).substring(4),
        LineChart::compact);
  }

  public double interval() {
    List<DayOfWeek> pinned = market.machine().pinsOrNone().days();
    return pinned != null ? 7.0 / pinned.size() : requireNonNull(plan).intervalDays();
  }

  /** Takes its time, so a template calls it once. */
  public IntervalExplanation why() {
    double visitCost = LayoutProposer.visitCost(territory, market, requireNonNull(plan));
    ProfitByInterval intervals = new ProfitByInterval(territory, market, visitCost);
    double own = interval();
    int limit = territory.settings().maxIntervalDays();
    int last = (int) Math.max(Math.ceil(own), Math.min(limit, 2 * own + 3));
    int first = (int) Math.max(1, own / 2);
    double[] days =
        IntStream.rangeClosed(first, last)
            .filter(day -> day == last || (day - first) % (1 + last / 12) == 0)
            .asDoubleStream()
            .toArray();
    double fixed = territory.settings().costs().fixedPerDay(market.machine());
    double[] profit =
        Arrays.stream(days).map(day -> intervals.dailyProfitAt(day) - fixed).toArray();
    double here = intervals.dailyProfitAt(own);
    LineChart chart =
        LineChart.of(
            "Profit a day by the days between visits",
            List.of(
                new LineChart.DataSeries("Profit a day, after visits", "c0", days, profit),
                new LineChart.DataSeries(
                    "This plan",
                    "c1 dash2",
                    new double[] {own, own},
                    new double[] {0, here - fixed})),
            first,
            last,
            day -> day + " d",
            LineChart::compact);
    return new IntervalExplanation(
        visitCost,
        chart,
        own < 2 ? null : Double.valueOf(intervals.dailyProfitAt(own - 1) - here),
        own + 1 > limit ? null : Double.valueOf(intervals.dailyProfitAt(own + 1) - here));
  }

  private static LineChart.DataSeries series(
      String name, String style, List<StockCurve.Point> points) {
    return new LineChart.DataSeries(
        name,
        style,
        points.stream()
            .mapToDouble(point -> 1 + point.minute() / DailyHours.MINUTES_PER_DAY)
            .toArray(),
        points.stream().mapToDouble(StockCurve.Point::units).toArray());
  }
}
