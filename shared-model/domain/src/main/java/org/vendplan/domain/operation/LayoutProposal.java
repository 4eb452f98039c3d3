package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.ProductName;

/**
 * A new layout for a machine that would earn more than the change costs.
 *
 * @param id a digest of the machine and the changes, so that nobody accepts one unseen
 * @param layout compartments by product
 * @param cost paid once, for the driver's work
 * @param accepted whether a planner has agreed, so that the next visit makes the change
 */
@Schema(name = "Proposal")
public record LayoutProposal(
    String id,
    @MachineName String machine,
    Map<@ProductName String, Integer> layout,
    List<CompartmentChange> moves,
    double gainPerDay,
    double cost,
    boolean accepted) {
  public LayoutProposal accept() {
    return new LayoutProposal(id, machine, layout, moves, gainPerDay, cost, true);
  }
}
