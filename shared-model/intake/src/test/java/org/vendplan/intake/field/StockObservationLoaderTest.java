package org.vendplan.intake.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;

class StockObservationLoaderTest {
  private static final SalesLogOptions OPTIONS = SalesLogOptions.DEFAULT;
  private static final String LOG = "time,machine,product\n2026-01-05,A,Cola 0.5\n2026-01-05,B,Tea";

  private final InputProblems problems = new InputProblems();

  private static TableSource source(String text) throws IOException {
    return TableSource.of("t.csv", () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private void load(String stock) throws IOException {
    var sales = SalesLogReader.read(source(LOG), OPTIONS, new InputProblems()).orElseThrow();
    StockObservationLoader.read(source(stock), OPTIONS, sales, Set.of(), Set.of(), problems);
    problems.throwIfErrors();
  }

  @Test
  void skipsOnlyNamesThatDifferInMoreThanCaseAndSpacing() throws IOException {
    load("time,machine,product,stock\n2026-01-05,a,COLA0.5,1\n2026-01-05,A,Cola 05,1");
    assertThat(problems.warnings())
        .map(InputProblem::cause)
        .containsExactly(
            "skipped 1 row with a machine or product that the sales log lacks: 'Cola 05'; did you"
                + " mean 'Cola 0.5'?");
  }

  @Test
  void needsAMachineColumnBesideALogOfSeveralMachines() {
    assertThatThrownBy(() -> load("time,product,stock\n2026-01-05,Tea,1"))
        .hasMessageContaining("has no machine column, but the sales log has several machines");
  }
}
