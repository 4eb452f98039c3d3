package org.vendplan.runtime.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.runtime.database.Transaction;

/** When each running job last advanced, or last had work waiting in some service's backlog. */
public final class JobActivityStore {
  private JobActivityStore() {}

  public static void markActive(List<String> jobs, Transaction tx) {
    String[] ids = jobs.toArray(String[]::new);
    tx.execute("update job_sign set seen = now() where job = any($1)", (Object) ids);
  }

  /** Marks the jobs whose progress has changed as active, and forgets those that are not listed. */
  public static void recordProgress(Map<String, Long> progress, Transaction tx) {
    // Sorted, so that replicas lock the rows in the same order.
    var sorted = new TreeMap<>(progress);
    String[] ids = sorted.keySet().toArray(String[]::new);
    tx.execute("delete from job_sign where job <> all($1)", (Object) ids);
    tx.execute(
        "insert into job_sign (job, progress) select * from unnest($1::text[], $2::bigint[]) on"
            + " conflict (job) do update set progress = excluded.progress, seen = now() where"
            + " job_sign.progress <> excluded.progress",
        ids,
        sorted.values().toArray(Long[]::new));
  }

  public static List<String> removeIdleFor(Duration time, Transaction tx) {
    String sql =
        "delete from job_sign where seen < now() - $1::bigint * interval '1 second' returning job";
    return tx.select(String.class, sql, time.toSeconds());
  }
}
