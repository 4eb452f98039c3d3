package org.vendplan.runtime.store;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.vendplan.domain.event.Topic;
import org.vendplan.runtime.database.Transaction;

/** The figures behind the metrics of the outbox, the backlog and the dead letters. */
public final class QueueStatisticsStore {
  private QueueStatisticsStore() {}

  public static double length(String queue, Transaction tx) {
    return tx.select(Long.class, "select count(*) from " + queue).get(0);
  }

  public static double oldestAgeSeconds(String queue, Transaction tx) {
    String sql = "select greatest(0, extract(epoch from now() - min(created)))::float8 from ";
    return tx.select(Double.class, sql + queue).get(0);
  }

  public static void countDeadLetter(Topic topic, Transaction tx) {
    tx.execute(
        "insert into dead_letter_count values ($1, 1) on conflict (topic) do update set letters ="
            + " dead_letter_count.letters + 1",
        topic.toString());
  }

  public static Map<String, Double> deadLettersByTopic(Transaction tx) {
    return tx.rows("select topic, letters::float8 from dead_letter_count").stream()
        .collect(toMap(row -> row.text(0), row -> row.get(1, Double.class)));
  }
}
