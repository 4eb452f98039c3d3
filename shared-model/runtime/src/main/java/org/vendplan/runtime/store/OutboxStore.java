package org.vendplan.runtime.store;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.vendplan.runtime.database.Transaction;

/** The Kafka records that have been committed, and that the broker may not have yet. */
public final class OutboxStore {
  private OutboxStore() {}

  /** One Kafka record: an event, or a part of a large one. */
  public record OutboxRecord(UUID id, String topic, String key, String value) {}

  public static void add(List<OutboxRecord> records, Transaction tx) {
    tx.execute(
        "insert into outbox (id, topic, key, value) select * from unnest($1::uuid[], $2::text[],"
            + " $3::text[], $4::text[])",
        records.stream().map(OutboxRecord::id).toArray(UUID[]::new),
        records.stream().map(OutboxRecord::topic).toArray(String[]::new),
        records.stream().map(OutboxRecord::key).toArray(String[]::new),
        records.stream().map(OutboxRecord::value).toArray(String[]::new));
  }

  /** The oldest records that have waited for over 5 seconds. */
  public static List<OutboxRecord> overdue(Collection<UUID> except, Transaction tx) {
    String sql =
        "select id, topic, key, value from outbox where created < now() - interval '5 seconds' and"
            + " id <> all($1) order by created limit 100";
    return tx.rows(sql, (Object) except.toArray(UUID[]::new)).stream()
        .map(row -> new OutboxRecord(row.get(0, UUID.class), row.text(1), row.text(2), row.text(3)))
        .toList();
  }

  public static void delete(Collection<UUID> ids, Transaction tx) {
    tx.execute("delete from outbox where id = any($1)", (Object) ids.toArray(UUID[]::new));
  }
}
