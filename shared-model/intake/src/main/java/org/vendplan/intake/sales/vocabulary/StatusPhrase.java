package org.vendplan.intake.sales.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vendplan.formats.value.NameNormalizer;

/**
 * Reads a status as a phrase of known words, with their negations. So "not refunded" and 已出货未退款 are
 * sales, and "refundable" is unknown. The words are in statuses.txt.
 */
public final class StatusPhrase {
  private static final int MAX_LENGTH = 200;
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final List<Word> WORDS = load();

  private final Set<Meaning> said = EnumSet.noneOf(Meaning.class);

  private enum Meaning {
    SUCCESS,
    DELIVERED,
    SETTLED,
    FAILED,
    REFUNDED,
    REFUND,
    NO_SALE,
    PENDING,
    DOUBTFUL,
    NEGATION,
    NEGATION_AFTER,
    FILLER,
    UNLISTED;

    Meaning negated() {
      return switch (this) {
        case SUCCESS, DELIVERED -> FAILED;
        case SETTLED -> PENDING;
        default -> SUCCESS;
      };
    }
  }

  private record Word(String text, boolean anyEnding, Meaning meaning) {}

  public StatusPhrase(String status) {
    String text = status.length() > MAX_LENGTH ? status.substring(0, MAX_LENGTH) : status;
    for (String clause : NameNormalizer.halfWidth(text).split("[,;/|()]|\\s[-–]\\s", -1)) {
      List<Meaning> words = meaningsIn(plain(CAMEL_HUMP.matcher(clause).replaceAll(" ")));
      if (words.contains(Meaning.UNLISTED)) {
        said.add(Meaning.UNLISTED);
      }
      words.removeIf(word -> word == Meaning.FILLER || word == Meaning.UNLISTED);
      addClause(withNegationsApplied(words));
    }
  }

  public boolean hasOnlyKnownWords() {
    return !said.contains(Meaning.UNLISTED);
  }

  public SaleStatus status() {
    if (said.contains(Meaning.DOUBTFUL)) {
      return SaleStatus.UNKNOWN;
    } else if (said.contains(Meaning.NO_SALE)) {
      return SaleStatus.NO_SALE;
    } else if (said.contains(Meaning.FAILED)) {
      return SaleStatus.FAILED;
    } else if (said.contains(Meaning.PENDING)) {
      return SaleStatus.UNKNOWN;
    } else if (said.contains(Meaning.REFUNDED)) {
      return SaleStatus.REFUNDED;
    } else if (said.contains(Meaning.REFUND)) {
      // Taking a sale off twice does more harm than counting it, so no word may be in doubt.
      SaleStatus refund =
          said.contains(Meaning.DELIVERED) ? SaleStatus.REFUNDED : SaleStatus.REFUND;
      return hasOnlyKnownWords() ? refund : SaleStatus.UNKNOWN;
    }
    return Stream.of(Meaning.SUCCESS, Meaning.DELIVERED, Meaning.SETTLED).anyMatch(said::contains)
        ? SaleStatus.SOLD
        : SaleStatus.UNKNOWN;
  }

  /** In "refund declined" it is the refund that failed, and the sale may stand. */
  private void addClause(List<Meaning> words) {
    for (int i = 0; i < words.size(); i++) {
      boolean ofRefund =
          i > 0 && words.get(i - 1) == Meaning.REFUND && words.get(i) == Meaning.FAILED;
      said.add(ofRefund ? Meaning.PENDING : words.get(i));
    }
  }

  /** A negation turns the next word, or where none follows the one before, as in "refund: no". */
  private static List<Meaning> withNegationsApplied(List<Meaning> words) {
    List<Meaning> applied = new ArrayList<>();
    boolean negated = false;
    for (int i = 0; i < words.size(); i++) {
      Meaning word = words.get(i);
      if (word == Meaning.NEGATION && i + 1 < words.size()) {
        negated = true;
      } else if (word != Meaning.NEGATION && word != Meaning.NEGATION_AFTER) {
        applied.add(negated ? word.negated() : word);
        negated = false;
      } else if (!applied.isEmpty()) {
        applied.add(applied.remove(applied.size() - 1).negated());
      }
    }
    return applied;
  }

  private static List<Meaning> meaningsIn(String text) {
    List<Meaning> meanings = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      List<Meaning> parts = new ArrayList<>();
      int end = text.charAt(at) == ' ' ? at + 1 : readWord(text, at, parts);
      if (end < 0) {
        meanings.add(Meaning.UNLISTED);
        end = isUnspaced(text.charAt(at)) ? at + 1 : endOfWord(text, at);
      } else if (!text.substring(at, end).matches("in|un")) {
        // Those two negate only as the start of a longer word.
        meanings.addAll(parts);
      }
      at = end;
    }
    return meanings;
  }

  /** Reads a word that is made of known ones, as "unpaid" is. Returns its end, or else -1. */
  private static int readWord(String text, int from, List<Meaning> parts) {
    for (Word word : WORDS) {
      if (text.startsWith(word.text, from)) {
        parts.add(word.meaning);
        int end = from + word.text.length();
        int endOfWord = isUnspaced(word.text.charAt(0)) ? end : endOfWord(text, end);
        return word.anyEnding || end == endOfWord ? endOfWord : readWord(text, end, parts);
      }
    }
    return -1;
  }

  private static int endOfWord(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != ' ' && !isUnspaced(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether it is of Chinese, Japanese or Korean, whose words run together. */
  private static boolean isUnspaced(char letter) {
    return letter >= '\u2e80';
  }

  /** In lower case, without accents, and with one space for all that is no letter. */
  private static String plain(String text) {
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[\\u0300-\\u036f]", "");
    return Normalizer.normalize(bare, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}]+", " ")
        .strip();
  }

  /** The longest first. */
  private static List<Word> load() {
    Set<Word> words = new LinkedHashSet<>();
    for (String line : ResourceLines.of(StatusPhrase.class, "statuses.txt")) {
      String[] parts = line.split(": ", 2);
      Meaning meaning = Meaning.valueOf(parts[0].toUpperCase(Locale.ROOT));
      for (String entry : parts[1].split(", ", -1)) {
        words.add(new Word(plain(entry), entry.endsWith("*"), meaning));
        words.add(new Word(plain(entry).replace(" ", ""), entry.endsWith("*"), meaning));
      }
    }
    return words.stream().sorted(Comparator.comparingInt(word -> -word.text.length())).toList();
  }
}
