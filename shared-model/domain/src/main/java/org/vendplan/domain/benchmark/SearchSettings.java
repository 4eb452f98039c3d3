package org.vendplan.domain.benchmark;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;

/**
 * How to search. Without {@code seconds} the effort is a fixed amount of work, and the answer
 * repeats.
 */
public record SearchSettings(@Nullable Double seconds, long seed, int threads) {
  private static final int MOST_SECONDS = 86_400;
  private static final int MOST_THREADS = 64;

  /** Applies the defaults, or refuses the options with all their problems. */
  public static SearchSettings of(
      @Nullable Double seconds, @Nullable Long seed, @Nullable Integer threads) {
    InputProblems problems = new InputProblems();
    if (seconds != null && !(seconds > 0 && seconds <= MOST_SECONDS)) {
      problems.error(
          InputProblem.of(
              "seconds must be above 0 and at most " + MOST_SECONDS + ", not " + seconds));
    }
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      problems.error(
          InputProblem.of("threads must be from 1 to " + MOST_THREADS + ", not " + threads));
    }
    problems.throwIfErrors();
    return new SearchSettings(
        seconds, requireNonNullElse(seed, 1L), requireNonNullElse(threads, 1));
  }
}
