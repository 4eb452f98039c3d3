package org.vendplan.intake.network;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.intake.sales.SalesSummary;

/**
 * Finds what each machine holds today: as stated, or else from the sales log, or else from its DEX
 * selections.
 */
final class TodaysLayouts {
  private final NetworkDraft draft;
  private final List<Planogram> stated;
  private final Set<String> withStatedLayout;

  TodaysLayouts(NetworkDraft draft, List<Planogram> stated) {
    this.draft = draft;
    this.stated = stated;
    withStatedLayout = stated.stream().map(Planogram::machine).collect(toSet());
  }

  void addFromLog(SalesSummary sales) {
    new SlotsFromSalesLog(draft, sales).giveSlotsTo(machinesStillUnknown());
  }

  void addFromSelections(@Nullable SelectionMapping selections, boolean evenIfUnused) {
    new SlotsFromSelections(draft, selections).giveSlotsTo(machinesStillUnknown(), evenIfUnused);
  }

  boolean isStated(Machine machine) {
    return withStatedLayout.contains(machine.name());
  }

  /**
   * Those that were stated, and one without an interval for each machine whose slots were found.
   */
  List<Planogram> planograms() {
    Stream<Planogram> found =
        draft.machines.all().stream()
            .filter(machine -> machine.hasSlots() && !isStated(machine))
            .map(
                machine ->
                    new Planogram(machine.name(), machine.slotLayout().compartments(), 0, 1));
    return Stream.concat(stated.stream(), found).toList();
  }

  private List<Machine> machinesStillUnknown() {
    return draft.machines.all().stream()
        .filter(machine -> !machine.hasSlots() && !isStated(machine))
        .toList();
  }
}
