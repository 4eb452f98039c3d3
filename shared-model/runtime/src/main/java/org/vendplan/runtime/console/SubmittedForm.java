package org.vendplan.runtime.console;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;

/** A form's fields, as the console's script sends them. */
public record SubmittedForm(@Nullable Map<String, List<String>> fields) {
  public List<String> all(String name) {
    List<String> values =
        fields == null ? List.of() : requireNonNullElse(fields.get(name), List.of());
    return values.stream().map(value -> requireNonNullElse(value, "")).toList();
  }

  /** Empty if the field is missing. */
  public String text(String name) {
    return text(name, 0);
  }

  /** For a field that is repeated in each row of a table. */
  public String text(String name, int row) {
    List<String> values = all(name);
    return row < values.size() ? values.get(row) : "";
  }

  /** Null if the text is blank. An error message names the field by its label. */
  public static @Nullable Integer parseInteger(String text, String label, NumberRange range) {
    return parse(text, label, value -> range.checkWhole(text, value));
  }

  public static @Nullable Double parseDecimal(String text, String label, NumberRange range) {
    return parse(text, label, value -> range.check(text, value));
  }

  private static <T> @Nullable T parse(String text, String label, DoubleFunction<T> check) {
    try {
      return text.isBlank() ? null : check.apply(NumberParser.WITH_POINT.parse(text));
    } catch (BadValueException bad) {
      throw new BadInputException(InputProblem.of(label + ": " + bad.reason()));
    }
  }
}
