package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A layout that would earn more than it costs to change to.
 *
 * @param id names the machine and the layout, so that nobody accepts one that they have not seen
 * @param accepted whether it waits for a visit
 */
@Schema(name = "Proposal")
public record LayoutProposal(
    String id,
    String machine,
    Map<String, Integer> layout,
    List<CompartmentChange> moves,
    double gainPerDay,
    double cost,
    boolean accepted) {
  public LayoutProposal accept() {
    return new LayoutProposal(id, machine, layout, moves, gainPerDay, cost, true);
  }
}
