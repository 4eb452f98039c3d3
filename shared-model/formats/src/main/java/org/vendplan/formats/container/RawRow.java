package org.vendplan.formats.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NameNormalizer;

/**
 * The cells of one row by position, and the row's number in its file.
 *
 * @param continued the positions of cells that are merged with the one above, and repeat its text
 */
public record RawRow(long number, List<String> cells, Set<Integer> continued) {
  public RawRow(long number, List<String> cells) {
    this(number, cells, Set.of());
  }

  /** The cell without the spaces around it; empty outside the row. */
  public String cell(int index) {
    if (index < 0 || index >= cells.size()) {
      return "";
    }
    String cell = NameNormalizer.trim(cells.get(index));
    // Exports write ="007" to keep a spreadsheet from dropping the zeros.
    boolean textFormula =
        cell.length() > 2 && cell.charAt(0) == '=' && cell.charAt(1) == '"' && cell.endsWith("\"");
    return textFormula ? cell.substring(2, cell.length() - 1).replace("\"\"", "\"") : cell;
  }

  public boolean isBlankFrom(int index) {
    for (int i = index; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The cells that are not empty, in order. */
  public List<String> filledCells() {
    return IntStream.range(0, cells.size())
        .mapToObj(this::cell)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** The same row with a text at a position, which may lie beyond its last cell. */
  public RawRow with(int index, String text) {
    List<String> changed = new ArrayList<>(cells);
    while (changed.size() <= index) {
      changed.add("");
    }
    changed.set(index, text);
    return new RawRow(number, changed, continued);
  }

  /** Returns this row, unless it is beyond the {@link InputLimits}. */
  RawRow checkLimits() {
    int longest = 0;
    for (String cell : cells) {
      longest = Math.max(longest, cell.length());
    }
    // Spreadsheets pad rows with empty cells, as far as anything was ever formatted.
    if (longest > InputLimits.CELL_CHARACTERS || !isBlankFrom(InputLimits.COLUMNS)) {
      String row = "row " + number;
      try {
        InputLimits.checkCount(
            longest, InputLimits.CELL_CHARACTERS, "a cell in " + row, "characters");
        InputLimits.checkCount(cells.size(), InputLimits.COLUMNS, row, "columns");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return this;
  }
}
