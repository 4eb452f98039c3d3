package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.identity.IdentityRegister;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;

class VendingOperationTest {
  private static final LocalDate START = LocalDate.of(2026, 1, 5);

  private final VendingOperation operation =
      VendingOperation.begin("north", "first", listing("cola", 2), Policy.PROFIT, START);

  private static Network listing(String product, double price) {
    return new NetworkFixture().product(product, price, 1).machine("M", 1, 0, 6, 10, 1).network();
  }

  private static NetworkDifference updateTo(String product, double price) {
    return new NetworkDifference(
        IdentityRegister.EMPTY, listing("cola", 2), Set.of(), listing(product, price));
  }

  private static double priceOfCola(VendingOperation operation, LocalDate date) {
    return operation.product("cola", date).orElseThrow().price();
  }

  @Test
  void aNewPriceHoldsFromTheDayOfTheUpdate() {
    var updated =
        operation.updated("second", updateTo("cola", 3), Policy.PROFIT, START.plusDays(4));

    assertThat(priceOfCola(updated, START.plusDays(3))).isEqualTo(2);
    assertThat(priceOfCola(updated, START.plusDays(4))).isEqualTo(3);
    assertThat(updated.version()).isEqualTo(2);
  }

  @Test
  void anUpdateBeforeTheStartReplacesTheFirstPrices() {
    var updated =
        operation.updated("second", updateTo("cola", 3), Policy.PROFIT, START.minusDays(2));

    assertThat(updated.priceLists()).hasSize(1);
    assertThat(priceOfCola(updated, START)).isEqualTo(3);
  }

  @Test
  void aDelistedProductKeepsItsLastPrice() {
    var delisted =
        operation
            .updated("second", updateTo("cola", 3), Policy.PROFIT, START.plusDays(1))
            .updated("third", updateTo("tea", 1), Policy.PROFIT, START.plusDays(2));

    assertThat(priceOfCola(delisted, START.plusDays(9))).isEqualTo(3);
    assertThat(delisted.product("soup", START)).isEmpty();
  }

  @Test
  void theSameNetworkResumesAStoppedOperationWithoutANewVersion() {
    VendingOperation stopped = operation.stopped(START.plusDays(1)).stopped(START.plusDays(2));

    assertThat(stopped.until()).isEqualTo(START.plusDays(1));
    assertThat(stopped.updated("first", updateTo("cola", 2), Policy.PROFIT, START.plusDays(3)))
        .isEqualTo(operation);
  }
}
