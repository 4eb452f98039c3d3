package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.RawRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.time.TimestampScanner;

/** The columns of a log that may have each role, by their headers and by what they hold. */
final class ColumnCandidateFinder {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int BY_CONTENT = 8;

  /** An id that repeats more often than this is a machine's or a product's. */
  private static final int MOST_LINES_A_TRANSACTION = 4;

  private final HeaderRow header;
  private final SalesLogOptions options;
  private final List<RawRow> sample;
  private final Set<Integer> named = new HashSet<>();

  ColumnCandidateFinder(HeaderRow header, SalesLogOptions options) {
    this.header = header;
    this.options = options;
    sample = header.sample(SAMPLE_ROWS);
    options.headers().values().stream()
        .filter(name -> !name.isEmpty())
        .forEach(name -> named.addAll(header.positions(name)));
  }

  /** In order of rank, and then of position. */
  List<ColumnCandidate> of(ColumnRole role) {
    if (role == ColumnRole.TIME || role == ColumnRole.TIME_OF_DAY) {
      return role == ColumnRole.TIME ? dates() : timesOfDay();
    }
    List<ColumnCandidate> all = headed(role);
    if (role == ColumnRole.TRANSACTION) {
      return all.stream()
          .filter(column -> column.rank() == ColumnCandidate.NAMED_BY_USER || hasIds(column))
          .toList();
    }
    if (!all.isEmpty() && all.get(0).isSettled()) {
      return all.stream().filter(column -> column.rank() == all.get(0).rank()).toList();
    }
    return switch (role) {
      case QUANTITY, PRICE, AMOUNT -> all.stream().filter(ColumnCandidate::hasNumbers).toList();
      default ->
          byKnownNames(
              role,
              all.stream()
                  .filter(column -> sample.isEmpty() || column.filled().findAny().isPresent())
                  .toList());
    };
  }

  /** The columns that the user did not name, and whose header is of this kind. */
  List<ColumnCandidate> ofKind(String kind) {
    List<ColumnCandidate> found = new ArrayList<>();
    List<String> names = header.names();
    for (int i = 0; i < names.size(); i++) {
      int position = i;
      HeaderDictionary.meaning(names.get(i))
          .filter(meaning -> meaning.kind().equals(kind) && !named.contains(position))
          .ifPresent(meaning -> found.add(column(names.get(position), position, meaning.rank())));
    }
    found.sort(Comparator.comparingInt(ColumnCandidate::rank));
    return found;
  }

  private List<ColumnCandidate> headed(ColumnRole role) {
    String given = options.headers().get(role);
    if (given == null) {
      return ofKind(role.toString());
    }
    return given.isEmpty()
        ? List.of()
        : List.of(
            column(
                given,
                header.positions(given).stream().findFirst().orElse(-1),
                ColumnCandidate.NAMED_BY_USER));
  }

  /** A column headed "time" often has only the time of day, beside one with the date. */
  private List<ColumnCandidate> dates() {
    List<ColumnCandidate> headed = headed(ColumnRole.TIME);
    List<ColumnCandidate> dates = headed.stream().filter(ColumnCandidate::hasDates).toList();
    if (dates.isEmpty()
        && (headed.isEmpty()
            || !headed.get(0).isSettled()
            || headed.get(0).hasTimesOfDay()
            || ofKind("time").size() > 1)) {
      dates = ofKind("time").stream().filter(ColumnCandidate::hasDates).toList();
      dates = dates.isEmpty() ? datesByContent() : dates;
    }
    return dates.isEmpty() ? headed.stream().limit(1).toList() : dates;
  }

  /** A bare number could be a date, but only a header would tell. */
  private List<ColumnCandidate> datesByContent() {
    List<String> names = header.names();
    return IntStream.range(0, names.size())
        .filter(
            i ->
                !named.contains(i)
                    && !names.get(i).isEmpty()
                    && HeaderDictionary.meaning(names.get(i)).isEmpty())
        .mapToObj(i -> column(names.get(i), i, BY_CONTENT))
        .filter(
            column ->
                column.mostly(
                        cell ->
                            new TimestampScanner(cell).date(DateOrder.DAY_FIRST) != null
                                || new TimestampScanner(cell).date(DateOrder.MONTH_FIRST) != null)
                    && !column.hasNumbers())
        .toList();
  }

  private List<ColumnCandidate> timesOfDay() {
    if (options.headers().containsKey(ColumnRole.TIME_OF_DAY)) {
      return headed(ColumnRole.TIME_OF_DAY);
    }
    return Stream.of(headed(ColumnRole.TIME_OF_DAY), headed(ColumnRole.TIME), ofKind("time"))
        .flatMap(List::stream)
        .distinct()
        .filter(column -> column.rank() <= 1 && column.mostly(ColumnCandidateFinder::isTimeOfDay))
        .toList();
  }

  /** Spreadsheets put a time alone on a day of 1899 or 1900. */
  private static boolean isTimeOfDay(String cell) {
    LocalDate date = new TimestampScanner(cell).date(DateOrder.DAY_FIRST);
    return TimeColumnParser.clock(cell).hasClock()
        && (!new TimestampScanner(cell).isDate() || (date != null && date.getYear() <= 1900));
  }

  private static boolean hasIds(ColumnCandidate column) {
    long ids = column.filled().filter(SaleStatusReader::isId).count();
    long distinct = column.filled().filter(SaleStatusReader::isId).distinct().count();
    return column.rank() <= 1
        ? column.filled().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))
            || distinct * MOST_LINES_A_TRANSACTION >= Math.max(1, ids)
        : 2 * distinct > ids;
  }

  /** Of a machine's name and its number, the one that the network uses. */
  private List<ColumnCandidate> byKnownNames(ColumnRole role, List<ColumnCandidate> columns) {
    Set<String> known =
        options.namesOf(role).stream().map(SpellingUnifier::key).collect(Collectors.toSet());
    List<ColumnCandidate> matching =
        columns.stream()
            .filter(
                column ->
                    !known.isEmpty()
                        && column
                            .filled()
                            .distinct()
                            .map(SpellingUnifier::key)
                            .anyMatch(known::contains))
            .toList();
    // A network of one machine needs no machine column, whatever the log calls that machine.
    boolean needless =
        role == ColumnRole.MACHINE
            && known.size() == 1
            && columns.stream().allMatch(column -> column.filled().distinct().count() == 1);
    return matching.isEmpty() && !needless ? columns : matching;
  }

  private ColumnCandidate column(String name, int position, int rank) {
    return new ColumnCandidate(
        name, rank, sample.stream().map(line -> line.cell(position)).toList());
  }
}
