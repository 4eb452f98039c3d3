package org.vendplan.runtime.rest;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** Refuses a request whose JSON body is missing. */
public final class RequestBodies {
  private RequestBodies() {}

  public static <T> T required(@Nullable T body) {
    if (body == null) {
      throw new BadInputException(InputProblem.of("the request needs a JSON body"));
    }
    return body;
  }
}
