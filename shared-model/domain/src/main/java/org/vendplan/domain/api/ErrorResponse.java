package org.vendplan.domain.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;

/**
 * The body of every error response.
 *
 * @param warnings what may tell how the problems came about; null where there is nothing
 */
public record ErrorResponse(
    String message, List<InputProblem> problems, @Nullable List<InputProblem> warnings) {
  public ErrorResponse(String message, List<InputProblem> problems) {
    this(message, problems, null);
  }
}
