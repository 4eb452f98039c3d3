package org.vendplan.domain.operation;

import java.time.LocalDateTime;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.ProductName;

/**
 * What is known of a real machine as a day begins. Days are those of the plan, from 1.
 *
 * @param lastVisit the day of its last visit, or on which it came into operation
 * @param visited false until its first visit
 * @param nextDue the day of its next visit, where it has no calendar
 * @param stock the units of each product that it held at the local time {@code seen}
 * @param watched whether it has reported anything since its last visit
 * @param owed whether it must be visited, because a visit was missed or a planner says so
 * @param cash the money that it has taken in cash from its last visit until {@code seen}; null
 *     unless its cash box has a limit
 */
@Schema(name = "Standing")
public record KnownMachineState(
    @MachineName String machine,
    int lastVisit,
    boolean visited,
    int nextDue,
    LocalDateTime seen,
    Map<@ProductName String, Integer> stock,
    boolean watched,
    boolean owed,
    @Nullable Double cash) {

  public KnownMachineState(
      String machine,
      int lastVisit,
      boolean visited,
      int nextDue,
      LocalDateTime seen,
      Map<String, Integer> stock,
      boolean watched,
      boolean owed) {
    this(machine, lastVisit, visited, nextDue, seen, stock, watched, owed, null);
  }

  public KnownMachineState withCash(double inBox) {
    return new KnownMachineState(
        machine, lastVisit, visited, nextDue, seen, stock, watched, owed, inBox);
  }

  public KnownMachineState withVisitOwed() {
    return new KnownMachineState(
        machine, lastVisit, visited, nextDue, seen, stock, watched, true, cash);
  }
}
