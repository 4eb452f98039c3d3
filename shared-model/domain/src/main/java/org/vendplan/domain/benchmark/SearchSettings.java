package org.vendplan.domain.benchmark;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;

/** A route search's options. Without {@code seconds} it does fixed work, so its answer repeats. */
public record SearchSettings(@Nullable Double seconds, long seed, int threads) {
  private static final int MAX_SECONDS = 86_400;
  private static final int MAX_THREADS = 64;

  /** Applies the defaults, or refuses the options with all their problems. */
  public static SearchSettings of(
      @Nullable Double seconds, @Nullable Long seed, @Nullable Integer threads) {
    var problems = new InputProblems();
    if (seconds != null && !(seconds > 0 && seconds <= MAX_SECONDS)) {
      problems.error("seconds must be above 0 and at most " + MAX_SECONDS + ", not " + seconds);
    }
    int threadCount = requireNonNullElse(threads, 1);
    problems.checkCount("threads", threadCount, MAX_THREADS);
    problems.throwIfErrors();
    return new SearchSettings(seconds, requireNonNullElse(seed, 1L), threadCount);
  }
}
