package org.vendplan.demand.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.demand.reconciliation.StockCount;

/** Lays a machine's facts out as a {@link SalesPanel}. */
public final class SalesPanelBuilder {
  /** A product that is left empty for longer is not sold out but taken out. */
  private static final int LONGEST_STOCKOUT_DAYS = 28;

  private final EstimationWindow period;
  private final OutageDetector service;
  private final List<ProductEvidence> reports = new ArrayList<>();
  private final SalesPanel panel;

  private record ProductEvidence(
      HourlySales sales,
      boolean heard,
      boolean visited,
      StockoutDetector stockouts,
      ProductAbsenceDetector absences,
      List<CensoredSales> batches) {}

  private SalesPanelBuilder(
      String machine,
      List<String> products,
      Map<String, ProductObservations> traces,
      EstimationWindow period) {
    this.period = period;
    service = new OutageDetector(traces.values(), period);
    for (String product : products) {
      ProductObservations trace = traces.getOrDefault(product, new ProductObservations());
      List<StockCount> counts = trace.counts(period.end());
      reports.add(
          new ProductEvidence(
              trace.sales,
              Double.isFinite(trace.lastHeard(period.end())),
              counts.stream().anyMatch(count -> count.kind() == StockCount.Kind.FILLING),
              new StockoutDetector(trace.sales, counts, service, period),
              new ProductAbsenceDetector(trace.sales, counts, service),
              Batches.of(trace.tallies(period.end()), counts, service, period)));
    }
    panel = new SalesPanel(machine, products, cuts());
  }

  public static SalesPanel of(
      String machine,
      List<String> products,
      Map<String, ProductObservations> traces,
      EstimationWindow period) {
    return new SalesPanelBuilder(machine, products, traces, period).fill();
  }

  private double[] cuts() {
    DoubleStream.Builder cuts = DoubleStream.builder().add(period.end()).add(service.end());
    for (double day = period.start(); day < period.end(); day += EpochMinutes.DAY) {
      cuts.add(day);
    }
    for (ProductEvidence product : reports) {
      product.stockouts().spans.forEach(span -> cuts.add(span.from()).add(span.to()));
      product.absences().spans.forEach(span -> cuts.add(span.from()).add(span.to()));
      product.batches().forEach(batch -> cuts.add(batch.from()).add(batch.to()));
    }
    double[] all =
        cuts.build().filter(cut -> cut >= period.start() && cut <= period.end()).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(k -> k == 0 || all[k - 1] < all[k])
        .mapToDouble(k -> all[k])
        .toArray();
  }

  private SalesPanel fill() {
    boolean visited = reports.stream().anyMatch(ProductEvidence::visited);
    boolean[] covered = new boolean[panel.segments()];
    for (int g = 0; g < covered.length; g++) {
      covered[g] = service.covers(panel.cuts[g]);
    }
    for (int j = 0; j < reports.size(); j++) {
      ProductEvidence product = reports.get(j);
      panel.careers[j] = product.absences().career;
      panel.withdrawn[j] =
          period.complete()
              && (panel.careers[j].state() == ProductWithdrawalModel.State.WITHDRAWN
                  || product.stockouts().daysOutAt(period.end()) > LONGEST_STOCKOUT_DAYS);
      if (product.heard()) {
        watch(j, product, covered);
        addSales(j, product);
        for (CensoredSales batch : product.batches()) {
          add(
              j,
              panel.segmentFrom(batch.from()),
              panel.segmentFrom(batch.to()),
              batch.units(),
              batch.ranOut());
        }
      } else if (visited) {
        // No driver has seen it here, so its customers have been choosing among the others.
        Arrays.fill(panel.outOf(j), 1);
      }
    }
    panel.cells.trim();
    return panel;
  }

  private void watch(int j, ProductEvidence product, boolean[] covered) {
    for (int g = 0; g < covered.length; g++) {
      panel.watch(j, g, g + 1, covered[g]);
    }
    product.absences().spans.forEach(span -> watch(j, span.from(), span.to(), false));
    product.batches().forEach(batch -> watch(j, batch.from(), batch.to(), true));
    product.stockouts().unclear.forEach(span -> watch(j, span.from(), span.to(), false));
    for (TimeSpan span : product.stockouts().spans) {
      int from = panel.segmentFrom(span.from());
      int to = panel.segmentFrom(span.to());
      if (span.chance() == 1) {
        panel.watch(j, from, to, false);
      }
      if (from < to && !panel.withdrawn[j]) {
        Arrays.fill(panel.outOf(j), from, to, (float) span.chance());
      }
    }
  }

  private void watch(int j, double from, double to, boolean value) {
    panel.watch(j, panel.segmentFrom(from), panel.segmentFrom(to), value);
  }

  private void addSales(int j, ProductEvidence product) {
    HourlySales sales = product.sales();
    double[] timed = new double[panel.segments()];
    int from = 0;
    for (int k = sales.firstFrom(period.start()), stop = sales.firstFrom(period.end());
        k < stop;
        k++) {
      double start = sales.from(k);
      double end = sales.to(k);
      while (panel.cuts[from + 1] <= start) {
        from++;
      }
      int to = from + 1;
      while (to < timed.length && panel.cuts[to] < end) {
        to++;
      }
      if (sales.hour(k) < 0) {
        add(j, from, to, sales.units(k), product.stockouts().lastDays.contains(sales.day(k)));
        continue;
      }
      double open = 0;
      for (int g = from; g < to; g++) {
        open += open(j, g, start, end);
      }
      for (int g = from; g < to && open > 0; g++) {
        timed[g] += sales.units(k) * open(j, g, start, end) / open;
      }
      panel.unitsByHour[sales.hour(k)] += open > 0 ? sales.units(k) : 0;
    }
    for (int g = 0; g < timed.length; g++) {
      if (timed[g] != 0) {
        panel.cells.add(j, g, g + 1, timed[g], false);
      }
    }
  }

  /** For how many minutes of an hour a segment had the product on offer. */
  private double open(int j, int g, double start, double end) {
    return panel.isWatched(j, g)
        ? Math.min(end, panel.cuts[g + 1]) - Math.max(start, panel.cuts[g])
        : 0;
  }

  private void add(int j, int from, int to, double units, boolean ranOut) {
    for (int g = from; g < to; g++) {
      if (panel.isWatched(j, g)) {
        panel.cells.add(j, from, to, units, ranOut && units >= 1);
        if (ranOut) {
          panel.outOf(j);
        }
        return;
      }
    }
  }
}
