package org.vendplan.domain.plan;

import java.util.ArrayList;
import java.util.List;

/** A machine that is due, and what to pack for it. */
public record Refill(String machine, List<Pick> picks) {

  public int load() {
    return picks.stream().mapToInt(Pick::packed).sum();
  }

  /** The same refill within a van's capacity, with every product cut in proportion. */
  public Refill cutTo(int capacity) {
    long load = load();
    if (load <= capacity) {
      return this;
    }
    List<Pick> cut = new ArrayList<>();
    long before = 0;
    for (Pick pick : picks) {
      long after = before + pick.packed();
      cut.add(
          new Pick(
              pick.product(),
              pick.stock(),
              (int) (after * capacity / load - before * capacity / load),
              pick.fillTo()));
      before = after;
    }
    return new Refill(machine, cut);
  }
}
