package org.vendplan.domain.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * A machine that is due, and what to pack for it.
 *
 * @param worth what is lost if the visit waits
 * @param optional whether to go only if that costs less than it is worth
 */
public record Refill(String machine, List<Pick> picks, double worth, boolean optional) {
  public Refill(String machine, List<Pick> picks) {
    this(machine, picks, 0, false);
  }

  public Refill withPicks(List<Pick> others) {
    return new Refill(machine, others, worth, optional);
  }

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
      cut.add(pick.withPacked((int) (after * capacity / load - before * capacity / load)));
      before = after;
    }
    return withPicks(cut);
  }
}
