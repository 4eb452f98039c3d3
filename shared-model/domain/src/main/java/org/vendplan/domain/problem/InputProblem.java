package org.vendplan.domain.problem;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or odd, with as much of its place as is known. Rows count from 1, as in a sheet.
 */
@Schema(name = "Problem")
public record InputProblem(
    @Nullable String file, @Nullable Long row, @Nullable String column, String cause) {

  public static InputProblem of(String cause) {
    return new InputProblem(null, null, null, cause);
  }

  public static InputProblem in(String file, String cause) {
    return new InputProblem(file, null, null, cause);
  }

  @Override
  public String toString() {
    String place =
        Stream.of(
                file, row == null ? null : "row " + row, column == null ? null : "column " + column)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return place.isEmpty() ? cause : place + ": " + cause;
  }
}
