package org.vendplan.runtime.messaging;

import java.util.List;
import java.util.Optional;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Transaction;

/** Holds the parts of a large event until all have come. */
final class Parts {
  private Parts() {}

  /** The whole record's value, if this part was the last one missing. */
  static Optional<String> collect(EventEnvelope.Part part, Transaction tx) {
    // Without the lock, the last two parts could each miss the other.
    tx.select(Integer.class, "select 1 from pg_advisory_xact_lock(hashtext($1))", part.digest());
    tx.execute(
        "insert into event_part (digest, position, text) values ($1, $2, $3) on conflict do"
            + " nothing",
        part.digest(),
        part.index(),
        part.text());
    if (tx.select(Long.class, "select count(*) from event_part where digest = $1", part.digest())
            .get(0)
        < part.count()) {
      return Optional.empty();
    }
    List<String> texts =
        tx.select(
            String.class,
            "select text from event_part where digest = $1 order by position",
            part.digest());
    tx.execute("delete from event_part where digest = $1", part.digest());
    return Optional.of(EventEnvelope.join(texts));
  }
}
