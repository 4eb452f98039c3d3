package org.vendplan.allocation.operation.journal;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.LayoutProposal;

/**
 * What an operation's slots hold as an upload comes, which may be other than its files state.
 *
 * @param network the stated one, with those products in the slots
 * @param changing by machine, the slots that an accepted proposal is about to change
 */
public record InstalledSlots(Network network, Map<String, Set<String>> changing) {

  public static InstalledSlots asStated(Network network) {
    return new InstalledSlots(network, Map.of());
  }

  public static InstalledSlots of(
      Network stated, List<MachineStatus> machines, List<LayoutProposal> proposals) {
    Map<String, SlotLayout> installed = new HashMap<>();
    machines.forEach(
        status ->
            Optional.ofNullable(status.slots())
                .ifPresent(slots -> installed.put(status.machine(), slots)));
    List<Machine> holding = new ArrayList<>(stated.machines());
    holding.replaceAll(
        machine -> {
          SlotLayout slots = installed.get(machine.name());
          return slots == null || !machine.hasSlots() ? machine : machine.holding(slots);
        });
    Map<String, Set<String>> changing = new HashMap<>();
    proposals.stream()
        .filter(LayoutProposal::accepted)
        .forEach(
            proposal ->
                changing.put(
                    proposal.machine(),
                    proposal.slotChangesOrNone().stream()
                        .map(change -> SelectionMapping.normalize(change.slot()))
                        .collect(toSet())));
    return new InstalledSlots(stated.withMachines(holding), changing);
  }
}
