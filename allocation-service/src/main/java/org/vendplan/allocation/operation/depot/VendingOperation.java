package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.identity.IdentityRegister;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.allocation.operation.ledger.MachineTariff;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.plan.Policy;

/**
 * A network in daily operation.
 *
 * @param network the id of the network as the operator last stated it
 * @param from the date of day 1
 * @param until the date on which it was stopped; null while it runs
 * @param version counts the times that the network or the policy changed
 * @param priceLists in the order of their dates
 * @param choicesByExport what settled its sales logs, by the digest of their header; the latest
 *     last
 */
public record VendingOperation(
    String name,
    String network,
    Policy policy,
    LocalDate from,
    @Nullable LocalDate until,
    int version,
    @JsonProperty("tariffs") List<DatedPriceList> priceLists,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, SalesLogChoices> choicesByExport,
    IdentityRegister identities) {
  private static final int MAX_KINDS_OF_EXPORT = 100;

  public VendingOperation {
    // An operation that has kept no choices is stored without them.
    choicesByExport = requireNonNullElse(choicesByExport, Map.of());
    identities = requireNonNullElse(identities, IdentityRegister.EMPTY);
  }

  public static VendingOperation begin(
      String name, String networkId, Network network, Policy policy, LocalDate from) {
    var prices = List.of(DatedPriceList.of(from, policy, network));
    return new VendingOperation(
        name,
        networkId,
        policy,
        from,
        null,
        1,
        prices,
        Map.of(),
        NetworkDifference.toFirst(network).register(1));
  }

  /** With a new network or policy from today on, and running again if it was stopped. */
  public VendingOperation updated(
      String networkId, NetworkDifference update, Policy newPolicy, LocalDate today) {
    if (networkId.equals(network) && newPolicy == policy) {
      return new VendingOperation(
          name, network, policy, from, null, version, priceLists, choicesByExport, identities);
    }
    LocalDate since = today.isBefore(from) ? from : today;
    List<DatedPriceList> prices = new ArrayList<>(priceLists);
    prices.removeIf(list -> !list.since().isBefore(since));
    prices.replaceAll(list -> update.renamerOfPrices(list.products().keySet()).apply(list));
    prices.add(DatedPriceList.of(since, newPolicy, update.after()));
    return new VendingOperation(
        name,
        networkId,
        newPolicy,
        from,
        null,
        version + 1,
        prices,
        choicesByExport,
        update.register(version + 1));
  }

  public VendingOperation stopped(LocalDate today) {
    LocalDate end = requireNonNullElse(until, today);
    return new VendingOperation(
        name, network, policy, from, end, version, priceLists, choicesByExport, identities);
  }

  /** Keeps these choices for later exports with the same header, in place of any before. */
  public VendingOperation keeping(String export, SalesLogChoices choices) {
    Map<String, SalesLogChoices> kept = new LinkedHashMap<>(choicesByExport);
    kept.remove(export);
    if (!choices.equals(SalesLogChoices.NONE)) {
      kept.put(export, choices);
    }
    if (kept.size() > MAX_KINDS_OF_EXPORT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return new VendingOperation(
        name, network, policy, from, until, version, priceLists, kept, identities);
  }

  /** Its register, also with the products that left before there was one. */
  public IdentityRegister identitiesWith(Network present) {
    Map<String, Product> former = new TreeMap<>();
    priceLists.forEach(list -> former.putAll(list.products()));
    former
        .keySet()
        .removeIf(name -> !identities.products().presentName(name, version).equals(name));
    former.putAll(identities.formerProducts());
    present.products().forEach(product -> former.remove(product.name()));
    return new IdentityRegister(
        identities.machines(),
        identities.products(),
        former,
        identities.lastStated(),
        identities.currency());
  }

  @JsonIgnore
  public boolean isRunning() {
    return until == null;
  }

  /** Whether a machine that an old plan still has has turned out to be another one. */
  public boolean isAbsorbed(String machine) {
    return !identities.machines().presentName(machine, version).equals(machine);
  }

  public int dayOf(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(from, date) + 1;
  }

  /** The machine's prices and commission as they were on the date. */
  public MachineTerms termsOf(String machine, LocalDate date) {
    return DatedPriceList.inForceOn(date, priceLists).termsOf(machine);
  }

  /** What a machine's day is booked at. */
  public MachineTariff tariffOf(String machine, LocalDate date) {
    DatedPriceList list = DatedPriceList.inForceOn(date, priceLists);
    return new MachineTariff(list.costs(), list.termsOf(machine), name -> product(name, date));
  }

  /** A product that was not listed on the date has the price that it was last listed at. */
  Optional<Product> product(String product, LocalDate date) {
    Product listed = DatedPriceList.inForceOn(date, priceLists).products().get(product);
    for (int i = priceLists.size() - 1; listed == null && i >= 0; i--) {
      listed = priceLists.get(i).products().get(product);
    }
    return Optional.ofNullable(listed == null ? identities.formerProducts().get(product) : listed);
  }
}
