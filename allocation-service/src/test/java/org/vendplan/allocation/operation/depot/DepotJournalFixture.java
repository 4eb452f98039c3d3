package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;

/**
 * A depot from Monday, 5 January 2026. Its machine "M" starts with 20 colas at 08:00, expects to
 * sell 4 a day at a price of 2, and is planned for every second day from day 3.
 */
final class DepotJournalFixture {
  static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

  final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 2, 10, 4).network();
  final MachineRecords journal = MachineRecords.empty();
  final JournalLookup journals = (machine, date) -> journal;
  final DepotPlanState state;

  DepotJournalFixture() {
    var cola = new ProductAllocation("cola", 2, 20);
    var plan = new MachinePlan("M", List.of(cola), 2, 3, false, null, null);
    var id = new PlanId("job", "network", Policy.YANG, "D");
    state =
        DepotPlanState.adopt(
            null,
            IncomingMachines.NONE,
            "stated",
            id,
            network,
            new DepotPlan(List.of(plan), List.of(), List.of()),
            1);
  }

  DepotClock clockAt(LocalDateTime now) {
    return new DepotClock(state.territory(), now.toInstant(ZoneOffset.UTC));
  }
}
