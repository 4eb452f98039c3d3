package org.vendplan.domain.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompartmentChangeTest {
  private final List<CompartmentChange> changes =
      CompartmentChange.between(
          Map.of("cola", 1, "soda", 1, "tea", 2), Map.of("cola", 4, "soda", 1));

  @Test
  void listsWhatGivesWayFirstAndLeavesOutWhatStays() {
    assertThat(changes)
        .containsExactly(new CompartmentChange("tea", 2, 0), new CompartmentChange("cola", 1, 4));
  }

  @Test
  void countsACompartmentThatChangesHandsOnce() {
    assertThat(CompartmentChange.compartmentsHandled(changes)).isEqualTo(3);
  }
}
