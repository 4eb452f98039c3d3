package org.vendplan.allocation.operation.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.vendplan.domain.NetworkFixture.slot;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.formats.file.FileContent;

/** Cola is in the slots 10 and 11, and tea in 12. */
class VisitsBySlotTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
  private static final LocalDateTime NINE = TODAY.atTime(9, 0);
  private static final String FORM = "time,machine,slot,product,found,filled,removed,cash,driver\n";

  private final Network network =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("M", 1, 0, 3, 10, 1, 1)
          .slots(slot("10", "cola", 8), slot("11", "cola", 8), slot("12", "tea", 8))
          .network();
  private final InMemoryJournal journal = new InMemoryJournal(network, TODAY);
  private Map<String, Set<String>> changing = Map.of();

  /** An @ stands for nine o'clock at M. Returns the warnings. */
  private String upload(String text) throws IOException {
    FileContent content =
        () -> new ByteArrayInputStream(text.replace("@", "2026-01-05 09:00,M").getBytes(UTF_8));
    var options = new UploadReader.UploadOptions(SalesLogChoices.NONE, null, null, false);
    try (UploadDraft draft = journal.draft()) {
      var summary =
          UploadReader.read(
              "a.csv",
              content,
              options,
              Map.of(),
              new InstalledSlots(network, changing),
              Instant.parse("2026-01-05T20:00:00Z"),
              draft);
      journal.add(draft, false);
      return summary.warnings().toString();
    }
  }

  private MachineRecords records() {
    return journal.recordsOf("M");
  }

  @Test
  void addsUpAProductsSlotsAndTakesTheCashOnce() throws IOException {
    upload(FORM + "@,10,cola,3,5,,41.50,\n@,11,cola,3,5,,41.50,Kim\n@,12,tea,1,7,1,,\n");

    assertThat(records().fillings())
        .extracting(ReportedRefill::product, ReportedRefill::found, ReportedRefill::filled)
        .containsExactly(tuple("cola", 6, 10), tuple("tea", 1, 7));
    assertThat(records().collections()).containsExactly(new CashCollection(NINE, "M", 41.5, "Kim"));
  }

  @Test
  void aSlotStandsForItsProductUnlessThatIsAboutToChange() throws IOException {
    String report = "time,machine,slot,found,filled\n@,012,1,7\n";
    upload(report);
    assertThat(records().fillings()).extracting(ReportedRefill::product).containsExactly("tea");

    changing = Map.of("M", Set.of("12"));
    assertThatThrownBy(() -> upload(report)).hasMessageContaining("is to get another product");
    assertThatThrownBy(() -> upload(report.replace("012", "99")))
        .hasMessageContaining("'99' is not a slot of 'M'");
  }

  @Test
  void setsAsideAProductOfWhichOnlySomeSlotsWereCounted() throws IOException {
    assertThat(upload(FORM + "@,10,cola,3,5,,,\n@,11,cola,,,,,\n@,12,tea,1,7,,,\n"))
        .contains("'cola' at 'M' was not counted in slot 11");

    assertThat(records().fillings()).extracting(ReportedRefill::product).containsExactly("tea");
  }

  @Test
  void anUploadsRowsAreListedInTheSameOrderEveryTime() throws IOException {
    upload(FORM + "@,12,tea,1,7,,,\n@,10,cola,3,5,,,\n@,11,cola,3,5,,,\n@,,,,,,9,\n");

    assertThat(journal.rowsOf(1)).containsExactly(2L, 3L, 5L);
  }

  @Test
  void refusesTwoAmountsForOneVisit() {
    assertThatThrownBy(() -> upload(FORM + "@,12,tea,1,7,,10,\n@,,,,,,12,\n"))
        .hasMessageContaining("a visit has one amount");
  }

  @Test
  void aLaterReportCorrectsTheCashAndAnUndoBringsTheFirstBack() throws IOException {
    upload("time,machine,cash\n@,40\n");
    upload("time,machine,cash,driver\n@,45,Kim\n");
    assertThat(records().collections()).extracting(CashCollection::amount).containsExactly(45.0);

    journal.undo(2);
    assertThat(records().collections()).extracting(CashCollection::amount).containsExactly(40.0);
  }

  @Test
  void takesTheWarehousesCountOfLeftovers() throws IOException {
    upload("time,machine,product,left_over\n@,cola,2\n@,tea,\n");

    assertThat(records().leftovers()).containsExactly(new LeftoverCount(NINE, "M", "cola", 2));
    assertThat(records().fillings()).isEmpty();
  }

  @Test
  void aProgramsEqualLinesOfTwoSlotsAddUpAndARepeatedSlotDoesNot() {
    List<FieldReport.VisitLine> lines =
        Stream.of("10", "11", "11")
            .map(slot -> new FieldReport.VisitLine("2026-01-05T09:00", "M", "cola", 3, 5, 0, slot))
            .toList();

    assertThat(FieldReportParser.read(new FieldReport(null, null, lines)))
        .extracting(line -> ((ReportedRefill) line.fact()).found())
        .containsExactly(6);
  }

  @Test
  void aLogsMeansOfPaymentIsKeptWhenItsSaleComesAgainWithoutOne() throws IOException {
    upload("time,machine,product,transaction,Type\n@,cola,T1001,Cash\n@,tea,T1002,Credit\n");
    upload("time,machine,product,transaction\n@,cola,T1001\n");

    assertThat(records().sales())
        .extracting(Sale::product, Sale::cashShare)
        .containsExactly(tuple("cola", 1.0), tuple("tea", 0.0));
  }

  @Test
  void anAuditsSelectionsAreTheSlots() throws IOException {
    upload(
        "DXS*A*VA*V0/6*1\r\n"
            + "ID1*M\r\n"
            + "ID4*2\r\n"
            + "ID5*260105*0900\r\n"
            + "CA2*1250*6\r\n"
            + "PA1*012*200\r\n"
            + "PA2*6*1200\r\n"
            + "DXE*1*1\r\n");

    assertThat(records().audits())
        .extracting(MachineAudit::products, MachineAudit::cashSales)
        .containsExactly(tuple(Map.of("012", "tea"), 12.5));
  }

  @Test
  void warnsOfARecentRowThatCannotBeTrueOfItsSlot() throws IOException {
    String rows = "@,100,cola,1,1,,,\n@,11,tea,1,1,,,\n@,12,tea,3,7,,,\n";

    assertThat(upload(FORM + rows))
        .contains(
            "slot '100' is not a slot of 'M'",
            "slot '11' is not known to hold 'tea'",
            "slot '12' holds at most 8, not 10");
    assertThat(upload(FORM + rows.replace("@", "2025-12-01 09:00,M"))).isEqualTo("[]");
  }

  @Test
  void aChangedSlotsOldProductNeedsNothingUnderFilled() throws IOException {
    changing = Map.of("M", Set.of("12"));

    assertThat(
            upload(
                FORM + "@,12,tea,3,,3,,\n@,10,cola,1,7,,,\n@,11,cola,1,7,,,\n@,12,cola,0,8,,,\n"))
        .isEqualTo("[]");
    assertThat(records().fillings())
        .extracting(ReportedRefill::product, ReportedRefill::filled)
        .containsExactlyInAnyOrder(tuple("tea", 0), tuple("cola", 22));
  }
}
