package org.vendplan.formats.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.BadValueException;

class TimeColumnParserTest {
  private final InputProblems problems = new InputProblems();

  private Optional<TimeColumnParser> times(String... cells) throws IOException {
    byte[] text = ("time\tother\n" + String.join("\n", cells)).getBytes(UTF_8);
    InputTable table =
        InputTable.open(
                TableSource.of("t.csv", () -> new ByteArrayInputStream(text)),
                ExpectedColumns.required("time", "other"),
                problems)
            .orElseThrow();
    return TimeColumnParser.of(table, "time", null, ZoneId.of("Europe/Berlin"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-15T15:04",
        "2026/1/15 15:04:00",
        "15.01.2026 15.04",
        "1/15/26 3:04 PM",
        "15/01/2026 15h04",
        "Thursday, January 15th, 2026 at 3:04 p.m.",
        "15-Jan-26 15:04",
        "15. Januar 2026, 15:04 Uhr",
        "mar. 15 janv. 2026 15:04",
        "15 de enero de 2026 15:04",
        "2026年1月15日 15時04分",
        "2026年1月15日下午3:04",
        "2026. 1. 15. 오후 3:04",
        "2026년 1월 15일 오후 3시 4분",
        "２０２６／０１／１５　１５：０４",
        "20260115150400",
        "20260115 1504",
        "46037.627777778",
        "1768485840",
        "1768485840000",
        "2026-01-15T14:04:00Z",
        "2026-01-15 09:04:00 -05:00",
        "2026-01-15T23:04:00.000+0900",
        "Thu Jan 15 15:04:00 CET 2026"
      })
  void readsOneMomentInEverySpelling(String text) throws IOException {
    assertThat(times(text).orElseThrow().parse(text)).isEqualTo("2026-01-15T15:04");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-02-30",
        "2026-01-15 25:00",
        "0000-00-00",
        "13/13/2026",
        "soon",
        "15:04",
        "12"
      })
  void refusesWhatIsNoTime(String text) throws IOException {
    TimeColumnParser times = times(text).orElseThrow();
    assertThatThrownBy(() -> times.parse(text)).isInstanceOf(BadValueException.class);
  }

  @Test
  void takesNoProofOfOrderFromAnImpossibleDate() throws IOException {
    assertThat(times("31/02/2026", "3/13/2026").orElseThrow().parse("3/4/2026"))
        .isEqualTo("2026-03-04T00:00");
  }

  @Test
  void seesAShortYearInFront() throws IOException {
    assertThat(times("26/01/05", "26/01/06", "26/01/07").orElseThrow().parse("26/01/05"))
        .isEqualTo("2026-01-05T00:00");
    assertThat(problems.warnings().toString()).contains("--date-order");
  }

  @Test
  void readsBackRandomTimes() throws IOException {
    Random random = new Random(1);
    for (String pattern :
        List.of(
            "d/M/yyyy H:mm:ss",
            "M/d/yy h:mm:ss a",
            "EEEE d MMMM yyyy HH:mm:ss",
            "dd MMM yyyy HH:mm:ss")) {
      for (String language :
          pattern.endsWith("a")
              ? List.of("en", "ko", "ja", "zh")
              : List.of("en", "de", "fr", "es", "it", "pt", "nl", "pl", "ru")) {
        DateTimeFormatter format =
            DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        List<LocalDateTime> moments =
            random
                .ints(50, 0, 40_000_000)
                .mapToObj(LocalDateTime.of(2025, 1, 1, 0, 0)::plusSeconds)
                .toList();
        TimeColumnParser times =
            times(moments.stream().map(format::format).toArray(String[]::new)).orElseThrow();
        assertThat(moments.stream().map(format::format).map(times::parse))
            .as(pattern + " " + language)
            .isEqualTo(moments);
      }
    }
  }
}
