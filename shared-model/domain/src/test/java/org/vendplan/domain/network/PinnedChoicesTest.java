package org.vendplan.domain.network;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class PinnedChoicesTest {
  private final Network network =
      new NetworkFixture()
          .weekdaysOnly()
          .product("cola", 2, 1)
          .machine("A", 0, 0, 3, 10, 4)
          .network();
  private final Machine machine = network.machines().get(0);

  @Test
  void allowsOnlyLayoutsThatGivePinnedProductsTheirCompartments() {
    var pins = new PinnedChoices(null, Map.of("cola", 2, "tea", 0), null);

    assertThat(pins.allowsLayout(Map.of("cola", 2, "soda", 1))).isTrue();
    assertThat(pins.allowsLayout(Map.of("cola", 2, "tea", 1))).isFalse();
  }

  @Test
  void dropsDelistedProductsAndDaysOff() {
    var pins = new PinnedChoices(null, Map.of("cola", 2, "gone", 5), List.of(FRIDAY, SUNDAY));

    assertThat(pins.validFor(machine, network))
        .isEqualTo(new PinnedChoices(null, Map.of("cola", 2), List.of(FRIDAY)));
  }

  @Test
  void dropsProductsThatNoLongerFit() {
    assertThat(new PinnedChoices(null, Map.of("cola", 4), null).validFor(machine, network))
        .isEqualTo(PinnedChoices.NONE);
  }
}
