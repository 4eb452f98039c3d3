package org.vendplan.runtime.console;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Numbers;
import org.vendplan.formats.table.Range;

/** A form's fields, as the console's script sends them. */
public record Form(@Nullable Map<String, List<String>> fields) {
  public List<String> all(String name) {
    List<String> values = fields == null ? null : fields.get(name);
    return values == null
        ? List.of()
        : values.stream().map(value -> requireNonNullElse(value, "")).toList();
  }

  /** Empty if it is missing. */
  public String text(String name) {
    return text(name, 0);
  }

  /** Of a field that stands once in each row of a table. */
  public String text(String name, int row) {
    List<String> values = all(name);
    return row < values.size() ? values.get(row) : "";
  }

  /** Null if it is blank. A refusal calls it by its label. */
  public static @Nullable Integer whole(String text, String label, Range range) {
    return parsed(text, label, value -> range.checkWhole(text, value));
  }

  public static @Nullable Double decimal(String text, String label, Range range) {
    return parsed(text, label, value -> range.check(text, value));
  }

  private static <T> @Nullable T parsed(String text, String label, DoubleFunction<T> check) {
    try {
      return text.isBlank() ? null : check.apply(Numbers.WITH_POINT.parse(text));
    } catch (BadValueException bad) {
      throw new BadInputException(Problem.of(label + ": " + bad.reason()));
    }
  }
}
