package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;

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
  void anAuditKeepsItsProductsWhenTheSelectionsChangeAndItIsSentAgain() {
    Network network =
        new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).network();
    MachineJournal journal = MachineJournal.empty();
    for (String product : List.of("cola", "tea")) {
      MachineJournal report = MachineJournal.empty();
      for (int day = 0; day < 2; day++) {
        report
            .audits()
            .add(
                new MachineAudit(
                    DAY.plusDays(day),
                    "M",
                    List.of(new SelectionCounter("1", 2.0, 5L * day, null, null, null)),
                    Map.of("1", product)));
      }
      journal = journal.merge(report).journal();
    }
    MachineJournal stored = journal;
    JournalSource journals = (machine, date) -> stored;

    assertThat(journals.facts(network, "M", DAY.toLocalDate(), DAY.plusDays(2), note -> {}))
        .extracting(ReportedFact::product)
        .containsExactly("cola");
  }

  @Test
  void spoolsALargeFileWithoutSplittingAJournal() throws IOException {
    Map<MachineJournal.MachineDate, Integer> sizes = new HashMap<>();
    try (JournalSpool spool = new JournalSpool()) {
      for (int row = 0; row < 120_000; row++) {
        spool.add(new Sale(DAY.plusDays(row % 3), "M" + row % 100, "cola", 1, null, ""));
      }
      assertThat(
              spool.drain(
                  journals -> {
                    journals.forEach((page, journal) -> sizes.put(page, journal.sales().size()));
                    return journals.size();
                  }))
          .isEqualTo(300);
    }
    assertThat(sizes.values()).containsOnly(400);
  }

  @Test
  void setsAsideStrangersAndPutsAVisitWithoutATimeIntoItsShift() {
    RecordValidator intake =
        new RecordValidator(
            new NetworkFixture().product("cola", 2, 1).machine("Hall 1", 1, 0, 1, 10, 1).network(),
            DAY.toLocalDate(),
            DAY.toLocalDate());

    assertThat(intake.admit(new ReportedRefill(DAY, "hall1", "COLA", 1, 2, 0)))
        .contains(new ReportedRefill(DAY.withHour(12), "Hall 1", "cola", 1, 2, 0));
    assertThat(intake.admit(new StockReading(DAY, "Hall 2", "cola", 1))).isEmpty();
    assertThat(intake.admit(new StockReading(DAY, "Hall 1", "tea", 1))).isEmpty();
    assertThat(intake.admit(new StockReading(DAY.plusYears(11), "Hall 1", "cola", 1))).isEmpty();
    assertThat(intake.admit(new ReportedRefill(DAY, "Hall 1", "cola", 2, 480, 0))).isEmpty();
    assertThat(intake.setAside()).isEqualTo(4);
    assertThat(intake.warnings())
        .contains("1 record set aside, because the network has no product 'tea'");
  }

  @Test
  void readsAProgramsTimesInTheMachinesZoneAndNamesEveryBadLine() {
    Function<String, ZoneId> seoul = machine -> ZoneId.of("Asia/Seoul");

    assertThat(
            FieldReportParser.read(
                new FieldReport(
                    null,
                    List.of(new FieldReport.StockLine("2026-01-05T01:00:00Z", "M", "cola", 4)),
                    null),
                seoul))
        .containsExactly(new StockReading(DAY.withHour(10), "M", "cola", 4));
    assertThatThrownBy(
            () ->
                FieldReportParser.read(
                    new FieldReport(
                        null,
                        List.of(new FieldReport.StockLine("noon", "M", "cola", -1)),
                        List.of(new FieldReport.VisitLine("2026-01-05", "M", "cola", 2, null, 3))),
                    seoul))
        .hasMessageContainingAll(
            "stock, row 1, column time",
            "stock, row 1, column stock",
            "visits, row 1, column filled: is required",
            "column removed: '3' must be from 0 to 2");
  }
}
