package org.vendplan.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NameNormalizer;

/** The cells of one row by position, and the row's number in its file. */
public record RawRow(long number, List<String> cells) {
  /** The cell without the spaces around it; empty outside the row. */
  public String cell(int index) {
    return index < 0 || index >= cells.size() ? "" : NameNormalizer.trim(cells.get(index));
  }

  boolean isBlankFrom(int index) {
    for (int i = index; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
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
