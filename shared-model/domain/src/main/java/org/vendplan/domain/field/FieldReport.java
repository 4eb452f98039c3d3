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
    @Nullable List<VisitLine> visits,
    @Nullable List<CashLine> cash,
    @Nullable List<LeftoverLine> leftovers) {

  public FieldReport(
      @Nullable List<SaleLine> sales,
      @Nullable List<StockLine> stock,
      @Nullable List<VisitLine> visits) {
    this(sales, stock, visits, null, null);
  }

  /**
   * The quantity is 1 unless it is given. The id tells apart sales of the same second, and {@code
   * inCash} is left out where the means of payment is not known.
   */
  public record SaleLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Double quantity,
      @Nullable Double amount,
      @Nullable String id,
      @Nullable Boolean inCash) {
    public SaleLine(
        @Nullable String time,
        @Nullable String machine,
        @Nullable String product,
        @Nullable Double quantity,
        @Nullable Double amount,
        @Nullable String id) {
      this(time, machine, product, quantity, amount, id, null);
    }
  }

  /** A count of one product. */
  public record StockLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Integer stock) {}

  /** One product at one visit, in one slot or in all that it has. */
  public record VisitLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Integer found,
      @Nullable Integer filled,
      @Nullable Integer removed,
      @Nullable String slot) {
    public VisitLine(
        @Nullable String time,
        @Nullable String machine,
        @Nullable String product,
        @Nullable Integer found,
        @Nullable Integer filled,
        @Nullable Integer removed) {
      this(time, machine, product, found, filled, removed, null);
    }
  }

  /** The money that a driver took out of a machine. */
  public record CashLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable Double amount,
      @Nullable String driver) {}

  /**
   * The units that were packed for a visit, and that the warehouse counted back. The time is the
   * visit's.
   */
  public record LeftoverLine(
      @Nullable String time,
      @Nullable String machine,
      @Nullable String product,
      @Nullable Integer units) {}
}
