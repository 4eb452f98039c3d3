package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;

class MachineJournalTest {
  private static final LocalDateTime DAY = LocalDateTime.of(2026, 1, 5, 0, 0);

  private static MachineJournal of(ReportedFact... facts) {
    MachineJournal journal = MachineJournal.empty();
    Stream.of(facts).forEach(journal::add);
    return journal;
  }

  private static Sale cola(double units, String id) {
    return new Sale(DAY, "M", "cola", units, 2 * units, id);
  }

  @Test
  void countsEqualRowsOfOneFileAndNotThoseOfTheNext() {
    MachineJournal file = of(cola(1, ""), cola(1, ""));
    MachineJournal.MergeResult first = MachineJournal.empty().merge(file);
    MachineJournal.MergeResult again = first.journal().merge(file);

    assertThat(first.changedRecords()).isEqualTo(2);
    assertThat(again.changedRecords()).isZero();
    assertThat(again.journal().sales()).containsExactly(cola(2, ""));
  }

  @Test
  void keepsTheFullerExportOfADayInEitherOrder() {
    MachineJournal noon = of(cola(1, ""));
    MachineJournal evening = of(cola(1, ""), cola(2, ""), cola(-1, ""));

    assertThat(MachineJournal.empty().merge(noon).journal().merge(evening).journal())
        .isEqualTo(MachineJournal.empty().merge(evening).journal().merge(noon).journal())
        .extracting(MachineJournal::sales)
        .isEqualTo(List.of(cola(3, ""), cola(-1, "")));
  }

  @Test
  void tellsSalesOfOneMomentApartByTheirIds() {
    assertThat(
            MachineJournal.empty()
                .merge(of(cola(1, "a")))
                .journal()
                .merge(of(cola(1, "b")))
                .journal()
                .sales())
        .hasSize(2);
  }

  @Test
  void takesALaterReportOfTheSameVisitAsItsCorrection() {
    ReportedRefill right = new ReportedRefill(DAY, "M", "cola", 3, 7, 0);

    assertThat(
            MachineJournal.empty()
                .merge(of(new ReportedRefill(DAY, "M", "cola", 3, 70, 0)))
                .journal()
                .merge(of(right, right))
                .journal()
                .fillings())
        .containsExactly(right);
  }

  @Test
  void anAuditThatIsSentAgainKeepsItsFirstProducts() {
    var counters = List.of(new SelectionCounter("1", 2.0, 5, null, null, null));
    MachineJournal first = MachineJournal.empty();
    first.audits().add(new MachineAudit(DAY, "M", counters, Map.of("1", "cola")));
    MachineJournal again = MachineJournal.empty();
    again.audits().add(new MachineAudit(DAY, "M", counters, Map.of("1", "tea")));

    assertThat(first.merge(again)).isEqualTo(new MachineJournal.MergeResult(first, 0));
  }

  @Test
  void addsUpTheCompartmentsOfOneReport() {
    MachineJournal report =
        of(new StockReading(DAY, "M", "cola", 3), new StockReading(DAY, "M", "cola", 4));

    assertThat(MachineJournal.empty().merge(report).journal().readings())
        .containsExactly(new StockReading(DAY, "M", "cola", 7));
  }

  @Test
  void undoTakesOutOnlyTheReportsRecords() {
    MachineJournal.MergeResult undone =
        of(cola(1, "a"), cola(2, "b")).without(of(cola(2, "b"), cola(1, "c")));

    assertThat(undone).isEqualTo(new MachineJournal.MergeResult(of(cola(1, "a")), 1));
  }
}
