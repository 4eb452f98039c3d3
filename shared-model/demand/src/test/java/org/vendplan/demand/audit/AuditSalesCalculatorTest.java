package org.vendplan.demand.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedStockout;

class AuditSalesCalculatorTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 3, 2, 9, 0);
  private static final LocalDateTime FRIDAY = MONDAY.plusDays(4);
  private static final Map<String, String> PRODUCTS = Map.of("1", "cola", "2", "cola", "3", "tea");

  private final List<String> warnings = new ArrayList<>();

  private static SelectionCounter counter(String selection, long vends, double value) {
    return new SelectionCounter(selection, 1.5, vends, value, null, null);
  }

  private static SelectionCounter out(String selection, long vends, LocalDateTime soldOut) {
    return new SelectionCounter(selection, 1.5, vends, null, null, soldOut);
  }

  private List<ReportedFact> between(List<SelectionCounter> earlier, List<SelectionCounter> later) {
    return AuditSalesCalculator.factsBetween(
        new MachineAudit(MONDAY, "A", earlier),
        new MachineAudit(FRIDAY, "A", later),
        selection -> Optional.ofNullable(PRODUCTS.get(selection)),
        warnings::add);
  }

  private static AuditedSales tally(String product, double units, double amount) {
    return new AuditedSales(MONDAY, FRIDAY, "A", product, units, amount);
  }

  @Test
  void sumsAProductsSelectionsAndNamesThoseWithoutOne() {
    assertThat(
            between(
                List.of(
                    counter("01", 10, 15),
                    counter("2", 20, 30),
                    counter("3", 5, 7.5),
                    counter("9", 0, 0)),
                List.of(
                    counter("1", 13, 19.5),
                    counter("2", 24, 35),
                    counter("3", 5, 7.5),
                    counter("9", 2, 3))))
        .containsExactly(tally("cola", 7, 9.5), tally("tea", 0, 0));
    assertThat(warnings)
        .containsExactly("selection 9: no product in selections.csv, so the sales are left out");
  }

  @Test
  void aFirstOrRepeatedAuditSellsNothing() {
    MachineAudit audit = new MachineAudit(MONDAY, "A", List.of(counter("1", 500, 750)));
    assertThat(AuditSalesCalculator.factsBetween(null, audit, Optional::of, warnings::add))
        .isEmpty();
    assertThat(AuditSalesCalculator.factsBetween(audit, audit, Optional::of, warnings::add))
        .isEmpty();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "65530, 98295, 4, 98310, 10, 15, rolled over",
    "999990, 999985, 5, 7.5, 15, 22.5, rolled over",
    "9800, 14700, 20, 15030, 220, 330, rolled over",
    "9800, 14700, 20, 30, 20, 30, was reset",
    "65300, 97950, 20, 30, 20, 30, was reset",
    "4000, 6000, 0, 0, 0, 0, was reset"
  })
  void tellsARolloverFromAReset(
      long before,
      double took,
      long after,
      double takes,
      double units,
      double amount,
      String warning) {
    assertThat(between(List.of(counter("3", before, took)), List.of(counter("3", after, takes))))
        .containsExactly(tally("tea", units, amount));
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"50000, 49990", "12, 1000012"})
  void inventsNoSales(long before, long after) {
    assertThat(between(List.of(counter("3", before, 0)), List.of(counter("3", after, 0))))
        .isEmpty();
    assertThat(warnings).singleElement().asString().contains("no sales are counted");
  }

  @Test
  void aResetOfTheMachineCoversCountsThatRoseOrStoodNearAWrap() {
    assertThat(
            between(
                List.of(counter("1", 9995, 14992.5), counter("2", 700, 1050), counter("3", 2, 3)),
                List.of(counter("1", 4, 6), counter("2", 6, 9), counter("3", 8, 12))))
        .containsExactly(tally("cola", 10, 15), tally("tea", 8, 12));
  }

  @Test
  void aSelectionInOnlyOneReadSellsNothing() {
    assertThat(between(List.of(counter("1", 10, 15)), List.of(counter("3", 90, 135)))).isEmpty();
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aProductIsOutOnlyOnceAllItsSelectionsAre() {
    List<SelectionCounter> earlier = List.of(out("1", 10, null), out("2", 10, null));
    LocalDateTime tuesday = MONDAY.plusDays(1);
    LocalDateTime sunday = MONDAY.minusDays(1);
    ReportedStockout cola = new ReportedStockout(tuesday, "A", "cola");
    assertThat(between(earlier, List.of(out("1", 15, tuesday), out("2", 15, MONDAY.plusHours(1)))))
        .contains(cola);
    assertThat(between(earlier, List.of(out("1", 15, tuesday), out("2", 10, sunday))))
        .contains(cola);
    assertThat(between(earlier, List.of(out("1", 15, tuesday), out("2", 15, sunday))))
        .hasOnlyElementsOfType(AuditedSales.class);
    assertThat(between(earlier, List.of(out("1", 15, tuesday), out("2", 15, null))))
        .hasOnlyElementsOfType(AuditedSales.class);
    assertThat(between(earlier, List.of(out("1", 10, sunday), out("2", 10, sunday))))
        .hasOnlyElementsOfType(AuditedSales.class);
  }
}
