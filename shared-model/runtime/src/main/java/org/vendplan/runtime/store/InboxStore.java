package org.vendplan.runtime.store;

import java.util.List;
import java.util.Optional;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Transaction;

/** What the inbox remembers: handled events, parts of large events, and jobs that have ended. */
public final class InboxStore {
  private InboxStore() {}

  /** Returns false if the event was marked before. */
  public static boolean markHandled(String event, Transaction tx) {
    return tx.execute("insert into inbox (id) values ($1) on conflict do nothing", event) == 1;
  }

  /** Keeps a part of a large event, and returns the whole record's value once none is missing. */
  public static Optional<String> addPart(EventEnvelope.Part part, Transaction tx) {
    String digest = part.digest();
    // Without the lock, the last two parts could each miss the other.
    tx.rows("select 1 from pg_advisory_xact_lock(hashtext($1))", digest);
    String insert = "insert into event_part values ($1, $2, $3) on conflict do nothing";
    tx.execute(insert, digest, part.index(), part.text());
    String fromParts = "from event_part where digest = $1";
    if (tx.select(Long.class, "select count(*) " + fromParts, digest).get(0) < part.count()) {
      return Optional.empty();
    }
    var texts = tx.select(String.class, "select text " + fromParts + " order by position", digest);
    tx.execute("delete " + fromParts, digest);
    return Optional.of(EventEnvelope.join(texts));
  }

  public static void addEndedJob(String job, Transaction tx) {
    tx.execute("insert into ended_job (id) values ($1) on conflict do nothing", job);
  }

  public static boolean hasEnded(String job, Transaction tx) {
    return !tx.rows("select id from ended_job where id = $1", job).isEmpty();
  }

  /** 30 days outlast the topics' retention of a week, after which no repeat can come. */
  public static void deleteExpired(Transaction tx) {
    for (String table : List.of("inbox", "event_part", "ended_job")) {
      tx.execute("delete from " + table + " where created < now() - interval '30 days'");
    }
  }
}
