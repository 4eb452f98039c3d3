package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;

class SalesLogReaderTest {
  private final InputProblems problems = new InputProblems();

  private Optional<SalesSummary> read(String log, int historyDays) throws IOException {
    return SalesLogReader.read(
        TableSource.of("sales.csv", () -> new ByteArrayInputStream(log.getBytes(UTF_8))),
        SalesLogOptions.of(
            new SalesLogChoices(Map.of("product", "Item"), Map.of(), Map.of(), Map.of()),
            historyDays,
            null),
        problems);
  }

  @Test
  void totalsTheWholeLogAndRatesItsLastDays() throws IOException {
    SalesSummary sales =
        read(
                """
                time,machine,Item,quantity,amount
                2026-01-01,A,cola,7,7
                2026-01-01,A,tea,1,1
                2026-01-08,A,cola,2,4
                2026-01-10,A,cola,3,6
                2026-01-09,New,cola,4,8
                2026-01-09,A,,1,2
                """,
                5)
            .orElseThrow();

    assertThat(sales.rates())
        .map(r -> tuple(r.machine(), r.product(), r.units(), r.revenue(), r.dailyMean()))
        .containsExactly(
            tuple("A", "cola", 12.0, 17.0, 1.0),
            tuple("A", "tea", 1.0, 1.0, 0.0),
            tuple("New", "cola", 4.0, 8.0, 2.0));
    assertThat(sales.prices()).containsEntry("cola", 2.0);
    assertThat(problems.warnings())
        .map(InputProblem::toString)
        .containsExactly("sales.csv, column Item: 1 row without a product was set aside: row 7");
  }

  @Test
  void leavesALongOutageOutOfTheDaysInService() throws IOException {
    String days =
        IntStream.concat(IntStream.range(0, 30), IntStream.range(60, 90))
            .mapToObj(day -> LocalDate.of(2026, 1, 1).plusDays(day) + ",cola,3\n")
            .collect(Collectors.joining());

    assertThat(read("time,Item,quantity\n" + days, 90).orElseThrow().rates().get(0).dailyMean())
        .isEqualTo(3);
  }

  @Test
  void takesTheOrderOfDatesFromOneThatProvesIt() throws IOException {
    assertThat(read("time,Item\n3/4/2026,cola\n3/13/2026,cola\n", 90).orElseThrow().lastDay())
        .isEqualTo("2026-03-13");
  }

  @Test
  void neverGuessesTheOrderOfDates() throws IOException {
    assertThat(read("time,Item\n3/4/2026,cola\n", 90)).isEmpty();
    assertThatThrownBy(problems::throwIfErrors).hasMessageContaining("--date-order");
  }
}
