package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.vendplan.allocation.application.RemovedMachineRepository;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table removed_machine. */
@Singleton
class RemovedMachineStore implements RemovedMachineRepository {
  @Override
  public List<RemovedMachine> of(String operation, Transaction tx) {
    String sql = "select content from removed_machine where operation = $1 order by name";
    return tx.select(String.class, sql, operation).stream()
        .map(json -> Json.read(json, RemovedMachine.class))
        .toList();
  }

  @Override
  public void replaceAll(String operation, Collection<RemovedMachine> machines, Transaction tx) {
    tx.execute("delete from removed_machine where operation = $1", operation);
    tx.execute(
        "insert into removed_machine select $1::text, * from unnest($2::text[], $3::text[])",
        operation,
        machines.stream().map(gone -> gone.machine().name()).toArray(String[]::new),
        machines.stream().map(Json::write).toArray(String[]::new));
  }
}
