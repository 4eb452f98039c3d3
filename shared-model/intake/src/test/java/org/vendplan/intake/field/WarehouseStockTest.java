package org.vendplan.intake.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.problem.InputProblems;

class WarehouseStockTest {
  private final InputProblems problems = new InputProblems();

  private Map<String, Map<String, Long>> units(String csv, String... depots) {
    return WarehouseStock.read("stock.csv", () -> new ByteArrayInputStream(csv.getBytes(UTF_8)))
        .unitsAt(List.of(depots), List.of("Cola"), problems);
  }

  @Test
  void addsUpAProductsRowsAndWarnsOfOneThatNoMachineSells() {
    assertThat(units("product,on_hand\nCola,24\ncola,6\nCups,500\n", "Yard"))
        .isEqualTo(Map.of("Yard", Map.of("Cola", 30L)));
    assertThat(problems.warnings()).singleElement().asString().contains("row 4", "'Cups'");
  }

  @Test
  void mustNameItsDepotWhereThereAreSeveral() {
    assertThatThrownBy(() -> units("product,on_hand\nCola,24\n", "North", "South"))
        .hasMessageContaining("needs a column depot");
  }

  @Test
  void refusesAnUnknownDepot() {
    assertThatThrownBy(() -> units("depot,product,on_hand\nNorht,Cola,24\n", "North", "South"))
        .hasMessageContaining("'Norht' is not in depots.csv");
  }
}
