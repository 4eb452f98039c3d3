package org.vendplan.domain.problem;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Input is refused: exit status 2, or HTTP 400. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<InputProblem> problems;

  private final transient List<InputProblem> warnings;

  /** The warnings are no faults, but may tell how the problems came about. */
  public BadInputException(List<InputProblem> problems, List<InputProblem> warnings) {
    super(
        Stream.concat(problems.stream(), warnings.stream())
            .map(InputProblem::toString)
            .collect(joining("\n")));
    this.problems = List.copyOf(problems);
    this.warnings = List.copyOf(warnings);
  }

  public BadInputException(List<InputProblem> problems) {
    this(problems, List.of());
  }

  public BadInputException(InputProblem problem) {
    this(List.of(problem));
  }

  public List<InputProblem> problems() {
    return problems;
  }

  public List<InputProblem> warnings() {
    return warnings;
  }

  public List<InputProblem> problemsAndWarnings() {
    return Stream.concat(problems.stream(), warnings.stream()).toList();
  }
}
