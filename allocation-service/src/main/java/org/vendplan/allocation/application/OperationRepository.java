package org.vendplan.allocation.application;

import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;

/** The stored operations. */
public interface OperationRepository {
  Optional<VendingOperation> find(String name, Transaction tx);

  /** In the order of their names. */
  List<String> names(Transaction tx);

  /** Makes those who change an operation or its journals take turns. It need not exist yet. */
  void lock(String name, Transaction tx);

  void save(VendingOperation operation, Transaction tx);

  /** With its depots, days, journal and books. */
  void delete(String name, Transaction tx);

  default VendingOperation get(String name, Transaction tx) {
    Optional<VendingOperation> operation = find(name, tx);
    if (operation.isEmpty()) {
      String known = String.join(", ", names(tx));
      String hint = known.isEmpty() ? "start one with 'vendplan operate'" : "there are: " + known;
      throw new ResourceNotFoundException("there is no operation '" + name + "'; " + hint);
    }
    return operation.get();
  }
}
