package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** What the headers of operators' sales exports usually mean. The names are in headers.txt. */
final class HeaderDictionary {
  /** The rank of a header that is its role's own name. */
  static final int RANK_ROLE_NAME = 0;

  /** The rank of an amount that covers a whole basket. */
  static final int RANK_BASKET_TOTAL = 9;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[)\\]]*[)\\]]");
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
  private static final int MAX_HEADER_LENGTH = 80;
  private static final Map<String, HeaderMeaning> MEANINGS = load();

  /** The kind is a role's name or a kind of status column. A lower rank is a plainer name. */
  record HeaderMeaning(String kind, int rank) {}

  private HeaderDictionary() {}

  static Optional<HeaderMeaning> meaning(String header) {
    if (header.length() > MAX_HEADER_LENGTH) {
      return Optional.empty();
    }
    HeaderMeaning exact = MEANINGS.get(key(header));
    if (exact != null) {
      return Optional.of(exact);
    }
    // "Amount (EUR)" is an amount, but yields to a column that is headed "amount".
    String name = BRACKETS.matcher(NameNormalizer.halfWidth(header)).replaceAll("").strip();
    int space = Math.max(name.lastIndexOf(' '), name.lastIndexOf('_'));
    boolean endsInUnit =
        space > 0 && NumberParser.WITH_POINT.valueOrNaN("1 " + name.substring(space + 1)) == 1;
    return Optional.ofNullable(MEANINGS.get(key(endsInUnit ? name.substring(0, space) : name)))
        .map(meaning -> new HeaderMeaning(meaning.kind(), Math.max(1, meaning.rank())));
  }

  /** The text without case, spacing, punctuation and accents. */
  static String key(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
    return NameNormalizer.key(ACCENT.matcher(decomposed).replaceAll(""));
  }

  private static Map<String, HeaderMeaning> load() {
    Map<String, HeaderMeaning> meanings = new HashMap<>();
    try (var in = requireNonNull(HeaderDictionary.class.getResourceAsStream("headers.txt"))) {
      var lines = new String(in.readAllBytes(), UTF_8).lines();
      for (String line : lines.filter(text -> !text.isBlank() && !text.startsWith("#")).toList()) {
        String[] parts = line.split(":? ", 3);
        for (String name : parts[2].split(",", -1)) {
          meanings.put(key(name), new HeaderMeaning(parts[0], Integer.parseInt(parts[1])));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (ColumnRole role : ColumnRole.values()) {
      meanings.put(key(role.name()), new HeaderMeaning(role.toString(), RANK_ROLE_NAME));
    }
    return Map.copyOf(meanings);
  }
}
