package org.vendplan.allocation.operation.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.json.Json;

/**
 * Sorts an upload's lines into parts. It spills to disk, so that a file of any size is checked to
 * its end before any of it is stored. All lines of a part go to the same bucket file.
 */
final class JournalSpool implements Closeable {
  private static final int MAX_RECORDS_IN_MEMORY = 100_000;
  private static final int BUCKETS = 128;

  private final Map<UploadPart.Key, UploadPart> inMemory = new HashMap<>();
  private final Set<Path> buckets = new HashSet<>();
  private int records;
  private @Nullable Path folder;

  private record SpilledPart(UploadPart.Key key, UploadPart part) {}

  void add(JournalLine line) {
    if (++records % MAX_RECORDS_IN_MEMORY == 0) {
      spill();
    }
    inMemory
        .computeIfAbsent(UploadPart.Key.of(line), first -> new UploadPart(new ArrayList<>()))
        .lines()
        .add(line);
  }

  /** Hands over all parts, each whole and a bucket at a time. */
  void drain(Consumer<Map<UploadPart.Key, UploadPart>> store) {
    if (folder == null) {
      store.accept(inMemory);
    } else {
      spill();
      buckets.stream().map(JournalSpool::read).forEach(store);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path bucket : buckets) {
      Files.deleteIfExists(bucket);
    }
    if (folder != null) {
      Files.delete(folder);
    }
  }

  private void spill() {
    Map<Integer, List<String>> linesByBucket = new HashMap<>();
    for (var entry : inMemory.entrySet()) {
      int bucket = Math.floorMod(entry.getKey().hashCode(), BUCKETS);
      String line = Json.write(new SpilledPart(entry.getKey(), entry.getValue()));
      linesByBucket.computeIfAbsent(bucket, absent -> new ArrayList<>()).add(line);
    }
    inMemory.clear();
    try {
      folder = folder == null ? Files.createTempDirectory("vendplan") : folder;
      for (var lines : linesByBucket.entrySet()) {
        Path bucket = folder.resolve(lines.getKey().toString());
        buckets.add(bucket);
        Files.write(bucket, lines.getValue(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<UploadPart.Key, UploadPart> read(Path bucket) {
    Map<UploadPart.Key, UploadPart> parts = new HashMap<>();
    try (Stream<String> lines = Files.lines(bucket)) {
      lines.forEach(
          line -> {
            SpilledPart spilled = Json.read(line, SpilledPart.class);
            parts
                .computeIfAbsent(spilled.key, key -> new UploadPart(new ArrayList<>()))
                .lines()
                .addAll(spilled.part.lines());
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parts;
  }
}
