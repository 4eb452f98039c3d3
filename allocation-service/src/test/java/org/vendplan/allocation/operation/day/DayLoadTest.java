package org.vendplan.allocation.operation.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.api.WarehouseOrder;
import org.vendplan.domain.network.Product;

class DayLoadTest {

  @Test
  void ordersAllThatIsPackedOrWhatIsEnoughWhenLeftoversGoOutAgain() {
    var monday = new DayLoad(Map.of("cola", 30), Map.of("cola", 20));
    var tuesday = new DayLoad(Map.of("cola", 25), Map.of("cola", 15));
    var cola = new Product("cola", 2, 1, "", null, null, null, 24, null);
    var tea = new Product("tea", 2, 1, "", null, null);

    List<WarehouseOrder.OrderLine> lines =
        DayLoad.orderFor("D", List.of(monday, tuesday), List.of(cola, tea));

    assertThat(lines).containsExactly(new WarehouseOrder.OrderLine("D", "cola", 55, 20 + 25, 24));
    assertThat(List.of(0, 1, 24, 25))
        .extracting(units -> lines.get(0).casesFor(units))
        .containsExactly(0L, 1L, 1L, 2L);
  }
}
