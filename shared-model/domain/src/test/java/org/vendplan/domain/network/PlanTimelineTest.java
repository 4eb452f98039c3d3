package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;

class PlanTimelineTest {
  private final NetworkFixture fixture = new NetworkFixture();

  @Test
  void integratesDemandOverBothProfiles() {
    fixture.dayProfile = List.of(0.2, 0.4, 0.3, 0.1);
    fixture.weekProfile = List.of(2.0, 0.5, 1.0, 1.0, 1.0, 1.0, 0.5);
    PlanTimeline timeline = fixture.territory().timeline();

    assertThat(timeline.demandDays(0, 180))
        .as("Monday 08:00 to 11:00")
        .isCloseTo(0.4, within(1e-12));
    assertThat(timeline.demandDays(16 * 60, 22 * 60))
        .as("Tuesday 00:00 to 06:00")
        .isCloseTo(0.1, within(1e-12));
    assertThat(timeline.demandDays(100, 100 + 21 * 1440)).isCloseTo(21, within(1e-9));
  }

  @Test
  void cutsADayWhereTheRateChanges() {
    fixture.dayProfile = List.of(0.25, 0.75);

    assertThat(fixture.territory().timeline().bandsOf(2))
        .extracting(PlanTimeline.ConstantRatePeriod::to)
        .containsExactly(1680.0, 2400.0, 2880.0);
  }

  @Test
  void movesADayOffToMonday() {
    PlanTimeline timeline = fixture.weekdaysOnly().territory().timeline();

    assertThat(IntStream.of(5, 6, 7, 8).map(timeline::firstWorkingDayFrom))
        .containsExactly(5, 8, 8, 8);
  }

  @Test
  void keepsTheShiftsLocalTimeAcrossADaylightSavingChange() {
    PlanTimeline timeline =
        new PlanTimeline(
            new WeeklyRhythm(
                "Europe/Berlin",
                LocalDate.of(2026, 3, 28),
                480,
                List.of(1.0),
                fixture.weekProfile,
                fixture.workingDays));

    assertThat(timeline.localTime(PlanTimeline.startOf(3))).isEqualTo("2026-03-30T08:00");
    assertThat(timeline.minuteOf(LocalDateTime.parse("2026-03-30T08:00"))).isEqualTo(2880);
  }

  @ParameterizedTest
  @CsvSource({"7, 12, 0, 240", "10, 18, 120, 600", "22, 9, 0, 60", "18, 22, 600, 840"})
  void placesOpeningHoursInThePlanningDay(int opens, int closes, double from, double to) {
    assertThat(
            fixture
                .territory()
                .timeline()
                .openingWindow(new DailyHours(opens * 60, closes * 60), 480))
        .isEqualTo(new TimeWindow(from, to));
  }
}
