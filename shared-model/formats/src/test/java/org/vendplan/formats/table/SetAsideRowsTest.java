package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;

class SetAsideRowsTest {
  @Test
  void countsAllRowsOfAReasonAndListsTheFirstTen() throws IOException {
    var source = PriceTableFixture.source("product\n" + "cola\n".repeat(12));
    var table = InputTable.open(source, ExpectedColumns.required("product"), new InputProblems());
    var setAside = new SetAsideRows();
    table.orElseThrow().forEach(row -> setAside.add(row, "product", "of a test vend"));
    assertThat(setAside.report("t.csv"))
        .map(InputProblem::cause)
        .containsExactly(
            "12 rows of a test vend were set aside: rows 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and more");
  }
}
