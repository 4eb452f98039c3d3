package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;

class PaperExpectedStockPackingTest {
  private final NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);

  /** Both products were seen at their level of 10 as day 1 began. */
  private List<PickLine> picksOnDayThree(String second) {
    var plan =
        new MachinePlan(
            "A",
            List.of(new ProductAllocation("cola", 1, 10), new ProductAllocation(second, 1, 10)),
            2,
            3,
            false);
    var belief = new StockBelief(1, 3, 0, plan::fillLevels, false, null);
    return PaperExpectedStockPacking.refill(fixture.territory(), plan, belief, 3).picks();
  }

  @Test
  void countsSecondChoicesAndRoundsUp() {
    fixture
        .product("tea", 2, 1)
        .substitution("cola", "tea", 0.5)
        .machine("A", 0, 0, 2, 10, 7, 2.25);

    // Tea sells 4.5 to its own customers, and 2 to the 4 who miss cola.
    assertThat(picksOnDayThree("tea"))
        .containsExactly(new PickLine("cola", 0, 10, 10), new PickLine("tea", 3.5, 7, 10));
  }

  @Test
  void replacesAllOfAProductWhoseShelfLifeHasPassed() {
    fixture.products.add(new Product("sandwich", 3, 1, "", null, 2));
    fixture.machine("A", 0, 0, 2, 10, 1, 1);

    assertThat(picksOnDayThree("sandwich")).extracting(PickLine::packed).containsExactly(2, 10);
  }
}
