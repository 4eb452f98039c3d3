package org.vendplan.domain.event;

import org.vendplan.domain.field.FieldReport;

/** Real machines or drivers report to an operation. The sender chooses the id. */
public record FieldReported(String id, String operation, FieldReport report) implements Event {
  @Override
  public String key() {
    return operation + "/" + id;
  }
}
