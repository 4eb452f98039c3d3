package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/**
 * Reads what holds for single machines: commission and cash box in machines.csv, and their own
 * prices.
 */
final class MachineTermsReader {
  static final List<String> COLUMNS = List.of("commission", "cash_box", "cash_share");

  private MachineTermsReader() {}

  /** From a row of machines.csv. */
  static MachineTerms termsIn(TableRow row) {
    Double cashBox =
        row.has("cash_box")
            ? Double.valueOf(row.decimal("cash_box", new NumberRange(1, NumberRange.MONEY.max())))
            : null;
    Double cashShare =
        row.has("cash_share") ? Double.valueOf(row.decimal("cash_share", NumberRange.SHARE)) : null;
    return new MachineTerms(
        Map.of(),
        row.decimal("commission", NumberRange.SHARE, 0),
        cashBox,
        cashShare,
        List.of(),
        List.of());
  }

  /** A site has one commission, which any of its machines' rows may state. */
  static void shareCommissionsWithinSites(NetworkDraft draft, Set<String> stating) {
    Map<String, Machine> firstBySite = new HashMap<>();
    for (Machine machine : draft.machines.all()) {
      String site = machine.site();
      if (site != null && stating.contains(machine.name())) {
        Machine first = firstBySite.computeIfAbsent(site, none -> machine);
        if (first.termsOrNone().commission() != machine.termsOrNone().commission()) {
          draft.machines.refuseName(
              machine.name(),
              "has another commission than '"
                  + first.name()
                  + "' at the same site; a site has one");
        }
      }
    }
    for (Machine machine : draft.machines.all()) {
      Machine first = firstBySite.get(machine.site());
      if (first != null) {
        draft.machines.put(
            machine.name(),
            machine.withTerms(
                machine.termsOrNone().withCommission(first.termsOrNone().commission())));
      }
    }
  }

  static void takeCashSharesFromLog(NetworkDraft draft, SalesSummary sales) {
    List<String> given = new ArrayList<>();
    for (Machine machine : machinesLackingCashShare(draft)) {
      sales
          .cashShares()
          .of(sales.namesMachines() ? machine.name() : SalesLogReader.ONLY_MACHINE)
          .ifPresent(
              share -> {
                draft.machines.put(
                    machine.name(), machine.withTerms(machine.termsOrNone().withCashShare(share)));
                given.add(machine.name());
              });
    }
    if (!given.isEmpty()) {
      draft
          .problemsOf("machines.csv")
          .note(
              "these machines' cash_share is taken from the sales log: "
                  + FigureFormats.firstNames(given));
    }
  }

  private static List<Machine> machinesLackingCashShare(NetworkDraft draft) {
    return draft.machines.all().stream()
        .filter(machine -> machine.termsOrNone().cashBox() != null)
        .filter(machine -> machine.termsOrNone().cashShare() == null)
        .toList();
  }

  static void warnOfUnstatedCashShares(NetworkDraft draft) {
    List<String> machines = machinesLackingCashShare(draft).stream().map(Machine::name).toList();
    if (!machines.isEmpty()) {
      draft
          .problemsOf("machines.csv")
          .warn(
              "these machines have a cash_box and no cash_share, so all their coming sales are"
                  + " taken to fill the box: "
                  + FigureFormats.firstNames(machines));
    }
  }

  /**
   * A machine's own row in products.csv comes first, and then the mean of its slots' prices.
   *
   * @param pricedBySlots the machines whose slots' prices count
   */
  static void giveMachinesTheirPrices(NetworkDraft draft, Predicate<Machine> pricedBySlots) {
    for (Machine machine : draft.machines.all()) {
      Map<String, Double> prices = new TreeMap<>();
      if (pricedBySlots.test(machine)) {
        machine.slotsOrNone().stream()
            .filter(slot -> slot.product() != null && slot.price() != null)
            .collect(
                groupingBy(
                    slot -> requireNonNull(slot.product()),
                    Collectors.averagingDouble(slot -> requireNonNull(slot.price()))))
            .forEach((product, price) -> prices.put(product, Sale.roundAmount(price)));
      }
      prices.putAll(draft.machinePrices.getOrDefault(machine.name(), Map.of()));
      warnOfMeanPrices(draft, machine, prices.keySet());
      prices
          .entrySet()
          .removeIf(
              price ->
                  draft
                      .products
                      .find(price.getKey())
                      .filter(listed -> listed.price() == price.getValue())
                      .isPresent());
      draft.machines.put(
          machine.name(), machine.withTerms(machine.termsOrNone().withPrices(prices)));
    }
  }

  private static void warnOfMeanPrices(NetworkDraft draft, Machine machine, Set<String> priced) {
    for (String product : machine.demand().keySet()) {
      if (!priced.contains(product) && draft.withoutListPrice.remove(product)) {
        draft.products.warn(
            product,
            "has no price for '"
                + machine.name()
                + "' and no row without a machine, so the mean of its prices stands in");
      }
    }
  }
}
