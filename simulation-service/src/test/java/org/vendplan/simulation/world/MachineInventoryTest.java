package org.vendplan.simulation.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Product;

class MachineInventoryTest {
  private static final int MILK = 0;
  private static final int COLA = 1;

  private final MachineMarket market = marketWithMilkThatKeepsOneDay();
  private final MachineInventory inventory = new MachineInventory(market);

  private static MachineMarket marketWithMilkThatKeepsOneDay() {
    var fixture = new NetworkFixture();
    fixture.products.add(new Product("milk", 2, 1, "", null, 1));
    return fixture.product("cola", 2, 1).machine("A", 1, 0, 2, 9, 1, 1).territory().market("A");
  }

  @Test
  void countsShelfLifeFromTheDelivery() {
    inventory.add(MILK, 3, 100);

    assertThat(inventory.nextExpiry()).isEqualTo(100 + 1440);
  }

  @Test
  void expectsNoExpiryOfAProductThatKeepsOrOfAnEmptyDelivery() {
    inventory.add(COLA, 3, 0);
    inventory.add(MILK, 0, 0);

    assertThat(inventory.nextExpiry()).isInfinite();
  }

  @Test
  void takesSalesFromTheOldestBatch() {
    inventory.add(MILK, 3, 0);
    inventory.add(MILK, 4, 100);
    inventory.units[MILK] -= 2;

    inventory.updateBatches(1440);

    assertThat(inventory.expired[MILK]).isEqualTo(1);
    assertThat(inventory.unitsByName()).isEqualTo(Map.of("milk", 4));
  }

  @Test
  void forgetsABatchThatHasSoldOut() {
    inventory.add(MILK, 3, 0);
    inventory.add(MILK, 4, 100);
    inventory.units[MILK] -= 3;

    inventory.updateBatches(200);

    assertThat(inventory.nextExpiry()).isEqualTo(100 + 1440);
  }

  @Test
  void readsBackItsUnitsExpiredUnitsAndBatches() {
    inventory.add(MILK, 3, 0);
    inventory.add(MILK, 4, 100);
    inventory.add(COLA, 5, 100);
    inventory.updateBatches(1440);
    ByteBuffer bytes = ByteBuffer.allocate(inventory.sizeInBytes());

    inventory.writeTo(bytes);
    assertThat(bytes.hasRemaining()).isFalse();
    var copy = new MachineInventory(market);
    copy.readFrom(bytes.flip());

    assertThat(copy.unitsByName()).isEqualTo(Map.of("milk", 4, "cola", 5));
    assertThat(copy.expired).containsExactly(3, 0);
    assertThat(copy.nextExpiry()).isEqualTo(100 + 1440);
  }
}
