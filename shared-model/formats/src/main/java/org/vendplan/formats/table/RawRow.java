package org.vendplan.formats.table;

import java.util.List;
import org.vendplan.formats.value.NameNormalizer;

/** The cells of one row, and its number in the file. */
public record RawRow(long number, List<String> cells) {

  /** The cell without the spaces around it; empty past the end of the row. */
  public String cell(int index) {
    return index < 0 || index >= cells.size() ? "" : NameNormalizer.trim(cells.get(index));
  }

  public boolean isBlankFrom(int index) {
    for (int i = index; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
