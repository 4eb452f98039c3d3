package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ProblemRowsExcerptTest {
  @Test
  void showsTheAskedRowsUnderTheirHeader() throws IOException {
    var source = PriceTableFixture.source("Prices\nproduct;price\n1;2\n3\n5;6\n");
    assertThat(ProblemRowsExcerpt.of(source, Set.of(4L)))
        .contains(
            new ProblemRowsExcerpt(2, List.of("product", "price"), Map.of(4L, List.of("3", ""))));
  }
}
