package org.vendplan.intake.sales;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/**
 * Gives one name to the spellings of a machine or product that differ in case, spacing or width.
 */
final class SpellingUnifier {
  static final int MOST = 200_000;

  private final Map<String, long[]> counts = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();

  /** Punctuation counts, and so does a space between digits: 1.5 l is not 15 l. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    boolean gap = false;
    for (char next :
        NameNormalizer.narrow(NameNormalizer.read(name).replace('´', '\''))
            .toUpperCase(Locale.ROOT)
            .toCharArray()) {
      if (Character.isWhitespace(next) || Character.getType(next) == Character.FORMAT) {
        gap = true;
        continue;
      }
      if (gap
          && Character.isDigit(next)
          && !key.isEmpty()
          && Character.isDigit(key.charAt(key.length() - 1))) {
        key.append(' ');
      }
      key.append(Character.getType(next) == Character.DASH_PUNCTUATION ? '-' : next);
      gap = false;
    }
    return key.toString().replace('’', '\'');
  }

  void see(String cell) {
    if (!cell.isEmpty() && !areTooMany()) {
      counts.computeIfAbsent(cell, key -> new long[1])[0]++;
    }
  }

  boolean areTooMany() {
    return counts.size() > MOST;
  }

  /** The network's spelling wins, else the most frequent. Reports each one that gives way. */
  void settle(Set<String> known, Consumer<String> report) {
    Map<String, List<String>> knownByKey =
        known.stream().collect(Collectors.groupingBy(SpellingUnifier::key));
    Map<String, String> usual = new HashMap<>();
    counts.entrySet().stream()
        .sorted(Comparator.comparingLong(spelling -> -spelling.getValue()[0]))
        .forEach(
            spelling -> {
              String written = NameNormalizer.read(spelling.getKey());
              String key = key(spelling.getKey());
              List<String> listed =
                  knownByKey.getOrDefault(
                      key, List.of(usual.computeIfAbsent(key, first -> written)));
              // A network may tell apart names that differ only in case.
              String name = listed.size() == 1 ? listed.get(0) : written;
              names.put(spelling.getKey(), name);
              if (!name.equals(written)) {
                long rows = spelling.getValue()[0];
                report.accept(
                    "'"
                        + written
                        + "' was read as '"
                        + name
                        + "' in "
                        + rows
                        + (rows == 1 ? " row" : " rows"));
              }
            });
  }

  String name(String cell) {
    if (cell.isEmpty() || cell.indexOf(0) >= 0) {
      throw new BadValueException(cell, "is not a name");
    }
    return names.getOrDefault(cell, cell);
  }
}
