package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;

/** The operation begins on 5 January 2026. Its machine "Hall 1" holds 10 units. */
class JournalTest {
  private static final LocalDateTime DAY = LocalDateTime.of(2026, 1, 5, 0, 0);
  private static final LocalDateTime TEN = DAY.withHour(10).withSecond(1);
  private static final String HALL = "Hall 1";

  private final InMemoryJournal journal =
      new InMemoryJournal(networkOf(10, "cola"), DAY.toLocalDate());
  private List<String> warnings;

  private static Network networkOf(int room, String... products) {
    var fixture = new NetworkFixture();
    Stream.of(products).forEach(product -> fixture.product(product, product.length(), 1));
    return fixture.machine(HALL, 1, 0, 1, room, 1).network();
  }

  private static Sale cola(LocalDateTime time, double units, String id) {
    return new Sale(time, HALL, "cola", units, 2 * units, id);
  }

  private static ReportedLine as(VendOutcome outcome, Sale sale) {
    return new ReportedLine(sale, 1, null, outcome);
  }

  /** Takes facts, lines and audits, and returns how many were new. */
  private long upload(Object... records) throws IOException {
    return add(false, records).news();
  }

  private Journal.Tally add(boolean removes, Object... records) throws IOException {
    try (UploadDraft draft = journal.draft()) {
      for (int row = 0; row < records.length; row++) {
        if (records[row] instanceof MachineAudit audit) {
          draft.add(audit);
        } else {
          draft.add(
              records[row] instanceof ReportedLine line
                  ? line
                  : new ReportedLine((ReportedFact) records[row], row + 1, null));
        }
      }
      warnings = draft.warnings();
      return journal.add(draft, removes);
    }
  }

  private MachineRecords records() {
    return journal.recordsOf(HALL);
  }

  private double units() {
    return records().sales().stream().mapToDouble(Sale::units).sum();
  }

  @Test
  void countsEqualRowsOfOneFileAndNotThoseOfTheNext() throws IOException {
    assertThat(upload(cola(DAY, 1, ""), cola(DAY, 1, ""))).isEqualTo(2);
    assertThat(upload(cola(DAY, 1, ""), cola(DAY, 1, ""))).isZero();

    assertThat(records().sales()).containsExactly(cola(DAY, 2, ""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsTheFullerExportOfADayInEitherOrder(boolean noonFirst) throws IOException {
    Object[] noon = {cola(DAY, 1, "")};
    Object[] evening = {cola(DAY, 1, ""), cola(DAY, 2, ""), cola(DAY, -1, "")};

    upload(noonFirst ? noon : evening);
    upload(noonFirst ? evening : noon);

    assertThat(records().sales()).containsExactly(cola(DAY, 3, ""), cola(DAY, -1, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "T1,   10:00:01.250, T1,   10:00:01, 1",
    "T1,   10:00:01.750, T1,   10:00:02, 1",
    "T1,   10:00:31,     T1,   10:00,    1",
    "T1,   10:00:31,     T1,   00:00,    1",
    "T1,   10:00:31,     T1,   12:00:31, 1",
    "'',   10:00:01.250, '',   10:00:01, 1",
    "T1,   10:00:01,     T2,   10:00:01, 2",
    "T1,   10:00:01,     T1,   10:20:05, 2",
    "7,    10:00:31,     7,    10:00,    2",
    "'',   10:00:01.250, '',   10:00:01.600, 2"
  })
  void tellsACopyOfASaleFromAnother(
      String id, LocalTime time, String laterId, LocalTime laterTime, int sales)
      throws IOException {
    upload(cola(DAY.with(time), 1, id));

    assertThat(upload(cola(DAY.with(laterTime), 1, laterId))).isEqualTo(sales - 1);
    assertThat(units()).isEqualTo(sales);
  }

  @Test
  void twoSalesOfOneSecondStayTwoInAnExportWithoutFractions() throws IOException {
    upload(cola(TEN.withNano(200_000_000), 1, ""), cola(TEN.withNano(600_000_000), 1, ""));
    upload(cola(TEN, 1, ""), cola(TEN, 1, ""));

    assertThat(units()).isEqualTo(2);
  }

  @Test
  void aRefundedLineOfABasketLeavesTheOtherSold() throws IOException {
    upload(cola(TEN, 1, "T1"), cola(TEN, 1, "T1"));
    upload(cola(TEN, 1, "T1"), as(VendOutcome.REFUNDED, cola(TEN, 1, "T1")));

    assertThat(records().sales()).containsExactly(cola(TEN, 1, "T1"));
  }

  @Test
  void aRefundWithAStatusAndANegativeRowComesOffOnce() throws IOException {
    upload(cola(TEN, 1, "T1"));
    upload(cola(TEN.plusDays(20), -1, "T1"));
    upload(as(VendOutcome.REFUNDED, cola(TEN, 1, "T1")));

    assertThat(records().sales()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"PT30S, 0", "P60D, 0", "P60DT1S, 1"})
  void aRefundMayBearItsOwnTime(Duration later, int units) throws IOException {
    upload(cola(TEN.plusSeconds(5), 1, "T1"));
    upload(as(VendOutcome.REFUNDED, cola(TEN.plusSeconds(5).plus(later), 1, "T1")));

    assertThat(units()).isEqualTo(units);
  }

  @Test
  void aFailedAttemptDoesNotCancelTheNextOne() throws IOException {
    upload(cola(TEN.plusMinutes(3), 1, "T1"));
    upload(as(VendOutcome.FAILED, cola(TEN, 1, "T1")));

    assertThat(units()).isEqualTo(1);
  }

  @Test
  void undoingACorrectionBringsBackWhatItCorrected() throws IOException {
    var slip = new ReportedRefill(TEN, HALL, "cola", 3, 17, 0);
    var right = new ReportedRefill(TEN, HALL, "cola", 3, 7, 0);
    upload(slip);
    upload(right, right);
    assertThat(records().fillings()).containsExactly(right);
    assertThat(journal.outcomesOf(1)).containsExactly("1 corrected by upload 2");

    journal.undo(2);

    assertThat(records().fillings()).containsExactly(slip);
    assertThat(journal.outcomesOf(2)).containsExactly("1 undone", "2 undone");
  }

  @Test
  void anAuditThatIsSentAgainIsNoNews() throws IOException {
    var audit =
        new MachineAudit(TEN, HALL, List.of(new SelectionCounter("1", 2.0, 5, null, null, null)));
    upload(audit);
    journal.update(networkOf(12, "cola"));

    assertThat(upload(audit)).isZero();
    assertThat(records().audits()).containsExactly(audit);
  }

  @Test
  void addsUpTheCompartmentsOfOneReportUnderTheNetworksSpelling() throws IOException {
    upload(new StockReading(TEN, "hall1", "COLA", 3), new StockReading(TEN, HALL, "cola", 4));

    assertThat(records().readings()).containsExactly(new StockReading(TEN, HALL, "cola", 7));
  }

  @Test
  void aRemovalTakesOutOnlyItsRecordsAndOnlyFromEarlierUploads() throws IOException {
    upload(cola(TEN, 1, "a"), cola(TEN, 2, "b"));
    add(true, cola(TEN, 2, "b"), cola(TEN, 1, "c"));
    assertThat(units()).isEqualTo(1);

    upload(cola(TEN, 2, "b"));

    assertThat(units()).isEqualTo(3);
  }

  @Test
  void putsAVisitWithoutATimeInTheMiddleOfTheShift() throws IOException {
    upload(new ReportedRefill(DAY, HALL, "cola", 1, 2, 0));

    assertThat(records().fillings())
        .extracting(ReportedRefill::time)
        .containsExactly(DAY.withHour(12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0    | Hall 2 | cola | 1  | the network has no machine 'Hall 2'",
        "0    | Hall 1 | tea  | 1  | the network has no product 'tea'",
        "0    | Hall 1 | cola | 19 | 'Hall 1' has room for at most 10 of 'cola'",
        "-181 | Hall 1 | cola | 1  | nothing before 2025-07-09 is used",
        "367  | Hall 1 | cola | 1  | the date is more than a year ahead"
      })
  void setsAsideWhatCannotBeRight(int day, String machine, String product, int filled, String why)
      throws IOException {
    upload(new ReportedRefill(DAY.plusDays(day), machine, product, 2, filled, 0));

    assertThat(journal.machinesWithRecords()).isEmpty();
    assertThat(warnings).containsExactly("1 record set aside, because " + why);
    assertThat(journal.outcomesOf(1)).containsExactly("1 set aside, because " + why);
  }

  @Test
  void aLargerMachineMendsWhatWasSetAsideAndASmallerOneSpoilsNothing() throws IOException {
    upload(cola(TEN, 30, ""), cola(TEN.plusHours(1), 31, ""));
    assertThat(units()).isEqualTo(30);

    journal.update(networkOf(11, "cola"));
    assertThat(units()).isEqualTo(61);

    journal.update(networkOf(2, "cola"));
    assertThat(units()).isEqualTo(30);
  }

  @Test
  void admitsARecordOfTheNearFutureWithAWarning() throws IOException {
    assertThat(upload(new StockReading(DAY.plusDays(2), HALL, "cola", 1))).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("in the future");
  }

  @Test
  void aKnownTransactionUnderANewProductIsNotBookedAgain() throws IOException {
    upload(cola(TEN, 1, "T1"));
    assertThat(journal.update(networkOf(10, "cola zero")).renamed()).isEmpty();

    Journal.Tally tally = add(false, cola(TEN, 1, "T1").withNames(HALL, "cola zero"));

    assertThat(tally).isEqualTo(new Journal.Tally(0, true));
    assertThat(units()).isEqualTo(1);
  }
}
