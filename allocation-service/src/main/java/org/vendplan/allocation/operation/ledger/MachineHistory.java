package org.vendplan.allocation.operation.ledger;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;

/**
 * A real machine's sales, stock and visits. A sale may show in a log, in the audits' counters and
 * in the fall between two counts; each of these adds only what the ones before it have missed.
 */
public final class MachineHistory {
  /** A reading this close to a refill may have been taken on either side of it. */
  private static final double REFILL_MINUTES = 30;

  /** A driver may set out this much before the day begins. */
  private static final double EARLY_MINUTES = 180;

  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final MachineOpeningState start;
  private final Map<String, ProductStockHistory> shelves = new TreeMap<>();
  private final NavigableSet<Double> visits = new TreeSet<>();
  private final List<ReportedFact> facts;

  /** All products' sales from the log and the audits. */
  private final Cumulative reported = new Cumulative();

  /** Takes the facts in any order. */
  public MachineHistory(
      DepotTerritory territory, MachineOpeningState start, List<ReportedFact> facts) {
    this.territory = territory;
    this.start = start;
    this.facts = facts;
    timeline = territory.timeline();
    all(Sale.class).forEach(this::take);
    Map<String, NavigableMap<Double, Count>> counts =
        facts.stream()
            .filter(fact -> !(fact instanceof Sale || fact instanceof AuditedSales))
            .collect(
                Collectors.groupingBy(
                    ReportedFact::product,
                    Collectors.collectingAndThen(Collectors.toList(), this::counts)));
    takeTallies(counts);
    counts.forEach(this::takeCounts);
    double begun = PlanTimeline.startOf(start.day());
    double lately =
        begun - territory.settings().maxIntervalDays() * (double) DailyHours.MINUTES_PER_DAY;
    start.levels().keySet().forEach(this::shelf);
    shelves.forEach(
        (product, shelf) -> {
          if (shelf.counts.subMap(lately, true, begun, true).isEmpty()) {
            shelf.counts.put(begun, start.levels().getOrDefault(product, 0));
          }
        });
  }

  public Map<String, ProductStockHistory> shelves() {
    return shelves;
  }

  /** The planning days on which it was visited. */
  public NavigableSet<Integer> visitDays() {
    return visits.stream().map(this::dayOf).collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * The stock when the machine was last heard of, but no later than the horizon. A product that was
   * not heard of then is taken to have sold as expected.
   */
  public KnownMachineState standing(
      MachineMarket market, int interval, Set<String> carried, double horizon) {
    double salesUntil =
        reported.corners().isEmpty() ? Double.NEGATIVE_INFINITY : reported.corners().last();
    double counted =
        shelves.values().stream()
            .mapToDouble(shelf -> shelf.counts.lastKey())
            .max()
            .orElse(PlanTimeline.startOf(start.day()));
    double seen = Math.max(counted, Math.min(horizon, salesUntil));
    double visited = visits.isEmpty() ? Double.NEGATIVE_INFINITY : visits.last();
    Map<String, Integer> stock = new TreeMap<>();
    shelves.forEach(
        (product, shelf) -> {
          double unheard =
              Math.max(0, timeline.demandDays(Math.max(shelf.counts.lastKey(), salesUntil), seen));
          long units =
              Math.round(
                  shelf.stock(Math.max(seen, salesUntil))
                      - unheard * market.machine().demand().getOrDefault(product, 0.0));
          if (carried.contains(product)
              || (units > 0 && shelf.counts.lastKey() >= visited - REFILL_MINUTES)) {
            stock.put(product, (int) Math.max(0, units));
          }
        });
    Integer last = visitDays().floor(Integer.MAX_VALUE);
    boolean refilled = last != null && last >= start.day();
    int lastVisit = last != null && refilled ? last : start.day();
    boolean watched = !facts.isEmpty() && seen > visited + REFILL_MINUTES;
    return new KnownMachineState(
        market.machine().name(),
        lastVisit,
        refilled,
        refilled ? lastVisit + interval : start.firstDue(),
        timeline.localTime(seen),
        stock,
        watched,
        false);
  }

  <F extends ReportedFact> Stream<F> all(Class<F> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast);
  }

  int dayOf(double minute) {
    double early =
        Math.max(
            0,
            Math.min(
                EARLY_MINUTES, (DailyHours.MINUTES_PER_DAY - territory.workingHours().to()) / 2));
    return (int) Math.floor((minute + early) / DailyHours.MINUTES_PER_DAY) + 1;
  }

  private ProductStockHistory shelf(String product) {
    return shelves.computeIfAbsent(product, name -> new ProductStockHistory());
  }

  private void take(Sale sale) {
    double from = timeline.minuteOf(sale.time());
    double to =
        sale.time().toLocalTime().equals(LocalTime.MIDNIGHT)
            ? from + DailyHours.MINUTES_PER_DAY
            : from;
    shelf(sale.product()).sell(from, to, sale.units(), sale.amount());
    reported.add(from, to, sale.units());
  }

  /**
   * Beside a log that lacks the cash sales, an audit counts even where the log runs through. The
   * two clocks differ, so what the log has in excess is set against the product's next audit.
   */
  private void takeTallies(Map<String, NavigableMap<Double, Count>> counts) {
    Map<String, Spread> spreads = new HashMap<>();
    Map<String, Double> excess = new HashMap<>();
    List<Runnable> missed = new ArrayList<>();
    boolean partial = Logs.lackSales(facts);
    for (AuditedSales tally : Logs.all(AuditedSales.class, facts)) {
      double from = timeline.minuteOf(tally.from());
      double to = timeline.minuteOf(tally.time());
      ProductStockHistory shelf = shelf(tally.product());
      boolean logged = Math.abs(reported.between(from, to)) > 1e-6;
      double lacking =
          tally.units()
              - shelf.sold.between(from, to)
              - (logged ? excess.getOrDefault(tally.product(), 0.0) : 0);
      double units =
          partial
              ? Math.max(0, Math.min(tally.units(), Math.rint(lacking)))
              : unreported(tally.product(), from, to, tally.units());
      excess.put(tally.product(), units - lacking);
      Double amount = tally.amount();
      for (Spread.Part part :
          spreads
              .computeIfAbsent(
                  tally.product(),
                  product -> new Spread(counts.getOrDefault(product, new TreeMap<>()), timeline))
              .of(from, to, units, !logged)) {
        missed.add(
            () -> {
              shelf.sell(
                  part.from(),
                  part.to(),
                  part.units(),
                  amount == null || units == 0
                      ? null
                      : Double.valueOf(amount * part.units() / tally.units()));
              reported.add(part.from(), part.to(), part.units());
            });
      }
    }
    missed.forEach(Runnable::run);
  }

  private NavigableMap<Double, Count> counts(List<ReportedFact> own) {
    NavigableMap<Double, Count> counts = new TreeMap<>();
    own.stream()
        .map(this::count)
        .filter(Count::refill)
        .forEach(count -> counts.put(count.minute(), count));
    NavigableSet<Double> refills = new TreeSet<>(counts.keySet());
    visits.addAll(refills);
    own.stream()
        .map(this::count)
        .filter(
            count ->
                refills
                    .subSet(
                        count.minute() - REFILL_MINUTES,
                        true,
                        count.minute() + REFILL_MINUTES,
                        true)
                    .isEmpty())
        .forEach(count -> counts.put(count.minute(), count));
    return counts;
  }

  private void takeCounts(String product, NavigableMap<Double, Count> counts) {
    List<Runnable> missed = new ArrayList<>();
    counts.forEach(
        (minute, count) -> {
          shelf(product).counts.put(minute, count.after());
          Map.Entry<Double, Count> earlier = counts.lowerEntry(minute);
          int fall = earlier == null ? 0 : earlier.getValue().after() - count.before();
          if (earlier != null && fall > 0) {
            double units = unreported(product, earlier.getKey(), minute, fall);
            missed.add(() -> shelf(product).sell(earlier.getKey(), minute, units, null));
          } else if (earlier != null && fall < -2 && !count.refill()) {
            // More than a miscount or a refund explains: a driver came, and has not reported it.
            visits.add((earlier.getKey() + minute) / 2);
          }
        });
    missed.forEach(Runnable::run);
  }

  private Count count(ReportedFact fact) {
    double minute = timeline.minuteOf(fact.time());
    if (fact instanceof ReportedRefill filling) {
      return new Count(minute, filling.found(), filling.left(), true);
    }
    int stock = fact instanceof StockReading reading ? reading.stock() : 0;
    return new Count(minute, stock, stock, false);
  }

  /** Where better reports run right through the span, a difference is a miscount or a loss. */
  private double unreported(String product, double from, double to, double units) {
    boolean covered =
        reported.corners().floor(from) != null
            && reported.corners().ceiling(to) != null
            && Math.abs(reported.between(from, to)) > 1e-6;
    return covered ? 0 : Math.max(0, Math.rint(units - shelf(product).sold.between(from, to)));
  }
}
