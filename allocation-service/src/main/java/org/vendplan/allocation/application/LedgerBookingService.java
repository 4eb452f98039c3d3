package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.depot.DayPosting;
import org.vendplan.allocation.operation.depot.DepotBookingResult;
import org.vendplan.allocation.operation.depot.DepotBookkeeper;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.SalesExpectation;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.identity.Renamer;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;

/** Books a depot's days from its journals, stores their ledgers and publishes what has changed. */
@Singleton
class LedgerBookingService {
  @Inject JournalRepository journals;
  @Inject DayRepository days;
  @Inject LedgerRepository ledgers;
  @Inject RemovedMachineRepository removedMachines;
  @Inject DepotRepository depots;
  @Inject Outbox outbox;

  /**
   * Books from the last booked day on, or from as far back as a changed journal can reach. New days
   * get what {@code earlier}, the state before the latest reports, expected of them.
   */
  DepotBookingResult book(
      OperatedDepot depot,
      VendingOperation operation,
      DepotPlanState earlier,
      DepotPlanState state,
      Network stated,
      Optional<LocalDate> changedSince,
      DepotClock clock,
      Transaction tx) {
    Optional<LocalDate> booked = ledgers.lastBookedDate(depot.id(), tx);
    LocalDate lastBooked = booked.orElse(operation.from());
    LocalDate first =
        changedSince
            .map(date -> date.minusDays(DepotBookkeeper.CORRECTION_DAYS))
            .filter(lastBooked::isAfter)
            .orElse(lastBooked);
    int routesFrom = operation.dayOf(first) - DepotBookkeeper.CORRECTION_DAYS;
    List<DayRouteCosts> routes = days.routeCosts(depot.id(), routesFrom, tx);
    // Only a late report can change the books of a machine that has left.
    List<RemovedMachine> removed =
        changedSince.isEmpty()
            ? List.of()
            : removedMachines.of(operation.name(), tx).stream()
                .filter(gone -> gone.isKeptBy(depot.name(), state))
                .toList();
    List<String> formerIds =
        state.formerDepotsWith(removed).stream()
            .map(former -> OperatedDepot.id(operation.name(), former))
            .toList();
    List<DayRouteCosts> formerDepotsRoutes =
        formerIds.stream().flatMap(id -> days.routeCosts(id, routesFrom, tx).stream()).toList();
    var bookkeeper = new DepotBookkeeper(operation, state, clock, routes, formerDepotsRoutes);
    DepotBookingResult books =
        bookkeeper.book(stated, removed, journals.of(operation.name(), tx), first);
    // An earlier release kept no trace of where a machine was before it left the network.
    List<String> otherDepots =
        new ArrayList<>(
            books.hasSalesOutsideTheNetwork() ? depots.allIds(operation.name(), tx) : formerIds);
    otherDepots.remove(depot.id());
    var expectation = new SalesExpectation(earlier, booked.orElse(null), clock.now().toLocalDate());
    post(depot, operation, state, books, otherDepots, expectation, tx);
    return books;
  }

  /** Takes machines out of a depot's books, and gives the others their new names. */
  void rewrite(
      OperatedDepot depot,
      VendingOperation operation,
      Set<String> absorbed,
      Renamer renamer,
      Transaction tx) {
    List<BookedDayLedger> changedDays = new ArrayList<>();
    LocalDate last = ledgers.lastBookedDate(depot.id(), tx).orElse(operation.from());
    for (LocalDate date = operation.from(); !date.isAfter(last); date = date.plusDays(1)) {
      DepotDayLedger before = ledgers.get(depot.id(), date, tx);
      DepotDayLedger after = renamer.apply(before.without(absorbed));
      if (!after.equals(before)) {
        ledgers.save(depot.id(), date, after, tx);
      }
      if (after.machines().size() < before.machines().size()) {
        Policy policy = DatedPriceList.inForceOn(date, operation.priceLists()).policy();
        changedDays.add(
            new BookedDayLedger(date, depot.name(), policy, after.total(), after.expectedTotal()));
      }
    }
    if (!changedDays.isEmpty()) {
      outbox.publish(
          new LedgerPosted(operation.name(), depot.name(), depot.nextEdition(), changedDays), tx);
    }
  }

  private void post(
      OperatedDepot depot,
      VendingOperation operation,
      DepotPlanState state,
      DepotBookingResult books,
      List<String> otherDepots,
      SalesExpectation expectation,
      Transaction tx) {
    int revision = depot.nextEdition();
    List<BookedDayLedger> changedDays = new ArrayList<>();
    List<Event> events = new ArrayList<>();
    for (LocalDate date : books.machineLedgers().keySet()) {
      DepotDayLedger before = ledgers.get(depot.id(), date, tx);
      List<DepotDayLedger> elsewhere =
          otherDepots.stream().map(id -> ledgers.get(id, date, tx)).toList();
      DayPosting posting =
          DayPosting.of(
              books,
              date,
              before,
              machine ->
                  elsewhere.stream()
                      .flatMap(other -> Stream.ofNullable(other.machines().get(machine)))
                      .toList());
      DepotDayLedger after = expectation.addTo(posting.ledger(), date);
      Policy policy = DatedPriceList.inForceOn(date, operation.priceLists()).policy();
      // Today is always posted, since its policy may have changed.
      if (!after.equals(before) || date.equals(books.machineLedgers().lastKey())) {
        ledgers.save(depot.id(), date, after, tx);
        changedDays.add(
            new BookedDayLedger(date, depot.name(), policy, after.total(), after.expectedTotal()));
      }
      if (!after.sales().equals(before.sales())) {
        String network = state.calendarBasis().network();
        var day = new RealDay(operation.name(), depot.name(), true, revision, network, policy);
        events.add(new SalesCounted(day, operation.dayOf(date), posting.unitsSold()));
        events.add(new StockoutsSeen(day, operation.dayOf(date), posting.stockouts()));
      }
    }
    if (!changedDays.isEmpty()) {
      events.add(new LedgerPosted(operation.name(), depot.name(), revision, changedDays));
      outbox.publish(events, tx);
    }
  }
}
