package org.vendplan.domain.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is agreed or set for one machine beyond the network's settings.
 *
 * @param prices of the products that cost something else here than in the products' list
 * @param commission the share of sales that the site gets
 * @param cashBox the money at which its cash box is full; null where that never matters
 * @param cashShare the share of its sales that is paid in cash; null where that is not stated
 * @param required the products that it must carry
 * @param banned those that it must not
 */
public record MachineTerms(
    Map<@ProductName String, Double> prices,
    double commission,
    @Nullable Double cashBox,
    @Nullable Double cashShare,
    List<@ProductName String> required,
    List<@ProductName String> banned) {

  public static final MachineTerms NONE =
      new MachineTerms(Map.of(), 0, null, null, List.of(), List.of());

  public double priceOf(Product product) {
    return prices.getOrDefault(product.name(), product.price());
  }

  /** Without a stated share, all sales are taken to be paid in cash. */
  public double cashShareOrAll() {
    return cashShare == null ? 1 : cashShare;
  }

  public MachineTerms withPrices(Map<String, Double> others) {
    return new MachineTerms(others, commission, cashBox, cashShare, required, banned);
  }

  public MachineTerms withCashShare(double share) {
    return new MachineTerms(prices, commission, cashBox, share, required, banned);
  }

  public MachineTerms withCommission(double share) {
    return new MachineTerms(prices, share, cashBox, cashShare, required, banned);
  }

  public MachineTerms withAssortment(List<String> mustCarry, List<String> mustNotCarry) {
    return new MachineTerms(prices, commission, cashBox, cashShare, mustCarry, mustNotCarry);
  }
}
