package org.vendplan.formats.vrplib;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/**
 * One line of an instance file, split into words. A bad number is reported, and reading goes on.
 */
record InstanceFileLine(long row, List<String> words, FileProblems problems) {
  static final int MAX_PLACES = 50_001;
  static final NumberRange COORDINATE = new NumberRange(-1e7, 1e7);
  static final NumberRange TIME = new NumberRange(0, 1e12);
  static final NumberRange LOAD = new NumberRange(0, 1e9);

  boolean isNumeric() {
    return !Character.isLetter(words.get(0).charAt(0));
  }

  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  double decimal(int index, String column, NumberRange range) {
    return orReport(column, () -> range.check(word(index), parse(word(index))), range);
  }

  int integer(int index, String column, NumberRange range) {
    return (int) orReport(column, () -> range.checkWhole(word(index), parse(word(index))), range);
  }

  void error(@Nullable String column, String cause) {
    problems.error(row, column, cause);
  }

  private double orReport(String column, DoubleSupplier value, NumberRange range) {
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
