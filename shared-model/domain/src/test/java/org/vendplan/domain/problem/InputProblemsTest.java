package org.vendplan.domain.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class InputProblemsTest {
  private final InputProblems problems = new InputProblems();

  @Test
  void refusesWithEveryErrorAndItsPlace() {
    problems.error(new InputProblem("machines.csv", 3L, "x", "is not a number"));
    problems.error("network is required");
    problems.warn(InputProblem.of("looks odd"));

    assertThatThrownBy(problems::throwIfErrors)
        .isInstanceOf(BadInputException.class)
        .hasMessage("machines.csv, row 3, column x: is not a number\nnetwork is required");
  }

  @Test
  void keepsAHundredOfOneColumnWithoutHidingAnother() {
    for (long row = 1; row <= 150; row++) {
      problems.warn(new InputProblem("sales.csv", row, "time", "is empty"));
    }
    problems.warn(new InputProblem("sales.csv", 151L, "price", "is negative"));

    assertThat(problems.warnings())
        .hasSize(102)
        .map(InputProblem::toString)
        .endsWith(
            "sales.csv, row 151, column price: is negative", "sales.csv, column time: and 50 more");
  }
}
