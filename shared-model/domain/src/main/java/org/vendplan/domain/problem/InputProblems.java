package org.vendplan.domain.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings, so that a user hears of all of them at once. */
public final class InputProblems {
  /** One wrong column in a large file must neither fill the memory nor hide the other columns. */
  private static final int MOST_FOR_A_COLUMN = 100;

  private final CappedProblemList errors = new CappedProblemList();
  private final CappedProblemList warnings = new CappedProblemList();

  public void error(InputProblem problem) {
    errors.add(problem);
  }

  public void warn(InputProblem problem) {
    warnings.add(problem);
  }

  public long errorCount() {
    return errors.total;
  }

  public List<InputProblem> warnings() {
    return warnings.all();
  }

  public void throwIfErrors() {
    if (errors.total > 0) {
      throw new BadInputException(errors.all());
    }
  }

  private record FileColumn(@Nullable String file, @Nullable String column) {}

  private static final class CappedProblemList {
    private final List<InputProblem> kept = new ArrayList<>();
    private final Map<FileColumn, Long> counts = new LinkedHashMap<>();
    private long total;

    void add(InputProblem problem) {
      total++;
      if (counts.merge(new FileColumn(problem.file(), problem.column()), 1L, Long::sum)
          <= MOST_FOR_A_COLUMN) {
        kept.add(problem);
      }
    }

    List<InputProblem> all() {
      List<InputProblem> all = new ArrayList<>(kept);
      counts.forEach(
          (source, count) -> {
            if (count > MOST_FOR_A_COLUMN) {
              all.add(
                  new InputProblem(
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
