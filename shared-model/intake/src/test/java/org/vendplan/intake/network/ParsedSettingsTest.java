package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.DayOfWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsedSettingsTest extends NetworkFolderFixture {
  @Test
  void scalesAProfileAndSaysSo() throws IOException {
    write("settings.yaml", "day_profile: [1, 3]\n");
    assertThat(network().settings().rhythm().dayProfile()).containsExactly(0.25, 0.75);
    assertThat(warnings())
        .singleElement()
        .asString()
        .endsWith("sums to 4, and was scaled to sum to 1");
  }

  @Test
  void sortsWorkingDaysAndTakesEachOnce() throws IOException {
    write("settings.yaml", "working_days: Friday, mo, fri\n");
    assertThat(network().settings().rhythm().workingDays())
        .containsExactly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "week_profile: [1, 1] | needs 7 numbers, not all 0",
        "working_days: [s] | is not a weekday such as mon",
        "start_date: 3/4/2026 | is not a date such as 2026-01-05",
        "time_zone: Mars | is not a time zone such as Europe/Berlin",
        "max_interval_days: 1.5 | must be a whole number"
      })
  void refusesWithTheCause(String setting, String cause) throws IOException {
    write("settings.yaml", setting);
    assertThat(refusal()).singleElement().asString().endsWith(cause);
  }
}
