package org.vendplan.allocation.operation.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.plan.Policy;

/** The prices, cost rates and policy from one date on. A new list leaves earlier days alone. */
public record DatedPriceList(
    LocalDate since, Policy policy, CostRates costs, Map<@ProductName String, Product> products) {
  public static DatedPriceList of(LocalDate since, Policy policy, Network network) {
    Map<String, Product> products = new TreeMap<>();
    network.products().forEach(product -> products.put(product.name(), product));
    return new DatedPriceList(since, policy, network.settings().costs(), products);
  }

  /** Takes the lists in the order of their dates. The first also holds for earlier dates. */
  public static DatedPriceList inForceOn(LocalDate date, List<DatedPriceList> lists) {
    return lists.stream()
        .filter(list -> !list.since.isAfter(date))
        .reduce((earlier, later) -> later)
        .orElse(lists.get(0));
  }
}
