package org.vendplan.intake.sales;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** Gives one name to spellings of a machine or product that differ in case, spacing or width. */
final class SpellingUnifier {
  static final int MAX_SPELLINGS = 200_000;

  private final Map<String, long[]> rowsBySpelling = new LinkedHashMap<>();
  private final Map<String, String> nameBySpelling = new HashMap<>();

  /** Equal for spellings of one name. Punctuation counts, and so does a space between digits. */
  static String key(String name) {
    String plain = NameNormalizer.halfWidth(NameNormalizer.nameIn(name).replace('´', '\''));
    var key = new StringBuilder();
    boolean afterGap = false;
    for (char next : plain.toUpperCase(Locale.ROOT).toCharArray()) {
      if (Character.isWhitespace(next) || Character.getType(next) == Character.FORMAT) {
        afterGap = true;
        continue;
      }
      boolean afterDigit = !key.isEmpty() && Character.isDigit(key.charAt(key.length() - 1));
      if (afterGap && afterDigit && Character.isDigit(next)) {
        key.append(' ');
      }
      key.append(Character.getType(next) == Character.DASH_PUNCTUATION ? '-' : next);
      afterGap = false;
    }
    return key.toString().replace('’', '\'');
  }

  void count(String cell) {
    if (!cell.isEmpty() && !areTooMany()) {
      rowsBySpelling.computeIfAbsent(cell, first -> new long[1])[0]++;
    }
  }

  Set<String> spellings() {
    return rowsBySpelling.keySet();
  }

  boolean areTooMany() {
    return rowsBySpelling.size() > MAX_SPELLINGS;
  }

  /** The network's spelling wins, else the most frequent. Warns of each one that is replaced. */
  void unify(Set<String> known, Consumer<String> warn) {
    var knownByKey = known.stream().collect(groupingBy(SpellingUnifier::key));
    Map<String, String> mostFrequentByKey = new HashMap<>();
    var spellings = new ArrayList<>(rowsBySpelling.entrySet());
    spellings.sort(Comparator.comparingLong(spelling -> -spelling.getValue()[0]));
    for (Map.Entry<String, long[]> spelling : spellings) {
      String written = NameNormalizer.nameIn(spelling.getKey());
      String key = key(spelling.getKey());
      String mostFrequent = mostFrequentByKey.computeIfAbsent(key, first -> written);
      List<String> matches = knownByKey.getOrDefault(key, List.of(mostFrequent));
      // A network may tell apart names that differ only in case.
      String name = matches.size() == 1 ? matches.get(0) : written;
      nameBySpelling.put(spelling.getKey(), name);
      if (!name.equals(written)) {
        String rows = spelling.getValue()[0] + (spelling.getValue()[0] == 1 ? " row" : " rows");
        warn.accept("'" + written + "' was read as '" + name + "' in " + rows);
      }
    }
  }

  /** After {@link #unify}, which must have known the old names. */
  void rename(Map<String, String> newNames) {
    nameBySpelling.replaceAll((spelling, name) -> newNames.getOrDefault(name, name));
  }

  String nameFor(String cell) {
    if (cell.isEmpty() || cell.indexOf(0) >= 0) {
      throw new BadValueException(cell, "is not a name");
    }
    return nameBySpelling.getOrDefault(cell, cell);
  }
}
