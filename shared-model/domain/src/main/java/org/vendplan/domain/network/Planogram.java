package org.vendplan.domain.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the operator stocks and visits a machine today, which the policy {@code current} follows.
 *
 * @param compartments by product
 * @param intervalDays 0 where the operator has stated only the layout
 * @param firstDay the day of the plan, from 1, on which the machine is first due, if it begins full
 * @param stock null except in the snapshot of an operation
 */
public record Planogram(
    @MachineName String machine,
    Map<@ProductName String, Integer> compartments,
    int intervalDays,
    int firstDay,
    @Nullable KnownStock stock) {
  public Planogram(
      String machine, Map<String, Integer> compartments, int intervalDays, int firstDay) {
    this(machine, compartments, intervalDays, firstDay, null);
  }

  public boolean statesInterval() {
    return intervalDays > 0;
  }
}
