package org.vendplan.domain.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.Tally;

/** All that was reported of one product at one machine. */
final class Trace {
  private static final List<Count.Kind> KINDS = List.of(Count.Kind.values());
  private static final int TALLY = -1;
  private static final int WIDTH = 4;
  private static final double SECOND = 1 / 60.0;
  private static final double[] NONE = {};

  final Slots sales = new Slots();

  /** Rows of time, kind, found and left; or of a tally's end, its mark, its start and its units. */
  private double[] rows = NONE;

  private int used;

  void add(Fact fact) {
    if (fact instanceof Sale sale) {
      sales.add(sale.time(), sale.units());
      return;
    }
    double time = Minutes.of(fact.time());
    if (fact instanceof Tally tally) {
      append(time, TALLY, Minutes.of(tally.from()), tally.units());
    } else if (fact instanceof Reading reading) {
      append(time, KINDS.indexOf(Count.Kind.READING), reading.stock(), reading.stock());
    } else if (fact instanceof Filling filling) {
      append(time, KINDS.indexOf(Count.Kind.FILLING), filling.found(), filling.left());
    } else {
      // The last sale bears the same time, and must fall before it. A bare date stands for noon.
      double after = time == Minutes.midnight(time) ? Minutes.DAY / 2 : SECOND;
      append(time + after, KINDS.indexOf(Count.Kind.SOLD_OUT), 0, 0);
    }
  }

  /** In order of time, and one for each instant. */
  List<Count> counts(double until) {
    List<Count> all = new ArrayList<>();
    for (int at = 0; at < used; at += WIDTH) {
      if (rows[at + 1] != TALLY && rows[at] <= until) {
        all.add(
            new Count(
                rows[at],
                KINDS.get((int) rows[at + 1]),
                (int) Math.max(0, rows[at + 2]),
                (int) Math.max(0, rows[at + 3])));
      }
    }
    all.sort(
        Comparator.comparingDouble(Count::time)
            .thenComparing(Count::kind)
            .thenComparingInt(Count::left)
            .thenComparingInt(Count::found));
    List<Count> distinct = new ArrayList<>();
    for (Count count : all) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).time() < count.time()) {
        distinct.add(count);
      }
    }
    return distinct;
  }

  /** In order of time. Of two that overlap, the one that ends first is kept. */
  List<Batch> tallies(double until) {
    List<Batch> all = new ArrayList<>();
    for (int at = 0; at < used; at += WIDTH) {
      if (rows[at + 1] == TALLY
          && rows[at] <= until
          && rows[at + 2] < rows[at]
          && rows[at + 3] >= 0) {
        all.add(new Batch(rows[at + 2], rows[at], rows[at + 3], false));
      }
    }
    all.sort(
        Comparator.comparingDouble(Batch::to)
            .thenComparingDouble(Batch::from)
            .thenComparingDouble(Batch::units));
    List<Batch> apart = new ArrayList<>();
    for (Batch tally : all) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).to() <= tally.from()) {
        apart.add(tally);
      }
    }
    return apart;
  }

  /** The end of the last fact, up to a minute; negative infinity if there is none. */
  double lastHeard(double until) {
    int last = sales.firstFrom(until) - 1;
    double heard = last < 0 ? Double.NEGATIVE_INFINITY : Math.min(until, sales.to(last));
    for (int at = 0; at < used; at += WIDTH) {
      heard = rows[at] <= until ? Math.max(heard, rows[at]) : heard;
    }
    return heard;
  }

  /** The start of the first fact's day. */
  double firstHeard() {
    double heard = sales.size() == 0 ? Double.POSITIVE_INFINITY : sales.from(0);
    for (int at = 0; at < used; at += WIDTH) {
      heard = Math.min(heard, rows[rows[at + 1] == TALLY ? at + 2 : at]);
    }
    return Math.floor(heard / Minutes.DAY) * Minutes.DAY;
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
