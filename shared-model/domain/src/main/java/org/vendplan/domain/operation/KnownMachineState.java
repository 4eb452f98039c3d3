package org.vendplan.domain.operation;

import java.time.LocalDateTime;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What is known of a real machine as a day begins.
 *
 * @param lastVisit the day of its last visit, or on which it came into operation
 * @param visited false until its first visit
 * @param nextDue the day of its next visit, where it has no calendar
 * @param seen the local time at which it held the stock
 * @param watched whether anything was heard of it after its last visit
 * @param owed whether it must be visited, because a visit was missed or a planner says so
 */
@Schema(name = "Standing")
public record KnownMachineState(
    String machine,
    int lastVisit,
    boolean visited,
    int nextDue,
    LocalDateTime seen,
    Map<String, Integer> stock,
    boolean watched,
    boolean owed) {
  public KnownMachineState withVisitOwed() {
    return new KnownMachineState(machine, lastVisit, visited, nextDue, seen, stock, watched, true);
  }
}
