package org.vendplan.allocation.operation.ledger;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.plan.Policy;

/**
 * The prices, cost rates and policy from one date on. A new list leaves earlier days alone.
 *
 * @param terms of the machines that have their own
 */
public record DatedPriceList(
    LocalDate since,
    Policy policy,
    CostRates costs,
    Map<@ProductName String, Product> products,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<@MachineName String, MachineTerms> terms) {

  public DatedPriceList {
    // A list without any is stored without them.
    terms = requireNonNullElse(terms, Map.of());
  }

  public MachineTerms termsOf(String machine) {
    return terms.getOrDefault(machine, MachineTerms.NONE);
  }

  public static DatedPriceList of(LocalDate since, Policy policy, Network network) {
    Map<String, Product> products = new TreeMap<>();
    network.products().forEach(product -> products.put(product.name(), product));
    Map<String, MachineTerms> terms = new TreeMap<>();
    network.machines().stream()
        .filter(machine -> machine.terms() != null)
        .forEach(machine -> terms.put(machine.name(), machine.termsOrNone()));
    return new DatedPriceList(since, policy, network.settings().costs(), products, terms);
  }

  /** Takes the lists in the order of their dates. The first also holds for earlier dates. */
  public static DatedPriceList inForceOn(LocalDate date, List<DatedPriceList> lists) {
    return lists.stream()
        .filter(list -> !list.since.isAfter(date))
        .reduce((earlier, later) -> later)
        .orElse(lists.get(0));
  }
}
