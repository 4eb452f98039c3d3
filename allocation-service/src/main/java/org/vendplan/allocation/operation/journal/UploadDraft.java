package org.vendplan.allocation.operation.journal;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.intake.sales.LineSink;

/** An upload while it is read: its lines, each judged, and the counts of what was set aside. */
public final class UploadDraft implements LineSink, Closeable {
  private static final int MAX_REASONS = 50;

  private final RecordValidator validator;
  private final UploadStamp stamp;
  private final JournalSpool spool = new JournalSpool();
  private final UnusedRows unusedRows = new UnusedRows(new ArrayList<>());
  private final Map<String, Long> setAsideByReason = new LinkedHashMap<>();
  private long admitted;
  private long fingerprint;
  private boolean anyInFuture;

  /** {@code version} is that of the operation whose network the validator has. */
  public UploadDraft(RecordValidator validator, int version, LocalDate today) {
    this.validator = validator;
    stamp = new UploadStamp(0, version, today, false);
  }

  @Override
  public void add(ReportedLine line) {
    enter(JournalLine.of(line));
  }

  public void add(MachineAudit audit) {
    enter(JournalLine.ofRecord(audit));
  }

  @Override
  public void setAside(String table, long row, String fault) {
    unusedRows.add(table, row, fault);
  }

  /** Its number is not known yet. */
  public UploadStamp stamp() {
    return stamp;
  }

  public long admitted() {
    return admitted;
  }

  public long linesSetAside() {
    return setAsideByReason.values().stream().mapToLong(Long::longValue).sum();
  }

  public UnusedRows unusedRows() {
    return unusedRows;
  }

  /** Equal for uploads with the same records, in any order and from any kind of file. */
  public long fingerprint() {
    return fingerprint;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    setAsideByReason.forEach(
        (reason, count) ->
            warnings.add(FigureFormats.count(count, "record") + " set aside, because " + reason));
    if (anyInFuture) {
      warnings.add("some records lie in the future, and count only from their time on");
    }
    return warnings;
  }

  public void storeAs(int upload, JournalStorage storage) {
    spool.drain(parts -> storage.addParts(upload, parts));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void enter(JournalLine sent) {
    JournalLine line = validator.enter(sent, stamp);
    String partialCount = validator.uncountedSlots(line).orElse(null);
    if (partialCount == null) {
      spool.add(line);
    } else {
      unusedRows.add("the visits", line.row(), "that counts only some of its product's slots");
    }
    fingerprint += FingerprintSet.hash(sent.unnumbered().toString(), 0);
    String fault = partialCount == null ? line.setAside() : partialCount;
    if (fault == null) {
      admitted++;
      anyInFuture |= line.time().toLocalDate().isAfter(stamp.received().plusDays(1));
    } else {
      boolean listed = setAsideByReason.size() < MAX_REASONS || setAsideByReason.containsKey(fault);
      setAsideByReason.merge(listed ? fault : "of further faults of these kinds", 1L, Long::sum);
    }
  }
}
