package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;

/**
 * A layout that would earn more than it costs to change to.
 *
 * @param id names the machine and the layout, so that nobody accepts one that they have not seen
 * @param accepted whether it waits for a visit
 */
public record Proposal(
    String id,
    String machine,
    Map<String, Integer> layout,
    List<Move> moves,
    double gainPerDay,
    double cost,
    boolean accepted) {
  public Proposal accept() {
    return new Proposal(id, machine, layout, moves, gainPerDay, cost, true);
  }
}
