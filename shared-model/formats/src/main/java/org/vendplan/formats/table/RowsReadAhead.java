package org.vendplan.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.container.RawRow;

/** Splits the next rows of a long file on a second thread, while the caller works on the last. */
final class RowsReadAhead {
  private static final int BATCH_BYTES = 1 << 20;
  private static final int BYTES_PER_CELL = 48;

  /** The rows before a failure are handed over first, as they are without a second thread. */
  private record Batch(List<RawRow> rows, boolean isLast, @Nullable RuntimeException failure) {}

  private RowsReadAhead() {}

  /** The action runs on the caller's thread. When this ends, nothing reads the rows any more. */
  static void forEach(Iterator<RawRow> rows, Consumer<RawRow> action) {
    ExecutorService splitter = Executors.newSingleThreadExecutor();
    CompletableFuture<Batch> next = CompletableFuture.completedFuture(nextBatch(rows));
    try {
      Batch batch;
      do {
        batch = next.join();
        if (!batch.isLast) {
          next = CompletableFuture.supplyAsync(() -> nextBatch(rows), splitter);
        }
        batch.rows.forEach(action);
      } while (!batch.isLast);
      if (batch.failure != null) {
        throw batch.failure;
      }
    } finally {
      splitter.shutdown();
      next.join();
    }
  }

  private static Batch nextBatch(Iterator<RawRow> source) {
    List<RawRow> rows = new ArrayList<>();
    try {
      long bytes = 0;
      while (bytes < BATCH_BYTES && source.hasNext()) {
        RawRow row = source.next();
        rows.add(row);
        for (String cell : row.cells()) {
          bytes += cell.length() + BYTES_PER_CELL;
        }
      }
      return new Batch(rows, bytes < BATCH_BYTES, null);
    } catch (RuntimeException failure) {
      return new Batch(rows, true, failure);
    }
  }
}
