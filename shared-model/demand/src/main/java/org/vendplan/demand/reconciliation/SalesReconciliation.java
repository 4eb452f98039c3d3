package org.vendplan.demand.reconciliation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Works out what one machine sold, and when it was visited. A sale may show in the sales log, in
 * the audits and in the fall between two stock counts. Each of these, in that order, adds only what
 * the ones before it missed. The ledger books the result, and demand is estimated from it.
 */
public final class SalesReconciliation {
  /** A count this close to a refill may have been taken on either side of it. */
  public static final double REFILL_MINUTES = 30;

  /** The difference in stock, in units, that a miscount or a refund can explain. */
  public static final int MISCOUNT = 2;

  /** The audits' excess over the log that refunds, test vends and unequal clocks can explain. */
  private static final double TOLERATED_SHARE = 0.05;

  private static final int TOLERATED_UNITS = 10;

  private final Map<String, ReconciledProduct> products = new TreeMap<>();
  private final NavigableSet<Double> visits = new TreeSet<>();
  private final PlanTimeline timeline;
  private final boolean partialLog;
  private final RunningTotal log;
  private final RunningTotal logAndAudits;

  /** Takes the reports by product, with their minutes on the timeline. */
  public SalesReconciliation(Map<String, ProductReports> reports, PlanTimeline timeline) {
    this.timeline = timeline;
    partialLog = isLogPartial(reports.values());
    reports.forEach((name, product) -> products.put(name, fromLog(product)));
    log = machineSales();
    var audited = reports.entrySet().stream().filter(each -> each.getValue().hasAudits()).toList();
    audited.forEach(
        each -> addAudits(requireNonNull(products.get(each.getKey())), each.getValue()));
    logAndAudits = audited.isEmpty() ? log : machineSales();
    products.values().forEach(this::addFallsInStock);
    products.values().forEach(product -> addVisits(product.counts()));
  }

  public Map<String, ReconciledProduct> products() {
    return products;
  }

  /** The minutes of the visits that were reported or inferred. */
  public NavigableSet<Double> visits() {
    return visits;
  }

  /** The last minute that the log or an audit reaches; negative infinity without either. */
  public double salesReportedUntil() {
    return logAndAudits.end();
  }

  /** Whether the audits within the log's span show clearly more, as beside card sales alone. */
  public static boolean isLogPartial(Collection<ProductReports> reports) {
    if (reports.stream().noneMatch(ProductReports::hasAudits)) {
      return false;
    }
    List<SalesInterval> sales = reports.stream().flatMap(each -> each.logged().stream()).toList();
    var logSpan = sales.stream().mapToDouble(SalesInterval::from).summaryStatistics();
    List<SalesInterval> audits =
        reports.stream()
            .flatMap(product -> product.distinctAudits().stream())
            .filter(audit -> audit.from() >= logSpan.getMin() && audit.to() <= logSpan.getMax())
            .toList();
    double from = audits.stream().mapToDouble(SalesInterval::from).min().orElse(0);
    double to = audits.stream().mapToDouble(SalesInterval::to).max().orElse(0);
    double logged =
        sales.stream()
            .filter(sale -> sale.from() > from && sale.from() <= to)
            .mapToDouble(sale -> Math.max(0, sale.units()))
            .sum();
    double audited = audits.stream().mapToDouble(SalesInterval::units).sum();
    return audited > (1 + TOLERATED_SHARE) * logged + TOLERATED_UNITS;
  }

  /** The log is taken as it is. Of the counts near a refill, only the refill's own is kept. */
  private static ReconciledProduct fromLog(ProductReports reports) {
    NavigableMap<Double, StockCount> counts = new TreeMap<>();
    for (StockCount count : reports.counts()) {
      counts.merge(count.minute(), count, StockCount::orLater);
    }
    for (StockCount refill : counts.values().stream().filter(StockCount::isRefill).toList()) {
      double minute = refill.minute();
      var near = counts.subMap(minute - REFILL_MINUTES, true, minute + REFILL_MINUTES, true);
      near.values().removeIf(count -> !count.isRefill());
    }
    return new ReconciledProduct(counts, new ArrayList<>(reports.logged()), new TreeMap<>());
  }

  /**
   * An audit adds what the log missed. Beside a partial log it does so even where the log runs
   * through; their clocks differ, so what the log has in excess is set against the next audit.
   */
  private void addAudits(ReconciledProduct product, ProductReports reports) {
    var splitter = new AuditSalesSplitter(product.counts(), timeline);
    RunningTotal logged = RunningTotal.ofUnits(product.sales());
    double excess = 0;
    for (SalesInterval audit : reports.distinctAudits()) {
      boolean unlogged = !log.changesBetween(audit.from(), audit.to());
      double inLog = logged.between(audit.from(), audit.to());
      double lacking = audit.units() - inLog - (unlogged ? 0 : excess);
      double allLacking = Math.max(0, Math.min(audit.units(), Math.rint(lacking)));
      double units = partialLog ? allLacking : missedUnits(audit, log, logged);
      excess = units - lacking;
      for (SalesInterval part : splitter.split(audit, units, unlogged)) {
        product.sales().add(part);
        if (unlogged) {
          product.unlogged().put(part.from(), part);
        }
      }
    }
  }

  /**
   * The fall between two counts adds what the log and the audits missed. It measures the sales in
   * full only if there was stock to sell, and if it is unlikely to hide a refill.
   */
  private void addFallsInStock(ReconciledProduct product) {
    RunningTotal known = RunningTotal.ofUnits(product.sales());
    List<StockCount> counts = List.copyOf(product.counts().values());
    boolean mayHideRefills = risesOften(counts);
    for (int k = 1; k < counts.size(); k++) {
      StockCount earlier = counts.get(k - 1);
      double from = earlier.minute();
      double to = counts.get(k).minute();
      var fall = new SalesInterval(from, to, earlier.left() - counts.get(k).found(), null);
      if (fall.units() > 0) {
        double missed = missedUnits(fall, logAndAudits, known);
        product.sales().add(new SalesInterval(from, to, missed, null));
      }
      boolean onlySource =
          !log.changesBetween(from, to) && product.unlogged().subMap(from, to).isEmpty();
      if (onlySource && earlier.left() > 0 && fall.units() >= 0 && !mayHideRefills) {
        product.unlogged().put(from, fall);
      }
    }
  }

  /** A reading that is higher than a miscount explains shows an unreported visit, put halfway. */
  private void addVisits(NavigableMap<Double, StockCount> counts) {
    StockCount earlier = null;
    for (StockCount count : counts.values()) {
      if (count.isRefill()) {
        visits.add(count.minute());
      } else if (earlier != null && count.found() > earlier.left() + MISCOUNT) {
        visits.add((earlier.minute() + count.minute()) / 2);
      }
      earlier = count;
    }
  }

  /**
   * The units of a lesser source that the better ones lack. Where those run through the interval at
   * this machine, a difference is a refund, a miscount or a loss, and no sale.
   */
  private static double missedUnits(
      SalesInterval shown, RunningTotal machineSales, RunningTotal productSales) {
    double missed = Math.rint(shown.units() - productSales.between(shown.from(), shown.to()));
    return machineSales.runsThrough(shown.from(), shown.to()) ? 0 : Math.max(0, missed);
  }

  /** Whether over a third of the counts rose, so that refills are often not reported. */
  private static boolean risesOften(List<StockCount> counts) {
    IntPredicate rose = k -> counts.get(k).found() > counts.get(k - 1).left();
    return 3 * IntStream.range(1, counts.size()).filter(rose).count() > counts.size();
  }

  private RunningTotal machineSales() {
    List<SalesInterval> sales = new ArrayList<>();
    products.values().forEach(product -> sales.addAll(product.sales()));
    return RunningTotal.ofUnits(sales);
  }
}
