package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.demand.reconciliation.ReconciledProduct;
import org.vendplan.demand.reconciliation.RunningTotal;
import org.vendplan.demand.reconciliation.SalesReconciliation;
import org.vendplan.demand.reconciliation.StockCount;
import org.vendplan.domain.network.PlanTimeline;

/** Reconciles a machine's observations, and lays them out as a {@link SalesPanel}. */
final class SalesPanelBuilder {
  /** A product that is left empty for longer has been withdrawn. */
  private static final int MAX_STOCKOUT_DAYS = 28;

  private final EstimationWindow window;
  private final OutageDetector log;
  private final List<ProductEvidence> products = new ArrayList<>();
  private final SalesPanel panel;

  private record ProductEvidence(
      HourlySales sales,
      boolean reported,
      boolean refilled,
      StockoutDetector stockouts,
      ProductAbsenceDetector absences,
      List<UnloggedSalesPeriod> unlogged) {}

  SalesPanelBuilder(
      String machine,
      MachineObservations seen,
      List<String> names,
      EstimationWindow window,
      PlanTimeline timeline) {
    this.window = window;
    log = new OutageDetector(seen.log().values(), window);
    var reconciliation = new SalesReconciliation(seen.reportsUntil(window.end()), timeline);
    for (String name : names) {
      ReconciledProduct product = reconciliation.products().get(name);
      List<StockCount> counts =
          product == null ? List.of() : List.copyOf(product.counts().values());
      HourlySales sales = seen.salesOf(name);
      products.add(
          new ProductEvidence(
              sales,
              Double.isFinite(seen.lastReport(name, window.end())),
              counts.stream().anyMatch(StockCount::isRefill),
              new StockoutDetector(sales, counts, log, window.end()),
              new ProductAbsenceDetector(sales, counts, log),
              product == null ? List.of() : UnloggedSalesPeriod.outsideLog(product, log, window)));
    }
    panel = new SalesPanel(machine, names, segmentBoundaries());
  }

  SalesPanel build() {
    boolean[] logged = new boolean[panel.segments()];
    for (int segment = 0; segment < logged.length; segment++) {
      logged[segment] = log.covers(panel.boundaries[segment]);
    }
    boolean visited = products.stream().anyMatch(ProductEvidence::refilled);
    for (int j = 0; j < products.size(); j++) {
      ProductEvidence product = products.get(j);
      panel.sellingRecords[j] = product.absences.sellingRecord;
      boolean fellSilent = panel.sellingRecords[j].ending() == SellingRecord.Ending.WITHDRAWN;
      boolean leftEmpty = product.stockouts.daysOutAt(window.end()) > MAX_STOCKOUT_DAYS;
      panel.withdrawn[j] = window.complete() && (fellSilent || leftEmpty);
      if (product.reported) {
        markAvailability(j, product, logged);
        addLoggedSales(j, product);
        for (UnloggedSalesPeriod sales : product.unlogged) {
          int from = panel.segmentFrom(sales.from());
          addCell(j, from, panel.segmentFrom(sales.to()), sales.units(), sales.ranOut());
        }
      } else if (visited) {
        // No driver has seen it here, so its customers have been choosing among the others.
        Arrays.fill(panel.markSoldOut(j), 1);
      }
    }
    panel.cells.resize(panel.cells.size);
    return panel;
  }

  private double[] segmentBoundaries() {
    DoubleStream.Builder minutes = DoubleStream.builder().add(window.end()).add(log.end());
    for (double midnight = window.start(); midnight < window.end(); midnight += DAY) {
      minutes.add(midnight);
    }
    for (ProductEvidence product : products) {
      product.stockouts.spans.forEach(span -> minutes.add(span.from()).add(span.to()));
      product.absences.spans.forEach(span -> minutes.add(span.from()).add(span.to()));
      product.unlogged.forEach(sales -> minutes.add(sales.from()).add(sales.to()));
    }
    return RunningTotal.sortedDistinct(
        minutes.build().filter(at -> at >= window.start() && at <= window.end()).toArray());
  }

  /** Each step overrides the ones before it. */
  private void markAvailability(int j, ProductEvidence product, boolean[] logged) {
    for (int segment = 0; segment < panel.segments(); segment++) {
      panel.setObserved(j, segment, logged[segment]);
    }
    product.absences.spans.forEach(span -> setObserved(j, span.from(), span.to(), false));
    product.unlogged.forEach(sales -> setObserved(j, sales.from(), sales.to(), true));
    product.stockouts.ambiguous.forEach(span -> setObserved(j, span.from(), span.to(), false));
    for (UnavailableSpan span : product.stockouts.spans) {
      if (span.chance() == 1) {
        setObserved(j, span.from(), span.to(), false);
      }
      int from = panel.segmentFrom(span.from());
      int to = panel.segmentFrom(span.to());
      if (from < to && !panel.withdrawn[j]) {
        Arrays.fill(panel.markSoldOut(j), from, to, (float) span.chance());
      }
    }
  }

  private void setObserved(int j, double from, double to, boolean value) {
    for (int segment = panel.segmentFrom(from), end = panel.segmentFrom(to);
        segment < end;
        segment++) {
      panel.setObserved(j, segment, value);
    }
  }

  /** A day's total is one cell. An hour's is shared among its segments by their time on offer. */
  private void addLoggedSales(int j, ProductEvidence product) {
    HourlySales sales = product.sales;
    double[] unitsBySegment = new double[panel.segments()];
    int from = 0;
    int stop = sales.firstFrom(window.end());
    for (int slot = sales.firstFrom(window.start()); slot < stop; slot++) {
      double start = sales.from(slot);
      double end = sales.to(slot);
      double units = sales.units(slot);
      while (panel.boundaries[from + 1] <= start) {
        from++;
      }
      int to = from + 1;
      while (to < panel.segments() && panel.boundaries[to] < end) {
        to++;
      }
      if (sales.hour(slot) < 0) {
        addCell(j, from, to, units, product.stockouts.runOutDays.contains(sales.day(slot)));
        continue;
      }
      double onOffer = 0;
      for (int segment = from; segment < to; segment++) {
        onOffer += minutesOnOffer(j, segment, start, end);
      }
      for (int segment = from; segment < to && onOffer > 0; segment++) {
        unitsBySegment[segment] += units * minutesOnOffer(j, segment, start, end) / onOffer;
      }
      panel.unitsByHour[sales.hour(slot)] += onOffer > 0 ? units : 0;
    }
    for (int segment = 0; segment < panel.segments(); segment++) {
      if (unitsBySegment[segment] != 0) {
        panel.cells.add(j, segment, segment + 1, unitsBySegment[segment], false);
      }
    }
  }

  private double minutesOnOffer(int j, int segment, double start, double end) {
    return panel.isObserved(j, segment)
        ? Math.min(end, panel.boundaries[segment + 1]) - Math.max(start, panel.boundaries[segment])
        : 0;
  }

  /** Sales in segments of which none is observed are left out. */
  private void addCell(int j, int from, int to, double units, boolean ranOut) {
    if (IntStream.range(from, to).anyMatch(segment -> panel.isObserved(j, segment))) {
      panel.cells.add(j, from, to, units, ranOut && units >= 1);
      if (ranOut) {
        panel.markSoldOut(j);
      }
    }
  }
}
