package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** What the headers of operators' exports usually mean. The names are in headers.txt. */
final class HeaderDictionary {
  /** The rank of a header that is its role's own name. */
  static final int OWN_NAME = 0;

  /** The rank of an amount that covers a whole basket. */
  static final int BASKET = 9;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[)\\]]*[)\\]]");
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
  private static final int LONGEST = 80;
  private static final Map<String, Meaning> MEANINGS = load();

  /**
   * The kind is a role's name, or one of the kinds of column that {@link SaleStatusReader} reads.
   */
  record Meaning(String kind, int rank) {}

  private HeaderDictionary() {}

  static Optional<Meaning> meaning(String header) {
    if (header.length() > LONGEST) {
      return Optional.empty();
    }
    Meaning exact = MEANINGS.get(plain(header));
    if (exact != null) {
      return Optional.of(exact);
    }
    // "Amount (EUR)" is an amount, but yields to a column that is headed "amount".
    String outside = BRACKETS.matcher(NameNormalizer.narrow(header)).replaceAll("").strip();
    int space = Math.max(outside.lastIndexOf(' '), outside.lastIndexOf('_'));
    boolean currency =
        space > 0 && NumberParser.WITH_POINT.valueOrNaN("1 " + outside.substring(space + 1)) == 1;
    return Optional.ofNullable(
            MEANINGS.get(plain(currency ? outside.substring(0, space) : outside)))
        .map(meaning -> new Meaning(meaning.kind(), Math.max(1, meaning.rank())));
  }

  /** Without case, spacing, punctuation and accents. */
  static String plain(String text) {
    return NameNormalizer.key(
        ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""));
  }

  private static Map<String, Meaning> load() {
    Map<String, Meaning> meanings = new HashMap<>();
    try (InputStream in =
        requireNonNull(HeaderDictionary.class.getResourceAsStream("headers.txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(
              line -> {
                String[] parts = line.split(":? ", 3);
                for (String name : parts[2].split(",", -1)) {
                  meanings.put(plain(name), new Meaning(parts[0], Integer.parseInt(parts[1])));
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (ColumnRole role : ColumnRole.values()) {
      meanings.put(plain(role.name()), new Meaning(role.toString(), OWN_NAME));
    }
    return Map.copyOf(meanings);
  }
}
