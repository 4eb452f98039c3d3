package org.vendplan.formats.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns that a reader needs, and those that it takes if they are there. */
public record ExpectedColumns(List<String> required, List<String> optional) {
  public static ExpectedColumns required(String... names) {
    return new ExpectedColumns(List.of(names), List.of());
  }

  /** Adds optional columns. */
  public ExpectedColumns optional(String... names) {
    return optional(List.of(names));
  }

  public ExpectedColumns optional(List<String> names) {
    return new ExpectedColumns(required, Stream.concat(optional.stream(), names.stream()).toList());
  }

  public List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).distinct().toList();
  }
}
