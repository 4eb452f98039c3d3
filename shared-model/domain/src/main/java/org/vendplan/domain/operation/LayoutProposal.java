package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.network.SlotLayout;

/**
 * A new layout for a machine that would earn more than the change costs.
 *
 * @param id a digest of the machine and the changes, so that nobody accepts one unseen
 * @param layout compartments by product
 * @param cost paid once, for the driver's work
 * @param accepted whether a planner has agreed, so that the next visit makes the change
 * @param slots the same layout slot by slot; null for a machine without slots, and likewise {@code
 *     slotChanges}
 */
@Schema(name = "Proposal")
public record LayoutProposal(
    String id,
    @MachineName String machine,
    Map<@ProductName String, Integer> layout,
    List<CompartmentChange> moves,
    double gainPerDay,
    double cost,
    boolean accepted,
    @Nullable SlotLayout slots,
    @Nullable List<SlotChange> slotChanges) {

  public List<SlotChange> slotChangesOrNone() {
    return slotChanges == null ? List.of() : slotChanges;
  }

  public LayoutProposal accept() {
    return new LayoutProposal(
        id, machine, layout, moves, gainPerDay, cost, true, slots, slotChanges);
  }
}
