package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.application.OperationRepository;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table operation. */
@Singleton
class OperationStore implements OperationRepository {
  @Override
  public Optional<VendingOperation> find(String name, Transaction tx) {
    // An invalid name may hold characters that PostgreSQL refuses.
    return Optional.of(name)
        .filter(OperationName::isValid)
        .flatMap(valid -> tx.find(OperationRow.class, valid))
        .map(row -> Json.read(row.content, VendingOperation.class));
  }

  @Override
  public List<String> names(Transaction tx) {
    return tx.list(String.class, "select name from operation order by name");
  }

  @Override
  public void lock(String name, Transaction tx) {
    tx.select(Integer.class, "select 1 from pg_advisory_xact_lock(1, hashtext($1))", name);
  }

  @Override
  public void save(VendingOperation operation, Transaction tx) {
    if (tx.find(OperationRow.class, operation.name()).isPresent()) {
      tx.update(new OperationRow(operation));
    } else {
      tx.insert(new OperationRow(operation));
    }
  }

  @Override
  public void delete(String name, Transaction tx) {
    tx.execute(
        "insert into deleted_operation select $1::text, max(editions) from depot where operation ="
            + " $1 on conflict (name) do update set editions = excluded.editions",
        name);
    tx.execute("delete from operation where name = $1", name);
  }
}
