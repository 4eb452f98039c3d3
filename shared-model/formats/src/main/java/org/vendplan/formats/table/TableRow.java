package org.vendplan.formats.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;

/**
 * A row of a {@link InputTable}. A bad cell is reported and stands in as a harmless value, so that
 * reading goes on and finds the other problems; the result is then refused as a whole.
 */
public final class TableRow {
  private static final int LONGEST_NAME = 200;

  private final String file;
  private final RawRow line;
  private final Map<String, Integer> positions;
  private final NumberParser numbers;
  private final InputProblems problems;
  private boolean sound = true;

  TableRow(
      String file,
      RawRow line,
      Map<String, Integer> positions,
      NumberParser numbers,
      InputProblems problems) {
    this.file = file;
    this.line = line;
    this.positions = positions;
    this.numbers = numbers;
    this.problems = problems;
  }

  public long number() {
    return line.number();
  }

  /** Equal for rows with equal cells, and for others with a chance of 1 in 2^64. */
  public long fingerprint() {
    long hash = 0;
    for (int i = 0; i < line.cells().size(); i++) {
      String cell = line.cell(i);
      hash = cell.isEmpty() ? hash : FingerprintSet.of(cell, hash + i);
    }
    return hash;
  }

  public NumberParser numbers() {
    return numbers;
  }

  /** Whether no error has been reported for this row. */
  public boolean isSound() {
    return sound;
  }

  public String cell(String column) {
    return line.cell(positions.getOrDefault(column, -1));
  }

  public boolean has(String column) {
    return !cell(column).isEmpty();
  }

  public String name(String column) {
    return parse(column, TableRow::checkedName, "");
  }

  /** A name that another table defines. With {@code known} null, that table could not be read. */
  public String reference(String column, @Nullable Collection<String> known, String definedIn) {
    String name = name(column);
    if (known != null && !name.isEmpty() && !known.contains(name)) {
      // A no-break space or full-width letter cannot be told from its plain twin by eye.
      String plain = NameNormalizer.narrow(name);
      List<String> twins =
          known.stream().filter(other -> NameNormalizer.narrow(other).equals(plain)).toList();
      if (twins.size() == 1) {
        return twins.get(0);
      }
      error(column, "'" + name + "' is not in " + definedIn + NameNormalizer.hint(name, known));
    }
    return name;
  }

  public double decimal(String column, NumberRange range) {
    return parse(column, text -> range.check(text, numbers.parse(text, range)), range.min());
  }

  public double decimal(String column, NumberRange range, double fallback) {
    return has(column) ? decimal(column, range) : fallback;
  }

  public int whole(String column, NumberRange range) {
    return parse(
        column, text -> range.checkWhole(text, numbers.parse(text, range)), (int) range.min());
  }

  public @Nullable Integer wholeIfGiven(String column, NumberRange range) {
    return has(column) ? Integer.valueOf(whole(column, range)) : null;
  }

  public <T> T optional(String column, Function<String, T> parser, T fallback) {
    return has(column) ? parse(column, parser, fallback) : fallback;
  }

  public <T> T parse(String column, Function<String, T> parser, T standIn) {
    try {
      return parser.apply(cell(column));
    } catch (BadValueException bad) {
      error(column, bad.reason());
      return standIn;
    }
  }

  /** Refuses this row if an earlier one had the same key. */
  public <K> boolean isFirst(K key, Map<K, Long> seen, String column, String what) {
    Long first = seen.putIfAbsent(key, number());
    if (first != null && has(column)) {
      error(column, what + " is already in row " + first);
    }
    return first == null;
  }

  public void error(@Nullable String column, String cause) {
    sound = false;
    problems.error(new InputProblem(file, number(), column, cause));
  }

  public void warn(@Nullable String column, String cause) {
    problems.warn(new InputProblem(file, number(), column, cause));
  }

  private static String checkedName(String text) {
    if (text.isEmpty() || text.length() > LONGEST_NAME) {
      throw new BadValueException(text, "is longer than " + LONGEST_NAME + " characters");
    }
    if (text.indexOf(0) >= 0) {
      throw new BadValueException(text.replace('\0', '?'), "holds a NUL character");
    }
    return NameNormalizer.read(text);
  }
}
