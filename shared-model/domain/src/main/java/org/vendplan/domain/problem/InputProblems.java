package org.vendplan.domain.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings about input, so that a user hears of all of them at once. */
public final class InputProblems {
  /** One wrong column in a large file must neither fill the memory nor hide the other columns. */
  private static final int MAX_PER_COLUMN = 100;

  private final CappedProblemList errors = new CappedProblemList();
  private final CappedProblemList warnings = new CappedProblemList();

  private final CappedProblemList notes = new CappedProblemList();
  private final Set<InputProblem> shownWithRefusal = new LinkedHashSet<>();

  public void error(InputProblem problem) {
    errors.add(problem);
  }

  /** An error that belongs to no file. */
  public void error(String cause) {
    errors.add(InputProblem.of(cause));
  }

  /** Adds an error unless the count is from 1 to {@code max}. */
  public void checkCount(String field, int count, int max) {
    if (count < 1 || count > max) {
      error(field + " must be from 1 to " + max + ", not " + count);
    }
  }

  public void warn(InputProblem problem) {
    warnings.add(problem);
  }

  /** A warning that may tell why the input is refused, and so is shown with a refusal too. */
  public void warnEvenIfRefused(InputProblem problem) {
    warnings.add(problem);
    shownWithRefusal.add(problem);
  }

  /** For a refusal that any of the warnings so far may explain. */
  public void showWarningsWithRefusal() {
    shownWithRefusal.addAll(warnings.toList());
  }

  /** Says how the input was understood. Nothing is wrong with it. */
  public void note(InputProblem note) {
    notes.add(note);
  }

  public List<InputProblem> notes() {
    return notes.toList();
  }

  /** Takes over all that another collection holds. */
  public void addAll(InputProblems other) {
    other.errors.toList().forEach(errors::add);
    other.warnings.toList().forEach(warnings::add);
    other.notes.toList().forEach(notes::add);
    shownWithRefusal.addAll(other.shownWithRefusal);
  }

  public long errorCount() {
    return errors.total;
  }

  public List<InputProblem> warnings() {
    return warnings.toList();
  }

  public void throwIfErrors() {
    if (errors.total > 0) {
      throw new BadInputException(errors.toList(), List.copyOf(shownWithRefusal));
    }
  }

  private record FileColumn(@Nullable String file, @Nullable String column) {}

  private static final class CappedProblemList {
    private final List<InputProblem> kept = new ArrayList<>();
    private final Map<FileColumn, Long> counts = new LinkedHashMap<>();
    private long total;

    void add(InputProblem problem) {
      total++;
      long count = counts.merge(new FileColumn(problem.file(), problem.column()), 1L, Long::sum);
      if (count <= MAX_PER_COLUMN) {
        kept.add(problem);
      }
    }

    List<InputProblem> toList() {
      var all = new ArrayList<>(kept);
      for (var count : counts.entrySet()) {
        FileColumn where = count.getKey();
        long dropped = count.getValue() - MAX_PER_COLUMN;
        if (dropped > 0) {
          all.add(new InputProblem(where.file, null, where.column, "and " + dropped + " more"));
        }
      }
      return all;
    }
  }
}
