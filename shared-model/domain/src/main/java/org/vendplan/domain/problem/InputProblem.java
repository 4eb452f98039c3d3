package org.vendplan.domain.problem;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An error or warning about input, with its place as far as known. Rows count from 1. */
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
    String atRow = row == null ? null : "row " + row;
    String atColumn = column == null ? null : "column " + column;
    String place = Stream.of(file, atRow, atColumn).filter(Objects::nonNull).collect(joining(", "));
    return place.isEmpty() ? cause : place + ": " + cause;
  }
}
