package org.vendplan.runtime.web;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;

/** Checks on what a request carries. */
public final class Bodies {
  private Bodies() {}

  public static <T> T required(@Nullable T body) {
    if (body == null) {
      throw new BadInputException(Problem.of("the request needs a JSON body"));
    }
    return body;
  }
}
