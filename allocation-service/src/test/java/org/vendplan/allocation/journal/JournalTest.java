package org.vendplan.allocation.journal;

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
import org.vendplan.allocation.operation.Journals;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.field.Audit;
import org.vendplan.domain.field.Counter;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.network.Network;

class JournalTest {
  private static final LocalDateTime DAY = LocalDateTime.of(2026, 1, 5, 0, 0);

  private static Journal of(Fact... facts) {
    Journal journal = Journal.blank();
    Stream.of(facts).forEach(journal::add);
    return journal;
  }

  private static Sale cola(double units, String id) {
    return new Sale(DAY, "M", "cola", units, 2 * units, id);
  }

  @Test
  void countsEqualRowsOfOneFileAndNotThoseOfTheNext() {
    Journal file = of(cola(1, ""), cola(1, ""));
    Journal.Merged first = Journal.blank().merge(file);
    Journal.Merged again = first.journal().merge(file);

    assertThat(first.added()).isEqualTo(2);
    assertThat(again.added()).isZero();
    assertThat(again.journal().sales()).containsExactly(cola(2, ""));
  }

  @Test
  void keepsTheFullerExportOfADayInEitherOrder() {
    Journal noon = of(cola(1, ""));
    Journal evening = of(cola(1, ""), cola(2, ""), cola(-1, ""));

    assertThat(Journal.blank().merge(noon).journal().merge(evening).journal())
        .isEqualTo(Journal.blank().merge(evening).journal().merge(noon).journal())
        .extracting(Journal::sales)
        .isEqualTo(List.of(cola(3, ""), cola(-1, "")));
  }

  @Test
  void tellsSalesOfOneMomentApartByTheirIds() {
    assertThat(
            Journal.blank()
                .merge(of(cola(1, "a")))
                .journal()
                .merge(of(cola(1, "b")))
                .journal()
                .sales())
        .hasSize(2);
  }

  @Test
  void takesALaterReportOfTheSameVisitAsItsCorrection() {
    Filling right = new Filling(DAY, "M", "cola", 3, 7, 0);

    assertThat(
            Journal.blank()
                .merge(of(new Filling(DAY, "M", "cola", 3, 70, 0)))
                .journal()
                .merge(of(right, right))
                .journal()
                .fillings())
        .containsExactly(right);
  }

  @Test
  void anAuditKeepsItsProductsWhenTheSelectionsChangeAndItIsSentAgain() {
    Network network = new Fixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).network();
    Journal journal = Journal.blank();
    for (String product : List.of("cola", "tea")) {
      Journal report = Journal.blank();
      for (int day = 0; day < 2; day++) {
        report
            .audits()
            .add(
                new Audit(
                    DAY.plusDays(day),
                    "M",
                    List.of(new Counter("1", 2.0, 5L * day, null, null, null)),
                    Map.of("1", product)));
      }
      journal = journal.merge(report).journal();
    }
    Journal stored = journal;
    Journals journals = (machine, date) -> stored;

    assertThat(journals.facts(network, "M", DAY.toLocalDate(), DAY.plusDays(2), note -> {}))
        .extracting(Fact::product)
        .containsExactly("cola");
  }

  @Test
  void spoolsALargeFileWithoutSplittingAJournal() throws IOException {
    Map<Journal.Page, Integer> sizes = new HashMap<>();
    try (Spool spool = new Spool()) {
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
    Intake intake =
        new Intake(
            new Fixture().product("cola", 2, 1).machine("Hall 1", 1, 0, 1, 10, 1).network(),
            DAY.toLocalDate(),
            DAY.toLocalDate());

    assertThat(intake.take(new Filling(DAY, "hall1", "COLA", 1, 2, 0)))
        .contains(new Filling(DAY.withHour(12), "Hall 1", "cola", 1, 2, 0));
    assertThat(intake.take(new Reading(DAY, "Hall 2", "cola", 1))).isEmpty();
    assertThat(intake.take(new Reading(DAY, "Hall 1", "tea", 1))).isEmpty();
    assertThat(intake.take(new Reading(DAY.plusYears(11), "Hall 1", "cola", 1))).isEmpty();
    assertThat(intake.take(new Filling(DAY, "Hall 1", "cola", 2, 480, 0))).isEmpty();
    assertThat(intake.setAside()).isEqualTo(4);
    assertThat(intake.warnings())
        .contains("1 record set aside, because the network has no product 'tea'");
  }

  @Test
  void readsAProgramsTimesInTheMachinesZoneAndNamesEveryBadLine() {
    Function<String, ZoneId> seoul = machine -> ZoneId.of("Asia/Seoul");

    assertThat(
            ReportLines.read(
                new FieldReport(
                    null,
                    List.of(new FieldReport.StockLine("2026-01-05T01:00:00Z", "M", "cola", 4)),
                    null),
                seoul))
        .containsExactly(new Reading(DAY.withHour(10), "M", "cola", 4));
    assertThatThrownBy(
            () ->
                ReportLines.read(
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
