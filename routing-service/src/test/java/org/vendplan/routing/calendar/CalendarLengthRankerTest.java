package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;

class CalendarLengthRankerTest {
  private final NetworkFixture fixture = new NetworkFixture();

  @Test
  void prefersTheShortestLengthThatEveryIdealGapDivides() {
    var everyOtherDay = GapFixture.table(50, 100, 200, 200);
    var everyThirdDay = GapFixture.table(50, 100, 200, 300, 300);

    var ranker =
        new CalendarLengthRanker(fixture.territory(), List.of(everyOtherDay, everyThirdDay), 50);

    assertThat(ranker.bestFirst()).startsWith(6, 12);
  }

  @Test
  void offersOnlyWholeWeeksUpToTheLongestIntervalWhereWeekdaysDiffer() {
    DepotTerritory territory = fixture.weekdaysOnly().territory();

    var ranker = new CalendarLengthRanker(territory, List.of(GapFixture.table(1, 9, 18, 27)), 1);

    assertThat(ranker.bestFirst()).containsExactly(7, 14, 21, 28);
  }
}
