package org.vendplan.formats.table;

import java.io.IOException;
import java.util.stream.Stream;
import org.vendplan.formats.value.NumberParser;

/** One way to split a file into rows and cells: a CSV dialect, or one sheet of a workbook. */
public interface RowReader {
  /** The caller closes the stream. */
  Stream<RawRow> rows() throws IOException;

  /** The decimal mark that such files usually have, or {@link NumberParser#UNKNOWN}. */
  char usualDecimalMark();
}
