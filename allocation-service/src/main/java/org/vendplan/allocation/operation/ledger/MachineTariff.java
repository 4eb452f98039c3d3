package org.vendplan.allocation.operation.ledger;

import java.util.Optional;
import java.util.function.Function;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Product;

/**
 * The prices and cost rates that hold at one machine on one date.
 *
 * @param listed gives a product as it was listed then
 */
public record MachineTariff(
    CostRates costs, MachineTerms terms, Function<String, Optional<Product>> listed) {

  public double priceOf(String product) {
    return listed.apply(product).map(terms::priceOf).orElse(0.0);
  }

  double costOf(String product) {
    return listed.apply(product).map(Product::cost).orElse(0.0);
  }

  /** What goes on operating costs and the site's commission. */
  double shareOfRevenue() {
    return costs.shareOfRevenue(terms);
  }
}
