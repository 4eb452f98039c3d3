package org.vendplan.domain.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RefillOrderTest {
  private final RefillOrder refill =
      new RefillOrder(
          "A",
          List.of(
              new PickLine("cola", 0, 10, 10),
              new PickLine("soda", 0, 10, 10),
              new PickLine("tea", 0, 10, 10)));

  @Test
  void isCutInProportionToExactlyAVansCapacity() {
    assertThat(refill.cutTo(20).picks()).extracting(PickLine::packed).containsExactly(6, 7, 7);
  }

  @Test
  void staysWholeInAVanThatHoldsIt() {
    assertThat(refill.cutTo(30)).isEqualTo(refill);
  }
}
