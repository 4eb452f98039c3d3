package org.vendplan.runtime.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.vendplan.runtime.database.Transaction;

/** The backlog's table, as a queue that replicas share. */
public final class BacklogStore {
  private BacklogStore() {}

  public static Optional<BacklogEntry> claim(boolean slow, Transaction tx) {
    String sql =
        "select id from backlog where slow = $1 and due <= now() order by due limit 1 for update"
            + " skip locked";
    return tx.selectFirst(UUID.class, sql, slow).flatMap(id -> tx.find(BacklogEntry.class, id));
  }

  /** The delay starts at 50 ms, and doubles with each attempt up to 5 seconds. */
  public static void postpone(BacklogEntry entry, Transaction tx) {
    tx.execute(
        "update backlog set attempts = attempts + 1, due = now() + least(5, 0.05 * 2 ^ attempts) *"
            + " interval '1 second' where id = $1",
        entry.id);
  }

  /** Returns false if another worker has deleted it already. */
  public static boolean delete(BacklogEntry entry, Transaction tx) {
    return tx.mutate("delete from backlog where id = ?1", entry.id) == 1;
  }

  public static List<String> jobsWithEntries(Transaction tx) {
    return tx.list(String.class, "select distinct job from backlog where job is not null");
  }
}
