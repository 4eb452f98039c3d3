package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator.MachineDayLedger;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;

/**
 * A depot's new ledger for one date, with the sales and stock-outs to publish. Of a machine whose
 * day a former depot has booked, it holds only what late reports have added.
 *
 * @param unitsSold by machine, then product
 */
public record DayPosting(
    DepotDayLedger ledger, Map<String, Map<String, Integer>> unitsSold, List<Stockout> stockouts) {
  /** {@code elsewhere} gives what other depots have booked of a machine for the same date. */
  public static DayPosting of(
      DepotBookingResult books,
      LocalDate date,
      DepotDayLedger before,
      Function<String, List<Ledger>> elsewhere) {
    Map<String, Ledger> machines = new TreeMap<>(before.machines());
    Map<String, Map<String, Integer>> sold = new TreeMap<>();
    List<Stockout> stockouts = new ArrayList<>();
    for (var entry : requireNonNull(books.machineLedgers().get(date)).entrySet()) {
      String machine = entry.getKey();
      MachineDayLedger day = entry.getValue();
      // Outside the network a machine costs nothing, and only a day with a sale or a visit counts.
      boolean away =
          books.absentMachines().getOrDefault(date, Set.of()).contains(machine)
              && isIdle(day.ledger());
      List<Ledger> bookedElsewhere = elsewhere.apply(machine);
      if (away && bookedElsewhere.stream().allMatch(DayPosting::isIdle)) {
        machines.computeIfPresent(machine, (name, booked) -> isIdle(booked) ? booked : null);
        continue;
      }
      Ledger rest = bookedElsewhere.stream().reduce(day.ledger(), Ledger::minus);
      machines.put(machine, rest);
      if (bookedElsewhere.isEmpty()) {
        sold.put(machine, day.sold());
        stockouts.addAll(day.stockouts());
      } else if (Math.abs(rest.profit()) < 1e-6
          && Math.abs(rest.revenue()) < 1e-6
          && rest.unitsSold() == 0
          && rest.visits() == 0) {
        machines.remove(machine);
      }
    }
    sold.values().removeIf(Map::isEmpty);
    boolean nothingToPublish = sold.isEmpty() && stockouts.isEmpty();
    String digest = nothingToPublish ? "" : ContentDigest.of(Json.write(List.of(sold, stockouts)));
    Ledger transport = books.transportCosts().getOrDefault(date, Ledger.EMPTY);
    var ledger = new DepotDayLedger(machines, transport, digest, before.expected());
    return new DayPosting(ledger, sold, stockouts);
  }

  private static boolean isIdle(Ledger ledger) {
    return ledger.revenue() == 0 && ledger.unitsSold() == 0 && ledger.visits() == 0;
  }
}
