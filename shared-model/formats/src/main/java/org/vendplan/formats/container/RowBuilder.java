package org.vendplan.formats.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vendplan.formats.file.InputLimits;

/** Collects the cells of a row whose file gives them one by one, within the {@link InputLimits}. */
final class RowBuilder {
  private final List<String> cells = new ArrayList<>();
  private final long number;
  private long characters;
  private long column;

  RowBuilder(long number) {
    this.number = number;
  }

  /** The column that the next cell goes to, from 0. */
  int column() {
    return (int) Math.min(column, Integer.MAX_VALUE);
  }

  void skip(long columns) {
    column += Math.max(0, columns);
  }

  /** Empty cells take no room, as spreadsheets pad each row with thousands. */
  void add(String text, int times) throws IOException {
    if (!text.isEmpty()) {
      characters += (long) text.length() * times;
      InputLimits.checkCount(column + times, InputLimits.COLUMNS, "row " + number, "columns");
      InputLimits.checkBytes(characters, InputLimits.ROW_BYTES, "a row has");
      cells.addAll(Collections.nCopies(column() - cells.size(), ""));
      cells.addAll(Collections.nCopies(times, text));
    }
    column += times;
  }

  /** Adds a piece to a cell's text. */
  void append(StringBuilder cell, String piece) throws IOException {
    InputLimits.checkCount(
        (long) cell.length() + piece.length(),
        InputLimits.CELL_CHARACTERS,
        "a cell in row " + number,
        "characters");
    cell.append(piece);
  }

  RawRow build() {
    return new RawRow(number, cells);
  }
}
