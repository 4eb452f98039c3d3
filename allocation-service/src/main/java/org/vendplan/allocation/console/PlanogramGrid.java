package org.vendplan.allocation.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A layout as the machine's front shows it. The order of compartments is not known, so today's are
 * grouped by product, and a changed layout leaves in place what it can.
 */
public record PlanogramGrid(int columns, List<Compartment> cells) {
  /** An empty compartment has an empty product. */
  public record Compartment(String product, boolean changed) {}

  public static PlanogramGrid of(int compartments, Map<String, Integer> layout) {
    List<Compartment> cells = new ArrayList<>();
    layout.forEach(
        (product, count) ->
            cells.addAll(Collections.nCopies(count, new Compartment(product, false))));
    cells.addAll(
        Collections.nCopies(Math.max(0, compartments - cells.size()), new Compartment("", false)));
    return new PlanogramGrid(Math.max(1, Math.min(5, (int) Math.sqrt(compartments))), cells);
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
}
