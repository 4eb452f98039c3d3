package org.vendplan.allocation.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.allocation.operation.journal.JournalStorage;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.journal.UploadPart;
import org.vendplan.allocation.operation.journal.UploadStamp;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** One operation's rows in the tables upload_part and journal, within one transaction. */
record JournalPartStore(String operation, Transaction tx) implements JournalStorage {
  private static final int PARTS_PER_BATCH = 2000;

  private static final String PARTS =
      "select u.number, u.version, u.received, u.kind, p.content from upload_part p join upload u"
          + " on u.operation = p.operation and u.number = p.upload where p.operation = $1 and ";

  @Override
  public void addParts(int upload, Map<UploadPart.Key, UploadPart> parts) {
    String sql =
        "insert into upload_part select $1::text, $2::integer, * from unnest($3::text[],"
            + " $4::date[], $5::text[], $6::boolean[], $7::boolean[], $8::bytea[])";
    List<UploadPart.Key> all = List.copyOf(parts.keySet());
    for (int from = 0; from < all.size(); from += PARTS_PER_BATCH) {
      List<UploadPart.Key> keys = all.subList(from, Math.min(all.size(), from + PARTS_PER_BATCH));
      List<UploadPart> batch = keys.stream().map(parts::get).toList();
      tx.execute(
          sql,
          operation,
          upload,
          keys.stream().map(UploadPart.Key::nameKey).toArray(String[]::new),
          keys.stream().map(UploadPart.Key::date).toArray(LocalDate[]::new),
          batch.stream().map(UploadPart::digest).toArray(String[]::new),
          batch.stream().map(UploadPart::hasLinesSetAside).toArray(Boolean[]::new),
          batch.stream().map(UploadPart::refundsEarlierDays).toArray(Boolean[]::new),
          batch.stream().map(Json::pack).toArray(byte[][]::new));
    }
  }

  @Override
  public List<PartEntry> entriesOf(int upload) {
    String sql =
        """
        select p.name_key, p.date, p.refunds, coalesce((
          select q.date = p.date and q.digest = p.digest and v.version = u.version and v.kind = u.kind
          from upload_part q join upload v on v.operation = q.operation and v.number = q.upload
          where q.operation = p.operation and q.name_key = p.name_key
            and q.date between p.date - 2 and p.date + 2 and q.upload < p.upload and not v.undone
          order by q.upload desc, q.date <> p.date limit 1), false)
        from upload_part p join upload u on u.operation = p.operation and u.number = p.upload
        where p.operation = $1 and p.upload = $2 order by p.name_key, p.date
        """;
    return tx.rows(sql, operation, upload).stream()
        .map(
            row ->
                new PartEntry(
                    new UploadPart.Key(row.text(0), row.get(1, LocalDate.class)),
                    row.get(2, Boolean.class),
                    row.get(3, Boolean.class)))
        .toList();
  }

  @Override
  public List<StoredPart> partsOf(int upload, String nameKey) {
    return storedParts(
        PARTS + "p.upload = $2 and p.name_key = $3 order by p.date", operation, upload, nameKey);
  }

  @Override
  public List<LocalDate> datesWithParts(Set<String> nameKeys, boolean onlySetAside) {
    String sql =
        "select distinct date from upload_part where operation = $1 and name_key = any($2) and"
            + " (set_aside or not $3)";
    return tx.select(
        LocalDate.class, sql, operation, nameKeys.toArray(String[]::new), onlySetAside);
  }

  @Override
  public List<StoredPart> parts(
      Set<String> nameKeys, LocalDate from, LocalDate to, int refundDays) {
    String sql =
        PARTS
            + "p.name_key = any($2) and p.date between $5 and $6 and (p.refunds or p.date between"
            + " $3 and $4) and not u.undone order by p.upload, p.date, p.name_key";
    return storedParts(
        sql,
        operation,
        nameKeys.toArray(String[]::new),
        from,
        to,
        from.minusDays(refundDays),
        to.plusDays(refundDays));
  }

  @Override
  public Map<LocalDate, MachineRecords> days(String machine, LocalDate from, LocalDate to) {
    String sql =
        "select date, content from journal where operation = $1 and machine = $2 and date between"
            + " $3 and $4";
    Map<LocalDate, MachineRecords> days = new HashMap<>();
    tx.rows(sql, operation, machine, from, to)
        .forEach(
            row ->
                days.put(
                    row.get(0, LocalDate.class),
                    Json.unpack(row.get(1, byte[].class), MachineRecords.class)));
    return days;
  }

  @Override
  public void saveDays(String machine, Map<LocalDate, MachineRecords> days) {
    Map<Boolean, List<LocalDate>> byEmptiness =
        days.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    date -> days.getOrDefault(date, MachineRecords.empty()).records().isEmpty()));
    List<LocalDate> empty = byEmptiness.getOrDefault(true, List.of());
    List<LocalDate> filled = byEmptiness.getOrDefault(false, List.of());
    String sql =
        """
        with emptied as (delete from journal where operation = $1 and machine = $2 and date = any($3))
        insert into journal select $1, $2, date, content, sha256(content)
        from unnest($4::date[], $5::bytea[]) day (date, content)
        on conflict (operation, machine, date)
        do update set content = excluded.content, checksum = excluded.checksum
        """;
    tx.execute(
        sql,
        operation,
        machine,
        empty.toArray(LocalDate[]::new),
        filled.toArray(LocalDate[]::new),
        filled.stream().map(days::get).map(Json::pack).toArray(byte[][]::new));
  }

  @Override
  public void deleteDays(String machine) {
    tx.execute("delete from journal where operation = $1 and machine = $2", operation, machine);
  }

  private List<StoredPart> storedParts(String sql, Object... parameters) {
    List<StoredPart> parts = new ArrayList<>();
    for (Transaction.SqlRow row : tx.rows(sql, parameters)) {
      String kind = row.text(3);
      byte[] content = row.get(4, byte[].class);
      var stamp =
          new UploadStamp(
              row.get(0, Integer.class),
              row.get(1, Integer.class),
              row.get(2, LocalDate.class),
              kind.equals(JournalEntry.REMOVAL));
      parts.add(
          new StoredPart(
              stamp,
              kind.equals(JournalEntry.OPENING)
                  ? UploadPart.of(Json.unpack(content, MachineRecords.class))
                  : Json.unpack(content, UploadPart.class)));
    }
    return parts;
  }
}
