package org.vendplan.formats.file;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;

/** Reports errors and warnings about one file. */
public record FileProblems(String file, InputProblems all) {
  public void error(String cause) {
    error(null, null, cause);
  }

  public void error(@Nullable Long row, @Nullable String column, String cause) {
    all.error(new InputProblem(file, row, column, cause));
  }

  public void warn(String cause) {
    warn(null, null, cause);
  }

  public void warn(@Nullable Long row, @Nullable String column, String cause) {
    all.warn(new InputProblem(file, row, column, cause));
  }

  public void warnEvenIfRefused(String cause) {
    all.warnEvenIfRefused(InputProblem.in(file, cause));
  }

  public void note(String text) {
    all.note(InputProblem.in(file, text));
  }

  /** For an error after which reading cannot go on. The caller throws it. */
  public BadInputException refusal(String cause) {
    return new BadInputException(InputProblem.in(file, cause));
  }
}
