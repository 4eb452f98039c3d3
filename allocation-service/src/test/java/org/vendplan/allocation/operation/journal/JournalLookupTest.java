package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;

class JournalLookupTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 1, 5, 9, 0);
  private final MachineRecords journal = MachineRecords.empty();

  private List<ReportedFact> factsUntil(LocalDateTime until) {
    JournalLookup source = (machine, date) -> journal;
    Network network =
        new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).network();
    return source.facts(network, "M", MONDAY.toLocalDate(), until, warning -> {});
  }

  private static MachineAudit audit(LocalDateTime time, long vends) {
    var counter = new SelectionCounter("1", 2.0, vends, null, null, null);
    return new MachineAudit(time, "M", List.of(counter), Map.of("1", "cola"), null);
  }

  @Test
  void turnsAuditsInAnyOrderIntoTheSalesBetweenThem() {
    LocalDateTime tuesday = MONDAY.plusDays(1);
    journal.audits().addAll(List.of(audit(tuesday, 15), audit(MONDAY, 10)));

    assertThat(factsUntil(tuesday))
        .containsExactly(new AuditedSales(MONDAY, tuesday, "M", "cola", 5, 10.0));
  }

  @Test
  void leavesOutWhatLiesInTheFuture() {
    journal.add(new StockReading(MONDAY, "M", "cola", 4));
    journal.add(new StockReading(MONDAY.plusHours(1), "M", "cola", 3));

    assertThat(factsUntil(MONDAY)).extracting(ReportedFact::time).containsExactly(MONDAY);
  }
}
