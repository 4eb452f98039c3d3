package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.StaleVersionException;

/** Records who has changed an operation, and refuses a change that rests on an old version. */
@Singleton
class VersionedChangeLog {
  @Inject ChangeRepository changes;
  @Inject OperationRepository operations;
  @Inject OperationClock clock;

  /** Begins a change of an operation that exists, and returns it as the last change left it. */
  VendingOperation begin(String name, Caller caller, Transaction tx) {
    if (OperationName.isValid(name)) {
      beginWithAnyName(name, caller, tx);
    }
    return operations.get(name, tx);
  }

  /** The same for a valid name, which no operation may have yet. */
  void beginWithAnyName(String name, Caller caller, Transaction tx) {
    changes.lock(name, tx);
    Integer read = caller.versionRead();
    if (read != null && read != changes.version(name, tx)) {
      String since =
          changes.latest(name, Integer.MAX_VALUE, 1, tx).stream()
              .map(
                  last ->
                      ": "
                          + last.author()
                          + " "
                          + last.what()
                          + ", which made version "
                          + last.version())
              .findFirst()
              .orElse("");
      throw new StaleVersionException(
          "nothing was changed, because '"
              + name
              + "' is no longer at version "
              + read
              + since
              + "; look at it again first");
    }
  }

  /** {@code what} follows the caller's name, as in "stopped it". */
  void add(String name, Caller caller, String what, Transaction tx) {
    changes.add(
        name,
        new OperationChange(changes.version(name, tx) + 1, clock.now(), caller.name(), what),
        tx);
  }
}
