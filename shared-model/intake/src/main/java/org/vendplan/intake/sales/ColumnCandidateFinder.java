package org.vendplan.intake.sales;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.RawRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimestampScanner;

/** Finds the columns of a log that may have each role, by their headers and by what they hold. */
final class ColumnCandidateFinder {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int RANK_BY_CONTENT = 8;

  /** An id that repeats more often than this is a machine's or a product's. */
  private static final int MAX_ROWS_PER_TRANSACTION = 4;

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final List<RawRow> sample;

  /** The headers of the columns that the user did not name, by position. */
  private final Map<Integer, String> unnamed = new TreeMap<>();

  ColumnCandidateFinder(HeaderRow header, SalesLogOptions options) {
    this.header = header;
    this.options = options;
    sample = header.sample(SAMPLE_ROWS);
    header.names().forEach(name -> unnamed.put(unnamed.size(), name));
    options.namedHeaders().forEach(name -> header.positions(name).forEach(unnamed::remove));
  }

  /** In order of rank, and then of position. */
  List<ColumnCandidate> candidatesFor(ColumnRole role) {
    if (role == ColumnRole.TIME || role == ColumnRole.TIME_OF_DAY) {
      return role == ColumnRole.TIME ? dates() : timesOfDay();
    }
    List<ColumnCandidate> all = byHeader(role);
    if (role == ColumnRole.TRANSACTION) {
      return filter(all, column -> column.isNamedByUser() || hasTransactionIds(column));
    }
    if (!all.isEmpty() && all.get(0).isCertain()) {
      return filter(all, column -> column.rank() == all.get(0).rank());
    }
    if (role == ColumnRole.QUANTITY || role == ColumnRole.PRICE || role == ColumnRole.AMOUNT) {
      return filter(all, ColumnCandidate::hasNumbers);
    }
    return preferKnownNames(
        role,
        filter(all, column -> sample.isEmpty() || column.filledCells().findAny().isPresent()));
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
    String given = options.headers().get(role);
    if (given == null || given.isEmpty()) {
      return given == null ? ofKind(role.toString()) : List.of();
    }
    int position = header.positions(given).stream().findFirst().orElse(-1);
    return List.of(candidate(Map.entry(position, given), ColumnCandidate.RANK_NAMED_BY_USER));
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
    return dates.isEmpty() ? headed.stream().limit(1).toList() : dates;
  }

  /** A bare number could be a date too, but only a header would tell. */
  private List<ColumnCandidate> datesByContent() {
    return unnamed.entrySet().stream()
        .filter(column -> !column.getValue().isEmpty())
        .filter(column -> HeaderDictionary.meaning(column.getValue()).isEmpty())
        .map(column -> candidate(column, RANK_BY_CONTENT))
        .filter(column -> column.mostly(ColumnCandidateFinder::isValidDate) && !column.hasNumbers())
        .toList();
  }

  private List<ColumnCandidate> timesOfDay() {
    if (options.headers().containsKey(ColumnRole.TIME_OF_DAY)) {
      return byHeader(ColumnRole.TIME_OF_DAY);
    }
    return Stream.of(byHeader(ColumnRole.TIME_OF_DAY), byHeader(ColumnRole.TIME), ofKind("time"))
        .flatMap(List::stream)
        .distinct()
        .filter(column -> column.rank() <= 1 && column.mostly(ColumnCandidateFinder::isTimeOfDay))
        .toList();
  }

  private static boolean isValidDate(String cell) {
    var stamp = new TimestampScanner(cell);
    return stamp.date(DateOrder.DAY_FIRST) != null || stamp.date(DateOrder.MONTH_FIRST) != null;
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
    Set<String> known =
        options.knownNames(role).stream().map(SpellingUnifier::key).collect(toSet());
    List<ColumnCandidate> matching = filter(columns, column -> holdsAny(column, known));
    // A network of one machine needs no machine column, whatever the log calls that machine.
    boolean needless =
        role == ColumnRole.MACHINE
            && known.size() == 1
            && columns.stream().allMatch(column -> column.filledCells().distinct().count() == 1);
    return matching.isEmpty() && !needless ? columns : matching;
  }

  private static boolean holdsAny(ColumnCandidate column, Set<String> keys) {
    return !keys.isEmpty()
        && column.filledCells().distinct().map(SpellingUnifier::key).anyMatch(keys::contains);
  }

  private ColumnCandidate candidate(Map.Entry<Integer, String> column, int rank) {
    List<String> cells = sample.stream().map(row -> row.cell(column.getKey())).toList();
    return new ColumnCandidate(column.getValue(), rank, cells);
  }
}
