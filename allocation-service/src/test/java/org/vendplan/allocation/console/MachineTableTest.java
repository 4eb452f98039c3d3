package org.vendplan.allocation.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.depot.StockoutRisk;

class MachineTableTest {
  private static MachineTableRow row(String name, String depot, double demand) {
    return new MachineTableRow(name, depot, demand, 0, new StockoutRisk(name, null, 0, null), null);
  }

  private static List<String> names(String search, String sort) {
    var rows = List.of(row("M10", "North", 5), row("M2", "South", 5), row("M1", "North", 9));
    return MachineTable.of(rows, search, sort, 1).rows().stream()
        .map(MachineTableRow::name)
        .toList();
  }

  @Test
  void sortsNumbersInNamesByTheirValue() {
    assertThat(names("", "name")).containsExactly("M1", "M2", "M10");
  }

  @Test
  void sortsDownwardsBehindAMinusAndBreaksTiesByName() {
    assertThat(names("", "demand")).containsExactly("M2", "M10", "M1");
    assertThat(names("", "-demand")).containsExactly("M1", "M2", "M10");
  }

  @Test
  void searchesDepotsTooInAnyCase() {
    assertThat(names(" NOR", "name")).containsExactly("M1", "M10");
  }

  @Test
  void showsTheLastPageForOneBeyondIt() {
    var rows = IntStream.rangeClosed(1, 51).mapToObj(i -> row("M" + i, "North", 1)).toList();

    MachineTable table = MachineTable.of(rows, "", "name", 9);

    assertThat(table.page()).isEqualTo(2);
    assertThat(table.rows()).extracting(MachineTableRow::name).containsExactly("M51");
  }
}
