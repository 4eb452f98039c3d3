package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionMappingTest {
  private final SelectionMapping mapping =
      new SelectionMapping(
          Map.of("A1", "cola"), Map.of("M2", Map.of("A1", "tea")), Map.of("77", "M1"));

  @Test
  void prefersAMachinesOwnSelection() {
    assertThat(mapping.productAt("M1", "A1")).contains("cola");
    assertThat(mapping.productAt("M2", "A1")).contains("tea");
  }

  @Test
  void ignoresCaseAndLeadingZeros() {
    assertThat(mapping.productAt("M1", " 0a1")).contains("cola");
    assertThat(mapping.machineWithSerial("00077")).contains("M1");
    assertThat(SelectionMapping.normalize("000")).isEqualTo("0");
  }

  @Test
  void listsAtMostTwelveSelections() {
    var fourteen = IntStream.rangeClosed(1, 14).mapToObj(String::valueOf).toList();

    assertThat(SelectionMapping.describe(fourteen))
        .startsWith("selections 1, 2")
        .endsWith("12 and 2 more");
  }
}
