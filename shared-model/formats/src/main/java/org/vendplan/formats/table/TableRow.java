package org.vendplan.formats.table;

import static org.vendplan.formats.value.NameNormalizer.didYouMean;
import static org.vendplan.formats.value.NameNormalizer.halfWidth;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;

/**
 * A row of an {@link InputTable}, with its cells by column name. A bad cell is reported and
 * replaced by a harmless value, so that reading goes on and finds the other problems.
 */
public final class TableRow {
  private static final int MAX_NAME_LENGTH = 200;

  private final InputTable table;
  private final RawRow raw;
  private boolean valid = true;

  TableRow(InputTable table, RawRow raw) {
    this.table = table;
    this.raw = raw;
  }

  public long number() {
    return raw.number();
  }

  /** Equal for rows with equal cells, and for others with a chance of 1 in 2^64. */
  public long fingerprint() {
    long hash = 0;
    for (int i = 0; i < raw.cells().size(); i++) {
      String cell = raw.cell(i);
      hash = cell.isEmpty() ? hash : FingerprintSet.hash(cell, hash + i);
    }
    return hash;
  }

  /** Whether no error has been reported for this row. */
  public boolean isValid() {
    return valid;
  }

  public String cell(String column) {
    return raw.cell(table.position(column));
  }

  /** By the column's {@link InputTable#position}, which spares a long table the look-up. */
  public String cell(int position) {
    return raw.cell(position);
  }

  /** Whether the cell is merged with the one above, so that its value belongs to both rows. */
  public boolean isContinued(int position) {
    return !raw.continued().isEmpty() && raw.continued().contains(position);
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
      // A no-break space or full-width letter looks the same as its plain form.
      String plain = halfWidth(name);
      var lookAlikes = known.stream().filter(other -> halfWidth(other).equals(plain)).toList();
      if (lookAlikes.size() == 1) {
        return lookAlikes.get(0);
      }
      error(column, "'" + name + "' is not in " + definedIn + didYouMean(name, known));
    }
    return name;
  }

  public double decimal(String column, NumberRange range) {
    return parse(column, text -> table.numbers().parse(text, range), range.min());
  }

  public double decimal(String column, NumberRange range, double fallback) {
    return has(column) ? decimal(column, range) : fallback;
  }

  public int integer(String column, NumberRange range) {
    int standIn = (int) range.min();
    return parse(
        column, text -> range.checkWhole(text, table.numbers().parse(text, range)), standIn);
  }

  public @Nullable Integer integerOrNull(String column, NumberRange range) {
    return has(column) ? Integer.valueOf(integer(column, range)) : null;
  }

  public <T> T optional(String column, Function<String, T> parser, T fallback) {
    return has(column) ? parse(column, parser, fallback) : fallback;
  }

  /** Reports a cell that the parser refuses, and then returns the stand-in. */
  public <T> T parse(String column, Function<String, T> parser, T standIn) {
    try {
      return parser.apply(cell(column));
    } catch (BadValueException bad) {
      error(column, bad.reason());
      return standIn;
    }
  }

  /** Notes this row under the key. False, with an error, if an earlier row had the same key. */
  public <K> boolean checkUnique(K key, Map<K, Long> rowsByKey, String column, String what) {
    Long first = rowsByKey.putIfAbsent(key, number());
    if (first != null && has(column)) {
      error(column, what + " is already in row " + first);
    }
    return first == null;
  }

  public void error(@Nullable String column, String cause) {
    valid = false;
    table.problems().error(number(), column, cause);
  }

  public void warn(@Nullable String column, String cause) {
    table.problems().warn(number(), column, cause);
  }

  private static String checkedName(String text) {
    // The exception has a message of its own for an empty text.
    if (text.isEmpty() || text.length() > MAX_NAME_LENGTH) {
      throw new BadValueException(text, "is longer than " + MAX_NAME_LENGTH + " characters");
    }
    if (text.indexOf(0) >= 0) {
      throw new BadValueException(text.replace('\0', '?'), "holds a NUL character");
    }
    return NameNormalizer.nameIn(text);
  }
}
