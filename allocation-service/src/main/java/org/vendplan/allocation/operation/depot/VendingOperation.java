package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.Policy;

/**
 * A network in daily operation.
 *
 * @param network the id of the network as the operator last stated it
 * @param until the day on which it was stopped; null while it runs
 * @param version counts the times that the network or the policy changed
 */
public record VendingOperation(
    String name,
    String network,
    Policy policy,
    LocalDate from,
    @Nullable LocalDate until,
    int version,
    List<DatedPriceList> tariffs) {
  public static VendingOperation begin(
      String name, String id, Network network, Policy policy, LocalDate from) {
    return new VendingOperation(
        name, id, policy, from, null, 1, List.of(DatedPriceList.of(from, policy, network)));
  }

  /** The same, running again if it was stopped. */
  public VendingOperation restated(String id, Network stated, Policy other, LocalDate today) {
    if (id.equals(network) && other == policy) {
      return new VendingOperation(name, network, policy, from, null, version, tariffs);
    }
    LocalDate since = today.isBefore(from) ? from : today;
    return new VendingOperation(
        name,
        id,
        other,
        from,
        null,
        version + 1,
        Stream.concat(
                tariffs.stream().filter(tariff -> tariff.since().isBefore(since)),
                Stream.of(DatedPriceList.of(since, other, stated)))
            .toList());
  }

  public VendingOperation stopped(LocalDate today) {
    return new VendingOperation(
        name, network, policy, from, requireNonNullElse(until, today), version, tariffs);
  }

  /** A product that was not listed on the date has the price that it was last listed at. */
  Optional<Product> product(String product, LocalDate date) {
    return Optional.ofNullable(DatedPriceList.inForceOn(date, tariffs).products().get(product))
        .or(
            () ->
                tariffs.stream()
                    .map(tariff -> tariff.products().get(product))
                    .filter(Objects::nonNull)
                    .reduce((a, b) -> b));
  }
}
