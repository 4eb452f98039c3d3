package org.vendplan.formats.file;

import java.io.IOException;
import org.vendplan.formats.value.NumberFormats;

/** The largest inputs that are accepted. docs/files.md states these figures. */
public final class InputLimits {
  /** Of a zip or workbook. The services' quarkus.http.limits.max-body-size is the same. */
  public static final long PACKED_BYTES = 1L << 30;

  public static final long UNPACKED_BYTES = 4L << 30;
  public static final int ZIP_ENTRIES = 10_000;
  public static final long ROWS = 50_000_000;
  public static final int COLUMNS = 2000;
  public static final int CELL_CHARACTERS = 32_767;
  public static final int ROW_BYTES = 4 << 20;

  /** Of a workbook's shared texts or styles, which its reader holds in memory. */
  public static final long WORKBOOK_PART_BYTES = 100L << 20;

  /** Of an old xls workbook, which its reader holds in memory whole. */
  public static final long XLS_BYTES = 32L << 20;

  /** The sheets of a workbook, or the files of a zip of exports, that are searched for a table. */
  public static final int PARTS = 400;

  private InputLimits() {}

  /** The subject begins the refusal's message, and includes its verb, as in "a row has". */
  public static void checkBytes(long bytes, long limit, String subject) throws IOException {
    if (bytes > limit) {
      String size = limit >= 1 << 30 ? (limit >> 30) + " GB" : (limit >> 20) + " MB";
      throw new IOException(subject + " more than the limit of " + size);
    }
  }

  public static void checkCount(long count, long limit, String subject, String things)
      throws IOException {
    if (count > limit) {
      String allowed = NumberFormats.grouped(limit) + " " + things;
      throw new IOException(subject + " has more than the limit of " + allowed);
    }
  }
}
