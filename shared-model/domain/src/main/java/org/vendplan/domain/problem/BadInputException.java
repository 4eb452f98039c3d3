package org.vendplan.domain.problem;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Input is refused: exit status 2, or HTTP 400. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<InputProblem> problems;

  public BadInputException(List<InputProblem> problems) {
    super(problems.stream().map(InputProblem::toString).collect(joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public BadInputException(InputProblem problem) {
    this(List.of(problem));
  }

  public List<InputProblem> problems() {
    return problems;
  }
}
