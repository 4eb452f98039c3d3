package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vendplan.allocation.operation.depot.DepotJournalFixture.MONDAY;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.DepotTerritory;

class StockCurveTest {
  private final DepotJournalFixture depot = new DepotJournalFixture();

  /** On Monday at 11:00, after 3 units were sold at 09:30. */
  private StockCurve curve(LocalDate nextVisit) {
    depot.journal.add(new Sale(MONDAY.atTime(9, 30), "M", "cola", 3, null, ""));
    DepotClock clock = depot.clockAt(MONDAY.atTime(11, 0));
    DepotTerritory territory = depot.state.territory();
    MachineHistory history =
        new DemandAndStockReview(depot.journals, clock)
            .history(depot.state, territory, "M", clock.now());
    var risk = new StockoutRisk("M", nextVisit, 0, null);
    return StockCurve.of(depot.state, territory, history, clock, risk, product -> true);
  }

  @Test
  void showsTheReportedStockHourlyUpToTheLastReport() {
    StockCurve curve = curve(null);

    assertThat(curve.reported())
        .containsExactly(
            new StockCurve.Point(0, 20),
            new StockCurve.Point(60, 20),
            new StockCurve.Point(90, 17));
    assertThat(curve.expected()).isEmpty();
  }

  @Test
  void expectsTheStockToFallWithDemandUntilEachVisitFillsIt() {
    StockCurve curve = curve(MONDAY.plusDays(2));

    double wednesdayNoon = 2 * 1440 + 240;
    var atVisit =
        curve.expected().stream().filter(point -> point.minute() == wednesdayNoon).toList();
    assertThat(curve.visits()).startsWith(MONDAY.plusDays(2), MONDAY.plusDays(4));
    assertThat(atVisit.get(0).units())
        .isCloseTo(17 - 4 * (wednesdayNoon - 90) / 1440, within(0.05));
    assertThat(atVisit.get(1).units()).isCloseTo(20, within(1e-6));
  }
}
