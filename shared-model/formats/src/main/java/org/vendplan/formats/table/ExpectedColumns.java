package org.vendplan.formats.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns that a reader needs, and those that it takes if they are there. */
public record ExpectedColumns(
    List<String> required, List<String> optional, Map<String, List<String>> otherNames) {
  public ExpectedColumns(List<String> required, List<String> optional) {
    this(required, optional, Map.of());
  }

  public static ExpectedColumns required(String... names) {
    return new ExpectedColumns(List.of(names), List.of());
  }

  /** Adds optional columns. */
  public ExpectedColumns optional(String... names) {
    return optional(List.of(names));
  }

  public ExpectedColumns optional(List<String> names) {
    return new ExpectedColumns(
        required, Stream.concat(optional.stream(), names.stream()).toList(), otherNames);
  }

  /** Gives columns the other headers that stand for them, in order of preference. */
  public ExpectedColumns alsoNamed(Map<String, List<String>> names) {
    return new ExpectedColumns(required, optional, names);
  }

  /** The header under which a table has the column: its own name, unless only another is there. */
  String headerIn(HeaderRow header, String column) {
    Stream<String> others = otherNames.getOrDefault(column, List.of()).stream();
    return header.has(column)
        ? column
        : others
            .filter(name -> header.has(name) && !all().contains(name))
            .findFirst()
            .orElse(column);
  }

  public List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).distinct().toList();
  }
}
