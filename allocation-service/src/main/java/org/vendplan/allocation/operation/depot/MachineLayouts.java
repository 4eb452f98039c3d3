package org.vendplan.allocation.operation.depot;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.plan.MachinePlan;

/**
 * The layout that a machine has, and the one that it might get, as compartments by product.
 *
 * @param installed empty until it is known or first planned
 * @param stated what planogram.csv last said, so that a change there is noticed
 * @param installedSlots the installed layout slot by slot; null for a machine without slots, and
 *     likewise {@code statedSlots}
 */
public record MachineLayouts(
    Map<@ProductName String, Integer> installed,
    Map<@ProductName String, Integer> stated,
    @Nullable LayoutProposal proposal,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SlotLayout installedSlots,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SlotLayout statedSlots) {
  static final MachineLayouts UNKNOWN = new MachineLayouts(Map.of(), Map.of(), null);

  /** Of a machine without slots. */
  public MachineLayouts(
      Map<String, Integer> installed,
      Map<String, Integer> stated,
      @Nullable LayoutProposal proposal) {
    this(installed, stated, proposal, null, null);
  }

  /**
   * Whether nothing has told what the machine holds, so that it is taken to have a plan's layout.
   */
  @JsonIgnore
  public boolean isAssumed() {
    return stated.isEmpty() && !installed.isEmpty();
  }

  /** The one that plans are made for: the accepted proposal's, or else the installed one. */
  public Map<String, Integer> target() {
    return accepted().map(LayoutProposal::layout).orElse(installed);
  }

  /** The same slot by slot; null for a machine without slots. */
  public @Nullable SlotLayout targetSlots() {
    return accepted().map(LayoutProposal::slots).orElse(installedSlots);
  }

  boolean hasSameTargetAs(MachineLayouts other) {
    return target().equals(other.target()) && Objects.equals(targetSlots(), other.targetSlots());
  }

  boolean isTargetOf(MachinePlan plan) {
    return target().equals(plan.layout()) && Objects.equals(targetSlots(), plan.slotLayout());
  }

  public Optional<LayoutProposal> accepted() {
    return Optional.ofNullable(proposal).filter(LayoutProposal::accepted);
  }

  MachineLayouts proposing(@Nullable LayoutProposal newProposal) {
    return new MachineLayouts(installed, stated, newProposal, installedSlots, statedSlots);
  }

  MachineLayouts installingTarget() {
    return new MachineLayouts(target(), stated, null, targetSlots(), statedSlots);
  }

  MachineLayouts installing(MachinePlan plan) {
    return new MachineLayouts(plan.layout(), stated, null, plan.slotLayout(), statedSlots);
  }

  /** Pins the target, unless that is not known. */
  PinnedChoices pinTarget(PinnedChoices pins) {
    SlotLayout slots = targetSlots();
    if (target().isEmpty()) {
      return pins.withLayout(null);
    }
    return slots == null ? pins.withLayout(target()) : pins.withSlotLayout(slots);
  }

  /** After the operator's files have changed. A layout that no longer fits is unknown again. */
  MachineLayouts afterUpdate(
      Machine machine, Map<String, Integer> planogram, Set<String> products) {
    if (machine.hasSlots()) {
      return afterUpdateOfSlots(machine, products);
    } else if (!planogram.isEmpty() && !planogram.equals(stated)) {
      return new MachineLayouts(planogram, planogram, null);
    } else if (installedSlots != null) {
      return new MachineLayouts(installed, stated, null).afterUpdate(machine, planogram, products);
    }
    if (fits(installed, machine, products)
        && (proposal == null || fits(proposal.layout(), machine, products))) {
      return this;
    }
    Map<String, Integer> listed = new LinkedHashMap<>(installed);
    listed.keySet().retainAll(products);
    return new MachineLayouts(fits(listed, machine, products) ? listed : Map.of(), stated, null);
  }

  /**
   * A slot takes the files' product only where they say something new, so that drivers' changes
   * stay.
   */
  private MachineLayouts afterUpdateOfSlots(Machine machine, Set<String> products) {
    SlotLayout nowStated = SlotLayout.of(machine.slotsOrNone());
    Map<String, String> held = new LinkedHashMap<>();
    for (MachineSlot slot : machine.slotsOrNone()) {
      String product =
          installedSlots != null
                  && statedSlots != null
                  && Objects.equals(slot.product(), statedSlots.productIn(slot))
              ? installedSlots.productIn(slot)
              : slot.product();
      if (product != null && products.contains(product)) {
        held.put(slot.code(), product);
      }
    }
    var nowInstalled = new SlotLayout(held);
    boolean proposalStands =
        proposal != null
            && nowInstalled.equals(installedSlots)
            && proposal.slotChangesOrNone().stream()
                .allMatch(change -> isStillPossible(change, machine, products));
    return new MachineLayouts(
        nowInstalled.compartments(),
        nowStated.compartments(),
        proposalStands ? proposal : null,
        nowInstalled,
        nowStated);
  }

  private static boolean isStillPossible(SlotChange change, Machine machine, Set<String> products) {
    String to = change.to();
    return machine.slotsOrNone().stream()
            .anyMatch(
                slot ->
                    slot.code().equals(change.slot())
                        && (!slot.locked() || Objects.equals(slot.product(), to)))
        && (to == null || (products.contains(to) && !machine.termsOrNone().banned().contains(to)));
  }

  private static boolean fits(Map<String, Integer> layout, Machine machine, Set<String> products) {
    return products.containsAll(layout.keySet())
        && layout.values().stream().mapToInt(Integer::intValue).sum() <= machine.compartments();
  }
}
