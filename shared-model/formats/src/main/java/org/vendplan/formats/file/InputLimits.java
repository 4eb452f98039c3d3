package org.vendplan.formats.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.vendplan.formats.table.RawRow;
import org.vendplan.formats.value.NumberFormats;

/** How large an input may be. docs/files.md states these figures. */
public final class InputLimits {
  /** Of a zip or workbook. The services' quarkus.http.limits.max-body-size is the same. */
  public static final long PACKED_BYTES = 1L << 30;

  static final long UNPACKED_BYTES = 4L << 30;
  static final int ZIP_ENTRIES = 10_000;
  public static final long ROWS = 50_000_000;
  public static final int COLUMNS = 2000;
  static final int CELL_CHARACTERS = 32_767;
  public static final int LINE_BYTES = 4 << 20;

  /** Of a workbook's shared texts or styles, which its reader holds in memory. */
  public static final long WORKBOOK_PART_BYTES = 100L << 20;

  private InputLimits() {}

  /** Refuses a number of bytes above a limit. */
  public static void checkBytes(long bytes, long most, String subject) throws IOException {
    if (bytes > most) {
      throw new IOException(
          subject
              + " more than the limit of "
              + (most >= 1 << 30 ? (most >> 30) + " GB" : (most >> 20) + " MB"));
    }
  }

  public static void check(long count, long most, String subject, String things)
      throws IOException {
    if (count > most) {
      throw new IOException(
          subject
              + " has more than the limit of "
              + NumberFormats.grouped((double) most, 0)
              + " "
              + things);
    }
  }

  public static RawRow checked(RawRow line) {
    try {
      List<String> cells = line.cells();
      int longest = 0;
      for (String cell : cells) {
        longest = Math.max(longest, cell.length());
      }
      // Spreadsheets pad rows with empty cells, as far as anything was ever formatted.
      if (longest > CELL_CHARACTERS || !line.isBlankFrom(COLUMNS)) {
        check(longest, CELL_CHARACTERS, "a cell in row " + line.number(), "characters");
        check(cells.size(), COLUMNS, "row " + line.number(), "columns");
      }
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
