package org.vendplan.allocation.store;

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
import org.vendplan.allocation.books.Accounts;
import org.vendplan.allocation.books.DayBook;
import org.vendplan.allocation.books.Tariff;
import org.vendplan.allocation.operation.Books;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.BookedDay;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;

/** Keeps a depot's books, and publishes the days that have changed. */
@Singleton
public class Postings {
  private final Outbox outbox;

  Postings(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The last date that has been booked. */
  public Optional<LocalDate> lastBooked(DepotRow depot, Transaction tx) {
    return tx
        .select(
            LocalDate.class,
            "select date from day_book where depot = $1 order by date desc limit 1",
            depot.id())
        .stream()
        .findFirst();
  }

  public void post(
      Business operation, DepotRow depot, DepotState state, Books books, Transaction tx) {
    int revision = depot.nextEdition();
    Timeline timeline = new Timeline(state.estimate().settings().rhythm());
    List<BookedDay> days = new ArrayList<>();
    List<Event> events = new ArrayList<>();
    for (Map.Entry<LocalDate, Map<String, Accounts.Account>> entry : books.accounts().entrySet()) {
      LocalDate date = entry.getKey();
      DayBook before = booked(depot.id(), date, tx);
      Map<String, DayBook> others = new HashMap<>();
      Function<String, DayBook> bookOf =
          former ->
              others.computeIfAbsent(
                  DepotRow.id(operation.name(), former), id -> booked(id, date, tx));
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
      DayBook book =
          new DayBook(
              machines, books.vans().getOrDefault(date, Ledger.EMPTY), digest(sold, stockouts));
      Policy policy = Tariff.on(date, operation.tariffs()).policy();
      // Today is always posted, since its policy may have changed.
      if (!book.equals(before) || date.equals(books.accounts().lastKey())) {
        keep(depot, date, book, tx);
        days.add(new BookedDay(date, depot.name(), policy, book.total()));
      }
      if (!book.sales().equals(before.sales())) {
        Trial trial =
            new Trial(
                Trial.runOf(operation.name(), true),
                state.calendared().network(),
                policy,
                revision,
                depot.name());
        events.add(new SalesCounted(trial, timeline.dayOf(date), sold));
        events.add(new StockoutsSeen(trial, timeline.dayOf(date), stockouts));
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
        : Digest.of(Json.write(List.of(sold, stockouts)));
  }

  private static void keep(DepotRow depot, LocalDate date, DayBook book, Transaction tx) {
    tx.execute(
        "insert into day_book values ($1, $2, $3) on conflict (depot, date) do update set content ="
            + " excluded.content",
        depot.id(),
        date,
        Json.pack(book));
  }

  private static List<Ledger> elsewhere(
      String machine, DepotState state, Function<String, DayBook> bookOf) {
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

  private static DayBook booked(String depot, LocalDate date, Transaction tx) {
    return tx
        .select(
            byte[].class,
            "select content from day_book where depot = $1 and date = $2",
            depot,
            date)
        .stream()
        .findFirst()
        .map(bytes -> Json.unpack(bytes, DayBook.class))
        .orElse(DayBook.EMPTY);
  }
}
