package org.vendplan.demand.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.reconciliation.StockCount.Kind;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.PlanTimeline;

/** One machine that sells cola. Times are minutes. */
class SalesReconciliationTest {
  private final ProductReports cola = ProductReports.empty();

  private void logged(double minute, double units) {
    cola.logged().add(new SalesInterval(minute, minute, units, null));
  }

  private void audited(double from, double to, double units) {
    cola.audited().add(new SalesInterval(from, to, units, null));
  }

  private void reading(double minute, int stock) {
    cola.counts().add(new StockCount(minute, Kind.READING, stock, stock));
  }

  private void refill(double minute, int found, int left) {
    cola.counts().add(new StockCount(minute, Kind.REFILL, found, left));
  }

  private SalesReconciliation reconcile() {
    var timeline = new PlanTimeline(new NetworkFixture().network().settings().rhythm());
    return new SalesReconciliation(Map.of("cola", cola), timeline);
  }

  private double unitsSold() {
    return reconcile().products().get("cola").sales().stream()
        .mapToDouble(SalesInterval::units)
        .sum();
  }

  private Collection<SalesInterval> unlogged() {
    return reconcile().products().get("cola").unlogged().values();
  }

  @Test
  void eachSourceAddsOnlyWhatTheOnesBeforeItMissed() {
    logged(100, 2);
    audited(0, 500, 5);
    reading(0, 10);
    reading(1000, 1);

    assertThat(reconcile().products().get("cola").sales())
        .extracting(SalesInterval::units)
        .containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void aRepeatedAuditCountsOnce() {
    audited(0, 500, 5);
    audited(0, 500, 5);

    assertThat(unitsSold()).isEqualTo(5);
  }

  @Test
  void aMissingUnitIsALossWhereTheLogRunsThrough() {
    List.of(0, 200, 400).forEach(minute -> logged(minute, 1));
    reading(100, 9);
    reading(300, 5);

    assertThat(unitsSold()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"115, 102", "116, 118"})
  void anAuditOverrulesTheLogBeyondFivePercentAndTenUnits(double auditedUnits, double sold) {
    logged(0, 1);
    logged(200, 100);
    logged(400, 1);
    audited(100, 300, auditedUnits);

    assertThat(unitsSold()).isEqualTo(sold);
  }

  @Test
  void aReadingNearARefillIsIgnored() {
    refill(0, 0, 10);
    reading(990, 10);
    refill(1000, 4, 10);

    assertThat(unlogged()).containsExactly(new SalesInterval(0, 1000, 6, null));
  }

  @Test
  void ofTwoReadingsAtOneTimeTheLaterReportHolds() {
    reading(0, 10);
    reading(100, 3);
    reading(100, 8);

    assertThat(unitsSold()).isEqualTo(2);
  }

  @Test
  void aRiseOfThreeUnitsIsAVisitHalfwayBetweenTheReadings() {
    reading(100, 4);
    reading(300, 7);

    assertThat(reconcile().visits()).containsExactly(200.0);
  }

  @Test
  void aRiseOfTwoUnitsIsAMiscount() {
    reading(100, 4);
    reading(300, 6);

    assertThat(reconcile().visits()).isEmpty();
  }

  @Test
  void aRiseThatADriverFindsIsNoFurtherVisit() {
    reading(100, 1);
    refill(300, 7, 10);

    assertThat(reconcile().visits()).containsExactly(300.0);
  }

  @Test
  void anUnchangedStockMeasuresNoSalesUnlessItIsEmpty() {
    reading(0, 3);
    reading(100, 3);
    reading(200, 0);
    reading(300, 0);

    assertThat(unlogged())
        .containsExactly(new SalesInterval(0, 100, 0, null), new SalesInterval(100, 200, 3, null));
  }

  @Test
  void fallsAreBookedButMeasureNothingWhereTheStockRisesOften() {
    int[] stock = {5, 9, 6, 9, 7};
    IntStream.range(0, stock.length).forEach(k -> reading(100 * k, stock[k]));

    assertThat(unitsSold()).isEqualTo(3 + 2);
    assertThat(unlogged()).isEmpty();
  }

  @Test
  void anAuditAndTheCountsAroundItMeasureTheirTimeOnce() {
    reading(0, 10);
    audited(0, 500, 4);
    reading(500, 6);
    reading(900, 5);

    assertThat(unlogged())
        .containsExactly(new SalesInterval(0, 500, 4, null), new SalesInterval(500, 900, 1, null));
  }
}
