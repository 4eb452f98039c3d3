package org.vendplan.intake.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.intake.sales.vocabulary.ResourceLines;

/**
 * The other headers under which operators keep a network's required columns. They are in
 * columns.txt.
 */
final class UsualColumnNames {
  private static final List<String> LINES = ResourceLines.of(UsualColumnNames.class, "columns.txt");

  private UsualColumnNames() {}

  /** By column, in order of preference. */
  static Map<String, List<String>> of(String table) {
    Map<String, List<String>> names = new HashMap<>();
    for (String line : LINES) {
      String[] parts = line.split(":? ", 3);
      if (List.of(parts[0].split(",", -1)).contains(table)) {
        names
            .computeIfAbsent(parts[1], column -> new ArrayList<>())
            .addAll(List.of(parts[2].split(", ", -1)));
      }
    }
    return names;
  }
}
