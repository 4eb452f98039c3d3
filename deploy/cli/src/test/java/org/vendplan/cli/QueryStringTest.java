package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QueryStringTest {
  @Test
  void escapesValuesAndLeavesOutNulls() {
    var query = new QueryString().add("name", "a b&c+é.csv").add("at", null).add("undo", true);

    assertThat(query).hasToString("?name=a%20b%26c%2B%C3%A9.csv&undo=true");
  }
}
