package org.vendplan.intake.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.Sale;

class ReportShapesTest extends SalesLogFixture {
  private static final String TOTALS = "Machine,Product,Qty,Amount\nPier,Water,90,108\n";

  @Test
  void spreadsTotalsFromTheirStartToTheirEnd() throws IOException {
    assertThat(
            totals(
                "Start Date,End Date,Machine,Product,Qty\n2026-04-01,2026-04-30,Pier,Water,90\n"))
        .containsExactly("Pier Water 90 0");
    assertThat(dailyMean("Water")).isCloseTo(3, within(0.02));
  }

  @Test
  void recordsTotalsAsWholeUnitsThatAddUp() throws IOException {
    List<Sale> sales =
        sales(
            "Start Date,End Date,Machine,Product,Qty,Amount\n"
                + "2026-04-01,2026-04-07,Pier,Water,10,12\n");
    assertThat(sales).extracting(Sale::units).hasSize(7).isSubsetOf(1.0, 2.0);
    assertThat(sales.stream().mapToDouble(Sale::units).sum()).isEqualTo(10);
    assertThat(sales.stream().mapToDouble(Sale::amount).sum()).isCloseTo(12, within(1e-6));
    assertThat(warnings()).contains("each day's sales are estimates");
  }

  @Test
  void takesThePeriodFromTheTitle() throws IOException {
    totals("Product sales from 2026-04-01 to 2026-04-30\n\n" + TOTALS);
    assertThat(dailyMean("Water")).isCloseTo(3, within(0.02));
  }

  @Test
  void asksForAPeriodThatNothingStates() throws IOException {
    assertThatThrownBy(() -> totals(TOTALS)).hasMessageContaining("--period");
    notation.put("period", "2026-04-01..2026-04-10");
    totals(TOTALS);
    assertThat(dailyMean("Water")).isCloseTo(9, within(0.05));
  }

  @Test
  void aLastSalesDateIsNotTheTimeOfTheTotals() {
    assertThatThrownBy(
            () ->
                totals(
                    "Machine,Product,Qty,Last Sale Date\n"
                        + "Pier,Water,90,2026-04-29\n"
                        + "Pier,Nuts,40,2026-04-30\n"))
        .hasMessageContaining("--period");
  }

  @ParameterizedTest
  @CsvSource({
    "Date,2026-04-01,2026-05-01",
    "Date,2026-04-30,2026-05-31",
    "Month,2026-04,2026-05",
    "Month,Apr 2026,May 2026"
  })
  void readsMonthlyTotals(String header, String april, String may) throws IOException {
    assertThat(
            totals(
                "%s,Machine,Product,Qty\n%s,Pier,Water,90\n%s,Pier,Water,93\n"
                    .formatted(header, april, may)))
        .containsExactly("Pier Water 183 0");
    assertThat(dailyMean("Water")).isCloseTo(3, within(0.02));
    assertThat(summary().lastDay()).isEqualTo("2026-05-31");
  }

  @Test
  void takesTheRisesOfACounterAndKeepsThatChoice() throws IOException {
    assertThat(
            totals(
                """
                Date,Machine,Product,Qty
                2026-05-14,Pier,Water,7310
                2026-05-15,Pier,Water,7314
                2026-05-16,Pier,Water,7323
                2026-05-17,Pier,Water,7326
                """))
        .containsExactly("Pier Water 16 0");
    assertThat(warnings()).contains("only rises");
    assertThat(summary().choices().columns()).containsEntry("running_total", "Qty");
  }

  @Test
  void aQuantityThatHappensToRiseIsNoCounter() throws IOException {
    assertThat(
            totals(
                "Date,Machine,Product,Qty\n"
                    + "2026-05-14,Pier,Water,1\n"
                    + "2026-05-15,Pier,Water,2\n"
                    + "2026-05-16,Pier,Water,4\n"))
        .containsExactly("Pier Water 7 0");
  }

  @Test
  void readsDatesAcrossTheTop() throws IOException {
    assertThat(
            totals(
                """
                Machine,Product,2026-05-14,2026-05-15,2026-05-16,Total
                Pier,Water,4,,3,7
                Pier,Nuts,0,1,1,2
                """))
        .containsExactly("Pier Nuts 2 0", "Pier Water 7 0");
  }

  @Test
  void refusesMoneyUnderDates() {
    assertThatThrownBy(
            () ->
                totals(
                    "Machine,Product,2026-05-14,2026-05-15,2026-05-16\n"
                        + "Pier,Water,4.80,1.20,3.60\n"))
        .hasMessageContaining("export the report in units");
  }

  @Test
  void setsSubtotalsAsideAndKeepsAProductCalledTotal() throws IOException {
    assertThat(
            totals(
                """
                Date,Machine,Product,Qty,Amount
                2026-05-14,Pier,Water,4,4
                2026-05-14,Pier,Total Zero,1,3
                2026-05-14,Pier,Pier Total,5,7
                2026-05-14,Dock,Water,2,2
                2026-05-14,Dock,Dock Total:,2,2
                """))
        .containsExactly("Dock Water 2 2", "Pier Total Zero 1 3", "Pier Water 4 4");
  }

  @Test
  void aSectionsHeadingNamesItsMachine() throws IOException {
    assertThat(
            totals(
                """
                Date,Product,Qty
                Machine: Pier,,
                2026-05-14,Water,4
                2026-05-15,Water,1
                Machine: Dock,,
                2026-05-14,Water,2
                """))
        .containsExactly("Dock Water 2 0", "Pier Water 5 0");
  }

  @Test
  void aNameInAGroupsFirstRowHoldsForTheGroup() throws IOException {
    assertThat(
            totals(
                """
                Machine,Date,Product,Qty
                Pier,2026-05-14,Water,4
                ,2026-05-15,Water,1
                Dock,2026-05-14,Water,2
                ,2026-05-15,Water,6
                """))
        .containsExactly("Dock Water 8 0", "Pier Water 5 0");
  }

  @Test
  void equalLinesOfOneBasketAreTwoItems() throws IOException {
    assertThat(
            totals(
                """
                Order ID,Time,Machine,Product,Price
                70001,2026-05-14 09:10:11,Pier,Water,1
                70001,2026-05-14 09:10:11,Pier,Water,1
                70001,2026-05-14 09:10:11,Pier,Nuts,3
                """))
        .containsExactly("Pier Nuts 1 3", "Pier Water 2 2");
  }

  @Test
  void addsUpCashAndCard() throws IOException {
    assertThat(
            totals(
                "Date,Machine,Product,Cash Qty,Card Qty,Cash Amount,Card Amount\n"
                    + "2026-05-14,Pier,Water,1,3,1.20,3.60\n"))
        .containsExactly("Pier Water 4 4.8");
  }

  @Test
  void aColumnIsNamedByItsLetter() throws IOException {
    columns.put("product", "D");
    assertThat(totals("Date,Machine,,,Qty\n2026-05-14,Pier,Drinks,Water,2\n"))
        .containsExactly("Pier Water 2 0");
  }
}
