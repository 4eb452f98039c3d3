package org.vendplan.intake.sales;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vendplan.demand.fact.Sale;

/** What share of each machine's sales a log shows as paid in cash. */
public final class LoggedCashShares {
  private final Map<String, ToldSales> byMachine = new HashMap<>();

  /** The units whose means of payment the log tells. */
  private static final class ToldSales {
    double all;
    double inCash;
  }

  void add(Sale sale) {
    Double share = sale.cashShare();
    if (share != null && sale.units() > 0) {
      ToldSales told = byMachine.computeIfAbsent(sale.machine(), first -> new ToldSales());
      told.all += sale.units();
      told.inCash += share * sale.units();
    }
  }

  /** Empty where it shows no cash at all, since a card reader's log sees none. */
  public Optional<Double> of(String machine) {
    return Optional.ofNullable(byMachine.get(machine))
        .filter(told -> told.inCash > 0)
        .map(told -> told.inCash / told.all);
  }
}
