package org.vendplan.formats.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Range;

/** One line of an instance file, split at its spaces. */
record Words(String file, long row, List<String> words, Problems problems) {
  static final Range COORDINATE = new Range(-1e7, 1e7);
  static final Range TIME = new Range(0, 1e12);
  static final Range LOAD = new Range(0, 1e9);

  boolean isNumeric() {
    return !Character.isLetter(words.get(0).charAt(0));
  }

  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  double number(int index, String column, Range range) {
    return checked(column, () -> range.check(word(index), parse(word(index))), range);
  }

  int whole(int index, String column, Range range) {
    return (int) checked(column, () -> range.checkWhole(word(index), parse(word(index))), range);
  }

  void error(@Nullable String column, String cause) {
    problems.error(new Problem(file, row, column, cause));
  }

  private double checked(String column, DoubleSupplier value, Range range) {
    try {
      return value.getAsDouble();
    } catch (BadValueException bad) {
      error(column, bad.reason());
      return range.least();
    }
  }

  private static double parse(String word) {
    try {
      return new BigDecimal(word).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadValueException(word, "is not a number");
    }
  }
}
