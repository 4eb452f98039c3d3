package org.vendplan.formats.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlausibleDateRangeTest {
  private static final LocalDate DAY = LocalDate.of(2026, 1, 5);

  private static PlausibleDateRange range(Map<LocalDate, Long> rowsByDay) {
    return PlausibleDateRange.of(new TreeMap<>(rowsByDay));
  }

  @Test
  void leavesOutTheDateOfAnUnsetClock() {
    assertThat(range(Map.of(LocalDate.of(2000, 1, 1), 3L, DAY, 10L)))
        .isEqualTo(new PlausibleDateRange(DAY, DAY));
  }

  @Test
  void leavesOutOneRowInAThousandThatComesAYearLate() {
    assertThat(range(Map.of(DAY, 999L, DAY.plusYears(1), 1L)).last()).isEqualTo(DAY);
  }

  @Test
  void keepsManyRowsThatComeAYearLate() {
    assertThat(range(Map.of(DAY, 900L, DAY.plusYears(1), 100L)).last()).isEqualTo("2027-01-05");
  }
}
