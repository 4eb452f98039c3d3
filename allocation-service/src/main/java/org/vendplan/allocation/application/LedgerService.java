package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DepotBooks;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;

/** Keeps a depot's books, and publishes the days that have changed. */
@Singleton
public class LedgerService {
  private final Outbox outbox;

  LedgerService(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The last date that has been booked. */
  public Optional<LocalDate> lastBooked(OperatedDepot depot, Transaction tx) {
    return tx
        .select(
            LocalDate.class,
            "select date from day_book where depot = $1 order by date desc limit 1",
            depot.id())
        .stream()
        .findFirst();
  }

  public void post(
      VendingOperation operation,
      OperatedDepot depot,
      DepotState state,
      DepotBooks books,
      Transaction tx) {
    int revision = depot.nextEdition();
    PlanTimeline timeline = new PlanTimeline(state.estimate().settings().rhythm());
    List<BookedDayLedger> days = new ArrayList<>();
    List<Event> events = new ArrayList<>();
    for (Map.Entry<LocalDate, Map<String, MachineLedgerCalculator.MachineDayLedger>> entry :
        books.machineLedgers().entrySet()) {
      LocalDate date = entry.getKey();
      DepotDayLedger before = booked(depot.id(), date, tx);
      Map<String, DepotDayLedger> others = new HashMap<>();
      Function<String, DepotDayLedger> bookOf =
          former ->
              others.computeIfAbsent(
                  OperatedDepot.id(operation.name(), former), id -> booked(id, date, tx));
      Map<String, Ledger> machines = new TreeMap<>(before.machines());
      Map<String, Map<String, Integer>> sold = new TreeMap<>();
      List<StockoutsSeen.Stockout> stockouts = new ArrayList<>();
      entry
          .getValue()
          .forEach(
              (machine, account) -> {
                List<Ledger> elsewhere = elsewhere(machine, state, bookOf);
                machines.compute(
                    machine,
                    (name, old) ->
                        elsewhere.isEmpty()
                            ? account.ledger()
                            : correction(account.ledger(), elsewhere));
                if (elsewhere.isEmpty()) {
                  sold.put(machine, account.sold());
                  stockouts.addAll(account.stockouts());
                }
              });
      sold.values().removeIf(Map::isEmpty);
      DepotDayLedger book =
          new DepotDayLedger(
              machines,
              books.transportCosts().getOrDefault(date, Ledger.EMPTY),
              digest(sold, stockouts));
      Policy policy = DatedPriceList.inForceOn(date, operation.tariffs()).policy();
      // Today is always posted, since its policy may have changed.
      if (!book.equals(before) || date.equals(books.machineLedgers().lastKey())) {
        keep(depot, date, book, tx);
        days.add(new BookedDayLedger(date, depot.name(), policy, book.total()));
      }
      if (!book.sales().equals(before.sales())) {
        String network = state.calendared().network();
        var realDay = new RealDay(operation.name(), depot.name(), true, revision, network, policy);
        events.add(new SalesCounted(realDay, timeline.dayOf(date), sold));
        events.add(new StockoutsSeen(realDay, timeline.dayOf(date), stockouts));
      }
    }
    if (!days.isEmpty()) {
      events.add(new LedgerPosted(operation.name(), depot.name(), revision, days));
      outbox.publish(events, tx);
    }
  }

  private static String digest(
      Map<String, Map<String, Integer>> sold, List<StockoutsSeen.Stockout> stockouts) {
    return sold.isEmpty() && stockouts.isEmpty()
        ? ""
        : ContentDigest.of(Json.write(List.of(sold, stockouts)));
  }

  private static void keep(
      OperatedDepot depot, LocalDate date, DepotDayLedger book, Transaction tx) {
    tx.execute(
        "insert into day_book values ($1, $2, $3) on conflict (depot, date) do update set content ="
            + " excluded.content",
        depot.id(),
        date,
        Json.pack(book));
  }

  private static List<Ledger> elsewhere(
      String machine, DepotState state, Function<String, DepotDayLedger> bookOf) {
    return state.formerDepots(machine).stream()
        .map(bookOf)
        .flatMap(book -> Stream.ofNullable(book.machines().get(machine)))
        .toList();
  }

  /** What a moved machine's day has gained since its former depots booked it; null for nothing. */
  private static @Nullable Ledger correction(Ledger whole, List<Ledger> booked) {
    Ledger rest = booked.stream().reduce(whole, Ledger::minus);
    return Math.abs(rest.profit()) < 1e-6 && rest.unitsSold() == 0 && rest.visits() == 0
        ? null
        : rest;
  }

  private static DepotDayLedger booked(String depot, LocalDate date, Transaction tx) {
    return tx
        .select(
            byte[].class,
            "select content from day_book where depot = $1 and date = $2",
            depot,
            date)
        .stream()
        .findFirst()
        .map(bytes -> Json.unpack(bytes, DepotDayLedger.class))
        .orElse(DepotDayLedger.EMPTY);
  }
}
