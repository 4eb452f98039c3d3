package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SlotLayout;

/**
 * A layout as the machine's front shows it. Without slots the order of compartments is not known,
 * so today's are grouped by product, and a changed layout leaves in place what it can.
 */
public record PlanogramGrid(int columns, List<Compartment> cells) {
  /** An empty compartment has an empty product, and one that is no numbered slot an empty label. */
  public record Compartment(String product, boolean changed, String label) {
    Compartment(String product, boolean changed) {
      this(product, changed, "");
    }
  }

  /**
   * Marks the slots that hold something else than in {@code before}. An estimated capacity is
   * written "about 10".
   */
  public static PlanogramGrid ofSlots(
      Machine machine, Map<String, Product> listed, SlotLayout before, SlotLayout layout) {
    List<Compartment> cells = new ArrayList<>();
    for (MachineSlot slot : machine.slotsOrNone()) {
      String product = layout.productIn(slot);
      String label =
          slot.code()
              + " · "
              + (slot.capacityEstimated() ? "about " : "")
              + slot.capacityWith(listed.get(product), machine)
              + (slot.locked() ? " · locked" : "");
      cells.add(
          new Compartment(
              requireNonNullElse(product, ""),
              !Objects.equals(product, before.productIn(slot)),
              label));
    }
    return new PlanogramGrid(columnsFor(cells.size()), cells);
  }

  public static PlanogramGrid of(int compartments, Map<String, Integer> layout) {
    List<Compartment> cells = new ArrayList<>();
    layout.forEach(
        (product, count) ->
            cells.addAll(Collections.nCopies(count, new Compartment(product, false))));
    cells.addAll(
        Collections.nCopies(Math.max(0, compartments - cells.size()), new Compartment("", false)));
    return new PlanogramGrid(columnsFor(compartments), cells);
  }

  public PlanogramGrid changedTo(Map<String, Integer> layout) {
    Map<String, Integer> left = new LinkedHashMap<>(layout);
    List<Integer> freed = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      if (left.merge(cells.get(i).product, -1, Integer::sum) < 0) {
        freed.add(i);
      }
    }
    Iterator<String> arriving =
        left.entrySet().stream()
            .flatMap(
                rest -> Collections.nCopies(Math.max(0, rest.getValue()), rest.getKey()).stream())
            .iterator();
    List<Compartment> after = new ArrayList<>(cells);
    for (int i : freed) {
      String product = arriving.hasNext() ? arriving.next() : "";
      after.set(i, new Compartment(product, !product.equals(cells.get(i).product)));
    }
    return new PlanogramGrid(columns, after);
  }

  private static int columnsFor(int compartments) {
    return Math.max(1, Math.min(5, (int) Math.sqrt(compartments)));
  }
}
