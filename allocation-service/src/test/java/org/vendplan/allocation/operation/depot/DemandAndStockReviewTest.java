package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;

class DemandAndStockReviewTest {
  @Test
  void takesDemandFromTheAuditsWhereTheLogHasOnlyCardSales() {
    NetworkFixture fixture =
        new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 9, 10, 8);
    List<ReportedFact> facts = new ArrayList<>();
    for (int day = 0; day < 56; day++) {
      LocalDateTime morning = LocalDateTime.of(2026, 1, 5, 6, 0).plusDays(day);
      facts.add(new Sale(morning.plusHours(6), "M", "cola", 6, null, ""));
      facts.add(new AuditedSales(morning, morning.plusDays(1), "M", "cola", 10, null));
    }
    assertThat(demand(fixture, facts, null).get("cola")).isCloseTo(10, withinPercentage(5));
  }

  @Test
  void aProductThatLostItsCompartmentsKeepsItsDemand() {
    NetworkFixture fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .machine("M", 1, 0, 9, 10, 6, 5);
    fixture.planograms.add(new Planogram("M", Map.of("cola", 9), 5, 1));
    DepotPlanState state =
        DepotPlanState.adopt(
            null,
            IncomingMachines.NONE,
            "stated",
            new PlanId("job", "network", Policy.PROFIT, "D"),
            fixture.network(),
            new DepotPlan(List.of(), List.of()),
            1);
    LocalDateTime noon = LocalDateTime.of(2026, 1, 5, 12, 0);
    List<ReportedFact> facts = new ArrayList<>(List.of(new Sale(noon, "M", "tea", 3, null, "")));
    for (int day = 0; day < 10; day++) {
      facts.add(new Sale(noon.plusDays(day), "M", "cola", 6, null, ""));
    }

    assertThat(demand(fixture, facts, state).get("tea")).isCloseTo(5, withinPercentage(25));
  }

  private static Map<String, Double> demand(
      NetworkFixture fixture, List<ReportedFact> facts, DepotPlanState state) {
    JournalLookup journals =
        new JournalLookup() {
          @Override
          public MachineRecords since(String machine, LocalDate date) {
            return MachineRecords.empty();
          }

          @Override
          public List<ReportedFact> facts(
              Network network,
              String machine,
              LocalDate from,
              LocalDateTime until,
              Consumer<String> warnings) {
            return facts;
          }
        };
    return new DemandAndStockReview(
            journals, new DepotClock(fixture.territory(), Instant.parse("2026-03-02T12:00:00Z")))
        .estimateDemand(fixture.network(), state)
        .machines()
        .get(0)
        .demand();
  }
}
