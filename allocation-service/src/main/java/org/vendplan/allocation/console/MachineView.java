package org.vendplan.allocation.console;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationQueryService.MachineDetails;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.allocation.operation.depot.StockCurve;
import org.vendplan.allocation.planning.LayoutProposer;
import org.vendplan.allocation.planning.profit.ProfitByInterval;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.runtime.console.DisplayFormats;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.runtime.console.LineChart.DataSeries;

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
    MachineLayoutsAndPins setup,
    @Nullable MachinePlan plan,
    StockCurve stock,
    String product) {
  /** A grid of more compartments could not be read. */
  private static final int MOST_COMPARTMENTS_DRAWN = 300;

  /** A product's row in the table. {@code pin} is the value of its field. */
  public record ProductRow(
      String product, double demand, int compartments, int fillTo, String pin) {}

  /** A working day that can be pinned as a visit day. */
  public record WeekdayCheckbox(DayOfWeek day, String name, boolean pinned) {}

  /** The daily gains of coming a day sooner or later are null where that is not possible. */
  public record IntervalExplanation(
      double visitCost, LineChart chart, @Nullable Double sooner, @Nullable Double later) {}

  static MachineView of(
      OperationStatus status, String name, MachineDetails details, String product) {
    MachineTableRow row =
        MachineTableRow.of(List.of(details.overview())).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    DepotTerritory territory = details.territory();
    return new MachineView(
        status,
        territory,
        territory.market(name),
        row,
        details.setup(),
        details.plan(),
        details.stock(),
        product);
  }

  public String currency() {
    return territory.settings().currency();
  }

  /** Today's layout, and the proposed one if there is one. */
  public List<PlanogramGrid> planograms() {
    if (market.machine().compartments() > MOST_COMPARTMENTS_DRAWN) {
      return List.of();
    }
    LayoutProposal proposal = setup.layouts().proposal();
    SlotLayout slots = setup.layouts().installedSlots();
    if (slots != null) {
      Map<String, Product> listed = territory.network().productsByName();
      return Stream.concat(
              Stream.of(slots),
              Stream.ofNullable(proposal).flatMap(open -> Stream.ofNullable(open.slots())))
          .map(layout -> PlanogramGrid.ofSlots(market.machine(), listed, slots, layout))
          .toList();
    }
    var today = PlanogramGrid.of(market.machine().compartments(), setup.layouts().installed());
    return proposal == null ? List.of(today) : List.of(today, today.changedTo(proposal.layout()));
  }

  /** Each product's CSS class. */
  public Map<String, String> colours() {
    Map<String, String> colours = new HashMap<>(Map.of("", ""));
    for (Product listed : territory.network().products()) {
      colours.put(listed.name(), "c" + (colours.size() - 1) % 8);
    }
    return colours;
  }

  /** The products that it has, or will get, come first. */
  public List<ProductRow> productRows() {
    Map<String, Integer> levels = plan == null ? Map.of() : plan.fillLevels();
    List<ProductRow> rows = new ArrayList<>();
    for (String name : market.products()) {
      double demand = market.machine().demand().getOrDefault(name, 0.0);
      int compartments = setup.layouts().installed().getOrDefault(name, 0);
      String pin = Objects.toString(setup.pinsOrNone().pinnedProducts().get(name), "");
      rows.add(new ProductRow(name, demand, compartments, levels.getOrDefault(name, 0), pin));
    }
    rows.sort(
        comparing((ProductRow each) -> each.compartments + each.fillTo == 0)
            .thenComparing(each -> -each.demand));
    return rows;
  }

  public List<String> otherProducts() {
    return territory.network().products().stream()
        .map(Product::name)
        .filter(name -> !market.products().contains(name))
        .toList();
  }

  public List<WeekdayCheckbox> weekdays() {
    List<DayOfWeek> pinned = requireNonNullElse(setup.pinsOrNone().days(), List.of());
    List<WeekdayCheckbox> boxes = new ArrayList<>();
    for (DayOfWeek day : new TreeSet<>(territory.settings().rhythm().workingDays())) {
      String name = day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
      boxes.add(new WeekdayCheckbox(day, name, pinned.contains(day)));
    }
    return boxes;
  }

  public LineChart stockChart() {
    List<DataSeries> series =
        List.of(
            series("Reported", "c0", stock.reported()),
            series("Expected, with planned visits", "c1 dash1", stock.expected()));
    DoubleSummaryStatistics days =
        series.stream().flatMapToDouble(line -> Arrays.stream(line.x())).summaryStatistics();
    return LineChart.of(
        "Units in stock over time",
        series,
        days.getCount() == 0 ? 1 : Math.floor(days.getMin()),
        days.getCount() == 0 ? 2 : days.getMax(),
        day -> DisplayFormats.day(territory.timeline().date(day)).substring(4),
        LineChart::compact);
  }

  /** The mean days between visits. */
  public double interval() {
    List<DayOfWeek> pinned = market.machine().pinsOrNone().days();
    return pinned != null ? 7.0 / pinned.size() : requireNonNull(plan).intervalDays();
  }

  /** It is slow to work out, so a template calls it once. */
  public IntervalExplanation explanation() {
    double visitCost = LayoutProposer.visitCost(territory, market, requireNonNull(plan));
    var profits = new ProfitByInterval(territory, market, visitCost);
    double planned = interval();
    int limit = territory.settings().maxIntervalDays();
    int last = (int) Math.max(Math.ceil(planned), Math.min(limit, 2 * planned + 3));
    int first = (int) Math.max(1, planned / 2);
    double[] days =
        IntStream.rangeClosed(first, last)
            .filter(day -> day == last || (day - first) % (1 + last / 12) == 0)
            .asDoubleStream()
            .toArray();
    double fixed = territory.settings().costs().fixedPerDay(market.machine());
    double[] profit = Arrays.stream(days).map(day -> profits.dailyProfitAt(day) - fixed).toArray();
    double atPlan = profits.dailyProfitAt(planned);
    var curve = new DataSeries("Profit a day, after visits", "c0", days, profit);
    double[] markerHeight = {0, atPlan - fixed};
    var marker =
        new DataSeries("This plan", "c1 dash2", new double[] {planned, planned}, markerHeight);
    String title = "Profit a day by the days between visits";
    return new IntervalExplanation(
        visitCost,
        LineChart.of(
            title, List.of(curve, marker), first, last, day -> day + " d", LineChart::compact),
        planned < 2 ? null : Double.valueOf(profits.dailyProfitAt(planned - 1) - atPlan),
        planned + 1 > limit ? null : Double.valueOf(profits.dailyProfitAt(planned + 1) - atPlan));
  }

  private static DataSeries series(String name, String style, List<StockCurve.Point> points) {
    double[] days =
        points.stream().mapToDouble(at -> 1 + at.minute() / DailyHours.MINUTES_PER_DAY).toArray();
    double[] units = points.stream().mapToDouble(StockCurve.Point::units).toArray();
    return new DataSeries(name, style, days, units);
  }
}
