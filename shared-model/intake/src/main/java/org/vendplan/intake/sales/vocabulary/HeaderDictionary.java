package org.vendplan.intake.sales.vocabulary;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** What the headers of operators' sales exports usually mean. The names are in headers.txt. */
public final class HeaderDictionary {
  /** The rank of a header that is its role's own name. */
  public static final int RANK_ROLE_NAME = 0;

  /** The rank of an amount that covers a whole basket. */
  public static final int RANK_BASKET_TOTAL = 9;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[)\\]]*[)\\]]");
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern CENTS =
      Pattern.compile(
          "(?i)(?:(?<![a-z])(?<!per[ _])|(?-i:(?<=[a-z])(?=C)))(?:in["
              + " _])?(?:cents?|pence|kopecks)(?![a-z])|(?<=\\()(?:ct|分)(?=\\))");
  private static final int MAX_HEADER_LENGTH = 80;
  private static final Map<String, HeaderMeaning> MEANINGS = load();

  /** The kind is a role's name or a kind of status column. A lower rank is a plainer name. */
  public record HeaderMeaning(String kind, int rank) {}

  private HeaderDictionary() {}

  public static Optional<HeaderMeaning> meaning(String header) {
    if (header.length() > MAX_HEADER_LENGTH) {
      return Optional.empty();
    }
    HeaderMeaning exact = MEANINGS.get(key(header));
    if (exact != null) {
      return Optional.of(exact);
    }
    // "Amount (EUR)" is an amount, but yields to a column that is headed "amount".
    String name = BRACKETS.matcher(NameNormalizer.halfWidth(header)).replaceAll("");
    // A nested key of JSON follows its parent's.
    name = CENTS.matcher(name).replaceAll("").replaceFirst("^(?:\\w{3,}\\.)+(?=\\w)", "").strip();
    int space = Math.max(name.lastIndexOf(' '), name.lastIndexOf('_'));
    boolean endsInUnit =
        space > 0 && NumberParser.WITH_POINT.valueOrNaN("1 " + name.substring(space + 1)) == 1;
    return Optional.ofNullable(MEANINGS.get(key(endsInUnit ? name.substring(0, space) : name)))
        .map(meaning -> new HeaderMeaning(meaning.kind(), Math.max(1, meaning.rank())));
  }

  public static boolean isOfKind(String header, Object kind) {
    return meaning(header).filter(meaning -> meaning.kind().equals(kind.toString())).isPresent();
  }

  /** Whether it says that its money is in hundredths, as Amount (cents) does. */
  public static boolean isInCents(String header) {
    return CENTS.matcher(NameNormalizer.halfWidth(header)).find();
  }

  /**
   * What the header says beside a means of payment: Qty for Qty (Cash), and nothing for Cash. Empty
   * if it names none.
   */
  public static Optional<String> besidePayment(String header) {
    List<String> words = List.of(NameNormalizer.halfWidth(header).split("[^\\p{L}]+"));
    for (int cut = words.size(); cut > 0 && header.length() <= MAX_HEADER_LENGTH; cut--) {
      int rest = words.size() - cut;
      if (isPayment(words.subList(0, cut))) {
        return Optional.of(String.join(" ", words.subList(cut, words.size())));
      } else if (isPayment(words.subList(rest, words.size()))) {
        return Optional.of(String.join(" ", words.subList(0, rest)));
      }
    }
    return Optional.empty();
  }

  /** The text without case, spacing, punctuation and accents. */
  public static String key(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
    return NameNormalizer.key(ACCENT.matcher(decomposed).replaceAll(""));
  }

  private static boolean isPayment(List<String> words) {
    HeaderMeaning meaning = MEANINGS.get(key(String.join("", words)));
    return meaning != null && meaning.kind().equals("payment");
  }

  private static Map<String, HeaderMeaning> load() {
    Map<String, HeaderMeaning> meanings = new HashMap<>();
    for (String line : ResourceLines.of(HeaderDictionary.class, "headers.txt")) {
      String[] parts = line.split(":? ", 3);
      for (String name : parts[2].split(",", -1)) {
        meanings.put(key(name), new HeaderMeaning(parts[0], Integer.parseInt(parts[1])));
      }
    }
    for (ColumnRole role : ColumnRole.values()) {
      meanings.put(key(role.name()), new HeaderMeaning(role.toString(), RANK_ROLE_NAME));
    }
    return Map.copyOf(meanings);
  }
}
