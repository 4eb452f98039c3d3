package org.vendplan.formats.time;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The months in the languages that write them as words, from the JDK's locale data. */
final class MonthNames {
  private static final int MIN_LETTERS = 3;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Map<String, Integer> MONTHS =
      load("en de fr es it pt nl sv da nb fi pl tr ru uk id ro hu el de-AT");

  private MonthNames() {}

  /** From 1 to 12 for a name in lower case or its beginning; 0 for any other word. */
  static int number(String word) {
    return MONTHS.getOrDefault(word, 0);
  }

  private static Map<String, Integer> load(String languages) {
    Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
    for (String language : languages.split(" ", -1)) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
          String name = month.getDisplayName(style, locale).toLowerCase(Locale.ROOT);
          addPrefixes(months, name, month.getValue());
          String decomposed = Normalizer.normalize(name, Normalizer.Form.NFD);
          addPrefixes(months, ACCENT.matcher(decomposed).replaceAll(""), month.getValue());
        }
      }
    }
    // The French "jui" begins June and July. In other clashes the language listed first wins.
    months.remove("jui");
    return Map.copyOf(months);
  }

  private static void addPrefixes(Map<String, Integer> months, String name, int month) {
    for (int end = MIN_LETTERS; end <= name.length(); end++) {
      months.putIfAbsent(name.substring(0, end), month);
    }
  }
}
