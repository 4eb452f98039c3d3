package org.vendplan.demand.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ColdStartDemandTest {
  @Test
  void aNewMachineGetsTheBestSellersAtTheMedianSize() {
    List<Map<String, Double>> peers =
        List.of(
            Map.of("cola", 4.0, "tea", 2.0),
            Map.of("cola", 2.0, "gum", 1.0),
            Map.of("cola", 10.0, "tea", 6.0));

    assertThat(ColdStartDemand.forMachine(peers)).isEqualTo(Map.of("cola", 4.0, "tea", 2.0));
  }

  @Test
  void aNewProductGetsTheMedianOfItsPeersAtTheMachine() {
    Map<String, Double> demand = Map.of("cola", 4.0, "tea", 2.0, "gum", 9.0);

    assertThat(ColdStartDemand.forProduct(demand, Set.of("cola", "tea", "water"))).isEqualTo(3);
    assertThat(ColdStartDemand.forProduct(demand, Set.of("water"))).isZero();
  }
}
