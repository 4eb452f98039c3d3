package org.vendplan.demand.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VendCounterSubtractorTest {
  private static SelectionCounter counter(String selection, long vends, double value) {
    return new SelectionCounter(selection, 1.5, vends, value, null, null);
  }

  @Test
  void anInterimCountConfirmsARolloverFarFromTheWrap() {
    var before = new SelectionCounter("1", null, 9800, null, null, null);
    var after = new SelectionCounter("1", null, 20, null, 220L, null);

    assertThat(VendCounterSubtractor.between(List.of(before), List.of(after), 4, warning -> {}))
        .containsExactly(new SelectionSales(after, 220, null));
  }

  @Test
  void findsTheTrueSalesAcrossRandomResetsAndRollovers() {
    Random random = new Random(5);
    long[] wraps = {10_000, 65_536, 1_000_000, 1L << 32};
    for (int trial = 0; trial < 3000; trial++) {
      long wrap = wraps[random.nextInt(wraps.length)];
      long centsWrap = random.nextBoolean() ? 1_000_000 : 100_000_000;
      boolean reset = random.nextInt(3) == 0;
      List<SelectionCounter> earlier = new ArrayList<>();
      List<SelectionCounter> later = new ArrayList<>();
      List<SelectionSales> truth = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        long count =
            i > 0 && random.nextBoolean()
                ? wrap - 1 - random.nextInt(80)
                : 200 + random.nextInt(8000);
        long cents = centsWrap - 1 - random.nextInt(100_000);
        long sold = random.nextInt(90);
        earlier.add(counter("s" + i, count, (double) cents / 100));
        later.add(
            counter(
                "s" + i,
                ((reset ? 0 : count) + sold) % wrap,
                (double) (((reset ? 0 : cents) + 150 * sold) % centsWrap) / 100));
        truth.add(new SelectionSales(later.get(i), sold, 1.5 * (double) sold));
      }
      assertThat(VendCounterSubtractor.between(earlier, later, 4, warning -> {}))
          .as("trial %d", trial)
          .isEqualTo(truth);
    }
  }
}
