package org.vendplan.formats.container;

import java.io.IOException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vendplan.formats.value.NumberParser;

/** One way to split a file into rows and cells: a CSV dialect, or one sheet of a workbook. */
public interface RowReader {
  /** The caller closes the stream. */
  Stream<RawRow> rows() throws IOException;

  /** The decimal mark that such files usually have, or {@link NumberParser#UNKNOWN}. */
  char usualDecimalMark();

  /** Whether a separator parts the cells, so that one within a value shifts those after it. */
  default boolean isDelimited() {
    return false;
  }

  /** The same file, with its rows changed on their way. The change is made anew for each pass. */
  default RowReader reshaped(UnaryOperator<Stream<RawRow>> change) {
    RowReader original = this;
    return new RowReader() {
      @Override
      public Stream<RawRow> rows() throws IOException {
        return change.apply(original.rows());
      }

      @Override
      public char usualDecimalMark() {
        return original.usualDecimalMark();
      }

      @Override
      public boolean isDelimited() {
        return original.isDelimited();
      }
    };
  }
}
