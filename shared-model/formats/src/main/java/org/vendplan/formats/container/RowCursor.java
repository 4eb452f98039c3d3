package org.vendplan.formats.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.InputLimits;

/** Gives a file's rows one by one, as pull parsers do. */
interface RowCursor extends Closeable {
  /** Opens a cursor for one pass. */
  @FunctionalInterface
  interface Opener extends RowReader {
    RowCursor open() throws IOException;

    @Override
    default Stream<RawRow> rows() throws IOException {
      RowCursor cursor = open();
      return Stream.iterate(
              cursor.nextWithinLimits(), Objects::nonNull, row -> cursor.nextWithinLimits())
          .onClose(cursor::closeUnchecked);
    }

    @Override
    default char usualDecimalMark() {
      return '.';
    }
  }

  /** Null after the last. */
  @Nullable RawRow next() throws IOException;

  private @Nullable RawRow nextWithinLimits() {
    try {
      RawRow row = next();
      InputLimits.checkCount(row == null ? 0 : row.number(), InputLimits.ROWS, "it", "rows");
      return row == null ? null : row.checkLimits();
    } catch (IOException e) {
      closeUnchecked();
      throw new UncheckedIOException(e);
    }
  }

  private void closeUnchecked() {
    try {
      close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
