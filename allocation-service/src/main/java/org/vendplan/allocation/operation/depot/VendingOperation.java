package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.Policy;

/**
 * A network in daily operation.
 *
 * @param network the id of the network as the operator last stated it
 * @param from the date of day 1
 * @param until the date on which it was stopped; null while it runs
 * @param version counts the times that the network or the policy changed
 * @param priceLists in the order of their dates
 */
public record VendingOperation(
    String name,
    String network,
    Policy policy,
    LocalDate from,
    @Nullable LocalDate until,
    int version,
    @JsonProperty("tariffs") List<DatedPriceList> priceLists) {
  public static VendingOperation begin(
      String name, String networkId, Network network, Policy policy, LocalDate from) {
    var prices = List.of(DatedPriceList.of(from, policy, network));
    return new VendingOperation(name, networkId, policy, from, null, 1, prices);
  }

  /** With a new network or policy from today on, and running again if it was stopped. */
  public VendingOperation updated(
      String networkId, Network newNetwork, Policy newPolicy, LocalDate today) {
    if (networkId.equals(network) && newPolicy == policy) {
      return new VendingOperation(name, network, policy, from, null, version, priceLists);
    }
    LocalDate since = today.isBefore(from) ? from : today;
    List<DatedPriceList> prices = new ArrayList<>(priceLists);
    prices.removeIf(list -> !list.since().isBefore(since));
    prices.add(DatedPriceList.of(since, newPolicy, newNetwork));
    return new VendingOperation(name, networkId, newPolicy, from, null, version + 1, prices);
  }

  public VendingOperation stopped(LocalDate today) {
    LocalDate end = requireNonNullElse(until, today);
    return new VendingOperation(name, network, policy, from, end, version, priceLists);
  }

  @JsonIgnore
  public boolean isRunning() {
    return until == null;
  }

  public int dayOf(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(from, date) + 1;
  }

  /** A product that was not listed on the date has the price that it was last listed at. */
  Optional<Product> product(String product, LocalDate date) {
    Product listed = DatedPriceList.inForceOn(date, priceLists).products().get(product);
    for (int i = priceLists.size() - 1; listed == null && i >= 0; i--) {
      listed = priceLists.get(i).products().get(product);
    }
    return Optional.ofNullable(listed);
  }
}
