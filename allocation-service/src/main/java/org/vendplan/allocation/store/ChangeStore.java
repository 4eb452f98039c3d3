package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.List;
import org.vendplan.allocation.application.ChangeRepository;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table operation_change. */
@Singleton
class ChangeStore implements ChangeRepository {
  @Override
  public void lock(String operation, Transaction tx) {
    tx.rows("select 1 from pg_advisory_xact_lock(3, hashtext($1))", operation);
  }

  @Override
  public int version(String operation, Transaction tx) {
    String sql = "select coalesce(max(version), 0) from operation_change where operation = $1";
    return tx.select(Integer.class, sql, operation).get(0);
  }

  @Override
  public List<OperationChange> latest(String operation, int before, int limit, Transaction tx) {
    String sql =
        "select content from operation_change where operation = $1 and version < $2 order by"
            + " version desc limit $3::integer";
    return tx.select(String.class, sql, operation, before, limit).stream()
        .map(json -> Json.read(json, OperationChange.class))
        .toList();
  }

  @Override
  public void add(String operation, OperationChange change, Transaction tx) {
    tx.execute(
        "insert into operation_change values ($1, $2, $3)",
        operation,
        change.version(),
        Json.write(change));
  }
}
