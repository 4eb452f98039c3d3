package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.formats.json.Json;

/**
 * Sorts a file's records into journals. It spills to disk, so that a file of any size is checked to
 * its end before any of it is stored, and each journal still comes whole.
 */
public final class JournalSpool implements Closeable {
  private static final int MOST_HELD = 100_000;
  private static final int BUCKETS = 128;

  private final Map<MachineJournal.MachineDate, MachineJournal> held = new HashMap<>();
  private int count;
  private @Nullable Path folder;

  private record Spilled(MachineJournal.MachineDate page, MachineJournal journal) {}

  public void add(ReportedFact fact) {
    page(fact.machine(), fact.time()).add(fact);
  }

  public void add(MachineAudit audit) {
    page(audit.machine(), audit.time()).audits().add(audit);
  }

  /** Hands over all journals, as many at a time as fit in memory, and sums what comes back. */
  public long drain(ToLongFunction<Map<MachineJournal.MachineDate, MachineJournal>> store) {
    if (folder == null) {
      return store.applyAsLong(held);
    }
    spill();
    long sum = 0;
    try {
      for (Path bucket : buckets()) {
        Map<MachineJournal.MachineDate, MachineJournal> journals = new HashMap<>();
        try (Stream<String> lines = Files.lines(bucket)) {
          lines
              .map(line -> Json.read(line, Spilled.class))
              .forEach(
                  part ->
                      journals
                          .computeIfAbsent(part.page, page -> MachineJournal.empty())
                          .addAll(part.journal));
        }
        sum += store.applyAsLong(journals);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sum;
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      for (Path bucket : buckets()) {
        Files.delete(bucket);
      }
      Files.delete(folder);
    }
  }

  private MachineJournal page(String machine, LocalDateTime time) {
    if (++count % MOST_HELD == 0) {
      spill();
    }
    return held.computeIfAbsent(
        new MachineJournal.MachineDate(machine, time.toLocalDate()),
        page -> MachineJournal.empty());
  }

  private void spill() {
    try {
      folder = folder == null ? Files.createTempDirectory("vendplan") : folder;
      for (Map.Entry<Integer, List<MachineJournal.MachineDate>> bucket :
          held.keySet().stream()
              .collect(Collectors.groupingBy(page -> Math.floorMod(page.hashCode(), BUCKETS)))
              .entrySet()) {
        Files.write(
            folder.resolve(bucket.getKey().toString()),
            bucket.getValue().stream()
                .map(page -> Json.write(new Spilled(page, requireNonNull(held.get(page)))))
                .toList(),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
      held.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Path> buckets() throws IOException {
    try (Stream<Path> files = Files.list(requireNonNull(folder))) {
      return files.toList();
    }
  }
}
