package org.vendplan.allocation.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.journal.Journal;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.Tally;
import org.vendplan.domain.network.Network;

class ReviewTest {
  @Test
  void takesDemandFromTheAuditsWhereTheLogHasOnlyCardSales() {
    Fixture fixture = new Fixture().product("cola", 2, 1).machine("M", 1, 0, 9, 10, 8);
    List<Fact> facts = new ArrayList<>();
    for (int day = 0; day < 56; day++) {
      LocalDateTime morning = LocalDateTime.of(2026, 1, 5, 6, 0).plusDays(day);
      facts.add(new Sale(morning.plusHours(6), "M", "cola", 6, null, ""));
      facts.add(new Tally(morning, morning.plusDays(1), "M", "cola", 10, null));
    }
    Journals journals =
        new Journals() {
          @Override
          public Journal since(String machine, LocalDate date) {
            return Journal.blank();
          }

          @Override
          public List<Fact> facts(
              Network network,
              String machine,
              LocalDate from,
              LocalDateTime until,
              Consumer<String> warnings) {
            return facts;
          }
        };

    Network estimate =
        new Review(
                journals,
                new DepotClock(fixture.territory(), Instant.parse("2026-03-02T12:00:00Z")))
            .estimate(fixture.network(), null);

    assertThat(estimate.machines().get(0).totalDemand()).isCloseTo(10, withinPercentage(5));
  }
}
