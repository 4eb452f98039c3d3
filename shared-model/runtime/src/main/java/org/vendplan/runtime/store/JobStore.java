package org.vendplan.runtime.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.vendplan.runtime.database.Transaction;

/** Queries on the columns that every service's table of jobs has: id, state and created. */
public record JobStore(String table) {
  public static JobStore forEntity(Class<?> entity) {
    Table table = entity.getAnnotation(Table.class);
    return new JobStore(table == null ? entity.getAnnotation(Entity.class).name() : table.name());
  }

  /** Makes the transactions that start a job take turns, across replicas. */
  public void lockForAdmission(Transaction tx) {
    tx.rows("select 1 from pg_advisory_xact_lock(2, 0)");
  }

  /**
   * A full lock would wait for every open transaction that has added a row referring to the job.
   */
  public void lock(String id, Transaction tx) {
    tx.rows("select id from " + table + " where id = $1 for no key update", id);
  }

  public List<String> running(Transaction tx) {
    return tx.select(String.class, "select id from " + table + " where state = 'RUNNING'");
  }

  public List<String> endedAndOlderThan(int days, Transaction tx) {
    String expired = "state <> 'RUNNING' and created < now() - $1::integer * interval '1 day'";
    return tx.select(String.class, "select id from " + table + " where " + expired, days);
  }

  public void delete(String id, Transaction tx) {
    tx.execute("delete from " + table + " where id = $1", id);
  }
}
