package org.vendplan.demand.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.reconciliation.StockCount;

/** All that was reported of one product at one machine. */
public final class ProductObservations {
  private static final List<StockCount.Kind> KINDS = List.of(StockCount.Kind.values());
  private static final int TALLY = -1;
  private static final int WIDTH = 4;
  private static final double SECOND = 1 / 60.0;
  private static final double[] NONE = {};

  final HourlySales sales = new HourlySales();

  /** Rows of time, kind, found and left; or of a tally's end, its mark, its start and its units. */
  private double[] rows = NONE;

  private int used;

  void add(ReportedFact fact) {
    if (fact instanceof Sale sale) {
      sales.add(sale.time(), sale.units());
      return;
    }
    double time = EpochMinutes.of(fact.time());
    if (fact instanceof AuditedSales tally) {
      append(time, TALLY, EpochMinutes.of(tally.from()), tally.units());
    } else if (fact instanceof StockReading reading) {
      append(time, KINDS.indexOf(StockCount.Kind.READING), reading.stock(), reading.stock());
    } else if (fact instanceof ReportedRefill filling) {
      append(time, KINDS.indexOf(StockCount.Kind.FILLING), filling.found(), filling.left());
    } else {
      // The last sale bears the same time, and must fall before it. A bare date stands for noon.
      double after = time == EpochMinutes.midnight(time) ? EpochMinutes.DAY / 2 : SECOND;
      append(time + after, KINDS.indexOf(StockCount.Kind.SOLD_OUT), 0, 0);
    }
  }

  /** In order of time, and one for each instant. */
  List<StockCount> counts(double until) {
    List<StockCount> all = new ArrayList<>();
    for (int at = 0; at < used; at += WIDTH) {
      if (rows[at + 1] != TALLY && rows[at] <= until) {
        all.add(
            new StockCount(
                rows[at],
                KINDS.get((int) rows[at + 1]),
                (int) Math.max(0, rows[at + 2]),
                (int) Math.max(0, rows[at + 3])));
      }
    }
    all.sort(
        Comparator.comparingDouble(StockCount::time)
            .thenComparing(StockCount::kind)
            .thenComparingInt(StockCount::left)
            .thenComparingInt(StockCount::found));
    List<StockCount> distinct = new ArrayList<>();
    for (StockCount count : all) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).time() < count.time()) {
        distinct.add(count);
      }
    }
    return distinct;
  }

  /** In order of time. Of two that overlap, the one that ends first is kept. */
  List<CensoredSales> tallies(double until) {
    List<CensoredSales> all = new ArrayList<>();
    for (int at = 0; at < used; at += WIDTH) {
      if (rows[at + 1] == TALLY
          && rows[at] <= until
          && rows[at + 2] < rows[at]
          && rows[at + 3] >= 0) {
        all.add(new CensoredSales(rows[at + 2], rows[at], rows[at + 3], false));
      }
    }
    all.sort(
        Comparator.comparingDouble(CensoredSales::to)
            .thenComparingDouble(CensoredSales::from)
            .thenComparingDouble(CensoredSales::units));
    List<CensoredSales> apart = new ArrayList<>();
    for (CensoredSales tally : all) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).to() <= tally.from()) {
        apart.add(tally);
      }
    }
    return apart;
  }

  /** The end of the last fact, up to a minute; negative infinity if there is none. */
  public double lastHeard(double until) {
    int last = sales.firstFrom(until) - 1;
    double heard = last < 0 ? Double.NEGATIVE_INFINITY : Math.min(until, sales.to(last));
    for (int at = 0; at < used; at += WIDTH) {
      heard = rows[at] <= until ? Math.max(heard, rows[at]) : heard;
    }
    return heard;
  }

  /** The start of the first fact's day. */
  public double firstHeard() {
    double heard = sales.size() == 0 ? Double.POSITIVE_INFINITY : sales.from(0);
    for (int at = 0; at < used; at += WIDTH) {
      heard = Math.min(heard, rows[rows[at + 1] == TALLY ? at + 2 : at]);
    }
    return Math.floor(heard / EpochMinutes.DAY) * EpochMinutes.DAY;
  }

  private void append(double time, int kind, double first, double second) {
    if (used == rows.length) {
      rows = Arrays.copyOf(rows, used + WIDTH * (used / WIDTH / 2 + 2));
    }
    rows[used++] = time;
    rows[used++] = kind;
    rows[used++] = first;
    rows[used++] = second;
  }
}
