package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;

/**
 * A machine that never runs out sells 10 cola a day, at 2 for a cost of 0.5; twice that on
 * Tuesdays.
 */
class SalesExpectationTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
  private static final LocalDate TUESDAY = MONDAY.plusDays(1);

  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 0.5).machine("M", 1, 0, 1, 200, 10);

  private DepotPlanState state() {
    fixture.weekProfile = List.of(1.0, 2.0, 1.0, 1.0, 1.0, 0.5, 0.5);
    var plan = new MachinePlan("M", List.of(new ProductAllocation("cola", 1, 200)), 4, 5, false);
    var id = new PlanId("job", "network", Policy.CURRENT, "D");
    return DepotPlanState.adopt(
        null,
        IncomingMachines.NONE,
        "stated",
        id,
        fixture.network(),
        new DepotPlan(List.of(plan), List.of()),
        1);
  }

  private static DepotDayLedger selling(int units) {
    var sales = new Ledger(2.0 * units, 0.5 * units, 0, 0, 0, 0, 0, units, 0, 0, 0, 0, 0);
    return new DepotDayLedger(Map.of("M", sales), Ledger.EMPTY, "", null);
  }

  @Test
  void expectsTheDatesOwnCustomersWhateverHasBeenReportedSince() {
    var afterDowntime = new SalesExpectation(state(), MONDAY, MONDAY.plusDays(3));

    assertThat(afterDowntime.addTo(selling(7), TUESDAY).machineSales(TUESDAY, "D"))
        .containsExactly(
            new MachineDaySales(
                TUESDAY, "D", "M", new SalesFigures(20, 40, 30), new SalesFigures(7, 14, 10.5)));
  }

  @Test
  void expectsNothingOfAClosedMachine() {
    fixture.shut("M", 2, 2);

    assertThat(
            new SalesExpectation(state(), MONDAY, TUESDAY)
                .addTo(selling(0), TUESDAY)
                .expectedTotal())
        .isEqualTo(SalesFigures.NONE);
  }

  @Test
  void neverRewritesADateThatWasBooked() {
    DepotDayLedger booked = selling(7).withExpected(Map.of("M", new SalesFigures(1, 2, 1.5)));

    assertThat(new SalesExpectation(state(), TUESDAY, TUESDAY).addTo(booked, TUESDAY))
        .isEqualTo(booked);
  }

  @Test
  void aFirstPlanExpectsOnlyWhatItCannotHaveSeen() {
    var first = new SalesExpectation(state(), null, TUESDAY);

    assertThat(first.addTo(selling(0), MONDAY).expected()).isNull();
    assertThat(first.addTo(selling(3), TUESDAY).expected()).isNull();
    assertThat(first.addTo(selling(0), TUESDAY).expected()).containsOnlyKeys("M");
  }
}
