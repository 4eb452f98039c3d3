package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.depot.DepotJournalFixture.MONDAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.plan.Policy;

/** It is Tuesday evening, and a route of 10 km to the machine was issued for that day. */
class DepotBookkeeperTest {
  private static final LocalDate TUESDAY = MONDAY.plusDays(1);

  private final DepotJournalFixture depot = new DepotJournalFixture();
  private VendingOperation operation =
      VendingOperation.begin("op", "stated", depot.network, Policy.YANG, MONDAY);

  private DepotBookingResult book() {
    Ledger cost = Ledger.ofDriving(depot.network.vehicles().get(0), 10, 0);
    var route = new DayRouteCosts.RouteCost("van", List.of("M"), cost, 0);
    var issued = List.of(new DayRouteCosts(2, List.of(route), Map.of()));
    DepotClock clock = depot.clockAt(TUESDAY.atTime(20, 0));
    return new DepotBookkeeper(operation, depot.state, clock, issued, List.of())
        .book(depot.network, List.of(), depot.journals, MONDAY);
  }

  @Test
  void booksEachDayUpToTodayAndTheStockThatIsLeft() {
    depot.journal.add(new Sale(MONDAY.atTime(9, 0), "M", "cola", 3, null, ""));
    depot.journal.add(new Sale(TUESDAY.atTime(9, 0), "M", "cola", 1, 1.5, ""));

    DepotBookingResult books = book();

    assertThat(books.machineLedgers().values())
        .extracting(day -> day.get("M").ledger().revenue())
        .containsExactly(6.0, 1.5);
    assertThat(books.machines().get(0).stock()).isEqualTo(Map.of("cola", 16));
  }

  @Test
  void booksNothingAfterTheOperationStopped() {
    operation = operation.stopped(MONDAY);

    assertThat(book().machineLedgers()).containsOnlyKeys(MONDAY);
  }

  @Test
  void aRouteWithoutAVisitCostsNothing() {
    assertThat(book().transportCosts()).containsEntry(TUESDAY, Ledger.EMPTY);
  }

  @Test
  void aRiseInTheReadingsShowsThatTheRouteWasDriven() {
    depot.journal.add(new StockReading(TUESDAY.atTime(8, 0), "M", "cola", 12));
    depot.journal.add(new StockReading(TUESDAY.atTime(16, 0), "M", "cola", 19));

    DepotBookingResult books = book();

    assertThat(books.transportCosts().get(TUESDAY).km()).isEqualTo(10);
    assertThat(books.machines().get(0).lastVisit()).isEqualTo(TUESDAY);
  }
}
