package org.vendplan.formats.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns that a reader needs, and those that it takes if they are there. */
public record ExpectedColumns(List<String> required, List<String> optional) {

  public static ExpectedColumns required(String... names) {
    return new ExpectedColumns(List.of(names), List.of());
  }

  public ExpectedColumns optional(String... names) {
    return new ExpectedColumns(required, List.of(names));
  }

  List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).distinct().toList();
  }
}
