package org.vendplan.simulation.customers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AliasSamplerTest {
  /** Draws with 1,024 evenly spaced bit patterns, and counts each outcome. */
  private static int[] countsIn1024(double... weights) {
    var sampler = new AliasSampler(weights);
    var counts = new int[weights.length];
    for (int i = 0; i < 1024; i++) {
      counts[sampler.draw(i << 22)]++;
    }
    return counts;
  }

  @Test
  void drawsInProportionToWeightsThatNeedNotSumToOne() {
    assertThat(countsIn1024(1, 4, 2, 1)).containsExactly(128, 512, 256, 128);
  }

  @Test
  void neverDrawsAnOutcomeWithoutWeight() {
    assertThat(countsIn1024(0, 3, 0, 1)).containsExactly(0, 768, 0, 256);
  }

  @Test
  void drawsEvenlyWhenAllWeightsAreZero() {
    assertThat(countsIn1024(0, 0)).containsExactly(512, 512);
  }
}
