package org.vendplan.allocation.operation.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.journal.MachineJournal.MachineDate;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.formats.json.Json;

/**
 * Sorts an upload's records into journals. It spills to disk, so that a file of any size is checked
 * to its end before any of it is stored. All parts of a journal go to the same bucket file.
 */
public final class JournalSpool implements Closeable {
  private static final int MAX_RECORDS_IN_MEMORY = 100_000;
  private static final int BUCKETS = 128;

  private final Map<MachineDate, MachineJournal> inMemory = new HashMap<>();
  private final Set<Path> buckets = new HashSet<>();
  private int records;
  private @Nullable Path folder;

  private record SpilledJournal(MachineDate key, MachineJournal journal) {}

  public void add(ReportedFact fact) {
    journalFor(fact.machine(), fact.time()).add(fact);
  }

  public void add(MachineAudit audit) {
    journalFor(audit.machine(), audit.time()).audits().add(audit);
  }

  /** Hands over all journals, each whole and a bucket at a time, and sums what comes back. */
  public long drain(ToLongFunction<Map<MachineDate, MachineJournal>> store) {
    if (folder == null) {
      return store.applyAsLong(inMemory);
    }
    spill();
    return buckets.stream().map(JournalSpool::read).mapToLong(store).sum();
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

  private MachineJournal journalFor(String machine, LocalDateTime time) {
    if (++records % MAX_RECORDS_IN_MEMORY == 0) {
      spill();
    }
    var key = new MachineDate(machine, time.toLocalDate());
    return inMemory.computeIfAbsent(key, absent -> MachineJournal.empty());
  }

  private void spill() {
    Map<Integer, List<String>> linesByBucket = new HashMap<>();
    for (var entry : inMemory.entrySet()) {
      int bucket = Math.floorMod(entry.getKey().hashCode(), BUCKETS);
      String line = Json.write(new SpilledJournal(entry.getKey(), entry.getValue()));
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

  private static Map<MachineDate, MachineJournal> read(Path bucket) {
    Map<MachineDate, MachineJournal> journals = new HashMap<>();
    try (Stream<String> lines = Files.lines(bucket)) {
      lines.forEach(
          line -> {
            SpilledJournal part = Json.read(line, SpilledJournal.class);
            journals.computeIfAbsent(part.key, key -> MachineJournal.empty()).addAll(part.journal);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return journals;
  }
}
