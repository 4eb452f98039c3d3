package org.vendplan.allocation.operation.ledger;

import java.util.List;
import java.util.function.Function;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.MachineTerms;

/**
 * What some of a log's sales were paid with.
 *
 * @param untold the money of the sales whose means of payment the log does not tell
 */
public record LoggedPayments(double cash, double cashless, double untold) {

  /** A sale without an amount counts at its listed price. */
  public static LoggedPayments of(List<Sale> sales, Function<Sale, MachineTariff> tariffs) {
    double cash = 0;
    double cashless = 0;
    double untold = 0;
    for (Sale sale : sales) {
      Double amount = sale.amount();
      double paid =
          amount != null ? amount : sale.units() * tariffs.apply(sale).priceOf(sale.product());
      Double share = sale.cashShare();
      cash += share == null ? 0 : share * paid;
      cashless += share == null ? 0 : (1 - share) * paid;
      untold += share == null ? paid : 0;
    }
    return new LoggedPayments(cash, cashless, untold);
  }

  public double revenue() {
    return cash + cashless + untold;
  }

  /**
   * The cash among all of a machine's revenue, of which these sales are a part. What the log does
   * not tell counts at the machine's stated share.
   */
  public double cashWithin(double allRevenue, MachineTerms terms) {
    return cash + Math.max(0, allRevenue - cash - cashless) * terms.cashShareOrAll();
  }
}
