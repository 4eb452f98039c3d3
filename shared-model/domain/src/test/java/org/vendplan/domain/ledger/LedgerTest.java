package org.vendplan.domain.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.VehicleType;

class LedgerTest {
  private final Ledger day = new Ledger(100, 40, 1, 10, 20, 5, 2, 45, 3, 5, 4, 1, 50);

  @Test
  void takesEveryCostFromRevenue() {
    assertThat(day.profit()).isEqualTo(22);
  }

  @Test
  void givesTheShareOfCustomersWhoBought() {
    assertThat(day.fillRate()).isEqualTo(0.9);
    assertThat(Ledger.EMPTY.fillRate()).isEqualTo(1);
  }

  @Test
  void addsAndSubtractsEveryColumn() {
    Ledger twoDays = day.plus(day);

    assertThat(twoDays).isEqualTo(new Ledger(200, 80, 2, 20, 40, 10, 4, 90, 6, 10, 8, 2, 100));
    assertThat(twoDays.minus(day)).isEqualTo(day);
  }

  @Test
  void chargesAVanForItsDayAndItsKm() {
    var van = new VehicleType("van", "D", 500, 80, 0.5, null, DailyHours.ALWAYS);

    assertThat(Ledger.ofDriving(van, 30, 4))
        .isEqualTo(new Ledger(0, 0, 0, 0, 80, 15, 0, 0, 0, 0, 4, 1, 30));
  }

  @Test
  void isReadByItsColumnsInOrder() {
    assertThat(
            Arrays.stream(LedgerColumn.values())
                .mapToDouble(column -> column.valueIn(day))
                .toArray())
        .containsExactly(100, 40, 1, 10, 20, 5, 2, 22, 45, 3, 5, 4, 1, 50);
  }
}
