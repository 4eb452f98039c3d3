package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.application.JournalEntryRepository;
import org.vendplan.allocation.operation.identity.NameKey;
import org.vendplan.allocation.operation.journal.UnusedRows;
import org.vendplan.allocation.operation.journal.UploadStamp;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table upload. */
@Singleton
class JournalEntryStore implements JournalEntryRepository {
  private static final String NOT_UPLOADED =
      "operation = $1 and checksum is distinct from sha256(content)";

  @Override
  public int nextNumber(String operation, Transaction tx) {
    String sql = "select coalesce(max(number), 0) + 1 from upload where operation = $1";
    return tx.select(Integer.class, sql, operation).get(0);
  }

  @Override
  public void add(
      String operation,
      JournalEntry entry,
      UploadStamp stamp,
      FileMarks marks,
      UnusedRows unused,
      Transaction tx) {
    tx.execute(
        "insert into upload values ($1, $2, $3, $4, $5, false, $6, $7, $8, $9)",
        operation,
        entry.number(),
        entry.kind(),
        stamp.version(),
        stamp.received(),
        marks.digest(),
        marks.fingerprint(),
        Json.write(entry),
        Json.pack(unused));
  }

  @Override
  public void save(String operation, JournalEntry entry, Transaction tx) {
    tx.execute(
        "update upload set content = $3, undone = $4 where operation = $1 and number = $2",
        operation,
        entry.number(),
        Json.write(entry),
        entry.undone() != null);
  }

  @Override
  public Optional<JournalEntry> find(String operation, int number, Transaction tx) {
    return entries(tx, "number = $2", operation, number).stream().findFirst();
  }

  @Override
  public List<JournalEntry> latest(String operation, int before, int limit, Transaction tx) {
    return entries(
        tx, "number < $2 order by number desc limit $3::integer", operation, before, limit);
  }

  @Override
  public List<JournalEntry> ofFile(String operation, FileMarks marks, Transaction tx) {
    return entries(
        tx,
        "(file_digest = $2 or (fingerprint = $3 and fingerprint <> 0)) order by number",
        operation,
        marks.digest(),
        marks.fingerprint());
  }

  @Override
  public List<JournalEntry> ofFileReadOtherwise(String operation, FileMarks marks, Transaction tx) {
    return entries(
        tx,
        "file_digest = $2 and fingerprint <> $3 and not undone order by number",
        operation,
        marks.digest(),
        marks.fingerprint());
  }

  @Override
  public UnusedRows unusedRows(String operation, int number, Transaction tx) {
    String sql = "select unused_rows from upload where operation = $1 and number = $2";
    return Json.unpack(tx.select(byte[].class, sql, operation, number).get(0), UnusedRows.class);
  }

  @Override
  public boolean hasOlderRecords(String operation, Transaction tx) {
    return !tx.rows("select 1 from journal where " + NOT_UPLOADED + " limit 1", operation)
        .isEmpty();
  }

  @Override
  public void adoptOlderRecords(String operation, int number, Transaction tx) {
    List<String> machines =
        tx.select(
            String.class, "select distinct machine from journal where " + NOT_UPLOADED, operation);
    String sql =
        "with adopted as (update journal set checksum = sha256(content) where "
            + NOT_UPLOADED
            + " returning machine, date, content) insert into upload_part select $1, $2, name_key,"
            + " date, '', false, false, content from adopted join unnest($3::text[], $4::text[])"
            + " named (machine, name_key) using (machine)";
    tx.execute(
        sql,
        operation,
        number,
        machines.toArray(String[]::new),
        machines.stream().map(NameKey::of).toArray(String[]::new));
  }

  private static List<JournalEntry> entries(
      Transaction tx, String condition, Object... parameters) {
    return tx
        .select(
            String.class,
            "select content from upload where operation = $1 and " + condition,
            parameters)
        .stream()
        .map(json -> Json.read(json, JournalEntry.class))
        .toList();
  }
}
