package org.vendplan.formats.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

class PlanCsvTest {
  private static DepotPlan plan(String machine, boolean unproven) {
    var cola = List.of(new ProductAllocation("cola", 2, 18));
    return new DepotPlan(List.of(new MachinePlan(machine, cola, 3.5, 4, unproven)), List.of());
  }

  @Test
  void listsThePlannedMachinesInTheNetworksOrder() throws IOException {
    var network = new NetworkFixture().product("cola", 2, 1);
    List.of("A", "Unplanned", "B").forEach(name -> network.machine(name, 1, 0, 2, 10, 1));
    var out = new ByteArrayOutputStream();
    PlanCsv.write(out, network.network(), List.of(plan("B", true), plan("A", false)));
    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            "machine,product,compartments,fill_to,interval_days,first_day,note",
            "A,cola,2,18,3.5,4,",
            "B,cola,2,18,3.5,4,unproven");
  }
}
