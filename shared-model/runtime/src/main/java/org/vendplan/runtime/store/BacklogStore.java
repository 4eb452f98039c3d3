package org.vendplan.runtime.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.Topic;
import org.vendplan.runtime.database.Transaction;

/** The backlog's table, as a queue that replicas share. */
public final class BacklogStore {
  private BacklogStore() {}

  /** Work for an issued day comes first. */
  public static Optional<BacklogEntry> claim(BacklogLane lane, Transaction tx) {
    String sql =
        "select id from backlog where slow = $1 and (slow and topic = $2) = $3 and due <= now()"
            + " order by starts_with(job, $4) is not true, due limit 1 for update skip locked";
    String issued = new RealDay.RoutingJob("", true).id();
    return tx.selectFirst(
            UUID.class,
            sql,
            lane != BacklogLane.QUICK,
            Topic.SEARCH_REQUESTS.toString(),
            lane == BacklogLane.SEARCHES,
            issued)
        .flatMap(id -> tx.find(BacklogEntry.class, id));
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
