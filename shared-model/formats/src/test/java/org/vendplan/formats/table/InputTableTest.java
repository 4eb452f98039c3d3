package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.problem.InputProblem;

class InputTableTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @Test
  void setsAsideAHeaderThatComesAgain() throws IOException {
    assertThat(table.read("product,price\na,1\nproduct,price\nb,2")).containsExactly("a=1", "b=2");
    assertThat(table.problems.warnings())
        .map(InputProblem::toString)
        .containsExactly("t.csv: 1 row repeating the header was set aside: row 3");
  }

  @Test
  void refusesARowWithMoreCellsThanTheHeader() {
    assertThatThrownBy(() -> table.read("product,price\na,1,50"))
        .hasMessageStartingWith("t.csv, row 2: has more cells than the header");
  }

  @Test
  void namesAMissingColumnAndThoseThatThereAre() {
    assertThatThrownBy(() -> table.read("product,cost\na,1"))
        .hasMessage("t.csv, row 1, column price: is missing; the header has product, cost");
  }

  @Test
  void refusesAColumnThatStandsTwice() {
    assertThatThrownBy(() -> table.read("product,price,price\na,1,2"))
        .hasMessageContaining("column price: stands in the header more than once");
  }

  @ParameterizedTest
  @CsvSource({"x,40000,'32,767 characters'", "'x,',2001,'2,000 columns'", "x,5000000,4 MB"})
  void refusesARowBeyondTheLimits(String piece, int times, String limit) {
    assertThatThrownBy(() -> table.read("product,price\n" + piece.repeat(times)))
        .hasMessageContaining("limit of " + limit);
  }
}
