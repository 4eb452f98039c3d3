package org.vendplan.allocation.operation.ledger;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;

/** One machine that starts with 10 colas at 08:00 on 5 January, and expects to sell 4 a day. */
final class MachineHistoryFixture {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

  static final DepotTerritory TERRITORY =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 3, 1)
          .machine("M", 1, 0, 2, 10, 4, 2)
          .territory();

  private MachineHistoryFixture() {}

  static LocalDateTime at(int day, int hour) {
    return MONDAY.plusDays(day - 1).atTime(hour, 0);
  }

  static Sale sale(int day, int hour, int units) {
    return new Sale(at(day, hour), "M", "cola", units, null, "");
  }

  static MachineHistory history(ReportedFact... facts) {
    return history(RoutedVisits.NONE, facts);
  }

  static MachineHistory history(RoutedVisits routed, ReportedFact... facts) {
    return new MachineHistory(
        TERRITORY,
        "M",
        new MachineOpeningState(1, Map.of("cola", 10, "tea", 10), 3),
        List.of(facts),
        routed);
  }
}
