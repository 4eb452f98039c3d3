package org.vendplan.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.problem.InputProblems;

class CsvOutputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+49",
        "-x",
        "@home",
        "'=quoted",
        "a,b",
        "say \"hi\"",
        "<script>",
        "two\nlines"
      })
  void keepsANameAsTextOnItsWayOutAndBack(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvOutput csv = new CsvOutput(bytes, List.of("machine", "profit"))) {
      csv.row(name, -1.5);
    }
    List<String> read = new ArrayList<>();
    InputTable.open(
            TableSource.of("x.csv", () -> new ByteArrayInputStream(bytes.toByteArray())),
            ExpectedColumns.required("machine"),
            new InputProblems())
        .orElseThrow()
        .forEach(row -> read.add(row.name("machine")));

    assertThat(bytes.toString(UTF_8))
        .doesNotContainPattern("profit\n\"?[-=+@]")
        .endsWith(",-1.5\n");
    assertThat(read).containsExactly(name);
  }
}
