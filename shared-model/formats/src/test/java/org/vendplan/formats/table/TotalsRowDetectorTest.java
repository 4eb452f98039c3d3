package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TotalsRowDetectorTest {
  private final PriceTableFixture table = new PriceTableFixture();

  @Test
  void setsAsideALabelledRowThatSumsThoseAbove() throws IOException {
    assertThat(table.read("product,price\na,1\nb,2\nTotal,3")).containsExactly("a=1", "b=2");
  }

  @Test
  void setsAsideSubtotalsAndTheGrandTotal() throws IOException {
    assertThat(table.read("product,price\na,1\nSubtotal,1\nb,2\nSubtotal,2\nGrand total,3"))
        .containsExactly("a=1", "b=2");
  }

  @Test
  void setsAsideALabelWithoutTheRequiredCells() throws IOException {
    assertThat(table.read("price,product\n1,a\n,합 계")).containsExactly("a=1");
  }

  @Test
  void keepsAProductCalledTotal() throws IOException {
    assertThat(table.read("product,price\na,1\nb,2\nTotal,1.5"))
        .containsExactly("a=1", "b=2", "Total=1.5");
  }
}
