package org.vendplan.formats.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns that a reader needs, and those that it takes if they are there. */
public record Columns(List<String> required, List<String> optional) {

  public static Columns required(String... names) {
    return new Columns(List.of(names), List.of());
  }

  public Columns optional(String... names) {
    return new Columns(required, List.of(names));
  }

  List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).distinct().toList();
  }
}
