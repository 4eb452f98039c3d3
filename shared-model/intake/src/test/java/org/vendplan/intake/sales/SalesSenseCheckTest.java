package org.vendplan.intake.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SalesSenseCheckTest extends SalesLogFixture {
  private static final String HEADER = "Date,Machine,Product,Amount,Status\n";

  @Test
  void refusesALogWhoseRefundsExceedItsSales() throws IOException {
    String log = HEADER + "2026-05-14,Pier,Water,1.20,Refund\n2026-05-15,Pier,Water,1.20,Refund\n";
    assertThatThrownBy(() -> totals(log))
        .hasMessageContainingAll("refunds exceed sales at 'Pier'", "--status");
    statuses.put("Refund", "sold");
    assertThat(totals(log)).containsExactly("Pier Water 2 2.4");
  }

  @Test
  void countsUnknownStatusesAndListsThem() throws IOException {
    String log =
        HEADER
            + "2026-05-14,Pier,Water,1.20,X4\n"
            + "2026-05-15,Pier,Water,1.20,X4\n"
            + "2026-05-16,Pier,Water,1.20,Q\n";
    assertThat(totals(log)).containsExactly("Pier Water 3 3.6");
    assertThat(warnings()).contains("'X4' (2)", "'Q' (1)", "--status");
    statuses.put("x4", "failed");
    assertThat(totals(log)).containsExactly("Pier Water 1 1.2");
  }

  @Test
  void dividesByAHundredOnlyWhenTold() throws IOException {
    String log =
        "Date,Machine,Product,Amount\n2026-05-14,Pier,Water,120\n2026-05-15,Pier,Water,120\n";
    assertThat(totals(log)).containsExactly("Pier Water 2 240");
    assertThat(warnings()).contains("--cents");
    assertThat(totals(log.replace("Amount", "Amount (cents)"))).containsExactly("Pier Water 2 2.4");
    notation.put("cents", "yes");
    assertThat(totals(log)).containsExactly("Pier Water 2 2.4");
  }

  @Test
  void aRoundedIdJoinsNoSales() throws IOException {
    String sale = "7.10455E+18,2026-05-14 09:10,Pier,Water\n";
    assertThat(totals("Transaction ID,Time,Machine,Product\n" + sale + sale))
        .containsExactly("Pier Water 2 0");
    assertThat(warnings()).contains("whose id a spreadsheet has rounded");
  }

  @Test
  void aBrokenTimeOfDayKeepsItsSaleAndIsBlamed() throws IOException {
    assertThat(
            totals(
                "date,time,machine,product\n"
                    + "2026-05-14,47:12.0,Pier,Water\n"
                    + "2026-05-15,31:09.0,Pier,Water\n"))
        .containsExactly("Pier Water 2 0");
    assertThat(warnings()).contains("column time", "count by their date alone");
  }

  @Test
  void anEmptyAmountKeepsItsUnit() throws IOException {
    assertThat(totals(HEADER + "2026-05-14,Pier,Water,1.20,OK\n2026-05-15,Pier,Water,,OK\n"))
        .containsExactly("Pier Water 2 1.2");
  }

  @Test
  void saysWhatItUnderstood() throws IOException {
    totals(
        HEADER
            + "2026-05-14,Pier,Water,1.20,OK\n"
            + "2026-05-15,Pier,Water,0,Test vend\n"
            + "2026-05-16,Pier,Water,1.20,OK\n");
    assertThat(notes())
        .contains("Amount", "2 units in 2 rows, and 1 row not used", "2026-05-14", "2026-05-16");
    assertThat(warnings()).contains("of a test, a refill or a fee");
  }

  @Test
  void warnsOfALogThatEndedTwoYearsAgo() {
    LocalDate end = LocalDate.of(2022, 5, 14);
    assertThat(SalesSummary.ifEndedYearsAgo("s.csv", end, end.plusYears(2).minusDays(1))).isEmpty();
    assertThat(SalesSummary.ifEndedYearsAgo("s.csv", end, end.plusYears(4)))
        .get()
        .asString()
        .contains("ends on 2022-05-14, 4 years ago");
  }
}
