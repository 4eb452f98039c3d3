package org.vendplan.formats.table;

import java.util.List;

/** The cells of one row, and its number in the file. */
public record Line(long number, List<String> cells) {

  /** The cell without the spaces around it; empty past the end of the row. */
  public String cell(int index) {
    return index < 0 || index >= cells.size() ? "" : Names.trim(cells.get(index));
  }

  boolean isBlankFrom(int index) {
    for (int i = index; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
