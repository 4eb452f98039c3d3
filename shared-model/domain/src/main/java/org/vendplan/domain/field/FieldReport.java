package org.vendplan.domain.field;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Facts as a program sends them. Any list may be left out. A time is ISO, either local to the
 * machine's depot or with an offset, or a date alone.
 */
public record FieldReport(
    @Nullable List<SaleLine> sales,
    @Nullable List<StockLine> stock,
    @Nullable List<VisitLine> visits) {
  /** The quantity is 1 unless it is given. The id tells apart sales of the same second. */
  public record SaleLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Double quantity,
      @Nullable Double amount,
      @Nullable String id) {}

  /** A count of one product. */
  public record StockLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Integer stock) {}

  /** One product at one visit. */
  public record VisitLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Integer found,
      @Nullable Integer filled,
      @Nullable Integer removed) {}
}
