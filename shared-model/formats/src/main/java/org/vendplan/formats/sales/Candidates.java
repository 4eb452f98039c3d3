package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.formats.table.Header;
import org.vendplan.formats.table.Line;

/** The columns of a log that may have each role, by their headers and by what they hold. */
final class Candidates {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int BY_CONTENT = 8;

  /** An id that repeats more often than this is a machine's or a product's. */
  private static final int MOST_LINES_A_TRANSACTION = 4;

  private final Header header;
  private final SalesOptions options;
  private final List<Line> sample;
  private final Set<Integer> named = new HashSet<>();

  Candidates(Header header, SalesOptions options) {
    this.header = header;
    this.options = options;
    sample = header.sample(SAMPLE_ROWS);
    options.headers().values().stream()
        .filter(name -> !name.isEmpty())
        .forEach(name -> named.addAll(header.positions(name)));
  }

  /** In order of rank, and then of position. */
  List<Candidate> of(Role role) {
    if (role == Role.TIME || role == Role.TIME_OF_DAY) {
      return role == Role.TIME ? dates() : timesOfDay();
    }
    List<Candidate> all = headed(role);
    if (role == Role.TRANSACTION) {
      return all.stream()
          .filter(column -> column.rank() == Candidate.NAMED_BY_USER || hasIds(column))
          .toList();
    }
    if (!all.isEmpty() && all.get(0).isSettled()) {
      return all.stream().filter(column -> column.rank() == all.get(0).rank()).toList();
    }
    return switch (role) {
      case QUANTITY, PRICE, AMOUNT -> all.stream().filter(Candidate::hasNumbers).toList();
      default ->
          byKnownNames(
              role,
              all.stream()
                  .filter(column -> sample.isEmpty() || column.filled().findAny().isPresent())
                  .toList());
    };
  }

  /** The columns that the user did not name, and whose header is of this kind. */
  List<Candidate> ofKind(String kind) {
    List<Candidate> found = new ArrayList<>();
    List<String> names = header.names();
    for (int i = 0; i < names.size(); i++) {
      int position = i;
      UsualHeaders.meaning(names.get(i))
          .filter(meaning -> meaning.kind().equals(kind) && !named.contains(position))
          .ifPresent(meaning -> found.add(column(names.get(position), position, meaning.rank())));
    }
    found.sort(Comparator.comparingInt(Candidate::rank));
    return found;
  }

  private List<Candidate> headed(Role role) {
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
                Candidate.NAMED_BY_USER));
  }

  /** A column headed "time" often has only the time of day, beside one with the date. */
  private List<Candidate> dates() {
    List<Candidate> headed = headed(Role.TIME);
    List<Candidate> dates = headed.stream().filter(Candidate::hasDates).toList();
    if (dates.isEmpty()
        && (headed.isEmpty()
            || !headed.get(0).isSettled()
            || headed.get(0).hasTimesOfDay()
            || ofKind("time").size() > 1)) {
      dates = ofKind("time").stream().filter(Candidate::hasDates).toList();
      dates = dates.isEmpty() ? datesByContent() : dates;
    }
    return dates.isEmpty() ? headed.stream().limit(1).toList() : dates;
  }

  /** A bare number could be a date, but only a header would tell. */
  private List<Candidate> datesByContent() {
    List<String> names = header.names();
    return IntStream.range(0, names.size())
        .filter(
            i ->
                !named.contains(i)
                    && !names.get(i).isEmpty()
                    && UsualHeaders.meaning(names.get(i)).isEmpty())
        .mapToObj(i -> column(names.get(i), i, BY_CONTENT))
        .filter(
            column ->
                column.mostly(
                        cell ->
                            new Stamp(cell).date(DateOrder.DAY_FIRST) != null
                                || new Stamp(cell).date(DateOrder.MONTH_FIRST) != null)
                    && !column.hasNumbers())
        .toList();
  }

  private List<Candidate> timesOfDay() {
    if (options.headers().containsKey(Role.TIME_OF_DAY)) {
      return headed(Role.TIME_OF_DAY);
    }
    return Stream.of(headed(Role.TIME_OF_DAY), headed(Role.TIME), ofKind("time"))
        .flatMap(List::stream)
        .distinct()
        .filter(column -> column.rank() <= 1 && column.mostly(Candidates::isTimeOfDay))
        .toList();
  }

  /** Spreadsheets put a time alone on a day of 1899 or 1900. */
  private static boolean isTimeOfDay(String cell) {
    LocalDate date = new Stamp(cell).date(DateOrder.DAY_FIRST);
    return Times.clock(cell).hasClock()
        && (!new Stamp(cell).isDate() || (date != null && date.getYear() <= 1900));
  }

  private static boolean hasIds(Candidate column) {
    long ids = column.filled().filter(Outcomes::isId).count();
    long distinct = column.filled().filter(Outcomes::isId).distinct().count();
    return column.rank() <= 1
        ? column.filled().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))
            || distinct * MOST_LINES_A_TRANSACTION >= Math.max(1, ids)
        : 2 * distinct > ids;
  }

  /** Of a machine's name and its number, the one that the network uses. */
  private List<Candidate> byKnownNames(Role role, List<Candidate> columns) {
    Set<String> known =
        options.namesOf(role).stream().map(Spellings::key).collect(Collectors.toSet());
    List<Candidate> matching =
        columns.stream()
            .filter(
                column ->
                    !known.isEmpty()
                        && column.filled().distinct().map(Spellings::key).anyMatch(known::contains))
            .toList();
    // A network of one machine needs no machine column, whatever the log calls that machine.
    boolean needless =
        role == Role.MACHINE
            && known.size() == 1
            && columns.stream().allMatch(column -> column.filled().distinct().count() == 1);
    return matching.isEmpty() && !needless ? columns : matching;
  }

  private Candidate column(String name, int position, int rank) {
    return new Candidate(name, rank, sample.stream().map(line -> line.cell(position)).toList());
  }
}
