package org.vendplan.allocation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.formats.json.Json;

/** An operation as JSON. Its version also has a column, for the scheduler's query. */
@Entity(name = "operation")
class OperationRow {
  @Id String name;
  int version;
  String content;

  OperationRow() {}

  OperationRow(VendingOperation operation) {
    name = operation.name();
    version = operation.version();
    content = Json.write(operation);
  }
}
