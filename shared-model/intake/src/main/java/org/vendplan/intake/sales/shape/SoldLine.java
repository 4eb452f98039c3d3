package org.vendplan.intake.sales.shape;

import java.util.function.Consumer;
import org.vendplan.demand.fact.Sale;

/**
 * What a row says of one product.
 *
 * @param days over how many days from its time on it was sold; 1 for a single sale
 * @param slot the one that it came from; empty where the row does not say
 */
public record SoldLine(Sale sale, int days, String category, String slot, long row) {
  /**
   * Spreads it evenly over its days, in steps of so many units. The running total is rounded, so
   * that the days add up to the whole.
   */
  public void forEachDay(double step, Consumer<Sale> sink) {
    if (days == 1) {
      sink.accept(sale);
      return;
    }
    double before = 0;
    for (int day = 0; day < days; day++) {
      double soFar =
          day == days - 1 ? sale.units() : step * Math.rint(sale.units() * (day + 1) / days / step);
      double units = soFar - before;
      before = soFar;
      if (units != 0) {
        Double amount =
            sale.amount() == null ? null : Double.valueOf(sale.amount() * units / sale.units());
        sink.accept(
            new Sale(
                sale.time().toLocalDate().plusDays(day).atStartOfDay(),
                sale.machine(),
                sale.product(),
                units,
                amount,
                sale.id(),
                sale.cashShare()));
      }
    }
  }
}
