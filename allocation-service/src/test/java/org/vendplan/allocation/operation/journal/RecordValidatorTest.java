package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;

/** Today is the operation's first day. Its one machine holds 10 colas. */
class RecordValidatorTest {
  private static final LocalDateTime TODAY = LocalDateTime.of(2026, 1, 5, 0, 0);
  private final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("Hall 1", 1, 0, 1, 10, 1).network();
  private final RecordValidator validator =
      new RecordValidator(network, TODAY.toLocalDate(), TODAY.toLocalDate());

  @Test
  void givesARecordTheNetworksSpelling() {
    assertThat(validator.admit(new StockReading(TODAY, "hall1", "COLA", 20)))
        .contains(new StockReading(TODAY, "Hall 1", "cola", 20));
  }

  @Test
  void putsAVisitWithoutATimeInTheMiddleOfTheShift() {
    assertThat(validator.admit(new ReportedRefill(TODAY, "Hall 1", "cola", 1, 2, 0)))
        .map(ReportedFact::time)
        .contains(TODAY.withHour(12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0    | Hall 2 | cola | 1  | the network has no machine 'Hall 2'",
        "0    | Hall 1 | tea  | 1  | the network has no product 'tea'",
        "0    | Hall 1 | cola | 19 | 'Hall 1' has room for at most 10 of 'cola'",
        "-181 | Hall 1 | cola | 1  | nothing before 2025-07-09 is used",
        "367  | Hall 1 | cola | 1  | the date is more than a year ahead"
      })
  void setsAsideWhatCannotBeRight(int day, String machine, String product, int filled, String why) {
    var line = new ReportedRefill(TODAY.plusDays(day), machine, product, 2, filled, 0);

    assertThat(validator.admit(line)).isEmpty();
    assertThat(validator.setAside()).isEqualTo(1);
    assertThat(validator.warnings()).containsExactly("1 record set aside, because " + why);
  }

  @Test
  void admitsARecordOfTheNearFutureWithAWarning() {
    validator.admit(new StockReading(TODAY.plusDays(2), "Hall 1", "cola", 1));

    assertThat(validator.admitted()).isEqualTo(1);
    assertThat(validator.warnings()).singleElement().asString().contains("in the future");
  }
}
