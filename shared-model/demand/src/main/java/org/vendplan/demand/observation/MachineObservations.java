package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.reconciliation.ProductReports;
import org.vendplan.demand.reconciliation.SalesInterval;
import org.vendplan.demand.reconciliation.SalesReconciliation;
import org.vendplan.demand.reconciliation.StockCount;

/**
 * All that was reported of one machine, by product. The sales log is kept apart from the audits and
 * counts, packed by the hour, because it can have millions of rows.
 */
record MachineObservations(Map<String, HourlySales> log, Map<String, ProductReports> stockReports) {
  private static final double SECOND = 1 / 60.0;
  private static final ProductReports NONE = new ProductReports(List.of(), List.of(), List.of());

  MachineObservations() {
    this(new HashMap<>(), new HashMap<>());
  }

  void add(String product, ReportedFact fact) {
    if (fact instanceof Sale sale) {
      log.computeIfAbsent(product, name -> new HourlySales()).add(sale);
      return;
    }
    ProductReports reports = stockReports.computeIfAbsent(product, name -> ProductReports.empty());
    if (fact instanceof ReportedStockout) {
      // The last sale bears the same time, and must fall before it. A bare date stands for noon.
      double minute = EpochMinutes.of(fact.time());
      minute += minute == EpochMinutes.midnight(minute) ? DAY / 2 : SECOND;
      reports.counts().add(new StockCount(minute, StockCount.Kind.SOLD_OUT, 0, 0));
    } else {
      reports.add(fact, EpochMinutes::of);
    }
  }

  /** In the order of their names. */
  Stream<String> products() {
    return Stream.concat(log.keySet().stream(), stockReports.keySet().stream()).distinct().sorted();
  }

  HourlySales salesOf(String product) {
    return log.getOrDefault(product, new HourlySales());
  }

  /** A log of card sales alone would understate demand, which then comes from the audits. */
  MachineObservations withoutPartialLog(double until) {
    boolean audited = stockReports.values().stream().anyMatch(ProductReports::hasAudits);
    return audited && SalesReconciliation.isLogPartial(reportsUntil(until).values())
        ? new MachineObservations(Map.of(), stockReports)
        : this;
  }

  /** What is to be reconciled, by product; nothing where the log is the only source. */
  Map<String, ProductReports> reportsUntil(double until) {
    Map<String, ProductReports> all = new HashMap<>();
    for (String product : stockReports.isEmpty() ? List.<String>of() : products().toList()) {
      ProductReports reports = stockReports.getOrDefault(product, NONE);
      var audited = reports.audited().stream().filter(audit -> audit.to() <= until).toList();
      var counts = reports.counts().stream().filter(count -> count.minute() <= until).toList();
      var logged = salesOf(product).intervalsBefore(until);
      all.put(product, new ProductReports(logged, audited, counts));
    }
    return all;
  }

  /** The end of a product's last fact up to a minute; negative infinity if there is none. */
  double lastReport(String product, double until) {
    HourlySales sales = salesOf(product);
    int last = sales.firstFrom(until) - 1;
    double lastSale = last < 0 ? Double.NEGATIVE_INFINITY : Math.min(until, sales.to(last));
    return stockReportMinutes(product, SalesInterval::to)
        .filter(minute -> minute <= until)
        .reduce(lastSale, Math::max);
  }

  /** The start of the day of the machine's first fact; infinity if there is none. */
  double firstMidnight() {
    double first = Double.POSITIVE_INFINITY;
    for (String product : products().toList()) {
      HourlySales sales = salesOf(product);
      first = sales.size() == 0 ? first : Math.min(first, sales.from(0));
      first = stockReportMinutes(product, SalesInterval::from).reduce(first, Math::min);
    }
    return Math.floor(first / DAY) * DAY;
  }

  private DoubleStream stockReportMinutes(String product, ToDoubleFunction<SalesInterval> edge) {
    ProductReports reports = stockReports.getOrDefault(product, NONE);
    DoubleStream counts = reports.counts().stream().mapToDouble(StockCount::minute);
    return DoubleStream.concat(reports.audited().stream().mapToDouble(edge), counts);
  }
}
