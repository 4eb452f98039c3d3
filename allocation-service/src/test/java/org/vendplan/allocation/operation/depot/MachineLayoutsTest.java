package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Machine;

class MachineLayoutsTest {
  private static final Map<String, Integer> STATED = Map.of("cola", 5, "tea", 1);
  private static final Map<String, Integer> CHANGED = Map.of("cola", 3, "tea", 3);
  private static final Set<String> PRODUCTS = Set.of("cola", "tea");

  /** A driver has changed the layout since planogram.csv was written. */
  private final MachineLayouts layouts = new MachineLayouts(CHANGED, STATED, null);

  private static Machine machine(int compartments) {
    return new NetworkFixture().machine("M", 1, 0, compartments, 10).machines.get(0);
  }

  @Test
  void anUnchangedPlanogramLeavesTheInstalledLayout() {
    assertThat(layouts.afterUpdate(machine(6), STATED, PRODUCTS).installed()).isEqualTo(CHANGED);
  }

  @Test
  void aChangedPlanogramReplacesIt() {
    assertThat(layouts.afterUpdate(machine(6), Map.of("tea", 6), PRODUCTS).installed())
        .isEqualTo(Map.of("tea", 6));
  }

  @Test
  void aDelistedProductLeavesIt() {
    assertThat(layouts.afterUpdate(machine(6), Map.of(), Set.of("tea")).installed())
        .isEqualTo(Map.of("tea", 3));
  }

  @Test
  void aLayoutThatNoLongerFitsIsUnknown() {
    assertThat(layouts.afterUpdate(machine(5), Map.of(), PRODUCTS).installed()).isEmpty();
  }
}
