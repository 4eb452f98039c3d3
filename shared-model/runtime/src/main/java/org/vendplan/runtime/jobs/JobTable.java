package org.vendplan.runtime.jobs;

import jakarta.ws.rs.ClientErrorException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.runtime.database.Transaction;

/** What the services' tables of jobs have in common: the columns id, state and created. */
public record JobTable(String name) {
  /** Takes an SQL expression of the row {@code job}. */
  public Map<String, Long> progress(String expression, Transaction tx) {
    return tx
        .rows(
            "select id, (" + expression + ")::bigint from " + name + " job where state = 'RUNNING'")
        .stream()
        .collect(Collectors.toMap(row -> row.text(0), row -> row.get(1, Long.class)));
  }

  public List<String> running(Transaction tx) {
    return tx.select(String.class, "select id from " + name + " where state = 'RUNNING'");
  }

  public List<String> endedAndOlderThan(int days, Transaction tx) {
    return tx.select(
        String.class,
        "select id from "
            + name
            + " where state <> 'RUNNING' and created < now() - $1::integer * interval '1 day'",
        days);
  }

  /** A job that is running is refused, and one that is gone already is no error. */
  public void delete(String id, Transaction tx) {
    if (running(tx).contains(id)) {
      throw new ClientErrorException("the job is running; cancel it first", 409);
    }
    tx.execute("delete from " + name + " where id = $1", id);
  }
}
