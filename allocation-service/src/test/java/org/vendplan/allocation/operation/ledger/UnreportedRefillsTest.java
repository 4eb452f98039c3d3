package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.at;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.history;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.sale;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.Machine;

class UnreportedRefillsTest {
  private static RoutedVisits routedOn(int firstOpenDay, Integer... days) {
    return new RoutedVisits(Map.of("M", new TreeSet<>(List.of(days))), firstOpenDay);
  }

  private static double stockAtTheEndOf(int day, MachineHistory history) {
    return history
        .products()
        .get("cola")
        .stock(MachineHistoryFixture.TERRITORY.timeline().minuteOf(at(day, 23)));
  }

  @Test
  void aMiscountShowsNoRefill() {
    assertThat(history(sale(1, 9, 6), sale(2, 9, 6)).visitDays()).isEmpty();
  }

  @Test
  void withoutARouteTheRefillComesWhereTheStockRanOut() {
    MachineHistory history = history(sale(1, 9, 6), sale(2, 9, 4), sale(3, 9, 3));

    assertThat(history.visitDays()).containsExactly(3);
    assertThat(stockAtTheEndOf(3, history)).isEqualTo(7);
    assertThat(history.isRefilledUnreported()).isTrue();
  }

  @Test
  void theLastRoutedVisitBeforeWasMadeAndSoWereTheLaterOnes() {
    MachineHistory history =
        history(routedOn(7, 1, 2, 5, 7), sale(1, 15, 6), sale(2, 15, 4), sale(3, 9, 3));

    assertThat(history.visitDays()).containsExactly(2, 5);
    assertThat(stockAtTheEndOf(3, history)).isEqualTo(3);
  }

  @Test
  void aVisitThatIsReportedAFewHoursLateIsNotDoubled() {
    MachineHistory history =
        history(
            new StockReading(at(1, 9), "M", "cola", 2),
            sale(2, 10, 5),
            new ReportedRefill(at(2, 14), "M", "cola", 2, 8, 0));

    assertThat(history.visitDays()).containsExactly(2);
    assertThat(history.isRefilledUnreported()).isFalse();
  }

  @Test
  void theFirstCountOverrulesTheAssumedOpeningStock() {
    assertThat(
            history(sale(1, 9, 15), new ReportedRefill(at(4, 14), "M", "cola", 1, 15, 0))
                .visitDays())
        .containsExactly(4);
  }

  @Test
  void anySalesLeaveAtMostAMiscountBelowZero() {
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      ReportedFact[] sales =
          Stream.generate(
                  () ->
                      sale(
                          2 + random.nextInt(12),
                          random.nextInt(4) == 0 ? 0 : random.nextInt(24),
                          1 + random.nextInt(14)))
              .limit(20)
              .toArray(ReportedFact[]::new);
      MachineHistory history =
          history(routedOn(15, 1 + random.nextInt(5), 6 + random.nextInt(8)), sales);

      for (int day = 1; day < 15; day++) {
        assertThat(stockAtTheEndOf(day, history))
            .as("trial %d, day %d", trial, day)
            .isGreaterThan(-2.01);
      }
    }
  }

  @Test
  void aProductThatLeftTheLayoutAtAnUnreportedVisitHasNoStock() {
    MachineHistory history = history(sale(1, 9, 6), sale(2, 9, 4), sale(3, 9, 3));
    Machine machine = MachineHistoryFixture.TERRITORY.market("M").machine();
    double now = MachineHistoryFixture.TERRITORY.timeline().minuteOf(at(3, 23));

    assertThat(history.knownState(machine, 7, Set.of("cola"), now).stock())
        .containsEntry("cola", 7);
    assertThat(history.knownState(machine, 7, Set.of(), now).stock()).doesNotContainKey("cola");
  }
}
