package org.vendplan.domain.ledger;

/**
 * The figures in which a day's expected and actual sales are compared.
 *
 * @param margin revenue less the purchase cost of the units sold
 */
public record SalesFigures(double unitsSold, double revenue, double margin) {
  public static final SalesFigures NONE = new SalesFigures(0, 0, 0);

  public static SalesFigures of(Ledger ledger) {
    return new SalesFigures(
        (double) ledger.unitsSold(), ledger.revenue(), ledger.revenue() - ledger.purchase());
  }

  public SalesFigures plus(SalesFigures other) {
    return new SalesFigures(
        unitsSold + other.unitsSold, revenue + other.revenue, margin + other.margin);
  }
}
