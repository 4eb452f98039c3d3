package org.vendplan.domain.route;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.MachineName;

/**
 * A machine that is due, and its pick list.
 *
 * @param worth the money that is lost if the visit waits
 * @param optional whether routing may drop the visit, if it costs more than it is worth
 */
@Schema(name = "Refill")
public record RefillOrder(
    @MachineName String machine, List<PickLine> picks, double worth, boolean optional) {
  public RefillOrder(String machine, List<PickLine> picks) {
    this(machine, picks, 0, false);
  }

  public RefillOrder withPicks(List<PickLine> others) {
    return new RefillOrder(machine, others, worth, optional);
  }

  /** The units packed, of all products. */
  public int load() {
    return picks.stream().mapToInt(PickLine::packed).sum();
  }

  /** The same refill within a van's capacity, with every product cut in proportion. */
  public RefillOrder cutTo(int capacity) {
    long load = load();
    if (load <= capacity) {
      return this;
    }
    List<PickLine> cut = new ArrayList<>();
    // Rounding the running total makes the lines add up to exactly the capacity.
    long before = 0;
    for (PickLine pick : picks) {
      long after = before + pick.packed();
      cut.add(pick.withPacked((int) (after * capacity / load - before * capacity / load)));
      before = after;
    }
    return withPicks(cut);
  }
}
