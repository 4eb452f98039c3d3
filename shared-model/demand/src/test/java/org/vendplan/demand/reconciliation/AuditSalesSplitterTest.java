package org.vendplan.demand.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.PlanTimeline;

class AuditSalesSplitterTest {
  private static final SalesInterval TWELVE_UNITS = new SalesInterval(0, 400, 12, 24.0);

  private static List<SalesInterval> split(StockCount... counts) {
    NavigableMap<Double, StockCount> byMinute = new TreeMap<>();
    Stream.of(counts).forEach(count -> byMinute.put(count.minute(), count));
    var timeline = new PlanTimeline(new NetworkFixture().network().settings().rhythm());
    return new AuditSalesSplitter(byMinute, timeline).split(TWELVE_UNITS, 12, true);
  }

  private static StockCount refill(double minute, int found, int left) {
    return new StockCount(minute, StockCount.Kind.REFILL, found, left);
  }

  @Test
  void followsTheStockFromACount() {
    assertThat(split(refill(0, 0, 10), refill(100, 2, 10)))
        .containsExactly(new SalesInterval(0, 100, 8, 16.0), new SalesInterval(100, 400, 4, 8.0));
  }

  @Test
  void followsDemandWhileTheStockIsUnknown() {
    assertThat(split(refill(100, 2, 10)).get(0).units()).isCloseTo(3, within(1e-9));
  }

  @Test
  void neverGivesOutMoreThanTheAuditShows() {
    assertThat(split(refill(0, 0, 20), refill(100, 2, 20)))
        .extracting(SalesInterval::units)
        .containsExactly(12.0, 0.0);
  }
}
