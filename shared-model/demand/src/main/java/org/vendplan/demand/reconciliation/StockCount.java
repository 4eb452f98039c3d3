package org.vendplan.demand.reconciliation;

/** A product's stock just before a minute ({@code found}) and just after it ({@code left}). */
public record StockCount(double minute, Kind kind, int found, int left) {
  /** Where a count comes from, the most informative source first. */
  public enum Kind {
    REFILL,
    SOLD_OUT,
    READING
  }

  /** Of two counts at the same minute, the more informative one holds, or else the later report. */
  StockCount orLater(StockCount later) {
    return kind.compareTo(later.kind) < 0 ? this : later;
  }

  public boolean isRefill() {
    return kind == Kind.REFILL;
  }

  /** Whether the product had run out at some unknown time before this count. */
  public boolean foundEmpty() {
    return found == 0 && kind != Kind.SOLD_OUT;
  }
}
