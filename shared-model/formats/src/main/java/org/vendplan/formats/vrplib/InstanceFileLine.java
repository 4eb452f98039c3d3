package org.vendplan.formats.vrplib;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/** One line of an instance file, split at its spaces. */
record InstanceFileLine(String file, long row, List<String> words, InputProblems problems) {
  static final NumberRange COORDINATE = new NumberRange(-1e7, 1e7);
  static final NumberRange TIME = new NumberRange(0, 1e12);
  static final NumberRange LOAD = new NumberRange(0, 1e9);

  boolean isNumeric() {
    return !Character.isLetter(words.get(0).charAt(0));
  }

  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  double number(int index, String column, NumberRange range) {
    return checked(column, () -> range.check(word(index), parse(word(index))), range);
  }

  int whole(int index, String column, NumberRange range) {
    return (int) checked(column, () -> range.checkWhole(word(index), parse(word(index))), range);
  }

  void error(@Nullable String column, String cause) {
    problems.error(new InputProblem(file, row, column, cause));
  }

  private double checked(String column, DoubleSupplier value, NumberRange range) {
    try {
      return value.getAsDouble();
    } catch (BadValueException bad) {
      error(column, bad.reason());
      return range.min();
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
