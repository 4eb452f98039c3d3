package org.vendplan.domain.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings, so that a user hears of all of them at once. */
public final class Problems {
  /** One wrong column in a large file must neither fill the memory nor hide the other columns. */
  private static final int MOST_FOR_A_COLUMN = 100;

  private final Listing errors = new Listing();
  private final Listing warnings = new Listing();

  public void error(Problem problem) {
    errors.add(problem);
  }

  public void warn(Problem problem) {
    warnings.add(problem);
  }

  public long errorCount() {
    return errors.total;
  }

  public List<Problem> warnings() {
    return warnings.all();
  }

  public void refuseIfAny() {
    if (errors.total > 0) {
      throw new BadInputException(errors.all());
    }
  }

  private record Source(@Nullable String file, @Nullable String column) {}

  private static final class Listing {
    private final List<Problem> kept = new ArrayList<>();
    private final Map<Source, Long> counts = new LinkedHashMap<>();
    private long total;

    void add(Problem problem) {
      total++;
      if (counts.merge(new Source(problem.file(), problem.column()), 1L, Long::sum)
          <= MOST_FOR_A_COLUMN) {
        kept.add(problem);
      }
    }

    List<Problem> all() {
      List<Problem> all = new ArrayList<>(kept);
      counts.forEach(
          (source, count) -> {
            if (count > MOST_FOR_A_COLUMN) {
              all.add(
                  new Problem(
                      source.file(),
                      null,
                      source.column(),
                      "and " + (count - MOST_FOR_A_COLUMN) + " more"));
            }
          });
      return all;
    }
  }
}
