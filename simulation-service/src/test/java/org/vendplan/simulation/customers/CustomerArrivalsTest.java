package org.vendplan.simulation.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class CustomerArrivalsTest {
  private final CustomerArrivals arrivals = new CustomerArrivals();

  @Test
  void keepsEveryCustomerAsItGrows() {
    for (int i = 0; i < 1000; i++) {
      arrivals.add(i + 0.5, i, -i);
    }

    assertThat(arrivals.size()).isEqualTo(1000);
    assertThat(List.of(3, 256, 999))
        .extracting(arrivals::minute, arrivals::firstChoice, arrivals::secondChoice)
        .containsExactly(tuple(3.5, 3, -3), tuple(256.5, 256, -256), tuple(999.5, 999, -999));
  }

  @Test
  void beginsAfreshWhenCleared() {
    arrivals.add(10, 0, 1);

    arrivals.clear();
    arrivals.add(20, 1, 0);

    assertThat(arrivals.size()).isEqualTo(1);
    assertThat(arrivals.minute(0)).isEqualTo(20);
  }
}
