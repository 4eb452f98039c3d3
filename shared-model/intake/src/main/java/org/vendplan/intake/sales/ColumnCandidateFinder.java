package org.vendplan.intake.sales;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.intake.sales.profile.ReportProfile;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;
import org.vendplan.intake.sales.vocabulary.PaymentMethod;

/** Finds the columns of a log that may have each role, by their headers and by what they hold. */
final class ColumnCandidateFinder {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int RANK_BY_CONTENT = 8;

  /** Such as Controller_10_10_69, whose numbers could pass for a date. */
  private static final Pattern MODEL_NUMBER = Pattern.compile("^\\p{L}+_\\d");

  /** An id that repeats more often than this is a machine's or a product's. */
  private static final int MAX_ROWS_PER_TRANSACTION = 4;

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final Map<ColumnRole, String> named;
  private final ReportProfile profile;
  private final List<RawRow> sample;

  /** The headers of the columns that the user did not name, by position. */
  private final Map<Integer, String> unnamed = new TreeMap<>();

  ColumnCandidateFinder(HeaderRow header, SalesLogOptions options, ReportProfile profile) {
    this.header = header;
    this.options = options;
    this.profile = profile;
    named = options.headers();
    sample = header.sample(SAMPLE_ROWS);
    header.names().forEach(name -> unnamed.put(unnamed.size(), name));
    options.namedHeaders(header).forEach(name -> header.positions(name).forEach(unnamed::remove));
  }

  /** In order of rank, and then of position. */
  List<ColumnCandidate> candidatesFor(ColumnRole role) {
    if (role == ColumnRole.TIME || role == ColumnRole.TIME_OF_DAY) {
      return role == ColumnRole.TIME ? dates() : timesOfDay();
    }
    List<ColumnCandidate> all = byHeader(role);
    if (role == ColumnRole.TRANSACTION) {
      return filter(all, column -> column.isNamed() || hasTransactionIds(column));
    }
    if (!all.isEmpty() && all.get(0).isCertain()) {
      return filter(all, column -> column.rank() == all.get(0).rank());
    }
    return switch (role) {
      case QUANTITY, AMOUNT ->
          PaymentColumns.summed(role, filter(all, ColumnCandidate::hasNumbers), this);
      case PRICE, RUNNING_TOTAL -> filter(all, ColumnCandidate::hasNumbers);
      case PERIOD_START, PERIOD_END -> filter(all, ColumnCandidate::hasDates);
      default -> names(role, all);
    };
  }

  /** A column such as Type may hold anything, so most of its cells must name a means of payment. */
  List<ColumnCandidate> paymentMethods() {
    List<ColumnCandidate> headed = new ArrayList<>(byHeader(ColumnRole.PAYMENT_METHOD));
    if (!isSettled(ColumnRole.PAYMENT_METHOD)) {
      headed.addAll(ofKind("kind"));
      headed.addAll(headed(name -> HeaderDictionary.key(name).equals("payment")));
    }
    return filter(
        headed,
        column ->
            column.isNamed()
                || column.mostly(cell -> PaymentMethod.of(cell) != PaymentMethod.UNKNOWN));
  }

  /** The columns that the user did not name, and whose header passes. */
  List<ColumnCandidate> headed(Predicate<String> test) {
    return unnamed.entrySet().stream()
        .filter(column -> test.test(column.getValue()))
        .map(column -> candidate(column, RANK_BY_CONTENT))
        .toList();
  }

  /** The column of this header, or the sum of those of several. */
  ColumnCandidate column(List<String> parts, int rank) {
    int[] positions =
        parts.stream()
            .mapToInt(part -> header.positions(part).stream().findFirst().orElse(-1))
            .toArray();
    return new ColumnCandidate(
        parts,
        rank,
        sample.stream()
            .map(row -> positions.length == 1 ? row.cell(positions[0]) : sum(row, positions))
            .toList());
  }

  boolean isSettled(ColumnRole role) {
    return named.containsKey(role) || profile.columns().getOrDefault(role, List.of("")).isEmpty();
  }

  /** The columns that the user did not name, and whose header is of this kind in the dictionary. */
  List<ColumnCandidate> ofKind(String kind) {
    List<ColumnCandidate> found = new ArrayList<>();
    for (Map.Entry<Integer, String> column : unnamed.entrySet()) {
      HeaderDictionary.meaning(column.getValue())
          .filter(meaning -> meaning.kind().equals(kind))
          .ifPresent(meaning -> found.add(candidate(column, meaning.rank())));
    }
    found.sort(Comparator.comparingInt(ColumnCandidate::rank));
    return found;
  }

  static List<ColumnCandidate> filter(
      List<ColumnCandidate> columns, Predicate<ColumnCandidate> test) {
    return columns.stream().filter(test).toList();
  }

  private List<ColumnCandidate> byHeader(ColumnRole role) {
    String given = named.getOrDefault(role, "");
    if (isSettled(role)) {
      return given.isEmpty()
          ? List.of()
          : List.of(
              column(ColumnCandidate.partsOf(given, header), ColumnCandidate.RANK_NAMED_BY_USER));
    }
    List<ColumnCandidate> usual = ofKind(role.toString());
    Optional<ColumnCandidate> ofProfile =
        profile.columns().getOrDefault(role, List.of()).stream()
            .map(name -> ColumnCandidate.partsOf(name, header))
            .filter(parts -> parts.stream().allMatch(this::isFree))
            .map(parts -> column(parts, ColumnCandidate.RANK_NAMED_BY_PROFILE))
            .findFirst();
    // The network may know its machines by another column than the profile's, such as their
    // numbers.
    Set<String> known = knownKeys(role);
    boolean otherIsKnown =
        ofProfile.filter(column -> !holdsAny(column, known)).isPresent()
            && role == ColumnRole.MACHINE
            && usual.stream().anyMatch(column -> holdsAny(column, known));
    return otherIsKnown ? usual : ofProfile.map(List::of).orElse(usual);
  }

  private boolean isFree(String name) {
    List<Integer> positions = header.positions(name);
    return positions.size() == 1 && unnamed.containsKey(positions.get(0));
  }

  /**
   * Where no column is headed as the product, it is the only one of words without a header, else
   * the slot.
   */
  private List<ColumnCandidate> names(ColumnRole role, List<ColumnCandidate> headed) {
    List<ColumnCandidate> all = new ArrayList<>(headed);
    if (role == ColumnRole.PRODUCT && !isSettled(role)) {
      List<ColumnCandidate> words =
          filter(
              headed(String::isEmpty),
              column ->
                  column.mostly(cell -> cell.chars().filter(Character::isLetter).count() > 1)
                      && !column.hasDates());
      all.addAll(headed.isEmpty() && words.size() == 1 ? words : List.of());
      ofKind(ColumnRole.SLOT.toString())
          .forEach(slot -> all.add(slot.withRank(RANK_BY_CONTENT + 1)));
    }
    return preferKnownNames(
        role,
        filter(all, column -> sample.isEmpty() || column.filledCells().findAny().isPresent()));
  }

  private static String sum(RawRow row, int[] positions) {
    return String.valueOf(
        IntStream.of(positions)
            .mapToDouble(i -> NumberParser.WITH_POINT.valueOrNaN(row.cell(i)))
            .filter(Double::isFinite)
            .sum());
  }

  /** A column headed "time" often has only the time of day, beside one with the date. */
  private List<ColumnCandidate> dates() {
    List<ColumnCandidate> headed = byHeader(ColumnRole.TIME);
    List<ColumnCandidate> dates = filter(headed, ColumnCandidate::hasDates);
    boolean uncertain = headed.isEmpty() || !headed.get(0).isCertain();
    if (dates.isEmpty()
        && (uncertain || headed.get(0).hasTimesOfDay() || ofKind("time").size() > 1)) {
      dates = filter(ofKind("time"), ColumnCandidate::hasDates);
      dates = dates.isEmpty() ? datesByContent() : dates;
    }
    dates = dates.isEmpty() ? filter(headed, ColumnCandidate::hasMonths) : dates;
    return dates.isEmpty() ? headed.stream().limit(1).toList() : dates;
  }

  /** A bare number could be a date too, but only a header would tell. */
  private List<ColumnCandidate> datesByContent() {
    return unnamed.entrySet().stream()
        .filter(column -> !column.getValue().isEmpty())
        .filter(column -> HeaderDictionary.meaning(column.getValue()).isEmpty())
        .map(column -> candidate(column, RANK_BY_CONTENT))
        .filter(
            column ->
                column.mostly(
                        cell ->
                            !MODEL_NUMBER.matcher(cell).find()
                                && new TimestampScanner(cell).isValidDate())
                    && !column.hasNumbers())
        .toList();
  }

  private List<ColumnCandidate> timesOfDay() {
    if (isSettled(ColumnRole.TIME_OF_DAY)) {
      return byHeader(ColumnRole.TIME_OF_DAY);
    }
    return Stream.of(byHeader(ColumnRole.TIME_OF_DAY), byHeader(ColumnRole.TIME), ofKind("time"))
        .flatMap(List::stream)
        .distinct()
        .filter(column -> column.rank() <= 1 && column.mostly(ColumnCandidateFinder::isTimeOfDay))
        .toList();
  }

  /** Spreadsheets put a time without a date on a day of 1899 or 1900. */
  private static boolean isTimeOfDay(String cell) {
    var stamp = new TimestampScanner(cell);
    LocalDate date = stamp.date(DateOrder.DAY_FIRST);
    return TimestampScanner.ofTimeOfDay(cell).hasTimeOfDay()
        && (!stamp.isDate() || (date != null && date.getYear() <= 1900));
  }

  /** Under a vague header, most of the ids must differ. */
  private static boolean hasTransactionIds(ColumnCandidate column) {
    long ids = column.filledCells().filter(SaleRowParser::isTransactionId).count();
    long distinct = column.filledCells().filter(SaleRowParser::isTransactionId).distinct().count();
    return column.rank() <= 1
        ? column.filledCells().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))
            || distinct * MAX_ROWS_PER_TRANSACTION >= Math.max(1, ids)
        : 2 * distinct > ids;
  }

  /** Of two columns such as a machine's name and its number, prefers what the network uses. */
  private List<ColumnCandidate> preferKnownNames(ColumnRole role, List<ColumnCandidate> columns) {
    Set<String> known = knownKeys(role);
    List<ColumnCandidate> matching = filter(columns, column -> holdsAny(column, known));
    // A network of one machine needs no machine column, whatever the log calls that machine.
    boolean needless =
        role == ColumnRole.MACHINE
            && known.size() == 1
            && columns.stream().allMatch(column -> column.filledCells().distinct().count() == 1);
    return matching.isEmpty() && !needless ? columns : matching;
  }

  private Set<String> knownKeys(ColumnRole role) {
    return options.knownNames(role).stream().map(SpellingUnifier::key).collect(toSet());
  }

  private static boolean holdsAny(ColumnCandidate column, Set<String> keys) {
    return !keys.isEmpty()
        && column.filledCells().distinct().map(SpellingUnifier::key).anyMatch(keys::contains);
  }

  private ColumnCandidate candidate(Map.Entry<Integer, String> column, int rank) {
    List<String> cells = sample.stream().map(row -> row.cell(column.getKey())).toList();
    return new ColumnCandidate(List.of(header.nameAt(column.getKey())), rank, cells);
  }
}
