package org.vendplan.allocation.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlanogramGridTest {
  @Test
  void aChangedLayoutLeavesInPlaceWhatItCan() {
    PlanogramGrid today = PlanogramGrid.of(5, new TreeMap<>(Map.of("cola", 2, "tea", 2)));

    assertThat(today.changedTo(Map.of("cola", 1, "tea", 3)).cells())
        .extracting(cell -> cell.product() + (cell.changed() ? "!" : ""))
        .containsExactly("cola", "tea!", "tea", "tea", "");
  }
}
